package rings_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
)

func TestFractionsAgreeWithTheContraction(t *testing.T) {
	policy, err := choice.NewPolicy([]string{"parameters=fractions", "basis-over-parameters=fractions"}, nil)
	require.NoError(t, err)
	trace := choice.NewTrace()
	for seed := range uint64(90) {
		head := []string{ringstest.Rational, ringstest.Imperfect, "ring R = (7,a), (x,y), dp;"}[seed%3]
		random := rand.New(rand.NewPCG(seed, 5))
		gens := ringstest.RandomGenerators(random, []string{"x", "y"}, []string{"1", "-1", "a", "a+1"})
		if seed%2 == 0 {
			gens = fmt.Sprintf("(x^2-a)^%d*(x-y), (y^2-a*x^%d)*y^%d", 1+random.IntN(2), random.IntN(3), random.IntN(3))
		}
		p := ringstest.Problem(t, head, gens)
		require.NoError(t, choice.Run(choice.With(t.Context(), policy, trace), 1, "test", func(m *work.Meter) {
			want, got := ringstest.Decompose(m, p, true), p.Assemble(m, run.Inline(m, p.Decompose(), true), true)
			require.Len(t, got.Components, len(want.Components), gens)
			for i, c := range want.Components {
				if c.Level > 1 {
					c.Primary = got.Components[i].Primary
				}
				require.Equal(t, fmt.Sprint(c), fmt.Sprint(got.Components[i]), gens)
			}
			require.Equal(t, fmt.Sprint(p.Field().Basis(m, p.Ideal(m, p.Generators))), fmt.Sprint(p.Basis(m)), gens)
		}))
	}
	require.Greater(t, trace.Summary().Ways["parameters=fractions"].Wins, 30)
}
