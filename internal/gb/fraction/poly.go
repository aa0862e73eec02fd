// Package fraction computes in k(U)[X - U], polynomials whose coefficients are
// rational functions in some of the variables. It works without denominators,
// and takes out contents to keep the coefficients small.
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
	order       algebra.Order // on X - U
}

func (r ring) falling(e, f algebra.Exponents) int { return r.order.Compare(f, e) }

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
	slices.SortStableFunc(terms, func(i, j int) int { return r.falling(outer[i], outer[j]) })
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

// count reports the work of a product, or of the division that undoes it. It does so in
// instalments, lest a way that loses its race be charged for a product that it never began.
func (r ring) count(f, g algebra.Poly) {
	const instalment = 50_000
	for cost := 20 + 6*(f.Len()+g.Len()) + f.Len()*g.Len()*(1+(f.Bits()+g.Bits())/100*4); cost > 0; cost -= instalment {
		r.meter.Tick(min(cost, instalment))
	}
}

func (r ring) mul(f, g algebra.Poly) algebra.Poly {
	r.count(f, g)
	return f.Mul(g)
}

// sum returns that of the fs[i] * gs[i].
func (r ring) sum(fs, gs []algebra.Poly) algebra.Poly {
	for i, f := range fs {
		r.count(f, gs[i])
	}
	return r.SumOfProducts(fs, gs)
}

// divide divides by a polynomial that is known to be a factor.
func (r ring) divide(f, g algebra.Poly) algebra.Poly {
	if g.IsConstant() {
		return f.Scale(r.Field.Inv(g.Coef(0)))
	}
	q, _ := f.DivExact(g)
	r.count(q, g)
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
		r.meter.Tick(20 + 2*(f.Len()+gcd.Len()))
		if q, divides := f.DivExact(gcd); divides {
			r.count(q, gcd)
		} else {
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
			order = r.order.Compare(p[0].exp, g[0].exp)
		}
		var exp algebra.Exponents
		coefs := []algebra.Poly{r.Zero(), r.Zero()}
		if order >= 0 {
			exp, coefs[0], p = p[0].exp, p[0].coef, p[1:]
		}
		if order <= 0 {
			exp, coefs[1], g = g[0].exp, g[0].coef, g[1:]
		}
		if coef := r.sum(factors, coefs); !coef.IsZero() {
			sum = append(sum, term{exp, coef})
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

func (r ring) splitAll(polys []algebra.Poly) []poly {
	list := make([]poly, len(polys))
	for i, f := range polys {
		list[i] = r.split(f.Normalized())
	}
	return list
}
