package algebra

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"

	"primdec/internal/algebra/work"
)

// A Field is Q, which is the zero value, or a prime field.
type Field struct {
	word  uint64   // the characteristic, if it is a prime below 2^63
	prime *big.Int // the characteristic; nil for Q
}

// Rationals is the field Q.
var Rationals Field

// NewField returns the prime field of the given characteristic, Q for 0.
func NewField(characteristic *big.Int) (Field, error) {
	if characteristic.Sign() == 0 {
		return Rationals, nil
	}
	if characteristic.Sign() < 0 || !characteristic.ProbablyPrime(20) {
		return Field{}, fmt.Errorf("the characteristic %s is not 0 or a prime", characteristic)
	}
	k := Field{prime: new(big.Int).Set(characteristic)}
	if characteristic.IsInt64() {
		k.word = characteristic.Uint64()
	}
	return k, nil
}

// WordField returns F_p for a p below 2^63 that the caller knows to be prime, Q for 0.
func WordField(p uint64) Field {
	if p == 0 {
		return Rationals
	}
	return Field{word: p, prime: new(big.Int).SetUint64(p)}
}

// IsRationals reports whether k is Q.
func (k Field) IsRationals() bool { return k.prime == nil }

// Word returns the characteristic if it is a prime below 2^63, and 0 otherwise.
func (k Field) Word() uint64 { return k.word }

// Characteristic returns the characteristic of k.
func (k Field) Characteristic() *big.Int {
	if k.prime == nil {
		return new(big.Int)
	}
	return k.prime
}

// Equal reports whether k and l are the same field.
func (k Field) Equal(l Field) bool { return k.Characteristic().Cmp(l.Characteristic()) == 0 }

func (k Field) String() string {
	if k.prime == nil {
		return "Q"
	}
	return "F_" + k.prime.String()
}

// Int returns the image of n in k.
func (k Field) Int(n int64) Coef {
	switch {
	case k.prime == nil:
		return Integer(n)
	case k.word == 0:
		return k.BigInt(big.NewInt(n))
	}
	if n %= int64(k.word); n < 0 {
		n += int64(k.word)
	}
	return Coef{small: n}
}

// BigInt returns the image of n in k.
func (k Field) BigInt(n *big.Int) Coef {
	if k.prime == nil {
		return BigInteger(n)
	}
	if k.word != 0 {
		r := Coef{small: int64(Remainder(n, k.word))}
		if n.Sign() < 0 {
			return k.Neg(r)
		}
		return r
	}
	f := newFraction()
	f.num.Mod(n, k.prime)
	return f.settle()
}

// Image returns the image in k of the rational number c; ok is false if the
// characteristic divides its denominator.
func (k Field) Image(c Coef) (image Coef, ok bool) {
	switch {
	case k.prime == nil:
		return c, true
	case c.wide == nil:
		return k.Int(c.small), true
	case c.wide.den == nil:
		return k.BigInt(&c.wide.num), true
	}
	den := k.BigInt(c.wide.den)
	if den.IsZero() {
		return Coef{}, false
	}
	return k.Div(k.BigInt(&c.wide.num), den), true
}

// Balanced returns c as a rational number: over F_p the integer of least
// magnitude in its class, the positive one if there are two.
func (k Field) Balanced(c Coef) Coef {
	if k.prime == nil {
		return c
	}
	if opposite := k.Neg(c); opposite.Compare(c) < 0 {
		return Rationals.Neg(opposite)
	}
	return c
}

// reduce finishes an operation whose result is the integer in f.
func (k Field) reduce(f *fraction) Coef {
	if k.prime != nil {
		f.num.Mod(&f.num, k.prime)
	}
	return f.settle()
}

// Add returns a + b.
func (k Field) Add(a, b Coef) Coef {
	if k.word != 0 {
		s := uint64(a.small) + uint64(b.small)
		if s >= k.word {
			s -= k.word
		}
		return Coef{small: int64(s)}
	}
	if a.wide == nil && b.wide == nil && k.prime == nil {
		if s := a.small + b.small; (s > a.small) == (b.small > 0) && s != math.MinInt64 {
			return Coef{small: s}
		}
	}
	return k.addWide(a, b)
}

