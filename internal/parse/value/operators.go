package value

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/parse/token"
)

// numbers returns a and b if both are numbers, and pays for an operation on them.
func (calc *Calculator) numbers(at int, a, b Value, divides bool) (m, n algebra.Coef, ok bool) {
	x, first := a.(Number)
	y, second := b.(Number)
	if first && second {
		calc.Spend(at, float64(x.Bits()+y.Bits())/32+coefCost(x.Bits(), y.Bits(), divides || !x.IsInteger() || !y.IsInteger()))
	}
	return x.Coef, y.Coef, first && second
}

func mismatch(at int, a Value, operator string, b Value) Value {
	token.Fail(at, "%s %s %s is not supported", a.kind(), operator, b.kind())
	return nil
}

// idealOperands reports whether one of a and b is an ideal, and the other can generate one.
func (calc *Calculator) idealOperands(a, b Value) bool {
	generates := func(v Value) bool {
		id, isIdeal := v.(*Ideal)
		return isScalar(v) || isIdeal && !id.spread || (isIdeal || is[List](v)) && calc.Rules.ListSums
	}
	return (is[*Ideal](a) || is[*Ideal](b)) && generates(a) && generates(b)
}

func (calc *Calculator) add(at int, a, b Value) Value {
	if m, n, ok := calc.numbers(at, a, b, false); ok {
		return Number{algebra.Rationals.Add(m, n)}
	}
	switch {
	case isScalar(a) && isScalar(b):
		f, g := calc.liftBoth(at, a, b)
		return calc.elementSum(at, f, g)
	case calc.isLinear(a) || calc.isLinear(b):
		return calc.linearSum(at, a, b)
	case calc.Rules.ListSums && is[List](a) && is[List](b):
		calc.Spend(at, float64(len(a.(List))+len(b.(List)))*objectCost)
		return slices.Concat(a.(List), b.(List))
	case !calc.idealOperands(a, b):
		return mismatch(at, a, "+", b)
	case calc.Rules.Handwritten && isScalar(a):
		token.Fail(at, "a polynomial plus an ideal is ambiguous; write the principal ideal as <f>")
	case isScalar(a) || isScalar(b):
		calc.Source.Warn(at, "this adds an ideal and a polynomial, which becomes a generator of its own")
	}
	return calc.idealOf(at, List{a, b}).atMost(shuffled)
}

func (calc *Calculator) negate(at int, v Value) Value {
	switch v := v.(type) {
	case Number:
		calc.Spend(at, float64(v.Bits()/32))
		return Number{algebra.Rationals.Neg(v.Coef)}
	case Element:
		calc.Spend(at, polyCost(v.num))
		v.num = v.num.Neg()
		return v
	case Vector:
		return calc.linearProduct(at, integer(-1), v)
	}
	token.Fail(at, "%s cannot be negated or subtracted", v.kind())
	return nil
}

func (calc *Calculator) multiply(at int, a, b Value) Value {
	if m, n, ok := calc.numbers(at, a, b, false); ok {
		return Number{algebra.Rationals.Mul(m, n)}
	}
	switch {
	case isScalar(a) && isScalar(b):
		f, g := calc.liftBoth(at, a, b)
		return calc.elementProduct(at, f, g)
	case calc.isLinear(b):
		return calc.linearProduct(at, a, b)
	case calc.isLinear(a):
		return calc.linearProduct(at, b, a)
	case calc.idealOperands(a, b):
		s := calc.ringOf(at, List{a, b})
		return calc.idealProduct(at, calc.idealIn(at, s, a), calc.idealIn(at, s, b))
	case is[*Ring](a) && !is[*Ring](b):
		return calc.idealIn(at, a.(*Ring), b)
	case is[*Ring](b) && !is[*Ring](a):
		return calc.idealIn(at, b.(*Ring), a)
	}
	return mismatch(at, a, "*", b)
}

func (calc *Calculator) divide(at int, a, b Value) Value {
	if m, n, ok := calc.numbers(at, a, b, true); ok {
		if n.IsZero() {
			token.Fail(at, "division by zero")
		}
		q := algebra.Rationals.Div(m, n)
		if calc.Rules.RoundsDivision && m.IsInteger() && n.IsInteger() && !q.IsInteger() {
			token.Fail(at, "Singular rounds this division of integers; write a fraction as 1/2, without spaces or brackets, or use div")
		}
		return Number{q}
	}
	switch {
	case isScalar(a) && isScalar(b):
		f, g := calc.liftBoth(at, a, b)
		return calc.quotient(at, f, g)
	case is[*Ring](a):
		return calc.quotientRing(at, a.(*Ring), b)
	case is[Vector](a) && isScalar(b):
		return calc.vectorQuotient(at, a.(Vector), b)
	case is[*Module](a) && calc.Rules.FreeModules:
		return calc.moduleQuotient(at, a.(*Module), b)
	}
	return mismatch(at, a, "/", b)
}

// divMod divides natural numbers, the only ones on which the systems agree.
func (calc *Calculator) divMod(at int, a, b Value) (quotient, remainder Number) {
	m, n, ok := calc.numbers(at, a, b, true)
	if !ok || !m.IsInteger() || !n.IsInteger() || m.Sign() < 0 || n.Sign() <= 0 {
		token.Fail(at, "a division with remainder is supported for positive integers only")
	}
	q := algebra.QuoExact(m, n)
	return Number{q}, Number{algebra.Rationals.Sub(m, algebra.Rationals.Mul(q, n))}
}

func (calc *Calculator) raise(at int, base Value, n int) Value {
	switch base := base.(type) {
	case Number:
		if n < 0 {
			if base.IsZero() {
				token.Fail(at, "division by zero")
			}
			base.Coef, n = algebra.Rationals.Inv(base.Coef), -n
		}
		calc.payForPower(at, base.Coef, n)
		return Number{algebra.Rationals.Pow(base.Coef, n)}
	case Element:
		return calc.elementPower(at, base, n)
	case *Ideal:
		if !base.spread {
			return calc.idealPower(at, base, n)
		}
	case *Ring:
		if calc.Rules.FreeModules {
			return &Module{ring: base, rank: checkedRank(at, n), quotient: true}
		}
	}
	token.Fail(at, "a power of %s is not supported", base.kind())
	return nil
}
