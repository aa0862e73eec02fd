package solve_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

func componentTexts(components []decomp.Component) []string {
	var list []string
	for _, c := range components {
		list = append(list, algebratest.Text(c.Prime)+" of "+algebratest.Text(c.Primary))
	}
	return slices.Sorted(slices.Values(list))
}

// With many shards each part is on its own, and has to tell for itself which of its primes are minimal.
func TestPartsFindWhatTheChainDoes(t *testing.T) {
	shared := 0
	eachIdeal(t, func(t *testing.T, m *work.Meter, p ideal.Presentation) bool {
		var want []decomp.Component
		var deficient []string
		if !m.Try(patience, func() {
			want = run.Inline(m, solve.Isolated(p, solve.Options{Then: func(primes []*ideal.Ideal) { deficient = texts(primes) }}), true)
		}) {
			return false
		}
		for _, setting := range []struct{ jobs, shards int }{{1, 1}, {4, 1}, {1, 4}} {
			var got []decomp.Component
			var handed []string
			embedded := func(primes []*ideal.Ideal) run.Task {
				return func(s *run.Step) {
					// Of the shards that run a task, only one reports.
					s.Report(decomp.Component{Dimension: -1})
					handed = texts(primes)
				}
			}
			for i := range setting.shards {
				found, err := run.Search(t.Context(), solve.Divided(p, embedded),
					run.Options{Jobs: setting.jobs, Primary: true, Shard: run.Shard{Index: i + 1, Count: setting.shards}})
				require.NoError(t, err)
				require.True(t, found.MinimalComplete || setting.shards > 1)
				if n := len(found.Components); n > 0 && n < len(want) {
					shared++
				}
				got = append(got, found.Components...)
			}
			all := len(got)
			got = slices.DeleteFunc(got, func(c decomp.Component) bool { return c.Dimension < 0 })
			require.Equal(t, componentTexts(want), componentTexts(got), algebratest.Text(p.Gens))
			require.Equal(t, min(len(deficient), 1), all-len(got), "tasks for the embedded primes")
			require.Equal(t, deficient, handed)
		}
		return true
	})
	assert.Greater(t, shared, *cases/2)
}
