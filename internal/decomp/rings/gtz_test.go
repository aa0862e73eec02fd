package rings_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/runtest"
)

func TestGTZOverTheIntegers(t *testing.T) {
	inputs := []string{"0", "1", "12", "4,x^2+1", "4*x,2*x*y,x^2*y", "8,x*y+2,x^3", "9,3*x*y,x^2*y^2-3", "2*x,x^2"}
	for seed := range uint64(60) {
		inputs = append(inputs, ringstest.RandomGenerators(rand.New(rand.NewPCG(seed, 5)), []string{"x", "y"}, []string{"1", "1", "-1", "2", "3", "4"}))
	}
	for _, gens := range inputs {
		m, p := work.Background(), ringstest.Problem(t, ringstest.Whole, gens)
		result, want := p.Assemble(m, run.Inline(m, p.GTZ(), true), true), ringstest.Decompose(m, p, true)
		require.NoError(t, p.Verify(m, rings.Claim{Result: result}), gens)
		require.Len(t, result.Components, len(want.Components), gens)
		for i, c := range want.Components {
			assert.Equal(t, c.Prime, result.Components[i].Prime, gens)
		}
	}
}

// The sum with (2) has the component (2, y), which the input does not need.
func TestGTZOverTheIntegersCountsRedundantComponents(t *testing.T) {
	notes := new(run.Notes)
	found, err := runtest.All(t.Context(), ringstest.Problem(t, ringstest.Whole, "2*x*y,x^2*y").GTZ(), run.Options{Primary: true, Notes: notes})
	require.NoError(t, err)
	assert.Len(t, found, 3)
	assert.Contains(t, strings.Join(notes.Lines(), "\n"), "redundant components: 1")
}
