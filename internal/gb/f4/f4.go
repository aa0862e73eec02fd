// Package f4 computes Groebner bases over prime fields below 2^63 by Faugere's
// F4 algorithm, and records a run so that it can be repeated at other primes.
//
// The files are the phases: pairs selects, symbolic builds a matrix, linalg
// reduces it. All linear algebra is exact. See docs/internals/dense-kernel.md.
package f4

import (
	"math"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// homogeniseBelow bounds the degrees of input that Basis homogenises, so that
// the extra variable is not the one to overflow.
const homogeniseBelow = 1 << 16

// Basis returns the reduced Groebner basis of the ideal of gens, each element
// normalised, by rising leading monomial. There is at least one generator, none
// is zero, and their field is F_p with p < 2^63.
func Basis(m *work.Meter, gens []algebra.Poly, order algebra.Order) []algebra.Poly {
	return Problem{Gens: gens, Order: order}.Basis(m)
}

// A Problem refines Basis.
type Problem struct {
	Gens  []algebra.Poly
	Order algebra.Order
	// Known are further generators that form a reduced basis in Order. Their pairs are skipped.
	Known []algebra.Poly
	// Invertible allows dividing new elements by these variables. The result then
	// lies between the ideal and its saturation by them.
	Invertible algebra.VarSet
	// Leads, if known, generate the initial ideal in some other order. They guide the run if the generators are homogeneous.
	Leads []algebra.Exponents
}

// Basis solves the problem.
func (p Problem) Basis(m *work.Meter) []algebra.Poly {
	s, r := p.solve(m)
	return s.basis(r)
}

// basis ends the run, and returns the reduced basis.
func (s *system) basis(r runner) []algebra.Poly {
	s.minimise()
	return algebra.Map(r.reduced(s.tailMatrix(), true), algebra.Poly.Normalized)
}

// Quotients returns instead the polynomials that came of divisions. With the
// generators, they generate the ideal of Basis.
func (p Problem) Quotients(m *work.Meter) []algebra.Poly {
	s, r := p.solve(m)
	return r.polys(s.ring, s.divided)
}

func (p Problem) solve(m *work.Meter) (*system, runner) {
	// Under an order of several blocks a reduction can raise the degree without
	// bound; homogenising keeps each matrix within one degree.
	all := slices.Concat(p.Known, p.Gens)
	homogenise := len(p.Order) > 1 && !slices.ContainsFunc(all, func(f algebra.Poly) bool { return f.Degree() >= homogeniseBelow })
	s := newSystem(m, all, p.Order, homogenise)
	s.invertible = p.Invertible.List()
	if s.homogenised() {
		// A basis in such an order does not homogenise to a basis.
		p.Known, p.Gens, s.invertible = nil, all, append(s.invertible, s.n-1)
	}
	r := s.start(p.Known, p.Gens)
	if p.Leads != nil && !s.homogenised() && homogeneous(all, s.grading) {
		(&driver{leads: p.Leads}).drive(s, r)
	}
	for s.pending() && !s.hasUnit() {
		r.advance(math.MaxInt)
	}
	return s, r
}

// start returns the run over the field of the polynomials.
func (s *system) start(known, gens []algebra.Poly) runner {
	var coefs [][]algebra.Coef
	for i, f := range known {
		monic := s.add(f)
		if k := s.ring.Field; !monic[0].IsOne() {
			scaled := make([]algebra.Coef, len(monic))
			k.AddScaled(scaled, k.Inv(monic[0]), monic)
			monic = scaled
		}
		lead := s.lead(int32(i))
		coefs, s.active = append(coefs, monic), append(s.active, divisor{lead, int32(i)})
	}
	s.known = int32(len(known))
	return s.over(append(coefs, s.addGenerators(gens)...))
}
