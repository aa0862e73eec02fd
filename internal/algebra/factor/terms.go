package factor

import (
	"cmp"
	"slices"

	"primdec/internal/algebra"
)

// withoutMonomial divides the non-zero f by its monomial content.
func withoutMonomial(f algebra.Poly) (algebra.Poly, algebra.Exponents) {
	content := f.MonomialContent()
	if content.Degree() == 0 {
		return f, content
	}
	return f.DivMonomial(content), content
}

func variablePowers(r *algebra.Ring, e algebra.Exponents) []Power {
	var powers []Power
	for v, n := range slices.Backward(e) {
		if n != 0 {
			powers = append(powers, Power{r.Var(v), int(n)})
		}
	}
	return powers
}

func degreesIn(f algebra.Poly) algebra.Exponents {
	degrees := make(algebra.Exponents, f.Ring().N())
	for i := range f.Len() {
		for v, e := range f.Exp(i) {
			degrees[v] = max(degrees[v], e)
		}
	}
	return degrees
}

// coefficients returns the non-zero coefficients of f in x, by rising power.
// Unlike Poly.CoefficientsIn it allocates each once, which small inputs notice.
func coefficients(f algebra.Poly, x int) []algebra.Poly {
	terms := make([]int, f.Len())
	for i := range terms {
		terms[i] = i
	}
	slices.SortFunc(terms, func(i, j int) int { return cmp.Or(int(f.Exp(i)[x]-f.Exp(j)[x]), i-j) })
	var list []algebra.Poly
	e := make(algebra.Exponents, f.Ring().N())
	for len(terms) > 0 {
		n := 1
		for n < len(terms) && f.Exp(terms[n])[x] == f.Exp(terms[0])[x] {
			n++
		}
		b := f.Ring().NewBuilder(n)
		for _, i := range terms[:n] {
			copy(e, f.Exp(i))
			e[x] = 0
			b.Add(f.Coef(i), e)
		}
		list, terms = append(list, b.Poly()), terms[n:]
	}
	return list
}

// hasMonomialCoefficient reports whether the highest power of x, or one of the
// first few, occurs in a single term.
func hasMonomialCoefficient(f algebra.Poly, x int) bool {
	var counts [16]int
	degree, leading := int32(f.DegreeIn(x)), 0
	for i := range f.Len() {
		if e := f.Exp(i)[x]; e == degree {
			leading++
		} else if int(e) < len(counts) {
			counts[e]++
		}
	}
	return leading == 1 || slices.Contains(counts[:], 1)
}

// hasPowerBelow reports whether x occurs in f to a positive power less than n.
func hasPowerBelow(f algebra.Poly, x int, n int32) bool {
	for i := range f.Len() {
		if e := f.Exp(i)[x]; 0 < e && e < n {
			return true
		}
	}
	return false
}

func hasDerivative(f algebra.Poly, v int) bool {
	p := f.Ring().Field.Word()
	for i := range f.Len() {
		if e := uint64(f.Exp(i)[v]); e != 0 && (p == 0 || e%p != 0) {
			return true
		}
	}
	return false
}

// frobeniusRoot returns the p-th root of the non-constant f in characteristic p, if it has one.
func frobeniusRoot(f algebra.Poly) (root algebra.Poly, p int, ok bool) {
	for v := range f.Ring().N() {
		if hasDerivative(f, v) {
			return algebra.Poly{}, 0, false
		}
	}
	p = int(f.Ring().Field.Word())
	return f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		for v, e := range from {
			to[v] = e / int32(p)
		}
		return c
	}), p, true
}

// divide returns f/g if it is a polynomial. By Gauss's lemma the quotient of
// normalised polynomials is normalised.
func (s factorizer) divide(f, g algebra.Poly) (quotient algebra.Poly, ok bool) {
	if g.IsConstant() {
		return f, true
	}
	s.meter.Tick(f.Len())
	quotient, ok = f.DivExact(g)
	s.meter.Tick(8 * quotient.Len() * g.Len())
	return quotient, ok
}

// quotient returns f/g where g is known to divide f.
func (s factorizer) quotient(f, g algebra.Poly) algebra.Poly {
	quotient, ok := s.divide(f, g)
	if !ok {
		panic("factor: a proved divisor does not divide")
	}
	return quotient
}

func (s factorizer) mul(f, g algebra.Poly) algebra.Poly {
	s.meter.Tick(4 * f.Len() * g.Len())
	return f.Mul(g)
}

// A frame is the ring of just those variables that occur. It keeps their order,
// and so the order of terms.
type frame struct {
	outer, inner *algebra.Ring
	vars         []int
}

// newFrame returns false if every variable occurs.
func newFrame(polys ...algebra.Poly) (frame, bool) {
	r := polys[0].Ring()
	vars := r.Support(polys).List()
	return frame{r, &algebra.Ring{Field: r.Field, Names: r.Names[:len(vars)]}, vars}, len(vars) < r.N()
}

func (c frame) enter(f algebra.Poly) algebra.Poly {
	return f.MapTerms(c.inner, func(coef algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		for i, v := range c.vars {
			to[i] = from[v]
		}
		return coef
	})
}

func (c frame) leave(f algebra.Poly) algebra.Poly { return f.Rename(c.outer, c.vars) }
