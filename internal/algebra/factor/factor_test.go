package factor

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/work"
)

func TestKnownIrreduciblesAreRecovered(t *testing.T) {
	forEachField(t, func(t *testing.T, characteristic string, rng *rand.Rand) {
		for range rounds / 2 {
			r := newRing(t, characteristic, 2+rng.IntN(3))
			var want []Power
			for range 1 + rng.IntN(3) {
				want = append(want, Power{randomIrreducible(r, rng, 1+rng.IntN(3), 2, 1+rng.IntN(70)), 1 + rng.IntN(5)/4})
			}
			require.Equal(t, describe(want), describe(checkedFactor(t, expand(r, want))))
		}
	})
}

func TestFactorsOfAProductAreThoseOfItsParts(t *testing.T) {
	forEachField(t, func(t *testing.T, characteristic string, rng *rand.Rand) {
		for range rounds {
			r := newRing(t, characteristic, 1+rng.IntN(4))
			f, want := r.One(), []Power(nil)
			for range 2 + rng.IntN(2) {
				g, e := randomPoly(r, rng, 2+rng.IntN(4), 1+rng.IntN(3), 2), 1+rng.IntN(7)/5*(1+rng.IntN(2))
				f, want = f.Mul(g.Pow(e)), append(want, raise(checkedFactor(t, g), e)...)
			}
			require.Equal(t, describe(want), describe(checkedFactor(t, f)), "%s", f)
		}
	})
}

func TestImagesThatAlwaysSplit(t *testing.T) {
	for _, characteristic := range []string{"0", "3", "32003"} {
		r := newRing(t, characteristic, 4)
		f := signNorm(r, r.Var(1), r.Var(2), r.Var(3))
		g := f.Substitute(0, r.Var(0).Mul(r.Var(1)).Add(r.One()))
		assert.Len(t, checkedFactor(t, f), 1)
		assert.Equal(t, describe([]Power{{f, 1}, {g, 1}}), describe(checkedFactor(t, f.Mul(g))))
	}
}

func TestConjugateFactorsStayTogether(t *testing.T) {
	// t^2 + t + 2 is irreducible over Q and F_3, and t^2 + t + 1 over F_2.
	for characteristic, c := range map[string]int64{"0": 2, "3": 2, "2": 1} {
		r := newRing(t, characteristic, 3)
		a, b := r.Var(0).Mul(r.Var(1)).Add(r.One()), r.Var(2).Add(r.Var(0))
		f := a.Mul(a).Add(a.Mul(b)).Add(b.Mul(b).Mul(r.Int(c)))
		g := f.Substitute(1, r.Var(1).Add(r.Var(2)))
		assert.Len(t, checkedFactor(t, f), 1)
		assert.Equal(t, describe([]Power{{f, 1}, {g, 1}}), describe(checkedFactor(t, f.Mul(g))))
	}
}

func TestInseparableFactors(t *testing.T) {
	for characteristic, p := range map[string]int{"2": 2, "3": 3, "5": 5} {
		r := newRing(t, characteristic, 2)
		x, y := r.Var(0), r.Var(1)
		want := []Power{{x.Pow(p).Sub(y), 1}, {y.Pow(p).Sub(x), p + 1}, {x.Add(y).Add(r.One()), p * p}}
		assert.Equal(t, describe(want), describe(checkedFactor(t, expand(r, want))))
	}
}

func TestSparseHighDegrees(t *testing.T) {
	r := newRing(t, "7", 5)
	f := r.VarPower(0, 50).Mul(r.Var(1)).Add(r.VarPower(2, 5)).Add(r.VarPower(3, 3)).Add(r.VarPower(4, 2))
	assert.Len(t, checkedFactor(t, f), 1)
	r = newRing(t, "2", 3)
	f = r.VarPower(0, 1000).Add(r.VarPower(1, 999).Mul(r.Var(2))).Add(r.One())
	assert.Len(t, checkedFactor(t, f), 1)
	assert.Len(t, checkedFactor(t, f.Mul(r.Var(0).Add(r.Var(1)).Add(r.Var(2)))), 2)
}

func TestRadicals(t *testing.T) {
	for _, characteristic := range []string{"0", "2", "32003"} {
		r := newRing(t, characteristic, 3)
		x, y, z := r.Var(0), r.Var(1), r.Var(2)
		assert.Len(t, checkedFactor(t, x.Pow(1001).Add(y.Pow(1001)).Add(z.Pow(1001))), 1)
		b := y.Pow(3).Add(z.Pow(3)).Add(r.One())
		assert.Equal(t, []int{3, 6}, degreesOf(checkedFactor(t, x.Pow(9).Sub(b.Pow(3)))))
		assert.Equal(t, []int{3, 9}, degreesOf(checkedFactor(t, x.Pow(9).Sub(b.Pow(2)).Mul(b))))
	}
}

