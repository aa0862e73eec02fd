package choice_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
)

var (
	outer    = choice.Declare("outer", "a", "b", "c")
	inner    = choice.Declare("inner", "a", "b")
	shortcut = choice.Declare("shortcut", "quick", "general")
)

const endless = math.MaxInt32

func spend(m *work.Meter, units int) {
	for range units {
		m.Tick(1)
	}
}

func costing(m *work.Meter, name string, units int) choice.Rival[string] {
	return choice.Sure(name, func() string {
		spend(m, units)
		return name
	})
}

func declining(name string) choice.Rival[string] {
	return choice.Maybe(name, func() (string, bool) { return "declined", false })
}

// under runs f with a policy, and returns its trace.
func under(t *testing.T, only, never []string, f func(*work.Meter)) *choice.Trace {
	if rare.On {
		t.Skip("the order and the turns are others")
	}
	policy, err := choice.NewPolicy(only, never)
	require.NoError(t, err)
	trace := choice.NewTrace()
	require.NoError(t, choice.Run(choice.With(t.Context(), policy, trace), 2, "test", f))
	return trace
}

func TestRaceCostsAMultipleOfTheCheapestWay(t *testing.T) {
	under(t, nil, nil, func(m *work.Meter) {
		assert.Equal(t, "c", choice.Race(m, outer, 10, costing(m, "a", endless), declining("b"), costing(m, "c", 1000)))
		assert.Less(t, m.Spent(), int64(2*1000+50))
		assert.Equal(t, "a", choice.Race(m, outer, 10, costing(m, "a", 7), costing(m, "b", 1)))
		assert.Equal(t, "b", choice.Race(m, outer, 0, costing(m, "a", 500), costing(m, "b", 5)))
		assert.Equal(t, "b", choice.Race(m, outer, 10, costing(m, "a", 1).If(false), costing(m, "b", 50)))
		assert.Equal(t, "b", choice.Race(m, outer, 10, costing(m, "a", 1).After(func() bool { return false }), costing(m, "b", 50)))
		assert.Empty(t, choice.Race(m, outer, 10, declining("a"), declining("b")))
		assert.False(t, m.Try(100, func() { choice.Race(m, outer, 10, costing(m, "a", 1000), costing(m, "b", 2000)) }))
	})
}

func TestRacesNestAndKeepTheirOwnBudgets(t *testing.T) {
	m, unwound := work.Background(), 0
	forEver := func() string {
		defer func() { unwound++ }()
		spend(m, endless)
		return "endless"
	}
	nested := func() string { return choice.Race(m, inner, 3, choice.Sure("a", forEver), choice.Sure("b", forEver)) }
	budgeted := func() string {
		if m.Try(100, func() { spend(m, 90) }) && !m.Try(100, func() { nested() }) {
			return "budgeted"
		}
		return "charged for the work of others"
	}
	assert.Equal(t, "budgeted", choice.Race(m, outer, 10, choice.Sure("a", nested), choice.Sure("b", budgeted)))
	assert.Equal(t, 4, unwound)

	cause := errors.New("cause")
	assert.Equal(t, cause, work.Run(t.Context(), 1, func(m *work.Meter) {
		choice.Race(m, outer, 5, costing(m, "a", 100), choice.Sure("b", func() string { work.Fail(cause); return "" }))
	}))
}

func TestPolicyForcesAndBarsWithTheRestInReserve(t *testing.T) {
	for _, c := range []struct {
		only, never []string
		want        string
	}{
		{nil, nil, "a"}, {[]string{"outer=b"}, nil, "b"}, {nil, []string{"outer=a"}, "b"}, {[]string{"inner=b"}, nil, "a"},
		{[]string{"outer=c"}, nil, "a"}, {nil, []string{"outer=a", "outer=b"}, "a"}, {[]string{"outer=b", "outer=c"}, nil, "b"},
	} {
		under(t, c.only, c.never, func(m *work.Meter) {
			late := costing(m, "b", 500).After(func() bool { return false })
			assert.Equal(t, c.want, choice.Race(m, outer, 10, costing(m, "a", 50), late, declining("c")), c)
		})
	}
	for only, want := range map[string][2]bool{"inner=a": {true, false}, "shortcut=quick": {true, true}, "shortcut=general": {false, false}} {
		under(t, []string{only}, nil, func(m *work.Meter) {
			assert.Equal(t, want, [2]bool{shortcut.Try(m, 100, func() { spend(m, 10) }), shortcut.Try(m, 100, func() { spend(m, 1000) })}, only)
		})
	}
	for _, wrong := range []string{"outer", "outer=d", "other=a", "inner=a"} {
		_, err := choice.NewPolicy([]string{"inner=a"}, []string{wrong})
		assert.ErrorContains(t, err, wrong)
	}
}

func TestWayIsLetInForThoseThatItPrepares(t *testing.T) {
	for only, want := range map[string]string{"outer=a": "a", "outer=b": "b"} {
		under(t, []string{only}, nil, func(m *work.Meter) {
			first := &choice.Way{Name: "first", Prepares: []string{"b"}, Run: func(*work.Meter) bool { return false }}
			done := func(*work.Meter) bool { return true }
			winner := outer.Start(m, choice.Apart, 10, first, &choice.Way{Name: "a", Run: done}, &choice.Way{Name: "b", When: first.IsFinished, Run: done}).Finish()
			assert.Equal(t, want, winner.Name)
			assert.Equal(t, want == "b", first.HasEntered())
		})
	}
}

func TestTraceCountsLostWorkOnce(t *testing.T) {
	trace := under(t, nil, nil, func(m *work.Meter) {
		nested := func(units int) func() string {
			return func() string {
				choice.Step(m, "abandoned")
				shortcut.Try(m, 1000, func() { spend(m, endless) })
				spend(m, units)
				time.Sleep(time.Millisecond) // long enough to be shown
				return ""
			}
		}
		choice.Race(m, outer, 100, choice.Sure("a", nested(endless)), choice.Sure("b", nested(9000)))
	})
	s := trace.Summary()
	assert.InDelta(t, 20_000, s.Work, 300)
	assert.InDelta(t, 11_000, s.Lost, 300)
	assert.Equal(t, [3]int{1, 1, 2}, [3]int{s.Ways["outer=a"].Losses, s.Ways["outer=b"].Wins, s.Ways["shortcut=general"].Wins})
	assert.InDelta(t, 2000, s.Ways["shortcut=quick"].Lost, 10)

	var text bytes.Buffer
	require.NoError(t, trace.Write(&text))
	var file struct {
		TraceEvents []struct {
			Name    string
			Ts, Dur float64
			Tid     int
			Args    struct{ Winner string }
		}
	}
	require.NoError(t, json.Unmarshal(text.Bytes(), &file))
	winners := map[string]string{}
	for i, e := range file.TraceEvents {
		winners[e.Name] = e.Args.Winner
		for _, earlier := range file.TraceEvents[:i] {
			end := earlier.Ts + earlier.Dur
			assert.True(t, earlier.Tid != e.Tid || end <= e.Ts || e.Ts+e.Dur <= end, "%s overlaps %s", e.Name, earlier.Name)
		}
	}
	assert.Equal(t, "b", winners["outer"])
	assert.Contains(t, winners, "abandoned")
}
