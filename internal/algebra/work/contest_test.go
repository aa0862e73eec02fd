package work_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
)

func costing(units int, decisive bool) func(*work.Meter) bool {
	return func(m *work.Meter) bool {
		for range units {
			m.Tick(1)
		}
		return decisive
	}
}

func waiting(m *work.Meter) bool {
	for {
		m.Pass()
	}
}

// play runs a contest with equal turns, and returns the winner's position and the work counted.
func play(m *work.Meter, strategies ...func(*work.Meter) bool) (winner int, spent int64) {
	var contestants []*work.Contestant
	for _, f := range strategies {
		c := m.Enter(m.Context(), f)
		defer c.Withdraw()
		c.Turn, contestants = 100, append(contestants, c)
	}
	for {
		first := m.Round(contestants...)
		for i, c := range contestants {
			if c == first {
				return i, m.Spent()
			}
		}
	}
}

func TestContestsDoNotDependOnWorkers(t *testing.T) {
	var outcomes [][2]int64
	for _, workers := range []int{1, 2, 8} {
		require.NoError(t, work.Run(t.Context(), workers, func(m *work.Meter) {
			winner, spent := play(m, costing(5000, true), waiting, costing(150, false), costing(990, true), costing(950, true))
			outcomes = append(outcomes, [2]int64{int64(winner), spent})
		}))
	}
	assert.EqualValues(t, 3, outcomes[0][0], "the earlier of two that finish in one round")
	assert.Equal(t, [][2]int64{outcomes[0], outcomes[0], outcomes[0]}, outcomes)
}

func TestAFailureCountsOnlyBeforeTheWinner(t *testing.T) {
	failure := errors.New("too large")
	fails := func(*work.Meter) bool { work.Fail(failure); return true }
	for _, workers := range []int{1, 2} {
		assert.NoError(t, work.Run(t.Context(), workers, func(m *work.Meter) { play(m, costing(10, true), fails) }))
		assert.ErrorIs(t, work.Run(t.Context(), workers, func(m *work.Meter) { play(m, costing(1000, true), fails) }), failure)
	}
}
