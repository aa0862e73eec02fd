package parse

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"primdec/internal/algebra"
)

// A value is the result of an expression, or the meaning of a name.
type value interface {
	// kind names the type for a message.
	kind() string
}

type (
	// A number is rational, and belongs to no ring until it meets one.
	number struct{ algebra.Coef }

	// An element is num/den. The denominator is a non-zero polynomial in the
	// ring's symbols, so a unit; the zero Poly stands for 1.
	element struct {
		ring     *ring
		num, den algebra.Poly
	}

	// A variable is how a name stands for an element without storing one.
	variable struct {
		ring  *ring
		index int
	}

	ideal struct {
		ring       *ring
		generators []algebra.Poly
		at         int
		// listed says that the generators are the very ones, in the order, that the
		// dialect's own system would hold; only then may they be indexed.
		listed bool
	}

	matrix struct {
		ring          *ring
		rows, columns int
		entries       []element // row by row
	}

	list []value
	text string

	// An unknown is a name whose definition could not be evaluated.
	unknown struct{ why *fault }
)

func (number) kind() string   { return "a number" }
func (element) kind() string  { return "a polynomial" }
func (variable) kind() string { return "a variable" }
func (*ideal) kind() string   { return "an ideal" }
func (*matrix) kind() string  { return "a matrix" }
func (*ring) kind() string    { return "a ring" }
func (list) kind() string     { return "a list" }
func (text) kind() string     { return "a string" }
func (unknown) kind() string  { return "an unknown value" }

func integer(n int) number { return number{algebra.Integer(int64(n))} }

func isScalar(v value) bool {
	switch v.(type) {
	case number, element:
		return true
	}
	return false
}

// as returns v as a T, or fails.
func as[T value](r *reader, at int, v value) T {
	t, ok := v.(T)
	if !ok {
		r.unsupported(at, "expected %s, found %s", t.kind(), v.kind())
	}
	return t
}

func (r *reader) asInteger(at int, v value) *big.Int {
	n, ok := v.(number)
	if !ok || !n.IsInteger() {
		r.fail(at, "expected an integer")
	}
	return n.Num()
}

// asInt returns v as an integer that fits 32 bits.
func (r *reader) asInt(at int, v value) int {
	n := r.asInteger(at, v)
	if n.BitLen() > 31 {
		r.fail(at, "this is over the limit of 2^31 - 1 for exponents and indices")
	}
	return int(n.Int64())
}

// flatten returns the members of v that are not lists, in order.
func (r *reader) flatten(at int, v value) list {
	if members, ok := v.(list); ok && !slices.ContainsFunc(members, is[list]) {
		r.spend(at, float64(len(members)+1)*objectCost/2)
		return slices.Clone(members)
	}
	var flat list
	var walk func(v value, depth int)
	walk = func(v value, depth int) {
		r.spend(at, objectCost/2)
		members, nested := v.(list)
		if !nested {
			flat = append(flat, v)
		} else if depth > maxNesting {
			r.fail(at, "this is nested over the limit of %d levels", maxNesting)
		}
		for _, m := range members {
			walk(m, depth+1)
		}
	}
	walk(v, 0)
	return flat
}

// literal returns the exact value of an integer or a decimal.
func (r *reader) literal(t token) algebra.Coef {
	if t.kind == integerToken {
		return r.digits(t.at, t.text)
	}
	whole, fraction, _ := strings.Cut(t.text, ".")
	scaled := r.digits(t.at, whole+fraction)
	r.spend(t.at, coefCost(scaled.Bits(), 4*len(fraction), true))
	return algebra.Rationals.Div(scaled, algebra.BigInteger(powerOfTen(len(fraction))))
}

func (r *reader) digits(at int, s string) algebra.Coef {
	const wordDigits = 18
	if len(s) <= wordDigits {
		var n int64
		for i := range len(s) {
			n = 10*n + int64(s[i]-'0')
		}
		return algebra.Integer(n)
	}
	if len(s) > maxDigits {
		r.fail(at, "this number is over the limit of %d digits", maxDigits)
	}
	return algebra.BigInteger(longInteger(s))
}

// longInteger halves a long string of digits, on which big.Int.SetString alone is quadratic.
func longInteger(digits string) *big.Int {
	const direct = 4000
	if len(digits) <= direct {
		n, _ := new(big.Int).SetString(digits, 10)
		return n
	}
	half := len(digits) / 2
	n := longInteger(digits[:half])
	return n.Add(n.Mul(n, powerOfTen(len(digits)-half)), longInteger(digits[half:]))
}

func powerOfTen(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

// smallInt returns the exponent or index that the digits, perhaps signed, spell.
func (r *reader) smallInt(at int, digits string) int {
	n, err := strconv.ParseInt(digits, 10, 32)
	if err != nil {
		r.fail(at, "expected an integer within the limit of 2^31 - 1 for exponents and indices")
	}
	return int(n)
}
