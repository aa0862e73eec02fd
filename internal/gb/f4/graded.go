package f4

import (
	"math"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/staircase"
)

// A Graded is a homogeneous ideal that is to be extended, in degree reverse lexicographic order.
// Its field is F_p with p < 2^63.
type Graded struct {
	// Known is its reduced basis, which is not empty.
	Known []algebra.Poly
	// Killers promises that each of these variables multiplies all that is added into the ideal.
	Killers algebra.VarSet
	// Spared are the leading monomials of other polynomials that do so.
	Spared []algebra.Exponents
}

func (g Graded) start(m *work.Meter, gens []algebra.Poly) (*system, runner) {
	s := newSystem(m, g.Known[:1], nil, false)
	s.module = &rules{variables: s.n, killers: g.Killers.List(), spared: g.Spared}
	return s, s.start(g.Known, gens)
}

// SeriesWith returns the Hilbert series of the quotient by the ideal and some homogeneous polynomials.
func (g Graded) SeriesWith(m *work.Meter, gens []algebra.Poly) staircase.Series {
	s, r := g.start(m, gens)
	for s.pending() {
		r.advance(math.MaxInt)
	}
	return staircase.SeriesOf(m, s.leads())
}

// Fill returns minimal generators, modulo the ideal, of a larger one whose quotient has the target for its series. They
// are monic, reduced and rising. source gives those of one degree among some generators; it is asked only for
// the degrees in which pairs do not suffice, and none of the pairs that would reduce to zero afterwards is taken.
// basis, which may be called once, returns the reduced one of the larger ideal.
func (g Graded) Fill(m *work.Meter, target staircase.Series, source func(degree int) []algebra.Poly) (gens []algebra.Poly, basis func() []algebra.Poly) {
	s, r := g.start(m, nil)
	for degree, missing := target.Excess(m, s.leads(), 0); missing > 0; degree, missing = target.Excess(m, s.leads(), degree+1) {
		s.pairs = slices.DeleteFunc(s.pairs, func(p pair) bool { return p.degree < int64(degree) })
		if before := len(s.supports); s.leastDegree() == int64(degree) {
			r.advance(missing)
			missing -= len(s.supports) - before
		}
		if missing == 0 {
			continue
		}
		r.feed(source(degree))
		before := len(s.supports)
		r.advance(missing)
		var fresh []int32
		for poly := len(s.supports) - 1; poly >= before; poly-- {
			fresh = append(fresh, int32(poly))
		}
		if len(fresh) != missing {
			panic("f4: the generators do not reach the Hilbert series")
		}
		gens = append(gens, r.polys(s.ring, fresh)...)
	}
	return gens, func() []algebra.Poly { return s.basis(r) }
}

// leastDegree returns that of the next step, or math.MaxInt64 if there is none.
func (s *system) leastDegree() int64 {
	least, _ := s.degrees()
	return least
}

// leads returns the leading monomials of the basis so far.
func (s *system) leads() []algebra.Exponents {
	leads := make([]algebra.Exponents, len(s.active))
	for i, a := range s.active {
		leads[i] = slices.Clone(s.exponents(a.lead))
	}
	return leads
}
