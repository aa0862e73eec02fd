package algebra

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

// integral has integer coefficients of up to so many bits, and exponents below the bound.
func integral(r *Ring, rng *rand.Rand, terms, bits int, bound int32) Poly {
	b, e := r.NewBuilder(0), make(Exponents, r.N())
	for range terms {
		for v := range e {
			e[v] = rng.Int32N(bound)
		}
		c := new(big.Int).Lsh(big.NewInt(rng.Int64()*(1-2*rng.Int64N(2))), 200)
		b.Add(r.Field.BigInt(c.Rsh(c, uint(263-bits))), e)
	}
	return b.Poly()
}

func termByTerm(f, g Poly) Poly {
	sum := f.Ring().NewBuilder(0)
	for i := range f.Len() {
		sum.AddPoly(g.MulMonomial(f.Exp(i)).Scale(f.Coef(i)))
	}
	return sum.Poly()
}

// The lengths lie on both sides of what a cell and a word can hold.
func TestPackedProductsAndQuotients(t *testing.T) {
	forEachField(t, func(t *testing.T, k Field, rng *rand.Rand) {
		r := NewRing(k, "x", "y", "z")
		for range 3 * rounds {
			draw := func() Poly {
				return integral(r, rng, 7+rng.IntN(20), []int{3, 40, 51, 52, 63, 64, 150}[rng.IntN(7)], []int32{3, 5, 1 << 13, 1 << 16}[rng.IntN(4)])
			}
			f, g, h := draw(), draw(), draw()
			product := termByTerm(f, g)
			require.True(t, product.Equal(f.Mul(g)))
			require.True(t, termByTerm(f, g.Sub(h)).Equal(r.SumOfProducts([]Poly{f, h.Neg(), r.Zero()}, []Poly{g, f, h})))
			if g.IsConstant() {
				continue
			}
			q, divides := product.DivExact(g)
			require.True(t, divides && q.Equal(f))
			if three := k.Int(3); !three.IsZero() {
				q, divides = product.DivExact(g.Scale(three))
				require.True(t, divides && q.Scale(three).Equal(f))
			}
			if g.Len() > 1 && g.Degree() < 15 && f.Degree() < 15 {
				_, divides = product.Add(r.Term(One, g.Exp(0))).DivExact(g)
				require.False(t, divides)
			}
		}
	})
}

func BenchmarkMul(b *testing.B) {
	r, rng := NewRing(Rationals, "a", "b", "c", "d", "e"), rand.New(rand.NewPCG(1, 2))
	for _, terms := range []int{4, 6, 7, 10, 1000} {
		f, g := integral(r, rng, terms, 20, 5), integral(r, rng, terms, 20, 5)
		b.Run(fmt.Sprint(terms), func(b *testing.B) {
			for b.Loop() {
				f.Mul(g)
			}
		})
	}
}
