// Package limits stops a run that is out of time or memory, or interrupted,
// and paces the garbage collector within those limits.
package limits

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// The reasons for a stop, one of which the cause of a Watch's context wraps.
var (
	ErrInterrupted = errors.New("interrupted")
	ErrTime        = errors.New("out of time")
	ErrMemory      = errors.New("out of memory")
)

// IsStop reports whether err comes from a limit or a signal.
func IsStop(err error) bool {
	return errors.Is(err, ErrInterrupted) || errors.Is(err, ErrTime) || errors.Is(err, ErrMemory)
}

const (
	// pollPeriod is short enough that memory grows by little between two looks.
	pollPeriod = 20 * time.Millisecond
	// echo is how long repeats of a signal are taken for the same request:
	// timeout(1) and terminals signal a whole group as well as its leader.
	echo = time.Second
)

// A Guard watches the process on behalf of a context.
type Guard struct {
	ctx     context.Context
	cancel  context.CancelCauseFunc
	signals chan os.Signal
}

// Watch returns a context that ends after timeout, when the process holds more
// than memory bytes, or on Ctrl-C or SIGTERM. A timeout of 0 is none, and a
// memory of 0 is Available.
func Watch(timeout time.Duration, memory int64) (context.Context, *Guard) {
	_, g := WatchSignals()
	if timeout > 0 {
		time.AfterFunc(timeout, func() { g.cancel(fmt.Errorf("%w after %v", ErrTime, timeout)) })
	}
	go g.watchMemory(newHeap(memory))
	return g.ctx, g
}

// WatchSignals returns a context that ends on Ctrl-C or SIGTERM. A further
// signal, after a second, ends the process.
func WatchSignals() (context.Context, *Guard) {
	g := &Guard{signals: make(chan os.Signal, 1)}
	g.ctx, g.cancel = context.WithCancelCause(context.Background())
	signal.Notify(g.signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		select {
		case <-g.signals:
			g.cancel(ErrInterrupted)
		case <-g.ctx.Done():
		}
		time.Sleep(echo)
		signal.Stop(g.signals)
	}()
	return g.ctx, g
}

func (g *Guard) watchMemory(h *heap) {
	for g.ctx.Err() == nil {
		time.Sleep(pollPeriod)
		if err := h.tend(); err != nil {
			g.cancel(err)
		}
	}
}

// Release lets signals end the process in the ordinary way.
func (g *Guard) Release() {
	if g.ctx.Err() == nil {
		signal.Stop(g.signals)
	}
}
