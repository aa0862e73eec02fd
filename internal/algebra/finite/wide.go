package finite

import (
	"math/big"
	"math/rand/v2"

	"primdec/internal/algebra"
)

// Digits is a residue as big-endian bytes without leading zeros: unlike a
// big.Int it is immutable and can be compared with ==.
type Digits string

func (a Digits) load(into *big.Int) *big.Int { return into.SetBytes([]byte(a)) }

type wide struct {
	p            *big.Int
	x, y, z, sum big.Int // scratch
}

// Wide returns the prime field with p elements, for p of any size.
func Wide(p *big.Int) Field[Digits] { return &wide{p: p} }

func (k *wide) store(n *big.Int) Digits { return Digits(k.x.Mod(n, k.p).Bytes()) }

func (k *wide) Order() *big.Int { return k.p }

func (k *wide) Cost() int { return k.p.BitLen() }

func (k *wide) One() Digits { return "\x01" }

func (k *wide) Add(a, b Digits) Digits { return k.store(k.z.Add(a.load(&k.x), b.load(&k.y))) }

func (k *wide) Sub(a, b Digits) Digits { return k.store(k.z.Sub(a.load(&k.x), b.load(&k.y))) }

func (k *wide) Mul(a, b Digits) Digits { return k.store(k.product(a, b)) }

func (k *wide) product(a, b Digits) *big.Int { return k.z.Mul(a.load(&k.x), b.load(&k.y)) }

func (k *wide) Inv(a Digits) Digits { return k.store(k.z.ModInverse(a.load(&k.x), k.p)) }

func (k *wide) Convolve(a, b []Digits) Digits {
	k.sum.SetInt64(0)
	for i, x := range a {
		k.sum.Add(&k.sum, k.product(x, b[len(b)-1-i]))
	}
	return k.store(&k.sum)
}

func (k *wide) AddScaled(dst, src []Digits, c Digits) {
	for i, x := range src {
		dst[i] = k.store(k.sum.Add(dst[i].load(&k.sum), k.product(x, c)))
	}
}

func (k *wide) Random(rng *rand.Rand) Digits {
	bytes := make([]byte, k.p.BitLen()/8+8)
	for i := range bytes {
		bytes[i] = byte(rng.Uint32())
	}
	return k.store(k.z.SetBytes(bytes))
}

func (k *wide) Embed(c algebra.Coef) Digits { return k.store(c.Num()) }

func (k *wide) Residue(a Digits) (algebra.Coef, bool) {
	return algebra.BigInteger(a.load(&k.x)), true
}
