package f4

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
)

// A word holds a residue: the short one below 2^31, where the lanes work.
type word interface{ uint32 | uint64 }

// A row has its entries' columns and residues in parallel.
type row[W word] struct {
	cols  []int32
	coefs []W
}

func (r row[W]) from(i int) row[W] { return row[W]{r.cols[i:], r.coefs[i:]} }

func (r row[W]) clone() row[W] { return row[W]{slices.Clone(r.cols), slices.Clone(r.coefs)} }

func withLead[W word](column int32, tail row[W]) row[W] {
	return row[W]{slices.Concat([]int32{column}, tail.cols), slices.Concat([]W{1}, tail.coefs)}
}

// rowsOf returns the pivots of mat by column, in the space of spare, and its other rows.
func rowsOf[W word](spare []row[W], mat *Matrix, coefs [][]W) (pivots, rows []row[W]) {
	pivots, rows = slices.Grow(spare[:0], mat.Columns)[:mat.Columns], make([]row[W], len(mat.Rows))
	clear(pivots)
	for c, r := range mat.Pivots {
		pivots[c] = row[W]{r.Cols, coefs[r.Poly]}
	}
	for i, r := range mat.Rows {
		rows[i] = row[W]{r.Cols, coefs[r.Poly]}
	}
	return pivots, rows
}

// A linalg reduces matrices modulo one prime.
type linalg[W word] interface {
	// remainders reduces each row of mat, from the given entry on, by the pivots.
	remainders(mat *Matrix, coefs [][]W, from int) []row[W]
	// echelon returns the reduced echelon form of the rows of mat modulo its
	// pivots, by falling lead, and the indices of as many rows that span it. It may
	// stop once it has the wanted number, which is at least the rank.
	echelon(mat *Matrix, coefs [][]W, wanted int) (results []row[W], useful []int)
}

// A runner is a run, whatever its word.
type runner interface {
	// advance takes a step that finds at most the wanted number of elements.
	advance(wanted int)
	// feed adds generators.
	feed(gens []algebra.Poly)
	polys(ring *algebra.Ring, numbers []int32) []algebra.Poly
	// reduced returns the rows of mat, reduced by its pivots; with keepLead set, only their monic tails are.
	reduced(mat *Matrix, keepLead bool) []algebra.Poly
}

// over returns the run of s over its own field, for polynomials with these coefficients.
func (s *system) over(coefs [][]algebra.Coef) runner {
	p := s.ring.Field.Word()
	if p < 1<<31 {
		return newRun(s, coefs, p, newEliminator(s.m, uint32(p)))
	}
	return newRun(s, coefs, p, &wideEliminator{m: s.m, prime: finite.Word(p), acc: make([][]wideCell, s.m.Workers())})
}

// A run is a system with coefficients modulo one prime.
type run[W word] struct {
	*system
	linalg linalg[W]
	coefs  [][]W // parallel to supports; monic, the generators apart
}

// newRun starts from generators whose coefficients are integers.
func newRun[W word](s *system, gens [][]algebra.Coef, prime uint64, l linalg[W]) *run[W] {
	r := &run[W]{system: s, linalg: l}
	r.take(gens, finite.Word(prime))
	return r
}

func (r *run[W]) take(gens [][]algebra.Coef, prime finite.Word) {
	for _, coefs := range gens {
		residues := make([]W, len(coefs))
		for i, c := range coefs {
			residues[i] = W(prime.Embed(c))
		}
		r.coefs = append(r.coefs, residues)
	}
}

func (r *run[W]) feed(gens []algebra.Poly) {
	r.take(r.addGenerators(gens), finite.Word(r.ring.Field.Word()))
}

func (r *run[W]) advance(wanted int) { r.step(wanted) }

// step reduces the pairs of least degree and adds the results to the basis.
// They come by falling lead, so that none is inserted after a divisor.
func (r *run[W]) step(wanted int) (mat *Matrix, results []row[W], useful []int) {
	mat = r.nextMatrix()
	results, useful = r.linalg.echelon(mat, r.coefs, wanted)
	for _, result := range results {
		support := make([]monomial, len(result.cols))
		for i, c := range result.cols {
			support[i] = mat.monomials[c]
		}
		r.supports, r.coefs = append(r.supports, support), append(r.coefs, result.coefs)
		if poly := int32(len(r.supports) - 1); r.strip(support) {
			// Its new lead may be reducible.
			r.waiting, r.divided = append(r.waiting, poly), append(r.divided, poly)
		} else {
			r.insert(poly)
		}
	}
	return mat, results, useful
}

// polys returns numbered polynomials in a ring, whose variables are the first of the table.
func (r *run[W]) polys(ring *algebra.Ring, numbers []int32) []algebra.Poly {
	polys := make([]algebra.Poly, len(numbers))
	for i, poly := range numbers {
		r.m.Tick(len(r.supports[poly]) * (4 + r.n/2))
		b := ring.NewBuilder(len(r.supports[poly]))
		for j, u := range r.supports[poly] {
			b.Add(algebra.Integer(int64(r.coefs[poly][j])), r.exponents(u)[:ring.N()])
		}
		polys[i] = b.Poly()
	}
	return polys
}

func (r *run[W]) reduced(mat *Matrix, keepLead bool) []algebra.Poly {
	from := 0
	if keepLead {
		from = 1
	}
	polys := make([]algebra.Poly, len(mat.Rows))
	for i, rest := range r.linalg.remainders(mat, r.coefs, from) {
		if keepLead {
			rest = withLead(mat.Rows[i].Cols[0], rest)
		}
		polys[i] = r.entries(mat, rest.cols, func(j int) algebra.Coef { return algebra.Integer(int64(rest.coefs[j])) })
	}
	return polys
}
