// Package work counts and interrupts computations.
//
// Every long computation takes a *Meter and reports to it as it goes. The
// count stands in for the clock wherever a strategy is given up for another,
// so that results do not depend on timing. A computation that is cancelled,
// runs over a budget or fails is unwound by a panic that only Run and Try
// catch: the mathematics in between stays free of error plumbing. Code that
// holds a lock across a Tick must release it with defer.
package work

import (
	"context"
	"fmt"
	"math"
	"runtime/debug"
)

// pollInterval is the work between two looks at the context.
const pollInterval = 1 << 14

// A Meter belongs to one goroutine. One unit of work is about one operation
// on one term with a word-sized coefficient: some ten nanoseconds.
type Meter struct {
	ctx     context.Context
	workers int
	spent   int64
	poll    int64 // the count at which Tick next leaves its fast path
	limit   int64 // the tightest budget in force, as a value of spent
}

type (
	failure   struct{ err error }
	exhausted struct{}
)

// Background returns a meter that is never cancelled, for one worker.
func Background() *Meter {
	return &Meter{ctx: context.Background(), workers: 1, limit: math.MaxInt64}
}

// Run calls f with a new meter. It returns the context's cause if f was
// cancelled, the error given to Fail, or an error that describes any other
// panic. Within f, up to workers goroutines may be busy at once.
func Run(ctx context.Context, workers int, f func(*Meter)) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case failure:
			err = r.err
		default:
			err = &Bug{Cause: fmt.Sprint(r), Stack: debug.Stack()}
		}
	}()
	f(&Meter{ctx: ctx, workers: max(workers, 1), limit: math.MaxInt64})
	return nil
}

// A Bug is a panic that Run caught: a broken invariant, never the user's fault.
type Bug struct {
	Cause string
	Stack []byte
}

func (b *Bug) Error() string { return "internal error: " + b.Cause }

// Fail abandons the computation; the enclosing Run returns err.
func Fail(err error) { panic(failure{err}) }

// Context returns the context that cancels the meter.
func (m *Meter) Context() context.Context { return m.ctx }

// Workers returns how many goroutines the computation may keep busy. Neither
// a result nor the work counted may depend on it.
func (m *Meter) Workers() int { return m.workers }

// Spent returns the work counted so far.
func (m *Meter) Spent() int64 { return m.spent }

// Tick counts n units of work. It does not return if the computation is
// cancelled or over budget.
func (m *Meter) Tick(n int) {
	m.spent += int64(n)
	if m.spent > m.poll {
		m.check()
	}
}

func (m *Meter) check() {
	if m.ctx.Err() != nil {
		Fail(context.Cause(m.ctx))
	}
	if m.spent > m.limit {
		panic(exhausted{})
	}
	m.poll = min(m.spent+pollInterval, m.limit)
}

// Try calls f and reports whether it finished within budget units of work.
// Calls nest: an outer budget that runs out unwinds to the outer call.
func (m *Meter) Try(budget int64, f func()) (finished bool) {
	outer := m.limit
	if budget < outer-m.spent {
		m.limit = m.spent + budget
		m.poll = min(m.poll, m.limit)
	}
	defer func() {
		m.limit = outer
		if finished {
			return
		}
		if r := recover(); r != nil {
			if _, ok := r.(exhausted); !ok || m.spent > outer {
				panic(r)
			}
		}
	}()
	f()
	return true
}

// Race runs the strategies in turn, each from its start, under a budget that
// grows fourfold every round, and returns the first result. It costs a small
// multiple of the cheapest strategy.
func Race[T any](m *Meter, budget int64, strategies ...func() T) T {
	if len(strategies) == 1 {
		return strategies[0]()
	}
	for budget = max(budget, 1); ; budget = min(budget, math.MaxInt64/4) * 4 {
		for _, strategy := range strategies {
			var result T
			if m.Try(budget, func() { result = strategy() }) {
				return result
			}
		}
	}
}
