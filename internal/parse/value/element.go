package value

import (
	"primdec/internal/algebra"
	"primdec/internal/parse/token"
)

// ringOf returns the ring that v lies in; nil for a number.
func (calc *Calculator) ringOf(at int, v Value) *Ring {
	switch v := v.(type) {
	case Element:
		return v.ring
	case *Ideal:
		return v.ring
	case *Matrix:
		return v.ring
	case Vector:
		return v.ring
	case *Module:
		return v.ring
	case List:
		var s *Ring
		for _, member := range calc.flatten(at, v) {
			s = calc.common(at, s, calc.ringOf(at, member))
		}
		return s
	}
	return nil
}

// homeOf is ringOf with the current ring for numbers.
func (calc *Calculator) homeOf(at int, v Value) *Ring {
	if s := calc.ringOf(at, v); s != nil {
		return s
	}
	return calc.Current(at)
}

// lift returns a number or a polynomial as an element of s, which must take it in.
func (calc *Calculator) lift(at int, s *Ring, v Value) Element {
	if n, ok := v.(Number); ok {
		calc.Spend(at, objectCost+termCost(s.Ring, n.Bits()))
		return Element{ring: s, num: s.Ring.Constant(coefficient(at, s, n.Coef))}
	}
	f := as[Element](at, v)
	if !calc.descends(at, s, f.ring) {
		token.Fail(at, "this polynomial belongs to another ring")
	}
	return calc.movedElement(at, f, s)
}

// movedElement returns f in s, with variables matched by name.
func (calc *Calculator) movedElement(at int, f Element, s *Ring) Element {
	if f.ring == s {
		return f
	}
	return calc.image(at, f, s, calc.mover(at, f.ring, s))
}

func (calc *Calculator) image(at int, f Element, s *Ring, move func(algebra.Poly) algebra.Poly) Element {
	g := Element{ring: s, num: move(f.num)}
	if f.den.IsZero() {
		return g
	}
	return calc.quotient(at, g, Element{ring: s, num: move(f.den)})
}

func (calc *Calculator) liftBoth(at int, a, b Value) (f, g Element) {
	s := calc.common(at, calc.ringOf(at, a), calc.ringOf(at, b))
	return calc.lift(at, s, a), calc.lift(at, s, b)
}

func (calc *Calculator) times(at int, f, g algebra.Poly) algebra.Poly {
	calc.Spend(at, productCost(f, g))
	return f.Mul(g)
}

// scaled multiplies f by a denominator.
func (calc *Calculator) scaled(at int, f, den algebra.Poly) algebra.Poly {
	if den.IsZero() {
		return f
	}
	return calc.times(at, f, den)
}

func (calc *Calculator) plus(at int, f, g algebra.Poly) algebra.Poly {
	calc.Spend(at, polyCost(f)+polyCost(g))
	return f.Add(g)
}

func (calc *Calculator) elementSum(at int, f, g Element) Element {
	if f.den.Len() > g.den.Len() || f.den.Degree() > g.den.Degree() {
		f, g = g, f
	}
	if !f.den.IsZero() && !g.den.IsZero() {
		if ratio, exact := calc.exactQuotient(at, g.den, f.den); exact {
			return Element{f.ring, calc.plus(at, calc.times(at, f.num, ratio), g.num), g.den}
		}
	}
	sum := calc.plus(at, calc.scaled(at, f.num, g.den), calc.scaled(at, g.num, f.den))
	return Element{f.ring, sum, calc.denominator(at, f.den, g.den)}
}

func (calc *Calculator) denominator(at int, a, b algebra.Poly) algebra.Poly {
	if a.IsZero() {
		return b
	}
	return calc.scaled(at, a, b)
}

func (calc *Calculator) elementProduct(at int, f, g Element) Element {
	return Element{f.ring, calc.times(at, f.num, g.num), calc.denominator(at, f.den, g.den)}
}

