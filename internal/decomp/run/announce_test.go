package run_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

var plane = algebra.NewRing(algebra.Rationals, "x", "y")

// vertical returns the prime (x - n).
func vertical(s *run.Step, n int64) *ideal.Ideal {
	return ideal.New(s.Meter, plane, plane.Var(0).Sub(plane.Int(n)))
}

func primesOf(components []decomp.Component) []string {
	var primes []string
	for _, c := range components {
		primes = append(primes, c.Prime[0].String())
	}
	return primes
}

// primesFirst announces x and x-1, and finds the component of x alone.
func primesFirst(s *run.Step) {
	s.Announce(vertical(s, 0))
	s.Spawn(func(s *run.Step) {
		s.Announce(vertical(s, 1))
		s.Announce(vertical(s, 1))
		s.MinimalComplete()
		s.Emit(vertical(s, 0), vertical(s, 0))
	})
}

func search(t *testing.T, root run.Task, opts run.Options) decomp.Result {
	found, err := run.Search(t.Context(), root, opts)
	require.NoError(t, err)
	return found.Result(opts.Primary)
}

func TestAnnouncedPrimesArePendingUntilEmitted(t *testing.T) {
	r := search(t, primesFirst, run.Options{Primary: true})
	assert.Equal(t, []string{"x"}, primesOf(r.Components))
	assert.Equal(t, []string{"x-1"}, primesOf(r.Pending))
	assert.True(t, r.MinimalComplete)

	r = search(t, primesFirst, run.Options{})
	assert.ElementsMatch(t, []string{"x", "x-1"}, primesOf(r.Components))
	assert.Empty(t, r.Pending)
	assert.ElementsMatch(t, []string{"x", "x-1"}, primesOf(run.Inline(work.Background(), primesFirst, false)))
	assert.Equal(t, []string{"x"}, primesOf(run.Inline(work.Background(), primesFirst, true)))
}

func TestAnnouncementsAreTranslated(t *testing.T) {
	swapped := run.Translate(primesFirst, func(s *run.Step, c decomp.Component) decomp.Component {
		assert.Equal(t, s.Primary, c.Primary != nil)
		c.Prime = []algebra.Poly{c.Prime[0].Rename(plane, []int{1, 0})}
		return c
	})
	r := search(t, swapped, run.Options{Primary: true})
	assert.Equal(t, []string{"y"}, primesOf(r.Components))
	assert.Equal(t, []string{"y-1"}, primesOf(r.Pending))
	assert.True(t, r.MinimalComplete)
	assert.False(t, search(t, run.Part(swapped), run.Options{Primary: true}).MinimalComplete)
}

func TestEachShardBearsOutMinimalComplete(t *testing.T) {
	root := func(s *run.Step) {
		s.Emit(vertical(s, 0), vertical(s, 0))
		s.MinimalComplete()
	}
	r := search(t, root, run.Options{Primary: true, Shard: run.Shard{Index: 2, Count: 2}})
	assert.Empty(t, r.Components)
	assert.Equal(t, []string{"x"}, primesOf(r.Pending))
}

func TestStatusNamesTheStepThatWasStopped(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var last run.Status
	_, err := run.Search(ctx, func(s *run.Step) {
		s.Doing("first basis", 3)
		s.Announce(vertical(s, 0))
		s.Spawn(func(s *run.Step) {
			s.Emit(vertical(s, 0), nil)
			s.Doing("hull", 12)
			cancel()
			<-t.Context().Done()
		})
	}, run.Options{Progress: func(s run.Status) { last = s }})
	require.ErrorIs(t, err, context.Canceled)
	assert.Equal(t, run.Status{Primes: 1, Open: 1, Doing: run.Activity{Name: "hull", Terms: 12}}, last)
	assert.Equal(t, "hull (12 terms)", last.Doing.String())
}
