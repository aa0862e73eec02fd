package plan_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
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

// equilibria returns a Lotka-Volterra system, with further equations in its species x0, x1, ... and in y and z.
// Without those, each set of species has one equilibrium.
func equilibria(t *testing.T, species int, gens ...string) ideal.Presentation {
	random, names := rand.New(rand.NewPCG(1, 2)), make([]string, species)
	for i := range names {
		names[i] = fmt.Sprint("x", i)
	}
	for _, x := range names {
		rate := "1"
		for _, y := range names {
			rate += fmt.Sprintf("%+d*%s", random.IntN(2000)-1000, y)
		}
		gens = append(gens, x+"*("+rate+")")
	}
	in := read(t, fmt.Sprintf("ring R = 0,(%s,y,z),dp; ideal I = %s;", strings.Join(names, ","), strings.Join(gens, ",")))
	return ideal.Present(in.Domain.Ring, in.Generators...)
}

// Only where the last two species are extinct, which solving comes to late, are there a line and an embedded point on it.
func TestDividedStrataStillFindEmbeddedPrimes(t *testing.T) {
	const species = 9
	p, notes := equilibria(t, species, "y^2-x7-2*x8", "y*z-x7-3*x8"), new(run.Notes)
	found, err := run.Search(t.Context(), plan.Goal{}.Task(p), run.Options{Jobs: 2, Notes: notes})
	require.NoError(t, err)
	require.Equal(t, "method: solving and branching", notes.Lines()[0])
	levels := decomp.Assemble(work.Background(), p.Ring, found.Result(false).Components, false).Levels()
	require.Len(t, levels, 2)
	assert.Len(t, levels[1], 1<<(species-2))
}

func TestShardsDivideTheStrata(t *testing.T) {
	const species, shards = 9, 4
	task, common := plan.Goal{}.Task(equilibria(t, species)), new(memoryCommon)
	_, err := run.Search(t.Context(), task, run.Options{Jobs: 2, Common: common, RootOnly: true})
	require.NoError(t, err)
	var primes decomp.PrimeSet
	count := 0
	for index := range shards {
		notes := new(run.Notes)
		found, err := run.Search(t.Context(), task, run.Options{Jobs: 2, Common: common, Notes: notes, Shard: run.Shard{Index: index + 1, Count: shards}})
		require.NoError(t, err)
		assert.NotContains(t, strings.Join(notes.Lines(), "\n"), "first basis")
		assert.Greater(t, len(found.Components), 1<<species/shards/4)
		for _, c := range found.Components {
			require.True(t, primes.Add(c.Prime))
			count++
		}
	}
	assert.Equal(t, 1<<species, count)
}
