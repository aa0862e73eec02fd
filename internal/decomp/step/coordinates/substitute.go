package coordinates

import (
	"math/big"
	"math/bits"

	"github.com/remyoudompheng/bigfft"

	"primdec/internal/algebra"
	"primdec/internal/algebra/roots"
	"primdec/internal/algebra/work"
)

// dividesValue reports whether the primitive divisor divides the value of a form over Z at some polynomials.
//
// All are evaluated at a power of 2 (Kronecker), and multiplied by a transform. If the integers divide, the
// digits of the quotient are a polynomial. Its product with the divisor and the form's value have the same
// value there, and are equal if no coefficient is as large as half of that power. The power
// leaves room for any true quotient, by Mignotte's bound.
func dividesValue(m *work.Meter, divisor roots.Poly, form algebra.Poly, values []roots.Poly) bool {
	longest := 0
	for _, f := range values {
		longest = max(longest, norm(f))
	}
	valueBits := form.Bits() + bits.Len(uint(form.Len())) + form.Degree()*longest
	quotientBits := valueBits + form.Degree()*len(divisor)
	words := (quotientBits+norm(divisor)+2)/bits.UintSize + 1
	points := make([]*big.Int, len(values))
	for i, f := range values {
		points[i] = pack(m, f, words)
	}
	value, below := horner(m, form, 0, form.Len(), make(algebra.Exponents, len(values)), points), pack(m, divisor, words)
	m.Tick(quotientCost * productCost(value, below))
	quotient, rest := value.QuoRem(value, below, new(big.Int))
	return rest.Sign() == 0 && longestDigit(quotient, words) <= quotientBits
}

// norm bounds the length in bits of the sum of the magnitudes of the coefficients.
func norm(f roots.Poly) int { return f.Bits() + bits.Len(uint(len(f))) }

// quotientCost is the work of a long division, in products.
const quotientCost = 4

func productCost(a, b *big.Int) int {
	short, long := min(len(a.Bits()), len(b.Bits())), max(len(a.Bits()), len(b.Bits()))
	return 10 + long*min(1+short/16, 50)
}

// horner returns the value of a range of terms, each divided by a monomial that divides all. Neighbours with
// a variable in common share the product by it.
func horner(m *work.Meter, f algebra.Poly, from, to int, taken algebra.Exponents, points []*big.Int) *big.Int {
	sum := new(big.Int)
	for from < to {
		v := len(taken) - 1
		for v >= 0 && f.Exp(from)[v] == taken[v] {
			v--
		}
		if v < 0 {
			sum, from = sum.Add(sum, f.Coef(from).Num()), from+1
			continue
		}
		end := from + 1
		for end < to && f.Exp(end)[v] > taken[v] {
			end++
		}
		taken[v]++
		rest := horner(m, f, from, end, taken, points)
		taken[v]--
		m.Tick(productCost(rest, points[v]))
		sum, from = sum.Add(sum, bigfft.Mul(rest, points[v])), end
	}
	return sum
}

// pack returns the value of f at the base of so many words, which exceeds its coefficients.
func pack(m *work.Meter, f roots.Poly, words int) *big.Int {
	m.Tick(len(f) * words)
	parts := [2][]big.Word{make([]big.Word, len(f)*words), make([]big.Word, len(f)*words)}
	for i, c := range f {
		copy(parts[max(-c.Sign(), 0)][i*words:], c.Bits())
	}
	positive, negative := new(big.Int).SetBits(parts[0]), new(big.Int).SetBits(parts[1])
	return positive.Sub(positive, negative)
}

// longestDigit returns the greatest length in bits of a digit of n in that base, each taken with the least magnitude.
func longestDigit(n *big.Int, words int) (longest int) {
	base := new(big.Int).Lsh(big.NewInt(1), uint(words*bits.UintSize))
	var carry int64
	for rest := n.Bits(); len(rest) > 0; rest = rest[min(words, len(rest)):] {
		digit := new(big.Int).Add(new(big.Int).SetBits(rest[:min(words, len(rest))]), big.NewInt(carry))
		if carry = 0; digit.BitLen() >= words*bits.UintSize {
			digit, carry = digit.Sub(digit, base), 1
		}
		longest = max(longest, digit.BitLen())
	}
	return longest
}