func TestBinomials(t *testing.T) {
	r := newRing(t, "0", 3)
	f := r.Term(algebra.One, algebra.Exponents{13, 6, 0}).Sub(r.Term(algebra.One, algebra.Exponents{1, 0, 18}))
	assert.Equal(t, []int{1, 3, 3, 6, 6}, degreesOf(checkedFactor(t, f)))
	assert.Len(t, checkedFactor(t, r.VarPower(0, 4).Add(r.VarPower(1, 4).Mul(r.Int(4)))), 2)
	assert.Empty(t, checkedFactor(t, r.Int(6)))
}

func TestUnivariateOverQ(t *testing.T) {
	r := newRing(t, "0", 1)
	x, one := r.Var(0), r.One()
	assert.Equal(t, []int{4, 16, 80, 400}, degreesOf(checkedFactor(t, x.Add(one).Pow(500).Add(one))))
	assert.Len(t, checkedFactor(t, x.Pow(360).Sub(one)), 24)
	assert.Len(t, checkedFactor(t, x.Pow(60).Sub(one).Mul(x.Add(r.Int(2)))), 13)
	assert.Len(t, checkedFactor(t, x.Mul(r.Int(3)).Add(one).Pow(36).Sub(one)), 9)
	assert.Len(t, checkedFactor(t, swinnertonDyer(r, 6)), 1)
	f := swinnertonDyer(r, 4)
	g := f.Substitute(0, x.Mul(r.Int(5)).Add(one))
	assert.Equal(t, []int{8, 16, 16}, degreesOf(checkedFactor(t, f.Mul(g).Mul(swinnertonDyer(r, 3)))))
}

func TestLongCoefficients(t *testing.T) {
	r, rng := newRing(t, "0", 1), rand.New(rand.NewPCG(3, 4))
	var want []Power
	for _, degree := range []int{1, 7, 20, 21} {
		tail := randomPoly(r, rng, 2*degree, degree, 400).Mul(r.Var(0)).Add(r.One())
		lead := r.Constant(algebra.BigInteger(randomInteger(rng, 300))).Mul(r.Int(2)).Add(r.One())
		// Eisenstein's criterion holds at 2.
		want = append(want, Power{lead.Mul(r.VarPower(0, degree+2)).Add(tail.Mul(r.Int(2))), 1 + degree/21})
	}
	assert.Equal(t, describe(want), describe(checkedFactor(t, expand(r, want))))
}

func TestDegrees(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, characteristic := range []string{"2", "3", "32003", "9223372036854775783"} {
		for range rounds {
			f := randomPoly(newRing(t, characteristic, 1), rng, 20, 20, 70).Rename(newRing(t, characteristic, 3), []int{1})
			powers := checkedFactor(t, f)
			degrees, squareFree := Degrees(work.Background(), f)
			if slices.ContainsFunc(powers, func(p Power) bool { return p.Exponent > 1 }) {
				require.False(t, squareFree)
				require.Nil(t, degrees)
			} else {
				require.True(t, squareFree)
				require.Equal(t, degreesOf(powers), degrees)
			}
		}
	}
	// Over F_2 there are 2, 1, 2 and 9 irreducibles of the degrees that divide 6.
	r := newRing(t, "2", 1)
	degrees, _ := Degrees(work.Background(), r.VarPower(0, 64).Sub(r.Var(0)))
	assert.Equal(t, append([]int{1, 1, 2, 3, 3}, slices.Repeat([]int{6}, 9)...), degrees)
}

func TestWorkIsRepeatableAndBounded(t *testing.T) {
	r, rng := newRing(t, "2", 4), rand.New(rand.NewPCG(8, 9))
	f := randomPoly(r, rng, 20, 3, 1).Mul(randomPoly(r, rng, 20, 3, 1))
	first, second := work.Background(), work.Background()
	Factor(first, f)
	Factor(second, f)
	assert.Equal(t, first.Spent(), second.Spent())
	assert.False(t, second.Try(first.Spent()/2, func() { Factor(second, f) }))
}

func TestDegreeTooHighForMemory(t *testing.T) {
	r := newRing(t, "32003", 1)
	f := r.VarPower(0, 1<<30).Add(r.Var(0)).Add(r.One())
	assert.ErrorIs(t, work.Run(context.Background(), 1, func(m *work.Meter) { Factor(m, f) }), dense.ErrTooLarge)
}