func (k Field) addWide(a, b Coef) Coef {
	f := newFraction()
	switch {
	case a.IsInteger() && b.IsInteger():
		f.num.Add(f.operands(a, b))
		return k.reduce(f)
	case a.Den().Cmp(b.Den()) == 0:
		return ratio(f.num.Add(a.Num(), b.Num()), a.Den())
	}
	f.num.Mul(a.Num(), b.Den())
	f.num.Add(&f.num, new(big.Int).Mul(b.Num(), a.Den()))
	f.den = new(big.Int).Mul(a.Den(), b.Den())
	if a.IsInteger() || b.IsInteger() {
		return f.settle()
	}
	return ratio(&f.num, f.den)
}

// Neg returns -a.
func (k Field) Neg(a Coef) Coef {
	switch {
	case a.IsZero():
		return a
	case k.word != 0:
		return Coef{small: int64(k.word) - a.small}
	case a.wide == nil && k.prime == nil:
		return Coef{small: -a.small}
	}
	f := newFraction()
	f.num.Neg(a.Num())
	if a.wide != nil {
		f.den = a.wide.den
	}
	return k.reduce(f)
}

// Sub returns a - b.
func (k Field) Sub(a, b Coef) Coef { return k.Add(a, k.Neg(b)) }

// Mul returns a * b.
func (k Field) Mul(a, b Coef) Coef {
	if k.word != 0 {
		hi, lo := bits.Mul64(uint64(a.small), uint64(b.small))
		_, r := bits.Div64(hi, lo, k.word)
		return Coef{small: int64(r)}
	}
	if a.wide == nil && b.wide == nil && k.prime == nil {
		if hi, lo := bits.Mul64(magnitude(a.small), magnitude(b.small)); hi == 0 && lo <= math.MaxInt64 {
			return Coef{small: a.small * b.small}
		}
	}
	return k.mulWide(a, b)
}

func (k Field) mulWide(a, b Coef) Coef {
	switch {
	case a.IsOne():
		return b
	case b.IsOne():
		return a
	}
	f := newFraction()
	f.num.Mul(f.operands(a, b))
	if a.IsInteger() && b.IsInteger() {
		return k.reduce(f)
	}
	return ratio(&f.num, new(big.Int).Mul(a.Den(), b.Den()))
}

// Inv returns 1/a for a non-zero a.
func (k Field) Inv(a Coef) Coef {
	switch {
	case a.IsZero():
		panic("algebra: division by zero")
	case k.word != 0:
		return Coef{small: int64(WordInverse(uint64(a.small), k.word))}
	case k.prime != nil:
		return BigInteger(new(big.Int).ModInverse(a.Num(), k.prime))
	}
	return ratio(a.Den(), a.Num())
}

// WordInverse returns 1/a modulo a prime p below 2^63, for 0 < a < p.
func WordInverse(a, p uint64) uint64 {
	r, s, x, y := p, a, uint64(0), uint64(1)
	for s != 0 {
		q := r / s
		r, s, x, y = s, r-q*s, y, x-q*y
	}
	return x + p&uint64(int64(x)>>63)
}

// Div returns a/b for a non-zero b.
func (k Field) Div(a, b Coef) Coef {
	if k.prime == nil && !b.IsZero() {
		if a.wide == nil && b.wide == nil && a.small%b.small == 0 {
			return Coef{small: a.small / b.small}
		}
		if a.IsInteger() && b.IsInteger() {
			return ratio(a.Num(), b.Num())
		}
	}
	return k.Mul(a, k.Inv(b))
}

// Pow returns a^n for n >= 0.
func (k Field) Pow(a Coef, n int) Coef {
	if k.IsRationals() && float64(a.Bits()-1)*float64(n) > 64*MaxPowerWords {
		work.Fail(ErrPowerTooLarge)
	}
	return BySquaring(One, a, uint64(max(n, 0)), k.Mul)
}

// BySquaring returns a^n for an associative product with the given unit.
func BySquaring[E comparable](one, a E, n uint64, mul func(a, b E) E) E {
	power := one
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = mul(power, a)
		}
		if n > 1 {
			a = mul(a, a)
		}
	}
	return power
}
