package plan_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

type memoryCommon struct{ trails sync.Map }

func (c *memoryCommon) Save(p run.Path, trail run.Trail) { c.trails.Store(p, trail) }

func (c *memoryCommon) Load(p run.Path) (trail run.Trail) {
	if found, ok := c.trails.Load(p); ok {
		trail = found.(run.Trail)
	}
	return trail
}

// The races of these ideals leave all to the tree, a part to the tree, and nothing.
func TestPreparedShardsFindTheComponentsOfASingleRun(t *testing.T) {
	for _, name := range []string{"adj2-4x5", "t09", "practice/spinor-6pt-two-chains"} {
		text, err := os.ReadFile("../../../../testdata/" + name + ".ideal")
		require.NoError(t, err)
		in := read(t, string(text))
		search := func(opts run.Options) (found []decomp.Component, notes string) {
			opts.Jobs, opts.Primary, opts.Notes = 2, true, new(run.Notes)
			all, err := run.Search(t.Context(), plan.Goal{}.Task(ideal.Present(in.Domain.Ring, in.Generators...)), opts)
			require.NoError(t, err)
			return all.Components, strings.Join(opts.Notes.Lines(), "\n")
		}
		common := new(memoryCommon)
		search(run.Options{Common: common, RootOnly: true})
		var got []decomp.Component
		for index := 3; index > 0; index-- {
			found, notes := search(run.Options{Common: common, Shard: run.Shard{Index: index, Count: 3}})
			assert.NotContains(t, notes, "first basis", name)
			got = slices.Concat(got, found)
		}
		want, _ := search(run.Options{})
		assert.True(t, fmt.Sprint(decomp.Partial(want, true)) == fmt.Sprint(decomp.Partial(got, true)), name)
	}
}
