package finite

import (
	"math/big"
	"math/bits"
	"math/rand/v2"

	"primdec/internal/algebra"
)

// A quadratic field adjoins a root t of t^2 = t + beta, a form that serves in
// every characteristic, to a base of fewer than 2^32 elements. It writes
// a + b*t as a | b<<shift.
type quadratic struct {
	base    Field[uint64]
	beta    uint64
	shift   int
	scratch [4][]uint64
}

func newQuadratic(base Field[uint64]) *quadratic {
	q := base.Order().Uint64()
	k := &quadratic{base: base, shift: bits.Len64(q - 1)}
	if inner, ok := base.(*quadratic); ok {
		// Packed elements leave gaps, so they can be longer than their number.
		k.shift = 2 * inner.shift
	}
	rng := rand.New(rand.NewPCG(q, 0))
	t := k.join(0, 1)
	// The equation is irreducible exactly when Frobenius swaps its roots.
	for Pow(k, t, q) != k.Sub(1, t) {
		k.beta = base.Random(rng)
	}
	return k
}

func (k *quadratic) join(a, b uint64) uint64 { return a | b<<k.shift }

func (k *quadratic) split(x uint64) (a, b uint64) { return x & (1<<k.shift - 1), x >> k.shift }

func (k *quadratic) Order() *big.Int { return new(big.Int).Mul(k.base.Order(), k.base.Order()) }

func (k *quadratic) Cost() int { return 4*k.base.Cost() + 10 }

func (k *quadratic) One() uint64 { return 1 }

func (k *quadratic) Add(x, y uint64) uint64 {
	a, b := k.split(x)
	c, d := k.split(y)
	return k.join(k.base.Add(a, c), k.base.Add(b, d))
}

func (k *quadratic) Sub(x, y uint64) uint64 {
	a, b := k.split(x)
	c, d := k.split(y)
	return k.join(k.base.Sub(a, c), k.base.Sub(b, d))
}

func (k *quadratic) Mul(x, y uint64) uint64 {
	a, b := k.split(x)
	c, d := k.split(y)
	return k.combine(k.base.Mul(a, c), k.base.Mul(b, d), k.base.Mul(k.base.Add(a, b), k.base.Add(c, d)))
}

// combine returns (a + bt)(c + dt) from ac, bd and (a+b)(c+d).
func (k *quadratic) combine(low, high, sums uint64) uint64 {
	return k.join(k.base.Add(low, k.base.Mul(high, k.beta)), k.base.Sub(sums, low))
}

func (k *quadratic) Inv(x uint64) uint64 {
	a, b := k.split(x)
	conjugate := k.join(k.base.Add(a, b), k.base.Sub(0, b))
	return k.Mul(conjugate, k.base.Inv(k.Mul(x, conjugate)))
}

func (k *quadratic) Convolve(x, y []uint64) uint64 {
	if len(k.scratch[0]) < len(x) {
		for i := range k.scratch {
			k.scratch[i] = make([]uint64, 2*len(x))
		}
	}
	n := len(x)
	a, b, c, d := k.scratch[0][:n], k.scratch[1][:n], k.scratch[2][:n], k.scratch[3][:n]
	for i := range x {
		a[i], b[i] = k.split(x[i])
		c[i], d[i] = k.split(y[i])
	}
	low, high := k.base.Convolve(a, c), k.base.Convolve(b, d)
	k.base.AddScaled(a, b, 1)
	k.base.AddScaled(c, d, 1)
	return k.combine(low, high, k.base.Convolve(a, c))
}

func (k *quadratic) AddScaled(dst, src []uint64, c uint64) {
	for i, x := range src {
		dst[i] = k.Add(dst[i], k.Mul(x, c))
	}
}

func (k *quadratic) Random(rng *rand.Rand) uint64 {
	return k.join(k.base.Random(rng), k.base.Random(rng))
}

func (k *quadratic) Embed(c algebra.Coef) uint64 { return k.base.Embed(c) }

func (k *quadratic) Residue(x uint64) (algebra.Coef, bool) {
	a, b := k.split(x)
	c, ok := k.base.Residue(a)
	return c, ok && b == 0
}
