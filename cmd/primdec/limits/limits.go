// Package limits stops a run that is out of time or memory, or interrupted,
// and paces the garbage collector within those limits.
package limits

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"sync"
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

// Watch returns a context that ends with its parent, after timeout, or when the
// process holds more than memory bytes. A timeout of 0 is none, and a memory of 0
// is Available. end cancels it, and leaves the process fit for another watch.
func Watch(parent context.Context, timeout time.Duration, memory int64) (ctx context.Context, end func()) {
	ctx, cancel := context.WithCancelCause(parent)
	if timeout > 0 {
		timer := time.AfterFunc(timeout, func() { cancel(fmt.Errorf("%w after %v", ErrTime, timeout)) })
		context.AfterFunc(ctx, func() { timer.Stop() })
	}
	h := newHeap(memory)
	stop := Every(pollPeriod, func() {
		if ctx.Err() != nil {
			return
		} else if err := h.tend(); err != nil {
			cancel(err)
		}
	})
	return ctx, func() {
		cancel(nil)
		stop()
		h.restore()
	}
}

// Every calls f at intervals, and costs next to nothing before the first has passed.
// No call runs once stop has returned.
func Every(interval time.Duration, f func()) (stop func()) {
	var mutex sync.Mutex
	var timer *time.Timer
	mutex.Lock()
	defer mutex.Unlock()
	timer = time.AfterFunc(interval, func() {
		mutex.Lock()
		defer mutex.Unlock()
		if timer != nil {
			f()
			timer.Reset(interval)
		}
	})
	return func() {
		mutex.Lock()
		defer mutex.Unlock()
		timer.Stop()
		timer = nil
	}
}

// WatchSignals returns a context that ends on Ctrl-C or SIGTERM. A further signal, after
// a second, ends the process; and after release, if none has come yet, so does the first.
func WatchSignals() (ctx context.Context, release func()) {
	signals := make(chan os.Signal, 1)
	repeated, repeat := context.WithCancelCause(context.Background())
	ctx, cancel := context.WithCancelCause(context.WithValue(context.Background(), repeatKey{}, repeated))
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-signals
		cancel(ErrInterrupted)
		time.AfterFunc(echo, func() { signal.Stop(signals) })
		<-signals
		repeat(ErrInterrupted)
	}()
	return ctx, func() {
		if ctx.Err() == nil {
			signal.Stop(signals)
		}
	}
}

type repeatKey struct{}

// Afterwards returns the context for what may follow a stop. It is the given one unless that
// has ended on a first signal; then it ends on the second, even one that is only an echo.
func Afterwards(ctx context.Context) context.Context {
	if repeated, ok := ctx.Value(repeatKey{}).(context.Context); ok && ctx.Err() != nil {
		return repeated
	}
	return ctx
}
