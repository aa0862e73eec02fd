package work

import (
	"context"
	"errors"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func spend(m *Meter, n int) {
	for range n {
		m.Tick(1)
	}
}

func TestTryStopsJustPastItsBudget(t *testing.T) {
	for _, budget := range []int{0, 1, 100, 3 * pollInterval} {
		m := Background()
		spend(m, 5)
		assert.True(t, m.Try(int64(budget), func() { spend(m, budget) }))
		assert.False(t, m.Try(int64(budget), func() { spend(m, 2*budget+9) }))
		assert.EqualValues(t, 5+2*budget+1, m.Spent())
		assert.True(t, m.Try(math.MaxInt64, func() { spend(m, 2*pollInterval) }))
	}
}

func TestNestedBudgets(t *testing.T) {
	m := Background()
	assert.True(t, m.Try(100, func() {
		assert.False(t, m.Try(10, func() { spend(m, 50) }))
		spend(m, 80)
	}))
	resumed := false
	assert.False(t, m.Try(10, func() {
		m.Try(100, func() { spend(m, 50) })
		resumed = true
	}))
	assert.False(t, resumed)
	assert.False(t, m.Try(20, func() {
		m.Try(10, func() { spend(m, 50) })
		spend(m, 15)
	}))
}

func TestRunReportsFailuresThroughTry(t *testing.T) {
	cause := errors.New("cause")
	assert.Equal(t, cause, Run(context.Background(), 1, func(m *Meter) { m.Try(10, func() { Fail(cause) }) }))

	ctx, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	assert.Equal(t, cause, Run(ctx, 1, func(m *Meter) {
		m.Tick(1)
		cancel(cause)
		m.Try(math.MaxInt64, func() { spend(m, pollInterval+1) })
	}))

	var bug *Bug
	require.ErrorAs(t, Run(context.Background(), 1, func(m *Meter) { m.Try(10, func() { panic("broken") }) }), &bug)
	assert.Equal(t, "internal error: broken", bug.Error())
	assert.NotEmpty(t, bug.Stack)

	assert.NoError(t, Run(context.Background(), 0, func(m *Meter) { assert.Equal(t, 1, m.Workers()) }))
}
