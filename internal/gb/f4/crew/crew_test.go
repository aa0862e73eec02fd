package crew

import (
	"errors"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
)

func TestEveryTaskRunsOnceAndIsCounted(t *testing.T) {
	for workers := 1; workers <= 4; workers++ {
		visits := make([]int, 1000)
		require.NoError(t, work.Run(t.Context(), workers, func(m *work.Meter) {
			Each(m, len(visits), true, func(h *Hand, i int) {
				visits[i]++
				h.Tick(i)
			})
			assert.EqualValues(t, 999*1000/2, m.Spent())
		}))
		assert.Equal(t, slices.Repeat([]int{1}, len(visits)), visits)
	}
}

func TestBudgetStopsEveryHandAtOneCount(t *testing.T) {
	for workers := 1; workers <= 4; workers++ {
		var running atomic.Int32
		require.NoError(t, work.Run(t.Context(), workers, func(m *work.Meter) {
			assert.False(t, m.Try(10*quantum, func() {
				Each(m, 4, true, func(h *Hand, _ int) {
					running.Add(1)
					defer running.Add(-1)
					for {
						h.Tick(77)
					}
				})
			}))
			assert.Zero(t, running.Load())
			assert.EqualValues(t, 11*quantum, m.Spent())
		}))
	}
}

func TestHelperFailureReachesCaller(t *testing.T) {
	failure := errors.New("failure")
	started := make(chan struct{})
	err := work.Run(t.Context(), 2, func(m *work.Meter) {
		Each(m, 2, true, func(h *Hand, _ int) {
			if h.ID == 0 {
				<-started
				return
			}
			close(started)
			work.Fail(failure)
		})
	})
	assert.ErrorIs(t, err, failure)
}
