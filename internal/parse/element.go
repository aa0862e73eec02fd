package parse

import "primdec/internal/algebra"

// ringOf returns the ring that v lies in; nil for a number.
func (r *reader) ringOf(at int, v value) *ring {
	switch v := v.(type) {
	case element:
		return v.ring
	case *ideal:
		return v.ring
	case *matrix:
		return v.ring
	case list:
		var s *ring
		for _, member := range r.flatten(at, v) {
			s = r.common(at, s, r.ringOf(at, member))
		}
		return s
	}
	return nil
}

// homeOf is ringOf with the current ring for numbers.
func (r *reader) homeOf(at int, v value) *ring {
	if s := r.ringOf(at, v); s != nil {
		return s
	}
	return r.currentRing(at)
}

// lift returns a number or a polynomial as an element of s, which must take it in.
func (r *reader) lift(at int, s *ring, v value) element {
	if n, ok := v.(number); ok {
		r.spend(at, objectCost+termCost(s.Ring, n.Bits()))
		return element{ring: s, num: s.Ring.Constant(r.coefficient(at, s, n.Coef))}
	}
	f := as[element](r, at, v)
	if !r.descends(at, s, f.ring) {
		r.fail(at, "this polynomial belongs to another ring")
	}
	return r.movedElement(at, f, s)
}

// movedElement returns f in s, with variables matched by name.
func (r *reader) movedElement(at int, f element, s *ring) element {
	if f.ring == s {
		return f
	}
	move := r.mover(at, f.ring, s)
	g := element{ring: s, num: move(f.num)}
	if f.den.IsZero() {
		return g
	}
	return r.quotient(at, g, element{ring: s, num: move(f.den)})
}

func (r *reader) liftBoth(at int, a, b value) (f, g element) {
	s := r.common(at, r.ringOf(at, a), r.ringOf(at, b))
	return r.lift(at, s, a), r.lift(at, s, b)
}

func (r *reader) times(at int, f, g algebra.Poly) algebra.Poly {
	r.spend(at, productCost(f, g))
	return f.Mul(g)
}

// scaled multiplies f by a denominator.
func (r *reader) scaled(at int, f, den algebra.Poly) algebra.Poly {
	if den.IsZero() {
		return f
	}
	return r.times(at, f, den)
}

func (r *reader) plus(at int, f, g algebra.Poly) algebra.Poly {
	r.spend(at, polyCost(f)+polyCost(g))
	return f.Add(g)
}

func (r *reader) elementSum(at int, f, g element) element {
	if f.den.Len() > g.den.Len() || f.den.Degree() > g.den.Degree() {
		f, g = g, f
	}
	if !f.den.IsZero() && !g.den.IsZero() {
		if ratio, exact := r.exactQuotient(at, g.den, f.den); exact {
			return element{f.ring, r.plus(at, r.times(at, f.num, ratio), g.num), g.den}
		}
	}
	sum := r.plus(at, r.scaled(at, f.num, g.den), r.scaled(at, g.num, f.den))
	return element{f.ring, sum, r.denominator(at, f.den, g.den)}
}

func (r *reader) denominator(at int, a, b algebra.Poly) algebra.Poly {
	if a.IsZero() {
		return b
	}
	return r.scaled(at, a, b)
}

func (r *reader) elementProduct(at int, f, g element) element {
	return element{f.ring, r.times(at, f.num, g.num), r.denominator(at, f.den, g.den)}
}

func (r *reader) quotient(at int, f, g element) element {
	s := f.ring
	if g.num.IsZero() || r.vanishes(at, g) {
		r.fail(at, "division by zero")
	}
	num := r.scaled(at, f.num, g.den)
	if !g.num.IsConstant() && s.isCoefficient(g.num) {
		return element{s, num, r.denominator(at, f.den, g.num)}
	}
	q, exact := r.exactQuotient(at, num, g.num)
	if !exact {
		r.fail(at, "this division is not exact, so the result is not a polynomial")
	}
	if s.Integers && hasFractions(q) {
		r.fail(at, "this division is not exact over the integers")
	}
	return element{s, q, f.den}
}

// vanishes reports whether the minimal polynomial divides f.
func (r *reader) vanishes(at int, f element) bool {
	if f.ring.Minpoly.IsZero() {
		return false
	}
	_, divides := r.exactQuotient(at, f.num, f.ring.Minpoly)
	return divides
}

// exactQuotient divides step by step within the budget, because a short
// dividend such as x^1000000000-1 can have a huge quotient.
func (r *reader) exactQuotient(at int, f, g algebra.Poly) (q algebra.Poly, exact bool) {
	in := f.Ring()
	inverse := in.Constant(in.Field.Inv(g.Coef(0)))
	if g.Len() == 1 {
		if !f.IsZero() && !g.Exp(0).Divides(f.MonomialContent()) {
			return q, false
		}
		return r.times(at, f, inverse).DivMonomial(g.Exp(0)), true
	}
	terms := in.NewBuilder(0)
	for !f.IsZero() {
		if !g.Exp(0).Divides(f.Exp(0)) {
			return q, false
		}
		r.spend(at, 16*objectCost)
		t := r.times(at, in.Term(f.Coef(0), f.Exp(0)).DivMonomial(g.Exp(0)), inverse)
		terms.AddPoly(t)
		f = r.plus(at, f, r.times(at, t.Neg(), g))
	}
	return terms.Poly(), true
}

func (r *reader) elementPower(at int, f element, n int) element {
	if n < 0 {
		if !f.ring.isCoefficient(f.num) {
			r.fail(at, "a negative power of a variable is not a polynomial")
		}
		f, n = r.quotient(at, element{ring: f.ring, num: f.ring.Ring.One()}, f), -n
	}
	if !f.den.IsZero() {
		f.den = r.polyPower(at, f.den, n)
	}
	f.num = r.polyPower(at, f.num, n)
	return f
}

func (r *reader) polyPower(at int, f algebra.Poly, n int) algebra.Poly {
	k := f.Ring().Field
	r.spend(at, polyCost(f))
	switch p := k.Word(); {
	case n < 2 || f.IsZero():
		return f.Pow(n)
	case f.Len() == 1:
		if k.IsRationals() {
			r.payForPower(at, f.Coef(0), n)
		}
		return f.Pow(n)
	case p != 0 && uint64(n) >= p:
		// A p-th power has no more terms than its base.
		return r.times(at, r.polyPower(at, f.Pow(int(p)), n/int(p)), r.polyPower(at, f, n%int(p)))
	}
	r.afford(at, powerCost(f, n))
	if f.Len() == 2 {
		r.spend(at, powerCost(f, n)/float64(n))
		return f.Pow(n)
	}
	power := f
	for range n - 1 {
		power = r.times(at, power, f)
	}
	return power
}

func (r *reader) payForPower(at int, c algebra.Coef, n int) {
	if c.Bits() <= 1 {
		return
	}
	const maxBits = 4 * maxDigits
	if float64(c.Bits()-1)*float64(n) > maxBits {
		r.fail(at, "this power is over the limit of about %d digits", maxDigits)
	}
	r.spend(at, coefCost(c.Bits()*n/2, c.Bits()*n/2, !c.IsInteger()))
}
