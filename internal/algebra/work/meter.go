// Package work counts and interrupts computations.
//
// Every long computation takes a *Meter and reports to it as it goes. The
// count stands in for the clock wherever a strategy is given up for another,
// so that results do not depend on timing. A computation that is cancelled,
// runs over a budget or fails is unwound by a panic that only this package
// catches: the mathematics in between stays free of error plumbing. Code that
// holds a lock across a Tick must release it with defer.
package work

import (
	"context"
	"fmt"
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
	poll    int64   // the count at which Tick next leaves its fast path
	budget  *budget // the innermost in force

	// Winners is what package choice has learnt of the ideal so far. A task hands it down to its children.
	Winners string

	notebook *Notebook // nil for none
	repeated int64     // see Repeats

	lifts     int // see Lift
	liftStart int64
}

type failure struct{ err error }

// Background returns a meter that is never cancelled, for one worker.
func Background() *Meter {
	return &Meter{ctx: context.Background(), workers: 1}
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
	f(&Meter{ctx: ctx, workers: max(workers, 1)})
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
	for m.budget.expired(m.spent) {
		// Every Try within the innermost turn can be unwound from here. Anything
		// further out is reached by first ending that turn.
		b := m.budget
		for b.pause == nil && (m.spent <= b.deadline || b.outer.expired(m.spent)) {
			b = b.outer
		}
		if b.pause == nil || !b.pause(struct{}{}) {
			panic(b)
		}
	}
	m.poll = m.spent + pollInterval
	for b := m.budget; b != nil; b = b.outer {
		m.poll = min(m.poll, b.deadline)
	}
}
