package rings_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
)

func TestShortGermHasPowersOfTheVariables(t *testing.T) {
	policy, err := choice.NewPolicy([]string{"finite-length=truncation"}, nil)
	require.NoError(t, err)
	require.NoError(t, choice.Run(choice.With(t.Context(), policy, nil), 1, "test", func(m *work.Meter) { checkShortGerm(t, m) }))
}

func checkShortGerm(t *testing.T, m *work.Meter) {
	p := ringstest.Problem(t, "ring R = 0, (x,y), ds;", "x^2+y^3+x^4, x*y-y^5")
	short := p.TrivialGraph().Base
	want, got := ringstest.Decompose(m, p, true).Components[0], short.Assemble(m, run.Inline(m, short.Decompose(), true), true)
	c := got.Components[0]
	require.Len(t, c.Primary, 4)
	require.Equal(t, want.Multiplicity, c.Multiplicity)
	require.True(t, rings.SameList(want.Primary, p.Ideal(m, c.Primary).Basis()))
	require.NoError(t, p.Verify(m, rings.Claim{Result: got}))

	lower, longer := c, c
	lower.Primary, lower.Multiplicity = slices.Concat(c.Primary[:3], ringstest.Polys(t, p, "y^3")), nil
	longer.Multiplicity = big.NewInt(6)
	for _, wrong := range []decomp.Component{lower, longer} {
		got.Components = []decomp.Component{wrong}
		require.Error(t, p.Verify(m, rings.Claim{Result: got}))
	}
}
