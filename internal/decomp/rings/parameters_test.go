package rings_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
)

// spoil returns wrong lists of components: one lacks the first, one has it twice, and one has only its prime.
func spoil(components []decomp.Component) (lists [][]decomp.Component) {
	if len(components) == 0 {
		return nil
	}
	first := components[0]
	lists = append(lists, components[1:], append([]decomp.Component{first}, components...))
	if !rings.SameList(first.Prime, first.Primary) {
		first.Primary, first.Multiplicity = first.Prime, nil
		lists = append(lists, append([]decomp.Component{first}, components[1:]...))
	}
	return lists
}

func TestFractionsAgreeWithTheContraction(t *testing.T) {
	policy, err := choice.NewPolicy([]string{"parameters=fractions", "basis-over-parameters=fractions", "verify-parameters=fractions"}, nil)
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
			require.NoError(t, p.Verify(m, rings.Claim{Result: got}), gens)
			for _, spoilt := range spoil(got.Components) {
				got.Components = spoilt
				require.Error(t, p.Verify(m, rings.Claim{Result: got}), gens)
			}
			require.Equal(t, fmt.Sprint(p.Field().Basis(m, p.Ideal(m, p.Generators))), fmt.Sprint(p.Basis(m)), gens)
		}))
	}
	require.Greater(t, trace.Summary().Ways["parameters=fractions"].Wins, 30)
}
