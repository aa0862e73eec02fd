package algebra

import (
	"cmp"
	"slices"
)

// A Poly is a polynomial. The zero value is 0 in no ring, and only answers
// IsZero and Len.
//
// Invariant: no coefficient is zero, and the terms fall strictly in degree
// reverse lexicographic order. Term i has the exponents exps[i*n : (i+1)*n].
type Poly struct {
	ring  *Ring
	coefs []Coef
	exps  []int32
}

// Ring returns the ring of f.
func (f Poly) Ring() *Ring { return f.ring }

// Len returns the number of terms.
func (f Poly) Len() int { return len(f.coefs) }

// Coef returns the coefficient of term i; term 0 leads.
func (f Poly) Coef(i int) Coef { return f.coefs[i] }

// Exp returns the monomial of term i.
func (f Poly) Exp(i int) Exponents {
	n := len(f.ring.Names)
	return f.exps[i*n : (i+1)*n : (i+1)*n]
}

// IsZero reports whether f is 0.
func (f Poly) IsZero() bool { return len(f.coefs) == 0 }

// IsConstant reports whether f lies in the field; 0 does.
func (f Poly) IsConstant() bool { return f.Degree() <= 0 }

// Degree returns the total degree, -1 for 0.
func (f Poly) Degree() int {
	if f.IsZero() {
		return -1
	}
	return f.Exp(0).Degree()
}

// DegreeIn returns the highest power of variable v in f, -1 for 0.
func (f Poly) DegreeIn(v int) int {
	d := int32(-1)
	for i := v; i < len(f.exps); i += len(f.ring.Names) {
		d = max(d, f.exps[i])
	}
	return int(d)
}

// IsHomogeneous reports whether all terms have one total degree.
func (f Poly) IsHomogeneous() bool {
	return f.IsZero() || f.Exp(f.Len()-1).Degree() == f.Degree()
}

// Support returns the variables that occur in f.
func (f Poly) Support() VarSet { return f.ring.Support([]Poly{f}) }

// Mark makes the entries of seen non-zero for the variables that occur in f.
func (f Poly) Mark(seen Exponents) {
	for exps := f.exps; len(exps) > 0; exps = exps[len(seen):] {
		for v, e := range exps[:len(seen)] {
			seen[v] |= e
		}
	}
}

// AsVar returns the variable of which f is a non-zero multiple, if it is one.
func (f Poly) AsVar() (v int, ok bool) {
	if f.Len() != 1 || f.Degree() != 1 {
		return 0, false
	}
	return slices.Index(f.exps, 1), true
}

// LoneVariables returns the variables that are a term of f and occur in no other, from the last term up.
func (f Poly) LoneVariables() []int {
	var lone []int
	// Linear terms come last, but for the constant.
	for t := f.Len() - 1; t >= 0 && f.Exp(t).Degree() <= 1; t-- {
		v := slices.Index(f.Exp(t), 1)
		alone := v >= 0
		for i := 0; alone && i < t; i++ {
			alone = f.Exp(i)[v] == 0
		}
		if alone {
			lone = append(lone, v)
		}
	}
	return lone
}

// Bits returns the length of the longest coefficient.
func (f Poly) Bits() int {
	n := 0
	for _, c := range f.coefs {
		n = max(n, c.Bits())
	}
	return n
}

// MonomialContent returns the greatest monomial that divides the non-zero f.
func (f Poly) MonomialContent() Exponents {
	content := slices.Clone(f.Exp(0))
	for i := 1; i < f.Len(); i++ {
		for v, e := range f.Exp(i) {
			content[v] = min(content[v], e)
		}
	}
	return content
}

// Equal reports whether f and g are the same polynomial.
func (f Poly) Equal(g Poly) bool {
	return slices.Equal(f.exps, g.exps) && slices.EqualFunc(f.coefs, g.coefs, Coef.Equal)
}

// Compare is a total order on polynomials that refines the order of their leading monomials.
func (f Poly) Compare(g Poly) int {
	for i := range min(f.Len(), g.Len()) {
		if c := f.Exp(i).Compare(g.Exp(i)); c != 0 {
			return c
		}
		if c := f.coefs[i].Compare(g.coefs[i]); c != 0 {
			return c
		}
	}
	return cmp.Compare(f.Len(), g.Len())
}

// Monic returns f divided by its leading coefficient.
func (f Poly) Monic() Poly {
	if f.IsZero() {
		return f
	}
	return f.Scale(f.ring.Field.Inv(f.coefs[0]))
}

// Normalized returns the canonical constant multiple of f: monic over F_p;
// over Q with coprime integer coefficients, the leading one positive.
func (f Poly) Normalized() Poly {
	if f.IsZero() || f.coefs[0].IsOne() && f.isIntegral() {
		return f
	}
	if !f.ring.Field.IsRationals() {
		return f.Monic()
	}
	den := One
	for _, c := range f.coefs {
		if !c.IsInteger() {
			d := BigInteger(c.Den())
			den = Rationals.Mul(den, QuoExact(d, GCD(den, d)))
		}
	}
	f = f.Scale(den)
	var content Coef
	for _, c := range f.coefs {
		if content = GCD(content, c); content.IsOne() {
			break
		}
	}
	if f.coefs[0].Sign() < 0 {
		content = Rationals.Neg(content)
	}
	if content.IsOne() {
		return f
	}
	return f.mapCoefs(func(c Coef) Coef { return QuoExact(c, content) })
}

// mapCoefs applies a function that sends no coefficient to zero.
func (f Poly) mapCoefs(apply func(Coef) Coef) Poly {
	coefs := make([]Coef, len(f.coefs))
	for i, c := range f.coefs {
		coefs[i] = apply(c)
	}
	return Poly{ring: f.ring, coefs: coefs, exps: f.exps}
}

// Terms returns the total number of terms in the polynomials.
func Terms(polys []Poly) int {
	n := 0
	for _, f := range polys {
		n += f.Len()
	}
	return n
}
