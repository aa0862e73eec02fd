// Package integer factors polynomials in one variable over the integers.
package integer

import (
	"math/big"
	"slices"

	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
)

// A Poly lists its coefficients, the constant first. They are never written to.
type Poly []*big.Int

var one = big.NewInt(1)

func (f Poly) degree() int { return len(f) - 1 }

func (f Poly) lead() *big.Int { return f[len(f)-1] }

func (f Poly) bits() int {
	n := 0
	for _, c := range f {
		n = max(n, c.BitLen())
	}
	return n
}

func (f Poly) mapCoefs(image func(z, c *big.Int) *big.Int) Poly {
	g, cells := make(Poly, len(f)), make([]big.Int, len(f))
	for i, c := range f {
		g[i] = image(&cells[i], c)
	}
	return g
}

func (f Poly) reversed() Poly {
	g := slices.Clone(f)
	slices.Reverse(g)
	return g
}

func (f Poly) derivative() Poly {
	g := make(Poly, f.degree())
	for i := range g {
		g[i] = new(big.Int).Mul(f[i+1], big.NewInt(int64(i+1)))
	}
	return g
}

func (f Poly) primitive() Poly {
	content := new(big.Int)
	for _, c := range f {
		content.GCD(nil, nil, content, c)
	}
	return f.mapCoefs(func(z, c *big.Int) *big.Int { return z.Quo(c, content) })
}

// Modulo returns the image of f over a prime field.
func (f Poly) Modulo(p finite.Word) []uint64 {
	image := make([]uint64, len(f))
	for i, c := range f {
		image[i] = p.Reduce(c)
	}
	return dense.Trim(image)
}

func fromWords(f []uint64) Poly {
	g := make(Poly, len(f))
	for i, c := range f {
		g[i] = new(big.Int).SetUint64(c)
	}
	return g
}

// translate returns f(x + a).
func (f Poly) translate(m *work.Meter, a *big.Int) Poly {
	g, t := f.mapCoefs((*big.Int).Set), new(big.Int)
	for i := range f.degree() {
		for j := f.degree() - 1; j >= i; j-- {
			g[j].Add(g[j], t.Mul(a, g[j+1]))
		}
		m.Tick((len(f) - i) * (2 + len(g[i].Bits())/4))
	}
	return g
}

// coefficient returns that of x^i in f*g.
func coefficient(m *work.Meter, f, g Poly, i int) *big.Int {
	sum := new(big.Int)
	var t big.Int
	cost := 1
	for j := max(0, i-len(g)+1); j <= min(i, len(f)-1); j++ {
		sum.Add(sum, t.Mul(f[j], g[i-j]))
		cost += 2 + len(f[j].Bits())*len(g[i-j].Bits())/16
	}
	m.Tick(cost)
	return sum
}

// divide returns f/g if g divides f over the integers; g(0) is not zero.
func (f Poly) divide(m *work.Meter, g Poly) (quotient Poly, ok bool) {
	d, rest := g.degree(), new(big.Int)
	if rest.Rem(f[0], g[0]).Sign() != 0 {
		return nil, false
	}
	// By Mignotte's bound no factor of f has longer coefficients.
	limit := f.bits() + 2*len(f)
	quotient = make(Poly, len(f)-d)
	for i := len(quotient) - 1; i >= 0; i-- {
		c := coefficient(m, quotient, g[:d], i+d)
		c.QuoRem(c.Sub(f[i+d], c), g[d], rest)
		if rest.Sign() != 0 || c.BitLen() > limit {
			return nil, false
		}
		quotient[i] = c
	}
	for i := range d {
		if coefficient(m, quotient, g, i).Cmp(f[i]) != 0 {
			return nil, false
		}
	}
	return quotient, true
}