func (calc *Calculator) quotient(at int, f, g Element) Element {
	s := f.ring
	if g.num.IsZero() || calc.vanishes(at, g) {
		token.Fail(at, "division by zero")
	}
	if s.residual && (!g.num.IsConstant() || !algebra.GCD(g.num.Coef(0), algebra.BigInteger(s.Modulus())).IsOne()) {
		token.Fail(at, "modulo %s, only a division by a constant that is a unit is supported", token.Clip(s.Modulus().String()))
	}
	num := calc.scaled(at, f.num, g.den)
	if !g.num.IsConstant() && s.isCoefficient(g.num) {
		return Element{s, num, calc.denominator(at, f.den, g.num)}
	}
	q, exact := calc.exactQuotient(at, num, g.num)
	if !exact {
		token.Fail(at, "this division is not exact, so the result is not a polynomial")
	}
	if s.Integers && hasFractions(q) {
		token.Fail(at, "this division is not exact over the integers")
	}
	return Element{s, q, f.den}
}

// vanishes reports whether the minimal polynomial divides f.
func (calc *Calculator) vanishes(at int, f Element) bool {
	if f.ring.Minpoly.IsZero() {
		return false
	}
	_, divides := calc.exactQuotient(at, f.num, f.ring.Minpoly)
	return divides
}

// exactQuotient divides step by step within the budget, because a short
// dividend such as x^1000000000-1 can have a huge quotient.
func (calc *Calculator) exactQuotient(at int, f, g algebra.Poly) (q algebra.Poly, exact bool) {
	in := f.Ring()
	inverse := in.Constant(in.Field.Inv(g.Coef(0)))
	if g.Len() == 1 {
		if !f.IsZero() && !g.Exp(0).Divides(f.MonomialContent()) {
			return q, false
		}
		return calc.times(at, f, inverse).DivMonomial(g.Exp(0)), true
	}
	terms := in.NewBuilder(0)
	for !f.IsZero() {
		if !g.Exp(0).Divides(f.Exp(0)) {
			return q, false
		}
		calc.Spend(at, 16*objectCost)
		t := calc.times(at, in.Term(f.Coef(0), f.Exp(0)).DivMonomial(g.Exp(0)), inverse)
		terms.AddPoly(t)
		f = calc.plus(at, f, calc.times(at, t.Neg(), g))
	}
	return terms.Poly(), true
}

func (calc *Calculator) elementPower(at int, f Element, n int) Element {
	if n < 0 {
		if !f.ring.isCoefficient(f.num) {
			token.Fail(at, "a negative power of a variable is not a polynomial")
		}
		f, n = calc.quotient(at, Element{ring: f.ring, num: f.ring.Ring.One()}, f), -n
	}
	if !f.den.IsZero() {
		f.den = calc.polyPower(at, f.den, n)
	}
	f.num = calc.polyPower(at, f.num, n)
	return f
}

func (calc *Calculator) polyPower(at int, f algebra.Poly, n int) algebra.Poly {
	k := f.Ring().Field
	calc.Spend(at, polyCost(f))
	switch p := k.Word(); {
	case n < 2 || f.IsZero():
		return f.Pow(n)
	case f.Len() == 1:
		if k.IsRationals() {
			calc.payForPower(at, f.Coef(0), n)
		}
		return f.Pow(n)
	case p != 0 && uint64(n) >= p:
		// A p-th power has no more terms than its base.
		return calc.times(at, calc.polyPower(at, f.Pow(int(p)), n/int(p)), calc.polyPower(at, f, n%int(p)))
	}
	calc.afford(at, powerCost(f, n))
	if f.Len() == 2 {
		calc.Spend(at, powerCost(f, n)/float64(n))
		return f.Pow(n)
	}
	power := f
	for range n - 1 {
		power = calc.times(at, power, f)
	}
	return power
}

func (calc *Calculator) payForPower(at int, c algebra.Coef, n int) {
	if c.Bits() <= 1 {
		return
	}
	const maxBits = 4 * maxDigits
	if float64(c.Bits()-1)*float64(n) > maxBits {
		token.Fail(at, "this power is over the limit of about %d digits", maxDigits)
	}
	calc.Spend(at, coefCost(c.Bits()*n/2, c.Bits()*n/2, !c.IsInteger()))
}
