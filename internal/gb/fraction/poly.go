// Package fraction computes in k(U)[X - U], polynomials whose coefficients are
// rational functions in some of the variables. It works without denominators,
// and takes out contents to keep the coefficients small. The order is degree
// reverse lexicographic.
package fraction

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
)

// A poly lists its terms in falling order.
type poly []term

type term struct {
	exp  algebra.Exponents // in X - U
	coef algebra.Poly      // in k[U]
}

// A ring is the context of one computation.
type ring struct {
	*algebra.Ring
	meter       *work.Meter
	independent algebra.VarSet
}

func (r ring) split(f algebra.Poly) poly {
	terms := make([]int, f.Len())
	outer, inner := make([]algebra.Exponents, f.Len()), make([]algebra.Exponents, f.Len())
	for i := range terms {
		terms[i], outer[i], inner[i] = i, slices.Clone(f.Exp(i)), slices.Clone(f.Exp(i))
		for v, in := range r.independent {
			if in {
				outer[i][v] = 0
			} else {
				inner[i][v] = 0
			}
		}
	}
	slices.SortStableFunc(terms, func(i, j int) int { return outer[j].Compare(outer[i]) })
	var p poly
	b := r.NewBuilder(0)
	for at, i := range terms {
		b.Add(f.Coef(i), inner[i])
		if at+1 == len(terms) || !slices.Equal(outer[i], outer[terms[at+1]]) {
			p = append(p, term{outer[i], b.Poly()})
		}
	}
	return p
}

func (r ring) join(p poly) algebra.Poly {
	b := r.NewBuilder(0)
	for _, t := range p {
		b.AddPoly(t.coef.MulMonomial(t.exp))
	}
	return b.Poly().Normalized()
}

func (r ring) mul(f, g algebra.Poly) algebra.Poly {
	r.meter.Tick(20 + f.Len()*g.Len()*(3+(f.Bits()+g.Bits())/64*8))
	return f.Mul(g)
}

// divide divides by a polynomial that is known to be a factor.
func (r ring) divide(f, g algebra.Poly) algebra.Poly {
	if g.IsConstant() {
		return f.Scale(r.Field.Inv(g.Coef(0)))
	}
	q, _ := f.DivExact(g)
	r.meter.Tick(20 + q.Len()*g.Len()*(10+f.Bits()/64*8))
	return q
}

// content returns the greatest common divisor, over Q with the integer one in it.
func (r ring) content(coefs []algebra.Poly) algebra.Poly {
	coefs = slices.DeleteFunc(slices.Clone(coefs), algebra.Poly.IsZero)
	slices.SortStableFunc(coefs, func(f, g algebra.Poly) int { return f.Len() - g.Len() })
	gcd := coefs[0].Normalized()
	for _, f := range coefs[1:] {
		if gcd.IsConstant() {
			break
		}
		r.meter.Tick(20 + 10*f.Len()*gcd.Len())
		if _, divides := f.DivExact(gcd); !divides {
			gcd = factor.GCD(r.meter, gcd, f)
		}
	}
	if !r.Field.IsRationals() {
		return gcd
	}
	var number algebra.Coef
	for _, f := range coefs {
		for i := 0; i < f.Len() && !number.IsOne(); i++ {
			number = algebra.GCD(number, f.Coef(i))
		}
	}
	return gcd.Scale(number)
}

// coprime divides polynomials, not all zero, by their content, in place.
func (r ring) coprime(coefs []algebra.Poly) {
	content := r.content(coefs)
	for i, f := range coefs {
		coefs[i] = r.divide(f, content)
	}
}

func (r ring) primitive(p poly) poly {
	if len(p) == 0 {
		return p
	}
	coefs := make([]algebra.Poly, len(p))
	for i, t := range p {
		coefs[i] = t.coef
	}
	r.coprime(coefs)
	q := make(poly, len(p))
	for i, t := range p {
		q[i] = term{t.exp, coefs[i]}
	}
	return q
}

// shift returns p times the monomial that takes its lead to the given one.
func (r ring) shift(p poly, lead algebra.Exponents) poly {
	q := make(poly, len(p))
	for i, t := range p {
		e := make(algebra.Exponents, len(lead))
		for v := range e {
			if e[v] = t.exp[v] + (lead[v] - p[0].exp[v]); e[v] < 0 {
				work.Fail(algebra.ErrExponentOverflow)
			}
		}
		q[i] = term{e, t.coef}
	}
	return q
}

// cancel removes term i of p with a multiple of g. It also returns the factor
// by which it had to multiply p.
func (r ring) cancel(p poly, i int, g poly) (poly, algebra.Poly) {
	factors := []algebra.Poly{g[0].coef, p[i].coef.Neg()}
	r.coprime(factors)
	g = r.shift(g, p[i].exp)[1:]
	p = slices.Delete(slices.Clone(p), i, i+1)
	var sum poly
	for len(p) > 0 || len(g) > 0 {
		order := len(p) - len(g)
		if len(p) > 0 && len(g) > 0 {
			order = p[0].exp.Compare(g[0].exp)
		}
		t := term{coef: r.Zero()}
		if order >= 0 {
			t, p = term{p[0].exp, r.mul(factors[0], p[0].coef)}, p[1:]
		}
		if order <= 0 {
			t, g = term{g[0].exp, t.coef.Add(r.mul(factors[1], g[0].coef))}, g[1:]
		}
		if !t.coef.IsZero() {
			sum = append(sum, t)
		}
	}
	return sum, factors[0]
}

func size(p poly) int {
	n := 0
	for _, t := range p {
		n += t.coef.Len()
	}
	return n
}

// reduce returns the normal form of a multiple of p, from term start on, and the multiplier.
func (r ring) reduce(p poly, start int, basis []poly) (poly, algebra.Poly) {
	multiplier := r.One()
	for i := start; i < len(p); {
		var best poly
		r.meter.Tick(len(basis))
		for _, g := range basis {
			if g[0].exp.Divides(p[i].exp) && (best == nil || size(g) < size(best)) {
				best = g
			}
		}
		if best == nil {
			i++
			continue
		}
		var by algebra.Poly
		p, by = r.cancel(p, i, best)
		multiplier = r.mul(multiplier, by)
	}
	return p, multiplier
}
