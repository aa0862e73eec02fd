package plan_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

// unprovedCase returns small ideals of all kinds, and now and then one whose coefficients swell.
func unprovedCase(s algebratest.Source, number int) []algebra.Poly {
	switch number % 50 {
	case 0:
		return s.LineAndPoints(rare.Choose(2, 1), 1<<20)
	case 25:
		return s.Falling(rare.Choose(3, 2), 1<<20)
	}
	return s.Ideal(number % algebratest.Kinds)
}

// Under the tag every basis is lifted, from primes that are often unlucky. The work shows that another path is taken.
func TestThePrimesAreTheSameWithoutProof(t *testing.T) {
	cases, unproved := rare.Choose(100, 2000), 0
	for number := range cases {
		// Powers and changed coordinates take long in three variables.
		s := algebratest.New(uint64(number), 0, 3-number%algebratest.Kinds/4)
		gens := unprovedCase(s, number)
		solve := func(proved bool) (primes []string, spent int64) {
			require.NoError(t, work.Run(work.WithProof(t.Context(), proved), 1, func(m *work.Meter) {
				found := run.Inline(m, plan.Goal{}.Task(ideal.Present(s.Ring, gens...)), true)
				primes, spent = texts(primesOf(s.Ring, decomp.Result{Components: found})), m.Spent()
			}), algebratest.Text(gens))
			return primes, spent
		}
		want, withProof := solve(true)
		got, without := solve(false)
		require.Equal(t, want, got, algebratest.Text(gens))
		if without != withProof {
			unproved++
		}
	}
	require.Greater(t, unproved, rare.Choose(2, cases/2))
}
