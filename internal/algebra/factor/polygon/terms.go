package polygon

import (
	"slices"

	"primdec/internal/algebra"
)

// A point lies in the plane. The points of terms stay within ±reach, so that no
// cross product of their sums and differences overflows.
type point struct{ x, y int64 }

const reach = 1 << 28

func (a point) plus(n int64, b point) point { return point{a.x + n*b.x, a.y + n*b.y} }

// cross is positive if b points to the left of a.
func cross(a, b point) int64 { return a.x*b.y - a.y*b.x }

// A projection has the point of each variable.
type projection []point

func (p projection) monomial(e algebra.Exponents) monomial {
	var at point
	for v, n := range e {
		at = at.plus(int64(n), p[v])
	}
	return monomial{e, at}
}

// A monomial has exponents of either sign, and their point.
type monomial struct {
	exp algebra.Exponents
	at  point
}

// times returns a * b^n.
func (a monomial) times(b monomial, n int) monomial {
	e := slices.Clone(a.exp)
	for v, step := range b.exp {
		e[v] += int32(n) * step
	}
	return monomial{e, a.at.plus(int64(n), b.at)}
}

type term struct {
	monomial
	coef algebra.Coef
}

func (p *polygon) origin() monomial { return monomial{exp: make(algebra.Exponents, len(p.project))} }

// polynomial returns the sum of the terms, over its monomial content and normalised.
func (p *polygon) polynomial(terms []term) algebra.Poly {
	least := slices.Clone(terms[0].exp)
	for _, t := range terms {
		for v, n := range t.exp {
			least[v] = min(least[v], n)
		}
	}
	b := p.f.Ring().NewBuilder(len(terms))
	for _, t := range terms {
		b.Add(t.coef, t.times(monomial{exp: least}, -1).exp)
	}
	return b.Poly().Normalized()
}

// A line is start * poly(step), for a step that goes without saying.
type line struct {
	start monomial
	poly  algebra.Poly
}

// spread returns the terms of start * f(step).
func spread(f algebra.Poly, start, step monomial) []term {
	terms := make([]term, f.Len())
	for i := range terms {
		terms[i] = term{start.times(step, int(f.Exp(i)[0])), f.Coef(i)}
	}
	return terms
}

// lines sums the terms on each line in the direction of the primitive step. A
// line starts at the first of its terms, and is left out if they cancel.
func (p *polygon) lines(terms []term, step monomial) []line {
	p.meter.Tick(24 * len(terms))
	type place struct {
		foot  algebra.Exponents // the same for a whole line
		index int32
		term  term
	}
	v := slices.IndexFunc(step.exp, func(n int32) bool { return n != 0 })
	places := make([]place, len(terms))
	for i, t := range terms {
		// The exponents of these terms are not negative, so that division rounds them all one way.
		index := t.exp[v] / step.exp[v]
		places[i] = place{t.times(step, -int(index)).exp, index, t}
	}
	slices.SortFunc(places, func(a, b place) int {
		if c := slices.Compare(a.foot, b.foot); c != 0 {
			return c
		}
		return int(a.index - b.index)
	})
	var lines []line
	for len(places) > 0 {
		first, sum := places[0], p.line.NewBuilder(1)
		for ; len(places) > 0 && slices.Equal(places[0].foot, first.foot); places = places[1:] {
			sum.Add(places[0].term.coef, algebra.Exponents{places[0].index - first.index})
		}
		if f := sum.Poly(); !f.IsZero() {
			lines = append(lines, line{first.term.monomial, f})
		}
	}
	return lines
}
