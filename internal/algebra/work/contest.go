package work

import (
	"context"
	"sync"
	"time"
)

// A Contestant is a computation that advances in rounds, each time from where it
// stopped. Between rounds all stand still, at points that depend on counted work
// alone; so whoever calls Round may then pass results among them. Package choice does.
type Contestant struct {
	// Turn is the work that it gets in the next round.
	Turn int64

	meter  *Meter
	ctx    context.Context
	f      func(*Meter) (decisive bool)
	runner *runner // nil before its first turn
	// host is the state of a shared meter outside the turns, and nil if the meter is its own.
	host           *host
	allowed, spent int64
	elapsed        time.Duration
	// Once finished, it is decisive if it has made the rest of the round needless.
	finished, decisive bool
}

type host struct {
	ctx    context.Context
	budget *budget
}

// Enter returns a contestant that calls f on a meter of its own, and on a core of its own if there is one.
// f reports whether its result decides the contest. The caller must withdraw it in the end.
func (m *Meter) Enter(ctx context.Context, f func(*Meter) (decisive bool)) *Contestant {
	return &Contestant{meter: &Meter{ctx: ctx, workers: m.workers}, ctx: ctx, f: f}
}

// Share is Enter for a contestant that works on m itself. Such never run at once, and so may share
// what they like; but they interleave, and one hands back all that it finds through its result.
func (m *Meter) Share(ctx context.Context, f func(*Meter) (decisive bool)) *Contestant {
	return &Contestant{meter: m, ctx: ctx, f: f, host: &host{m.ctx, m.budget}}
}

// IsFinished reports whether its function has returned.
func (c *Contestant) IsFinished() bool { return c.finished }

// Cost returns the work and the time of its turns so far.
func (c *Contestant) Cost() (int64, time.Duration) { return c.spent, c.elapsed }

// Withdraw abandons the computation, unless it is finished.
func (c *Contestant) Withdraw() {
	if c.runner != nil {
		c.runner.stop()
	}
	if c.host != nil {
		c.meter.ctx, c.meter.budget = c.host.ctx, c.host.budget
	}
}

// advance takes a turn. What the last one ran over is deducted.
func (c *Contestant) advance() {
	if c.allowed = min(c.allowed, c.spent) + c.Turn; c.allowed <= c.spent {
		return
	}
	m, start := c.meter, time.Now()
	if c.runner == nil {
		c.runner = newRunner(m, func() { c.decisive = c.f(m) })
	}
	before, outside := m.spent, m.ctx
	m.ctx = c.ctx
	c.finished = c.runner.takeTurn(m, c.allowed-c.spent)
	m.ctx = outside
	c.spent, c.elapsed = c.spent+m.spent-before, c.elapsed+time.Since(start)
}

// Round gives each contestant that is not finished its turn, and returns the
// first that decides the contest, or nil. The state of those after it is then
// undefined; all else is as if they had taken their turns in order.
func (m *Meter) Round(contestants ...*Contestant) (winner *Contestant) {
	turns := make([]func(), len(contestants))
	before := make([]int64, len(contestants))
	var running sync.WaitGroup
	defer running.Wait()
	first := true
	for i, c := range contestants {
		switch before[i] = c.spent; {
		case c.finished || c.Turn == 0:
			turns[i] = func() {}
		case first || m.workers == 1 || c.host != nil:
			turns[i], first = c.advance, false
		default:
			turns[i] = begin(&running, c.advance)
		}
	}
	spent := int64(0)
	for i, c := range contestants {
		if turns[i](); c.host == nil {
			spent += c.spent - before[i]
		}
		if c.decisive {
			winner = c
			break
		} else if c.host != nil {
			m.check()
		}
	}
	if spent > 0 {
		m.Tick(int(spent))
	}
	return winner
}

// begin starts f on another goroutine. The function that it returns waits for
// f, and raises its panic again.
func begin(group *sync.WaitGroup, f func()) (await func()) {
	outcome := make(chan func(), 1)
	group.Go(func() {
		defer func() {
			r := recover()
			outcome <- func() {
				if r != nil {
					panic(r)
				}
			}
		}()
		f()
	})
	return func() { (<-outcome)() }
}
