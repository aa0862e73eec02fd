// Package f4 computes Groebner bases over prime fields below 2^31 by Faugere's
// F4 algorithm, and records a run so that it can be repeated at other primes.
//
// The files are the phases: pairs selects, symbolic builds a matrix, linalg
// reduces it. All linear algebra is exact. See docs/dense-kernel.md.
package f4

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// homogeniseBelow bounds the degrees of input that Basis homogenises, so that
// the extra variable is not the one to overflow.
const homogeniseBelow = 1 << 16

// Basis returns the reduced Groebner basis of the ideal of gens, each element
// normalised, by rising leading monomial. There is at least one generator, none
// is zero, and their field is F_p with p < 2^31.
func Basis(m *work.Meter, gens []algebra.Poly, order algebra.Order) []algebra.Poly {
	// Under an order of several blocks a reduction can raise the degree without
	// bound; homogenising keeps each matrix within one degree.
	homogenise := len(order) > 1 && !slices.ContainsFunc(gens, func(f algebra.Poly) bool { return f.Degree() >= homogeniseBelow })
	s := newSystem(m, gens, order, homogenise)
	p := s.ring.Field.Word()
	if p == 0 || p >= 1<<31 {
		panic("f4: the characteristic is not a prime below 2^31")
	}
	r := newRun(s, s.addGenerators(gens), uint32(p))
	for r.pending() && !r.hasUnit() {
		r.step()
	}
	r.minimise()
	return r.reducedBasis()
}

// A run is a system with coefficients modulo one prime.
type run struct {
	*system
	linalg *eliminator
	coefs  [][]uint32 // parallel to supports; monic, the generators apart
}

// newRun starts from generators whose coefficients are integers.
func newRun(s *system, gens [][]algebra.Coef, prime uint32) *run {
	r := &run{system: s, linalg: newEliminator(s.m, prime)}
	k := algebra.WordField(uint64(prime))
	for _, coefs := range gens {
		residues := make([]uint32, len(coefs))
		for i, c := range coefs {
			image, _ := k.Image(c)
			x, _ := image.Int64()
			residues[i] = uint32(x)
		}
		r.coefs = append(r.coefs, residues)
	}
	return r
}

// step reduces the pairs of least degree and adds the results to the basis.
// They come by falling lead, so that none is inserted after a divisor.
func (r *run) step() (mat *Matrix, results []sparse, useful []int) {
	mat = r.nextMatrix()
	results, useful = r.linalg.echelon(mat, r.coefs)
	for _, row := range results {
		support := make([]monomial, len(row.cols))
		for i, c := range row.cols {
			support[i] = mat.monomials[c]
		}
		r.supports, r.coefs = append(r.supports, support), append(r.coefs, row.coefs)
		r.insert(int32(len(r.supports) - 1))
	}
	return mat, results, useful
}

func (r *run) reducedBasis() []algebra.Poly {
	mat := r.tailMatrix()
	rows := r.linalg.begin(mat, r.coefs)
	for i := range rows {
		rows[i] = rows[i].tail()
	}
	r.linalg.reduce(rows)
	basis := make([]algebra.Poly, len(rows))
	for i, tail := range rows {
		row := withLead(mat.Rows[i].Cols[0], tail)
		basis[i] = r.poly(mat, row.cols, func(j int) algebra.Coef { return algebra.Integer(int64(row.coefs[j])) })
	}
	return basis
}
