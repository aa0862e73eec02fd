package polygon

import (
	"iter"

	"primdec/internal/algebra"
)

// A divisorCount counts the divisors of one degree of the polynomial on an edge: all
// of them, and those that are coprime to their cofactors. Counting stops at many.
type divisorCount struct{ all, coprime int }

const many = 1 << 20

// countDivisors factors no edge beyond the given length, but reports that it is unfit for a chain.
func (p *polygon) countDivisors(e *edge, degree, longest int) divisorCount {
	if degree == 0 || degree == e.length {
		return divisorCount{1, 1}
	}
	if e.counts == nil && e.length > longest {
		return divisorCount{all: many}
	} else if e.counts == nil {
		e.bases, e.exponents = p.Factor(e.poly)
		e.counts = make([]divisorCount, e.length+1)
		e.counts[0] = divisorCount{1, 1}
		for i, base := range e.bases {
			p.meter.Tick(e.length * e.exponents[i])
			for d := e.length; d > 0; d-- {
				c := &e.counts[d]
				for n := 1; n <= e.exponents[i] && n*base.Degree() <= d; n++ {
					below := e.counts[d-n*base.Degree()]
					if c.all = min(c.all+below.all, many); n == e.exponents[i] {
						c.coprime = min(c.coprime+below.coprime, many)
					}
				}
			}
		}
	}
	return e.counts[degree]
}

// coprimeDivisors lists the divisors that countDivisors has counted as coprime.
func (p *polygon) coprimeDivisors(e *edge, degree int) iter.Seq[algebra.Poly] {
	return func(yield func(algebra.Poly) bool) {
		if degree == e.length {
			yield(e.poly)
			return
		}
		var extend func(chosen []int, from, lacking int) bool
		extend = func(chosen []int, from, lacking int) bool {
			p.meter.Tick(1 + len(e.bases))
			if lacking == 0 {
				product := p.line.One()
				for _, i := range chosen {
					product = p.mul(product, e.bases[i].Pow(e.exponents[i]))
				}
				return yield(product)
			}
			for i := from; i < len(e.bases); i++ {
				if n := e.bases[i].Degree() * e.exponents[i]; n <= lacking && !extend(append(chosen, i), i+1, lacking-n) {
					return false
				}
			}
			return true
		}
		extend(nil, 0, degree)
	}
}

func (p *polygon) mul(f, g algebra.Poly) algebra.Poly {
	p.meter.Tick(8 + 4*f.Len()*g.Len()*(1+f.Bits()/64)*(1+g.Bits()/64))
	return f.Mul(g)
}

// divide returns the quotient and the remainder of polynomials in one variable.
func (p *polygon) divide(f, g algebra.Poly) (quotient, remainder algebra.Poly) {
	k, q := p.line.Field, p.line.NewBuilder(1)
	if g.IsConstant() {
		return f.Scale(k.Inv(g.Coef(0))), p.line.Zero()
	}
	for !f.IsZero() && f.Degree() >= g.Degree() {
		p.meter.Tick(2 * f.Len())
		t := p.line.Term(k.Div(f.Coef(0), g.Coef(0)), algebra.Exponents{f.Exp(0)[0] - g.Exp(0)[0]})
		q.AddPoly(t)
		f = f.Sub(p.mul(g, t))
	}
	return q.Poly(), f
}

// inverse returns that of f modulo g, to which it is coprime.
func (p *polygon) inverse(f, g algebra.Poly) algebra.Poly {
	u, v := p.line.One(), p.line.Zero()
	for !f.IsConstant() {
		q, rest := p.divide(g, f)
		f, g, u, v = rest, f, v.Sub(p.mul(q, u)), u
	}
	return u.Scale(p.line.Field.Inv(f.Coef(0)))
}
