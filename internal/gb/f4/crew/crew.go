// Package crew runs independent tasks on the goroutines that a meter allows.
//
// The meter sees the work of a loop as a run of equal quanta and then a
// remainder. That sequence depends only on the total, so a budget runs out at
// the same count however the tasks were scheduled.
package crew

import (
	"sync"
	"sync/atomic"
	"time"

	"primdec/internal/algebra/work"
)

const (
	quantum = 1 << 14
	// patience is how often a caller with no task left reports the others' work.
	patience = 5 * time.Millisecond
)

// A Hand is one goroutine's part in a loop.
type Hand struct {
	// ID is below the meter's Workers; it indexes scratch space.
	ID      int
	loop    *loop
	pending int64
}

type loop struct {
	meter      *work.Meter
	next       atomic.Int64
	unreported atomic.Int64
	stopped    atomic.Bool
}

// dismissed unwinds a helper whose loop has been abandoned.
type dismissed struct{}

// Tick counts n units of work. It does not return if the loop is abandoned.
func (h *Hand) Tick(n int) {
	if h.pending += int64(n); h.pending >= quantum {
		h.flush()
	}
}

func (h *Hand) flush() {
	h.loop.unreported.Add(h.pending)
	h.pending = 0
	if h.ID == 0 {
		h.loop.report()
	} else if h.loop.stopped.Load() {
		panic(dismissed{})
	}
}

func (l *loop) report() {
	for l.unreported.Load() >= quantum {
		l.unreported.Add(-quantum)
		l.meter.Tick(quantum)
	}
}

func (h *Hand) run(n int, task func(*Hand, int)) {
	for !h.loop.stopped.Load() {
		i := int(h.loop.next.Add(1) - 1)
		if i >= n {
			break
		}
		task(h, i)
	}
	h.flush()
}

// Each calls task for 0 <= i < n. With share set, which says that the tasks
// are worth waking a thread for, several run at once. No goroutine outlives
// the call, and a panic in a task reaches the caller.
func Each(m *work.Meter, n int, share bool, task func(h *Hand, i int)) {
	l := &loop{meter: m}
	if hands := min(m.Workers(), n); share && hands > 1 {
		l.share(hands, n, task)
	} else {
		(&Hand{loop: l}).run(n, task)
	}
	l.report()
	m.Tick(int(l.unreported.Load()))
}

func (l *loop) share(hands, n int, task func(*Hand, int)) {
	var helpers sync.WaitGroup
	defer helpers.Wait()
	defer l.stopped.Store(true)
	// Each helper sends nil, or a function that raises its panic again.
	outcomes := make(chan func(), hands)
	for id := 1; id < hands; id++ {
		helpers.Go(func() {
			defer func() {
				if r := recover(); r != nil {
					outcomes <- func() { panic(r) }
				} else {
					outcomes <- nil
				}
			}()
			(&Hand{ID: id, loop: l}).run(n, task)
		})
	}
	(&Hand{loop: l}).run(n, task)
	ticker := time.NewTicker(patience)
	defer ticker.Stop()
	for busy := hands - 1; busy > 0; {
		select {
		case raise := <-outcomes:
			if busy--; raise != nil {
				raise()
			}
		case <-ticker.C:
			l.report()
		}
	}
}
