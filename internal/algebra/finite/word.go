package finite

import (
	"math/big"
	"math/bits"
	"math/rand/v2"

	"primdec/internal/algebra"
)

// Word is the prime field with so many elements, fewer than 2^63.
type Word uint64

func (p Word) Order() *big.Int { return new(big.Int).SetUint64(uint64(p)) }

func (p Word) Cost() int { return 1 + bits.Len64(uint64(p))/32 }

func (p Word) One() uint64 { return 1 }

func (p Word) Add(a, b uint64) uint64 { return p.fold(a + b - uint64(p)) }

func (p Word) Sub(a, b uint64) uint64 { return p.fold(a - b) }

// fold takes [-p, p) to [0, p) without a branch, which would be unpredictable.
func (p Word) fold(a uint64) uint64 { return a + uint64(p)&uint64(int64(a)>>63) }

func (p Word) Mul(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	_, r := bits.Div64(hi, lo, uint64(p))
	return r
}

func (p Word) Inv(a uint64) uint64 { return algebra.WordInverse(a, uint64(p)) }

// Convolve reduces once, at the end.
func (p Word) Convolve(a, b []uint64) uint64 {
	b = b[:len(a)]
	if 2*bits.Len64(uint64(p))+bits.Len(uint(len(a))) <= 64 {
		return convolveShort(a, b) % uint64(p)
	}
	var top, middle, low, carry uint64
	for i, x := range a {
		hi, lo := bits.Mul64(x, b[len(b)-1-i])
		low, carry = bits.Add64(low, lo, 0)
		middle, carry = bits.Add64(middle, hi, carry)
		top += carry
	}
	if top != 0 || middle >= uint64(p) {
		middle = bits.Rem64(top, middle, uint64(p))
	}
	_, low = bits.Div64(middle, low, uint64(p))
	return low
}

// convolvePortable is Convolve over Z, for entries below 2^32 and a sum that fits.
func convolvePortable(a, b []uint64) (sum uint64) {
	for len(a) >= 4 && len(b) >= 4 {
		tail := b[len(b)-4:]
		sum += a[0]*tail[3] + a[1]*tail[2] + a[2]*tail[1] + a[3]*tail[0]
		a, b = a[4:], b[:len(b)-4]
	}
	for i, x := range a {
		sum += x * b[len(b)-1-i]
	}
	return sum
}

// AddScaled divides once: with c * 2^64 / p at hand, the quotient of each
// product by p is known to within 1, after Shoup.
func (p Word) AddScaled(dst, src []uint64, c uint64) {
	scaled, _ := bits.Div64(c, 0, uint64(p))
	dst = dst[:len(src)]
	for i, x := range src {
		q, _ := bits.Mul64(x, scaled)
		dst[i] = p.Add(dst[i], p.fold(x*c-(q+1)*uint64(p)))
	}
}

func (p Word) Random(rng *rand.Rand) uint64 { return rng.Uint64N(uint64(p)) }

func (p Word) Embed(c algebra.Coef) uint64 {
	if n, ok := c.Int64(); ok {
		return p.fold(uint64(n % int64(p)))
	}
	return p.Reduce(c.Num())
}

// Reduce returns the image of n.
func (p Word) Reduce(n *big.Int) uint64 {
	r := algebra.Remainder(n, uint64(p))
	if n.Sign() < 0 {
		return p.Sub(0, r)
	}
	return r
}

func (p Word) Residue(a uint64) (algebra.Coef, bool) { return algebra.Integer(int64(a)), true }
