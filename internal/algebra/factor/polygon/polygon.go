// Package polygon splits a sparse polynomial, or proves it irreducible, from a
// Newton polygon, in a time that depends on its terms and hardly on its degree.
//
// The exponents are projected to a plane. If f = g*h, the polygon of f is the sum
// of those of g and h, and the terms of f on each edge are the product of theirs
// (Ostrowski). There are few ways to share out the edges so that both polygons
// close, and each extends to at most one pair g, h. The idea is that of Abu Salem,
// Gao and Lauder, "Factoring polynomials via polytopes" (2004).
package polygon

import (
	"math/rand/v2"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Univariate is what the search needs to know about polynomials in one variable.
type Univariate struct {
	// Factor returns the irreducible factors, and their multiplicities.
	Factor func(algebra.Poly) (bases []algebra.Poly, exponents []int)
	GCD    func(f, g algebra.Poly) algebra.Poly
}

// A polygon is the convex hull of the projected exponents of f. Each of its
// vertices has one term of f, and the exponents on each edge are collinear.
type polygon struct {
	Univariate
	meter *work.Meter
	f     algebra.Poly
	// line is the ring of the polynomials on edges.
	line    *algebra.Ring
	project projection
	terms   []term
	degrees algebra.Exponents
	edges   []*edge // counterclockwise
}

// Split returns two proper factors whose product is f up to a constant, or f alone if
// it is irreducible. It returns nil if the polygon does not decide. No variable
// divides f, and its exponents are not collinear.
func Split(m *work.Meter, rng *rand.Rand, f algebra.Poly, u Univariate) []algebra.Poly {
	p := &polygon{Univariate: u, meter: m, f: f, line: algebra.NewRing(f.Ring().Field, "t")}
	if !p.draw(rng) {
		return nil
	}
	if g, ok := p.segmentFactor(); ok {
		h, _ := f.DivExact(g)
		return []algebra.Poly{g, h}
	}
	summands, decided := p.summands()
	for lengths := range summands {
		parts, tried := p.splitAlong(lengths)
		if parts != nil {
			return parts
		}
		decided = decided && tried
	}
	if !decided {
		return nil
	}
	return []algebra.Poly{f}
}

// shortEdge is the length beyond which an edge is factored only if every chain needs one such.
const shortEdge = 48

// splitAlong looks for a factor whose edges have the given lengths, and its
// cofactor. If it finds none and has tried everything, there is none.
func (p *polygon) splitAlong(lengths []int) (parts []algebra.Poly, tried bool) {
	ways := make([]divisorCount, len(p.edges))
	for _, longest := range []int{shortEdge, largestList} {
		for i, e := range p.edges {
			if ways[i] = p.countDivisors(e, lengths[i], longest); ways[i].all == 0 {
				return nil, true
			}
		}
		if c, ok := p.bestChain(ways); ok {
			return p.liftEach(c, lengths), true
		}
	}
	return nil, false
}

// liftEach tries every choice of divisors on the chain.
func (p *polygon) liftEach(c chain, lengths []int) []algebra.Poly {
	var choose func(divisors []algebra.Poly) []algebra.Poly
	choose = func(divisors []algebra.Poly) []algebra.Poly {
		if len(divisors) == len(c.edges) {
			return p.lift(c, lengths, divisors)
		}
		i := c.edges[len(divisors)]
		for d := range p.coprimeDivisors(p.edges[i], lengths[i]) {
			if parts := choose(append(divisors, d)); parts != nil {
				return parts
			}
		}
		return nil
	}
	return choose(nil)
}

// segmentFactor finds a factor whose polygon is a segment. That is parallel to two
// edges, and the factor divides the terms on every line in their direction.
func (p *polygon) segmentFactor() (g algebra.Poly, ok bool) {
	for i, e := range p.edges {
		for _, opposite := range p.edges[:i] {
			if cross(e.step.at, opposite.step.at) != 0 {
				continue
			}
			common := e.poly
			for _, l := range p.lines(p.terms, e.step) {
				if common = p.GCD(l.poly, common); common.IsConstant() {
					break
				}
			}
			if !common.IsConstant() {
				return p.polynomial(spread(common, p.origin(), e.step)), true
			}
		}
	}
	return g, false
}
