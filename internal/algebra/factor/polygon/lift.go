package polygon

import (
	"slices"

	"primdec/internal/algebra"
)

// A part is one of the two factors, as far as it is known.
type part struct {
	terms []term
	// corners has the start of each edge of its polygon, and onChain its terms on each edge of the chain.
	corners []monomial
	onChain []algebra.Poly
}

// A lifting holds g, h, and the terms of f - g*h.
type lifting struct {
	*polygon
	chain chain
	parts [2]part
	// rest has the terms above the level that is settled, where the others cancel.
	rest    queue
	settled level
}

func (l *lifting) push(t term) {
	if at := l.level(l.chain, t.at); at.compare(l.settled) > 0 {
		l.rest.push(t, at)
	}
}

// lift returns g and h with g*h = f, where g has edges of these lengths and the given
// divisors on the chain, each coprime to its cofactor. It returns nil if there are none.
//
// Suppose that they exist, and that their terms are known below some height above their own lower
// boundaries. The height of a product of terms is at least the sum of theirs, with
// equality only above parallel edges, where an edge may have length 0. So on the lowest level of f - g*h,
// above the edge e, each line is u*h_e + v*g_e for the missing terms u of g and v of h.
// As u is shorter than g_e, which is coprime to h_e, this determines u and v.
// So every term that is found is a true one, and lies in the polygon of its factor.
func (p *polygon) lift(c chain, lengths []int, divisors []algebra.Poly) []algebra.Poly {
	l := p.startLifting(c, lengths, divisors)
	for _, t := range l.parts[0].terms {
		if !l.subtract(t, l.parts[1].terms) {
			return nil
		}
	}
	inverses := make([]algebra.Poly, len(c.edges))
	for len(l.rest) > 0 {
		lowest, terms := l.rest.popLevel()
		l.settled = lowest
		place := lowest.place
		index := c.edges[place]
		e, g, h := p.edges[index], l.parts[0].onChain[place], l.parts[1].onChain[place]
		for _, r := range p.lines(terms, e.step) {
			// Start the line at its first point above the edge.
			back := cross(r.start.at.plus(-1, e.start.at), c.up) / cross(e.step.at, c.up)
			r = line{r.start.times(e.step, -int(back)), r.poly.MulMonomial(algebra.Exponents{int32(back)})}
			u := p.line.Zero()
			if !g.IsConstant() {
				if inverses[place].IsZero() {
					inverses[place] = p.inverse(h, g)
				}
				_, u = p.divide(p.mul(r.poly, inverses[place]), g)
			}
			v, _ := p.divide(r.poly.Sub(p.mul(u, h)), g)
			for side, missing := range []algebra.Poly{u, v} {
				if !l.add(side, spread(missing, r.start.times(l.parts[1-side].corners[index], -1), e.step)) {
					return nil
				}
			}
		}
	}
	return []algebra.Poly{p.polynomial(l.parts[0].terms), p.polynomial(l.parts[1].terms)}
}

// startLifting gives g and h their terms on the chain. The first of g is 1. The rest is still f.
func (p *polygon) startLifting(c chain, lengths []int, divisors []algebra.Poly) *lifting {
	l, n, k := &lifting{polygon: p, chain: c, settled: level{run: 1}}, len(p.edges), p.line.Field
	g, h := &l.parts[0], &l.parts[1]
	g.corners, h.corners = make([]monomial, n), make([]monomial, n)
	for j, corner := 0, p.origin(); j < n; j++ {
		i := (c.edges[0] + j) % n
		g.corners[i], h.corners[i] = corner, p.edges[i].start.times(corner, -1)
		corner = corner.times(p.edges[i].step, lengths[i])
	}
	last := algebra.One
	for place, d := range divisors {
		i := c.edges[place]
		d = d.Scale(k.Div(last, d.Coef(d.Len()-1)))
		cofactor, _ := p.divide(p.edges[i].poly, d)
		last = d.Coef(0)
		for side, f := range []algebra.Poly{d, cofactor} {
			own := &l.parts[side]
			terms := spread(f, own.corners[i], p.edges[i].step)
			// The constant term is the last of the edge before.
			own.terms, own.onChain = append(own.terms, terms[:len(terms)-min(place, 1)]...), append(own.onChain, f)
		}
	}
	p.meter.Tick(8 * len(p.terms))
	for _, t := range p.terms {
		l.push(t)
	}
	return l
}

// add gives a part further terms, unless one of them cannot belong to a factor.
func (l *lifting) add(side int, terms []term) bool {
	own, other := &l.parts[side], &l.parts[1-side]
	for _, t := range terms {
		for i, e := range l.edges {
			if cross(e.step.at, t.at.plus(-1, own.corners[i].at)) < 0 {
				return false
			}
		}
		own.terms = append(own.terms, t)
		if !l.subtract(t, other.terms) {
			return false
		}
	}
	return true
}

// subtract takes t times the terms from the rest. It fails if a product leaves the box
// of f, which holds the product of any terms of two true factors.
func (l *lifting) subtract(t term, terms []term) bool {
	k := l.line.Field
	l.meter.Tick(len(terms) * (24 + t.coef.Bits()/8))
	for _, s := range terms {
		product := term{t.times(s.monomial, 1), k.Neg(k.Mul(t.coef, s.coef))}
		if slices.Min(product.exp) < 0 || !product.exp.Divides(l.degrees) {
			return false
		}
		l.push(product)
	}
	return true
}
