package f4_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/gbtest"
)

const largestPrime = 1<<31 - 1

func requireReference(t *testing.T, gens []algebra.Poly, order algebra.Order) {
	t.Helper()
	require.Equal(t, gbtest.Strings(gbtest.Basis(gens, order)), gbtest.Strings(f4.Basis(work.Background(), gens, order)),
		"%v over %v in order %v", gens, gens[0].Ring().Field, order)
}

func TestRandomIdeals(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, p := range []uint64{2, 3, 7, 32003, largestPrime, 1<<31 + 11, 1<<63 - 25} {
		for range 100 {
			r := gbtest.Ring(p, 1+rng.IntN(4))
			requireReference(t, gbtest.RandomIdeal(rng, r, 1+rng.IntN(3), 4, 3), gbtest.RandomOrder(rng, r.N()))
		}
	}
}

func TestClassicSystems(t *testing.T) {
	requireReference(t, gbtest.Cyclic(largestPrime, 5), nil)
	requireReference(t, gbtest.Katsura(3, 4), nil)
	requireReference(t, gbtest.Cyclic(1<<63-25, 5), nil)
	requireReference(t, gbtest.Katsura(32003, 3), algebra.Lex(4))
	assert.Len(t, f4.Basis(work.Background(), gbtest.Cyclic(largestPrime, 7), nil), 209)
}

func TestManyVariables(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for _, n := range []int{17, 64, 65, 150} {
		for range 20 {
			gens := gbtest.RandomIdeal(rng, gbtest.Ring(32003, 4), 3, 3, 3)
			r, target := gbtest.Ring(32003, n), rng.Perm(n)
			gens = algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return f.Rename(r, target) })
			requireReference(t, gens, gbtest.RandomOrder(rng, n))
		}
	}
}

func TestNoVariables(t *testing.T) {
	requireReference(t, []algebra.Poly{gbtest.Ring(5, 0).Int(3)}, nil)
}

// Substituting powers for the variables makes the keys widen in mid-run.
func TestWideExponents(t *testing.T) {
	for _, power := range []int32{20, 40, 5000, 10000, 1 << 26} {
		gens := algebra.Map(gbtest.Cyclic(32003, 4), func(f algebra.Poly) algebra.Poly {
			return f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
				for v, e := range from {
					to[v] = e * power
				}
				return c
			})
		})
		requireReference(t, gens, nil)
		requireReference(t, gens, algebra.Lex(4))
	}
}

func TestExponentLimit(t *testing.T) {
	r := gbtest.Ring(7, 2)
	gens := func(power int) []algebra.Poly {
		return []algebra.Poly{r.Var(0).Sub(r.VarPower(1, 1<<30)), r.Var(0).Mul(r.VarPower(1, power)).Sub(r.One())}
	}
	assert.Equal(t, "x1^2147483647-1", f4.Basis(work.Background(), gens(1<<30-1), algebra.Lex(2))[0].String())
	err := work.Run(t.Context(), 1, func(m *work.Meter) { f4.Basis(m, gens(1<<30), algebra.Lex(2)) })
	assert.ErrorIs(t, err, algebra.ErrExponentOverflow)
}

func TestWorkersChangeNothing(t *testing.T) {
	gens := gbtest.Katsura(largestPrime, 8)
	run := func(workers int) (basis []string, spent []int64) {
		require.NoError(t, work.Run(t.Context(), workers, func(m *work.Meter) {
			basis = gbtest.Strings(f4.Basis(m, gens, nil))
			total := m.Spent()
			for part := range int64(4) {
				assert.False(t, m.Try(total*part/4, func() { f4.Basis(m, gens, nil) }))
				spent = append(spent, m.Spent())
			}
		}))
		return basis, spent
	}
	basis, spent := run(1)
	sharedBasis, sharedSpent := run(3)
	assert.Equal(t, basis, sharedBasis)
	assert.Equal(t, spent, sharedSpent)
}

// The basis in one order gives the Hilbert series that drives the run in another.
func TestDrivenRunsAgree(t *testing.T) {
	saved := 0
	for seed := range uint64(12) {
		rng := rand.New(rand.NewPCG(seed, 9))
		p := []uint64{2, 32003, 1<<61 - 1}[seed%3]
		r := gbtest.Ring(p, 6)
		gens := algebra.Map(gbtest.RandomIdeal(rng, gbtest.Ring(p, 5), 4, 9, 3), func(f algebra.Poly) algebra.Poly { return f.Homogenize(r) })
		problem := f4.Problem{Gens: gens, Order: algebra.Eliminating(r.Set(0, 1))}
		plain, driven := work.Background(), work.Background()
		want := problem.Basis(plain)
		for _, f := range f4.Basis(work.Background(), gens, nil) {
			problem.Leads = append(problem.Leads, f.Exp(0))
		}
		require.Equal(t, gbtest.Strings(want), gbtest.Strings(problem.Basis(driven)))
		if driven.Spent() < plain.Spent() {
			saved++
		}
	}
	assert.Positive(t, saved)
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err := work.Run(ctx, 2, func(m *work.Meter) { f4.Basis(m, gbtest.Cyclic(32003, 9), nil) })
	assert.ErrorIs(t, err, context.Canceled)
}

func BenchmarkBasis(b *testing.B) {
	const p = 1073741827
	for _, c := range []struct {
		name  string
		gens  []algebra.Poly
		order algebra.Order
	}{
		{"cyclic-3", gbtest.Cyclic(p, 3), nil},
		{"cyclic-6-lex", gbtest.Cyclic(p, 6), algebra.Lex(6)},
		{"cyclic-7", gbtest.Cyclic(p, 7), nil},
		{"cyclic-8", gbtest.Cyclic(p, 8), nil},
		{"katsura-9", gbtest.Katsura(p, 9), nil},
		{"katsura-11", gbtest.Katsura(p, 11), nil},
	} {
		b.Run(c.name, func(b *testing.B) {
			m := work.Background()
			for b.Loop() {
				f4.Basis(m, c.gens, c.order)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(m.Spent()), "ns/unit")
		})
	}
}
