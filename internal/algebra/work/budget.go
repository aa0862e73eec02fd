package work

import (
	"iter"
	"math"
)

// A budget is a call of Try, or a contestant's turn. Its owner is
// unwound by a panic with the budget as its value.
type budget struct {
	deadline int64 // as a value of Meter.spent
	// paused is the work of others while its owner waited for a turn.
	paused int64
	outer  *budget
	// pause, if set, ends a turn. It returns when the next begins, or false if none will.
	pause func(struct{}) bool
}

// expired reports whether b, which may be nil, or a budget around it has run out.
func (b *budget) expired(spent int64) bool {
	for ; b != nil; b = b.outer {
		if spent > b.deadline {
			return true
		}
	}
	return false
}

func later(time, by int64) int64 { return time + min(by, math.MaxInt64-time) }

// within calls f, and reports whether it returned rather than being unwound to b.
func (b *budget) within(f func()) (finished bool) {
	defer func() {
		if finished {
			return
		}
		if r := recover(); r != nil {
			if unwound, ok := r.(*budget); !ok || unwound != b {
				panic(r)
			}
		}
	}()
	f()
	return true
}

// Try calls f and reports whether it finished within so many units of work.
// Calls nest: an outer budget that runs out unwinds to the outer call.
// It is for limits: where there is another way to go on, see package choice.
func (m *Meter) Try(units int64, f func()) (finished bool) {
	_, finished = m.Spend(units, f)
	return finished
}

// Spend is Try, and also returns the work of f, without that of others who had turns meanwhile.
func (m *Meter) Spend(units int64, f func()) (spent int64, finished bool) {
	b := &budget{deadline: later(m.spent, units), outer: m.budget}
	start := m.spent
	m.budget, m.poll = b, min(m.poll, b.deadline)
	defer func() { m.budget = b.outer }()
	finished = b.within(f)
	return m.spent - start - b.paused, finished
}

// HasBudget reports whether the work may be interrupted at the end of a turn or a try.
func (m *Meter) HasBudget() bool { return m.budget != nil }

// A runner is a contestant as a coroutine.
type runner struct {
	turn     *budget
	inner    *budget // the innermost budget when it paused
	pausedAt int64
	resume   func() (struct{}, bool)
	stop     func()
}

func newRunner(m *Meter, f func()) *runner {
	turn := &budget{outer: m.budget}
	r := &runner{turn: turn, inner: turn}
	r.resume, r.stop = iter.Pull(func(pause func(struct{}) bool) {
		turn.pause = pause
		turn.within(f)
	})
	return r
}

func (r *runner) takeTurn(m *Meter, units int64) (finished bool) {
	// The others' work does not count against this one's own budgets.
	for b := r.inner; b != r.turn; b = b.outer {
		b.deadline, b.paused = later(b.deadline, m.spent-r.pausedAt), b.paused+m.spent-r.pausedAt
	}
	r.turn.deadline = later(m.spent, units)
	m.budget, m.poll = r.inner, m.spent
	_, paused := r.resume()
	r.inner, r.pausedAt, m.budget = m.budget, m.spent, r.turn.outer
	return !paused
}

// Pass ends the caller's turn in the innermost contest, at next to no
// cost. It is for a contestant that waits for another.
func (m *Meter) Pass() {
	for b := m.budget; b != nil; b = b.outer {
		if b.pause != nil {
			b.deadline, m.poll = m.spent, m.spent
			break
		}
	}
	m.Tick(1)
}
