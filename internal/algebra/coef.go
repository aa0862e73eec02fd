package algebra

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
)

// A Coef is an element of a Field; the zero value is 0. Over Q it is a
// fraction in lowest terms, over F_p the representative in [0, p).
//
// Invariant: wide is nil exactly when the value is an integer of magnitude
// below 2^63, so every value has one representation.
type Coef struct {
	small int64
	wide  *fraction
}

// A fraction has a nil denominator when it is an integer.
type fraction struct {
	num big.Int
	den *big.Int
	// room holds a numerator of a few words, which spares a second allocation.
	room [5]big.Word
}

func newFraction() *fraction {
	f := new(fraction)
	f.num.SetBits(f.room[:0])
	return f
}

// operands returns the numerators of a and b, one of them in f if it is small.
func (f *fraction) operands(a, b Coef) (x, y *big.Int) {
	switch {
	case a.wide == nil:
		return f.num.SetInt64(a.small), b.Num()
	case b.wide == nil:
		return &a.wide.num, f.num.SetInt64(b.small)
	}
	return &a.wide.num, &b.wide.num
}

// One is 1 in every field.
var One = Coef{small: 1}

var bigOne = big.NewInt(1)

// Integer returns n as a rational number. It is also an element of F_p when
// 0 <= n < p; Field.Int reduces any other.
func Integer(n int64) Coef {
	if n == math.MinInt64 {
		return BigInteger(big.NewInt(n))
	}
	return Coef{small: n}
}

// BigInteger is Integer for an integer of any size.
func BigInteger(n *big.Int) Coef {
	if fitsWord(n) {
		return Coef{small: n.Int64()}
	}
	f := newFraction()
	f.num.Set(n)
	return Coef{wide: f}
}

func fitsWord(n *big.Int) bool { return n.IsInt64() && n.Int64() != math.MinInt64 }

// settle turns a fraction in lowest terms with a positive denominator into a Coef.
func (f *fraction) settle() Coef {
	if f.den != nil && (f.num.Sign() == 0 || f.den.Cmp(bigOne) == 0) {
		f.den = nil
	}
	if f.den == nil && fitsWord(&f.num) {
		return Coef{small: f.num.Int64()}
	}
	return Coef{wide: f}
}

// ratio returns num/den in lowest terms; den is not zero.
func ratio(num, den *big.Int) Coef {
	g := new(big.Int).GCD(nil, nil, num, den)
	if den.Sign() < 0 {
		g.Neg(g)
	}
	f := newFraction()
	f.den = new(big.Int).Quo(den, g)
	f.num.Quo(num, g)
	return f.settle()
}

// IsZero reports whether c is 0.
func (c Coef) IsZero() bool { return c.wide == nil && c.small == 0 }

// IsOne reports whether c is 1.
func (c Coef) IsOne() bool { return c.wide == nil && c.small == 1 }

// IsInteger reports whether the denominator of c is 1.
func (c Coef) IsInteger() bool { return c.wide == nil || c.wide.den == nil }

// Int64 returns c if it is an integer of magnitude below 2^63.
func (c Coef) Int64() (n int64, ok bool) { return c.small, c.wide == nil }

// Num returns the numerator of c.
func (c Coef) Num() *big.Int {
	if c.wide == nil {
		return big.NewInt(c.small)
	}
	return &c.wide.num
}

// Den returns the denominator of c, which is positive.
func (c Coef) Den() *big.Int {
	if c.IsInteger() {
		return bigOne
	}
	return c.wide.den
}

// Sign returns -1, 0 or 1.
func (c Coef) Sign() int {
	if c.wide == nil {
		return cmp.Compare(c.small, 0)
	}
	return c.wide.num.Sign()
}

// Bits returns the length of the longer of numerator and denominator.
func (c Coef) Bits() int {
	if c.wide == nil {
		return bits.Len64(magnitude(c.small))
	}
	return max(c.wide.num.BitLen(), c.Den().BitLen())
}

// Equal reports whether c and d are the same number.
func (c Coef) Equal(d Coef) bool { return c.Compare(d) == 0 }

// Compare orders coefficients as rational numbers.
func (c Coef) Compare(d Coef) int {
	switch {
	case c.wide == nil && d.wide == nil:
		return cmp.Compare(c.small, d.small)
	case c.IsInteger() && d.IsInteger():
		return c.Num().Cmp(d.Num())
	}
	return new(big.Int).Mul(c.Num(), d.Den()).Cmp(new(big.Int).Mul(d.Num(), c.Den()))
}

func (c Coef) String() string {
	switch {
	case c.wide == nil:
		return strconv.FormatInt(c.small, 10)
	case c.wide.den == nil:
		return c.wide.num.String()
	}
	return c.wide.num.String() + "/" + c.wide.den.String()
}

// LCM returns the least common multiple of two positive integers.
func LCM(a, b Coef) Coef { return Rationals.Mul(a, QuoExact(b, GCD(a, b))) }

// GCD returns the non-negative greatest common divisor of two integers.
func GCD(a, b Coef) Coef {
	if a.wide == nil {
		a, b = b, a
	}
	if a.wide != nil && b.wide == nil && b.small != 0 {
		a = Coef{small: int64(Remainder(&a.wide.num, magnitude(b.small)))}
	}
	if a.wide != nil || b.wide != nil {
		f := newFraction()
		f.num.GCD(nil, nil, a.Num(), b.Num())
		return f.settle()
	}
	x, y := magnitude(a.small), magnitude(b.small)
	for y != 0 {
		x, y = y, x%y
	}
	return Coef{small: int64(x)}
}

// QuoExact returns a/b for integers such that b divides a.
func QuoExact(a, b Coef) Coef {
	if a.wide == nil && b.wide == nil {
		return Coef{small: a.small / b.small}
	}
	if b.IsOne() {
		return a
	}
	f := newFraction()
	f.num.Quo(a.Num(), b.Num())
	return f.settle()
}

// Remainder returns the magnitude of n modulo d.
func Remainder(n *big.Int, d uint64) (r uint64) {
	for _, word := range slices.Backward(n.Bits()) {
		hi, lo := r, uint64(word)
		if bits.UintSize == 32 {
			hi, lo = r>>32, r<<32|lo
		}
		_, r = bits.Div64(hi, lo, d)
	}
	return r
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return uint64(-n)
	}
	return uint64(n)
}
