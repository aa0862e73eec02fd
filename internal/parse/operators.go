package parse

import (
	"slices"

	"primdec/internal/algebra"
)

// numbers returns a and b if both are numbers, and pays for an operation on them.
func (r *reader) numbers(at int, a, b value, divides bool) (m, n algebra.Coef, ok bool) {
	x, first := a.(number)
	y, second := b.(number)
	if first && second {
		r.spend(at, float64(x.Bits()+y.Bits())/32+coefCost(x.Bits(), y.Bits(), divides || !x.IsInteger() || !y.IsInteger()))
	}
	return x.Coef, y.Coef, first && second
}

func is[T value](v value) bool {
	_, ok := v.(T)
	return ok
}

func (r *reader) mismatch(at int, a value, operator string, b value) value {
	r.unsupported(at, "%s %s %s is not supported", a.kind(), operator, b.kind())
	return nil
}

// idealOperands reports whether one of a and b is an ideal, and the other can generate one.
func idealOperands(a, b value) bool {
	generates := func(v value) bool { return isScalar(v) || is[*ideal](v) || is[list](v) }
	return (is[*ideal](a) || is[*ideal](b)) && generates(a) && generates(b)
}

func (r *reader) add(at int, a, b value) value {
	if m, n, ok := r.numbers(at, a, b, false); ok {
		return number{algebra.Rationals.Add(m, n)}
	}
	switch {
	case isScalar(a) && isScalar(b):
		f, g := r.liftBoth(at, a, b)
		return r.elementSum(at, f, g)
	case r.syntax.listSums && is[list](a) && is[list](b):
		r.spend(at, float64(len(a.(list))+len(b.(list)))*objectCost)
		return slices.Concat(a.(list), b.(list))
	case !idealOperands(a, b):
		return r.mismatch(at, a, "+", b)
	case r.syntax.handwritten && isScalar(a):
		r.fail(at, "a polynomial plus an ideal is ambiguous; write the principal ideal as <f>")
	case isScalar(a) || isScalar(b):
		r.warn(at, "this adds an ideal and a polynomial, which becomes a generator of its own")
	}
	sum := r.idealOf(at, list{a, b})
	sum.listed = false
	return sum
}

func (r *reader) negate(at int, v value) value {
	switch v := v.(type) {
	case number:
		r.spend(at, float64(v.Bits()/32))
		return number{algebra.Rationals.Neg(v.Coef)}
	case element:
		r.spend(at, polyCost(v.num))
		v.num = v.num.Neg()
		return v
	}
	r.unsupported(at, "%s cannot be negated or subtracted", v.kind())
	return nil
}

func (r *reader) multiply(at int, a, b value) value {
	if m, n, ok := r.numbers(at, a, b, false); ok {
		return number{algebra.Rationals.Mul(m, n)}
	}
	switch {
	case isScalar(a) && isScalar(b):
		f, g := r.liftBoth(at, a, b)
		return r.elementProduct(at, f, g)
	case idealOperands(a, b):
		s := r.ringOf(at, list{a, b})
		return r.idealProduct(at, r.idealIn(at, s, a), r.idealIn(at, s, b))
	case is[*ring](a) && !is[*ring](b):
		return r.idealIn(at, a.(*ring), b)
	case is[*ring](b) && !is[*ring](a):
		return r.idealIn(at, b.(*ring), a)
	}
	return r.mismatch(at, a, "*", b)
}

func (r *reader) divide(at int, a, b value) value {
	if m, n, ok := r.numbers(at, a, b, true); ok {
		if n.IsZero() {
			r.fail(at, "division by zero")
		}
		q := algebra.Rationals.Div(m, n)
		if r.syntax.shortMonomials && m.IsInteger() && n.IsInteger() && !q.IsInteger() {
			r.fail(at, "Singular rounds this division of integers; write a fraction as 1/2, without spaces or brackets, or use div")
		}
		return number{q}
	}
	switch {
	case isScalar(a) && isScalar(b):
		f, g := r.liftBoth(at, a, b)
		return r.quotient(at, f, g)
	case is[*ring](a):
		return r.quotientRing(at, a.(*ring), b)
	}
	return r.mismatch(at, a, "/", b)
}

// integerDivision is div, mod and %, on which the systems agree only for natural numbers.
func (r *reader) integerDivision(operator token, a, b value) value {
	m, n, ok := r.numbers(operator.at, a, b, true)
	if !ok || !m.IsInteger() || !n.IsInteger() || m.Sign() < 0 || n.Sign() <= 0 {
		r.unsupported(operator.at, "%s is supported for positive integers only", operator.text)
	}
	q := algebra.QuoExact(m, n)
	if operator.text == "div" {
		return number{q}
	}
	return number{algebra.Rationals.Sub(m, algebra.Rationals.Mul(q, n))}
}

func (r *reader) raise(at int, base value, n int) value {
	switch base := base.(type) {
	case number:
		if n < 0 {
			if base.IsZero() {
				r.fail(at, "division by zero")
			}
			base.Coef, n = algebra.Rationals.Inv(base.Coef), -n
		}
		r.payForPower(at, base.Coef, n)
		return number{algebra.Rationals.Pow(base.Coef, n)}
	case element:
		return r.elementPower(at, base, n)
	case *ideal:
		return r.idealPower(at, base, n)
	}
	r.unsupported(at, "a power of %s is not supported", base.kind())
	return nil
}
