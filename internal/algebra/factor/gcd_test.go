package factor

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

func TestGCDIsTheProductOfTheCommonFactors(t *testing.T) {
	forEachField(t, func(t *testing.T, characteristic string, rng *rand.Rand) {
		for range rounds {
			r := newRing(t, characteristic, 1+rng.IntN(5))
			random := func() algebra.Poly { return randomPoly(r, rng, 1+rng.IntN(6), 1+rng.IntN(3), 1+rng.IntN(90)) }
			common, f, g := random(), random(), random()
			want := common
			for _, a := range checkedFactor(t, f) {
				for _, b := range checkedFactor(t, g) {
					if a.Base.Equal(b.Base) {
						want = want.Mul(a.Base.Pow(min(a.Exponent, b.Exponent)))
					}
				}
			}
			require.Equal(t, want.Normalized().String(), GCD(work.Background(), f.Mul(common), g.Mul(common)).String())
		}
	})
}

func TestGCDWithConstants(t *testing.T) {
	r, m := newRing(t, "0", 2), work.Background()
	f := r.Var(0).Mul(r.Int(-4)).Add(r.Int(6))
	assert.Equal(t, "2*x0-3", GCD(m, f, r.Zero()).String())
	assert.Equal(t, "2*x0-3", GCD(m, r.Zero(), f.Monic()).String())
	assert.Equal(t, "1", GCD(m, f, r.Int(2)).String())
	assert.True(t, GCD(m, r.Zero(), r.Zero()).IsZero())
}

func TestUnluckyFirstPrime(t *testing.T) {
	r := newRing(t, "0", 2)
	x, y, p := r.Var(0), r.Var(1), r.Int(int64(firstPrime))
	sum := x.Add(y).Add(r.One())
	for _, common := range []algebra.Poly{x.Mul(y).Mul(p).Add(sum), x.Mul(y).Add(x.Mul(p)).Add(r.One())} {
		f, g := common.Mul(sum), common.Mul(sum.Add(p))
		assert.Equal(t, common.String(), GCD(work.Background(), f, g).String())
		assert.Len(t, checkedFactor(t, f.Mul(g)), 3)
	}
}

func TestSquareFreeGroupsTheFactorsByExponent(t *testing.T) {
	forEachField(t, func(t *testing.T, characteristic string, rng *rand.Rand) {
		for range rounds / 2 {
			r := newRing(t, characteristic, 1+rng.IntN(3))
			f := r.One()
			for range 3 {
				f = f.Mul(randomPoly(r, rng, 3, 2, 3).Pow(1 + rng.IntN(4)))
			}
			var got []Power
			previous := 0
			for _, part := range SquareFree(work.Background(), f) {
				require.Greater(t, part.Exponent, previous)
				previous = part.Exponent
				for _, power := range checkedFactor(t, part.Base) {
					require.Equal(t, 1, power.Exponent)
					got = append(got, Power{power.Base, part.Exponent})
				}
			}
			want := checkedFactor(t, f)
			require.Len(t, got, len(want))
			require.Equal(t, describe(want), describe(got))
		}
	})
}
