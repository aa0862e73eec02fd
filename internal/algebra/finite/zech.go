package finite

import (
	"math/big"
	"math/rand/v2"
	"sync"

	"primdec/internal/algebra"
)

// Primes below zechPrimes have a proper power of at most zechOrder.
const (
	zechPrimes = 1 << 8
	zechOrder  = 1 << 16
)

// zechFields builds each field on first use. The tables never change, and
// building them is not counted as work.
var zechFields = func() (fields [zechPrimes]func() *zech) {
	for p := range fields {
		fields[p] = sync.OnceValue(func() *zech { return newZech(p) })
	}
	return fields
}()

// A zech field writes the power t^i of a generator as i+1, for 0 <= i < units.
type zech struct {
	p, units  uint64
	minusOne  uint64
	successor []uint16 // successor[i] is 1 + t^i
	integers  []uint16 // the elements 0, 1, ..., p-1
	digits    []uint16 // an element as a polynomial in t, read as a number in base p
}

func newZech(p int) *zech {
	q := p
	for q*p <= zechOrder {
		q *= p
	}
	var powers []uint16
	for tail := p + 1; len(powers) != q-1; tail++ {
		if tail%p != 0 {
			powers = powersOfRoot(uint32(p), uint32(q), uint32(tail))
		}
	}
	elements := make([]uint16, q)
	for i, digits := range powers {
		elements[digits] = uint16(i + 1)
	}
	k := &zech{
		p: uint64(p), units: uint64(q - 1), minusOne: uint64(elements[p-1]),
		successor: make([]uint16, q-1), integers: elements[:p], digits: append([]uint16{0}, powers...),
	}
	for i, digits := range powers {
		d := int(digits)
		k.successor[i] = elements[d-d%p+(d+1)%p]
	}
	return k
}

// powersOfRoot lists the distinct powers of the unit t in F_p[t]/(t^n - tail),
// where q = p^n. There are q-1 only if that ring is a field which t generates.
func powersOfRoot(p, q, tail uint32) []uint16 {
	powers := make([]uint16, 0, q-1)
	for x := uint32(1); len(powers) == 0 || x != 1; {
		powers = append(powers, uint16(x))
		if p == 2 {
			if x *= 2; x >= q {
				x ^= q | tail
			}
			continue
		}
		overflow := x * p / q
		x = x * p % q
		for rest, place := tail, uint32(1); rest > 0 && overflow != 0; rest, place = rest/p, place*p {
			digit := x / place % p
			x += ((digit+overflow*(rest%p))%p - digit) * place
		}
	}
	return powers
}

func (k *zech) Order() *big.Int { return new(big.Int).SetUint64(k.units + 1) }

func (k *zech) Cost() int { return 5 }

func (k *zech) One() uint64 { return 1 }

func (k *zech) Add(a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return a | b
	}
	return k.Mul(a, uint64(k.successor[Word(k.units).Sub(b, a)]))
}

func (k *zech) Sub(a, b uint64) uint64 { return k.Add(a, k.Mul(b, k.minusOne)) }

func (k *zech) Mul(a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return 0
	}
	return Word(k.units).Add(a-1, b-1) + 1
}

func (k *zech) Inv(a uint64) uint64 { return Word(k.units).Sub(1, a) + 1 }

func (k *zech) Convolve(a, b []uint64) uint64 {
	var sum uint64
	for i, x := range a {
		sum = k.Add(sum, k.Mul(x, b[len(b)-1-i]))
	}
	return sum
}

func (k *zech) AddScaled(dst, src []uint64, c uint64) {
	for i, x := range src {
		dst[i] = k.Add(dst[i], k.Mul(x, c))
	}
}

func (k *zech) Random(rng *rand.Rand) uint64 { return rng.Uint64N(k.units + 1) }

func (k *zech) Embed(c algebra.Coef) uint64 { return uint64(k.integers[Word(k.p).Embed(c)]) }

func (k *zech) Residue(a uint64) (algebra.Coef, bool) {
	return algebra.Integer(int64(k.digits[a])), uint64(k.digits[a]) < k.p
}
