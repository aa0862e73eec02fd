package run_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/runtest"
)

// randomTree returns a tree of size tasks, numbered from first. Each reports
// its number, as a dimension.
func randomTree(first, size int) run.Task {
	return func(s *run.Step) {
		random := rand.New(rand.NewPCG(uint64(first), uint64(size)))
		s.Report(decomp.Component{Dimension: first})
		for next, end := first+1, first+size; next < end; {
			part := end - next
			if next == first+1 || random.IntN(4) == 0 {
				part = 1 + random.IntN(part)
			}
			if random.IntN(8) == 0 {
				s.Continue(randomTree(next, part))
			} else {
				s.Spawn(randomTree(next, part))
			}
			next += part
		}
	}
}

func numbersOf(found []decomp.Component) []int {
	var numbers []int
	for _, c := range found {
		numbers = append(numbers, c.Dimension)
	}
	slices.Sort(numbers)
	return numbers
}

func numbersBelow(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

var errFull = errors.New("the journal takes no more")

// A memoryJournal takes a limited number of entries, and then ends the run.
type memoryJournal struct {
	mutex    sync.Mutex
	room     int
	entries  []run.Entry
	found    map[int]bool
	finished map[run.Path]bool
}

func newMemoryJournal(room int) *memoryJournal {
	return &memoryJournal{room: room, found: map[int]bool{}, finished: map[run.Path]bool{}}
}

func (j *memoryJournal) IsFinished(p run.Path) bool {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	return j.finished[p]
}

func (j *memoryJournal) Add(c decomp.Component) bool {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	known := j.found[c.Dimension]
	j.found[c.Dimension] = true
	return !known
}

func (j *memoryJournal) Announce(decomp.Component) bool { return true }
func (j *memoryJournal) MinimalComplete()               {}

func (j *memoryJournal) Record(e run.Entry) error {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if len(j.entries) == j.room {
		return errFull
	}
	if j.entries = append(j.entries, e); e.Closes != nil {
		j.finished[*e.Closes] = true
	}
	return nil
}

func TestShardsFindEachComponentOnce(t *testing.T) {
	for _, size := range []int{1, 2, 30, 1000} {
		for _, count := range []int{1, 2, 3, 7, 64} {
			var all []decomp.Component
			for index := 1; index <= count; index++ {
				found, err := runtest.All(t.Context(), randomTree(0, size), run.Options{Jobs: 3, Shard: run.Shard{Index: index, Count: count}})
				require.NoError(t, err)
				all = append(all, found...)
			}
			require.Equal(t, numbersBelow(size), numbersOf(all), "%d tasks in %d shards", size, count)
		}
	}
}

func TestResumingRepeatsOnlyAncestors(t *testing.T) {
	const size, room = 1000, 400
	j := newMemoryJournal(room)
	opts := run.Options{Jobs: 1, Journal: j}
	before, err := runtest.All(t.Context(), randomTree(0, size), opts)
	require.ErrorIs(t, err, errFull)

	j.room = -1
	after, err := runtest.All(t.Context(), randomTree(0, size), opts)
	require.NoError(t, err)
	assert.Equal(t, numbersBelow(size), numbersOf(append(before, after...)))
	assert.Less(t, len(j.entries), size+30)

	recorded := len(j.entries)
	again, err := runtest.All(t.Context(), randomTree(0, size), opts)
	require.NoError(t, err)
	assert.Empty(t, again)
	assert.Len(t, j.entries, recorded)
}

func TestTraceForeseesWhatShardsRun(t *testing.T) {
	const size, count = 2000, 8
	whole := newMemoryJournal(-1)
	_, err := runtest.All(t.Context(), randomTree(0, size), run.Options{Jobs: 4, Journal: whole})
	require.NoError(t, err)
	for i := range whole.entries {
		whole.entries[i].Elapsed = 1
	}
	trace := run.NewTrace(whole.entries)
	total := 0
	for i, route := range trace.Routes(count) {
		j := newMemoryJournal(-1)
		_, err := runtest.All(t.Context(), randomTree(0, size), run.Options{Journal: j, Shard: run.Shard{Index: i + 1, Count: count}})
		require.NoError(t, err)
		var ran []run.Path
		for _, e := range j.entries {
			ran = append(ran, e.Path)
		}
		assert.Equal(t, route, ran)
		total += len(j.entries)
	}
	assert.Less(t, total, size*11/10, "few tasks are repeated")

	fork := run.NewTrace([]run.Entry{{Children: 2, Elapsed: 1}, {Path: "0", Elapsed: 2}, {Path: "1", Elapsed: 4}})
	assert.Equal(t, time.Duration(5), fork.LongestChain())
}

func TestForecastSparesWhatAnEarlierShardHasLeft(t *testing.T) {
	trace := run.NewTrace([]run.Entry{
		{Children: 1, Elapsed: 100, Spared: 99}, {Path: "0", Children: 2, Elapsed: 10, Spared: 8},
		{Path: "0.0", Elapsed: 5, Spared: 5}, {Path: "0.1"},
	})
	assert.Equal(t, run.Forecast{Wall: 116, Sum: 132}, trace.Forecast(2, 2))
	assert.Equal(t, run.Forecast{Wall: 119, Sum: 119}, trace.Forecast(2, 1))
}

func TestShardsTakeTurnsBesideASearch(t *testing.T) {
	var link func(n int) run.Task
	link = func(n int) run.Task {
		return func(s *run.Step) {
			if n < 40 {
				s.Continue(link(n + 1))
				s.Spawn(func(*run.Step) {})
				s.Spawn(func(s *run.Step) { s.Report(decomp.Component{Dimension: n}) })
			}
		}
	}
	for index := 1; index <= 3; index++ {
		found, err := runtest.All(t.Context(), run.Part(link(1)), run.Options{Shard: run.Shard{Index: index, Count: 3}})
		require.NoError(t, err)
		assert.Len(t, found, 13)
	}
}

func TestRunDoesNotWaitForStuckTasks(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	stuck := make(chan struct{})
	defer close(stuck)
	found, err := runtest.All(ctx, func(s *run.Step) {
		s.Report(decomp.Component{Dimension: 7})
		cancel()
		<-stuck
	}, run.Options{})
	require.ErrorIs(t, err, context.Canceled)
	assert.Equal(t, []int{7}, numbersOf(found))
}

func TestPanicInTaskIsAnError(t *testing.T) {
	_, err := runtest.All(t.Context(), func(s *run.Step) {
		s.Spawn(func(*run.Step) { panic("broken") })
	}, run.Options{Jobs: 2})
	var bug *work.Bug
	require.ErrorAs(t, err, &bug)
	assert.Equal(t, "broken", bug.Cause)
}
