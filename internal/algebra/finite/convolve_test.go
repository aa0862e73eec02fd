package finite

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestConvolveAtEveryLength(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, p := range []Word{2, 32003, 1<<27 - 39, 1<<31 - 1} {
		for n := range 70 {
			a, b, want := RandomUnits(p, rng, n), RandomUnits(p, rng, n), uint64(0)
			for i, x := range a {
				want = p.Add(want, p.Mul(x, b[n-1-i]))
			}
			require.Equal(t, want, p.Convolve(a, b), "%d terms modulo %d", n, p)
		}
	}
}
