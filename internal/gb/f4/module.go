package f4

import (
	"math"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A Kernel asks for the second entries of those combinations of some rows whose
// first entries lie in an ideal. The order is degree reverse lexicographic.
type Kernel struct {
	// Rows have two entries, not both zero.
	Rows [][2]algebra.Poly
	// Modulo has the reduced basis of an ideal for each entry.
	Modulo [2][]algebra.Poly
	// Nested promises that the first ideal lies in the second.
	Nested bool
	// Killers promises that each of these variables multiplies every row into the ideals.
	Killers algebra.VarSet
	// Spared are the leading monomials of other polynomials that do so.
	Spared []algebra.Exponents
	// FirstOnly ends the computation as soon as anything is found.
	FirstOnly bool
}

// rules make a system a module. Each column is a further variable, in a block
// that outweighs the others, and every term has exactly one of them. One column needs none.
type rules struct {
	variables int // of the ring itself
	nested    bool
	killers   []int
	spared    []algebra.Exponents
	// collected are the polynomials with no first entry. They get no pairs.
	collected []int32
}

// collects reports whether a monomial is in the second column; r may be nil.
func (r *rules) collects(e algebra.Exponents) bool {
	return r != nil && r.variables < len(e) && e[r.variables] == 0
}

// spares reports whether a pair is needless, given the multiplier of the new
// element and the lead of the other.
func (r *rules) spares(multiplier, other algebra.Exponents, otherIsKnown bool) bool {
	return slices.ContainsFunc(r.killers, func(v int) bool { return multiplier[v] > 0 }) ||
		slices.ContainsFunc(r.spared, func(lead algebra.Exponents) bool { return lead.Divides(multiplier[:r.variables]) }) ||
		r.nested && otherIsKnown && slices.Equal(multiplier[:r.variables], other[:r.variables])
}

// Generators returns polynomials that generate the kernel modulo the second
// ideal, none of which lies in that. The field is F_p with p < 2^63.
func (k Kernel) Generators(m *work.Meter, r *algebra.Ring) []algebra.Poly {
	s, run := k.start(m, r)
	for s.pending() && (!k.FirstOnly || len(s.module.collected) == 0) {
		run.advance(math.MaxInt)
	}
	return run.polys(r, s.module.collected)
}

// ByDegree is Generators for homogeneous rows, whose first entries exceed the second in degree by shift. The
// function that it returns gives those of one degree, and computes no further. Its arguments must rise.
func (k Kernel) ByDegree(m *work.Meter, r *algebra.Ring, shift int) func(degree int) []algebra.Poly {
	s, run := k.start(m, r)
	return func(degree int) []algebra.Poly {
		for s.leastDegree() <= int64(degree+shift) {
			run.advance(math.MaxInt)
		}
		return run.polys(r, slices.DeleteFunc(slices.Clone(s.module.collected), func(poly int32) bool { return s.degree(s.lead(poly)) != int64(degree) }))
	}
}

func (k Kernel) start(m *work.Meter, r *algebra.Ring) (*system, runner) {
	n, free := r.N(), r.Extend(2)
	embed := func(column int, f algebra.Poly) algebra.Poly {
		return f.MapTerms(free, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			copy(to, from)
			to[n+column] = 1
			return c
		})
	}
	var known, rows []algebra.Poly
	for column, basis := range k.Modulo {
		for _, f := range basis {
			known = append(known, embed(column, f))
		}
	}
	for _, row := range k.Rows {
		rows = append(rows, embed(0, row[0]).Add(embed(1, row[1])))
	}
	blocks := append([]algebra.Block{{Vars: []int{n, n + 1}}}, algebra.Order(nil).Blocks(n)...)
	s := &system{m: m, ring: free, table: newTable(blocks, append(slices.Repeat([]int{1}, n), 0, 0))}
	s.module = &rules{variables: n, nested: k.Nested, killers: k.Killers.List(), spared: k.Spared}
	return s, s.start(known, rows)
}
