package roots

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A point is (re + im*i)/den.
type point struct{ re, im, den int64 }

// holds decides exactly whether the ball, in units of 2^-bits, has (re + im*i)/den.
func holds(b Ball, bits uint, re, im, den *big.Int) bool {
	gap := func(x, centre *big.Int) *big.Int {
		scaled := new(big.Int).Lsh(x, bits)
		return scaled.Sub(scaled, new(big.Int).Mul(centre, den))
	}
	reach := new(big.Int).Mul(b.Radius, den)
	return Ball{Re: gap(re, b.Re), Im: gap(im, b.Im)}.norm().Cmp(reach.Mul(reach, reach)) <= 0
}

// withRoots returns the polynomial of some points and their conjugates, and all of those.
func withRoots(points []point) (f Poly, all []point) {
	r := algebra.NewRing(algebra.Rationals, "x")
	product := r.One()
	for _, z := range points {
		factor := r.Var(0).Mul(r.Int(z.den)).Sub(r.Int(z.re))
		if z.im != 0 {
			factor, all = factor.Pow(2).Add(r.Int(z.im).Pow(2)), append(all, point{z.re, -z.im, z.den})
		}
		product, all = product.Mul(factor), append(all, z)
	}
	f = slices.Repeat(Poly{new(big.Int)}, product.Degree()+1)
	for i := range product.Len() {
		f[product.Exp(i)[0]] = product.Coef(i).Num()
	}
	return f, all
}

func TestEachRootHasItsOwnBall(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 60 {
		// A large centre over a large denominator makes a tight cluster.
		centre, den := 21+rng.Int64N(1<<rng.IntN(60)), 1+rng.Int64N(1<<rng.IntN(60))
		var points []point
		for _, offset := range rng.Perm(21)[:1+rng.IntN(7)] {
			points = append(points, point{centre*rng.Int64N(2) + int64(offset-10), rng.Int64N(3), den})
		}
		f, all := withRoots(points)
		isolator := NewIsolator(work.Background(), f)
		for range 2 {
			found, bits := isolator.Refine()
			require.Len(t, found, len(all))
			for _, z := range all {
				around := slices.DeleteFunc(slices.Clone(found), func(root Root) bool {
					return !holds(root.Ball, bits, big.NewInt(z.re), big.NewInt(z.im), big.NewInt(z.den))
				})
				require.Len(t, around, 1, "%v among %v", z, all)
				require.Equal(t, z.im == 0, around[0].IsReal())
			}
		}
	}
}

func TestBallsHoldTheExactResults(t *testing.T) {
	const bits = 8
	rng := rand.New(rand.NewPCG(2, 2))
	// draw returns a ball, and a Gaussian integer on its rim.
	draw := func() (b Ball, re, im int64) {
		re, im = rng.Int64N(19)-9, rng.Int64N(19)-9
		step := rng.Int64N(41) - 20
		return Ball{big.NewInt(re<<bits + 3*step), big.NewInt(im<<bits - 4*step), big.NewInt(5 * max(step, -step))}, re, im
	}
	for range 2000 {
		z, a, b := draw()
		w, c, d := draw()
		q, ok := Quo(z, w, bits)
		require.Equal(t, c != 0 || d != 0, ok)
		if ok {
			require.True(t, holds(q, bits, big.NewInt(a*c+b*d), big.NewInt(b*c-a*d), big.NewInt(c*c+d*d)))
		}

		f := make(Poly, 1+rng.IntN(6))
		var re, im int64
		for i := len(f) - 1; i >= 0; i-- {
			coefficient := rng.Int64N(1<<20) - 1<<19
			f[i], re, im = big.NewInt(coefficient+rng.Int64N(3)-1), re*a-im*b+coefficient, re*b+im*a
		}
		require.True(t, holds(f.At(work.Background(), z, bits), 0, big.NewInt(re), big.NewInt(im), one))
	}
}
