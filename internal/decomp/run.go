package decomp

import (
	"context"
	"slices"
	"sync"

	"primdec/internal/algebra/work"
)

// Options configure Run.
type Options struct {
	// Jobs is the number of workers.
	Jobs int
	// Primary asks for components, and not only primes.
	Primary bool
	// Notes may be nil.
	Notes *Notes
	// Progress, if set, is called after each task with the number of primes
	// found and of tasks still open. Calls do not overlap.
	Progress func(primes, open int)
}

// Run works through a tree of tasks and returns their components, in no
// particular order. If the context ends or a task fails, it returns at once,
// with those found so far and the cause.
func Run(ctx context.Context, root Task, opts Options) ([]Component, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	p := &pool{opts: opts, waiting: []Task{root}, done: make(chan struct{})}
	p.wake = sync.NewCond(&p.mutex)
	for range max(opts.Jobs, 1) {
		go p.work(ctx, cancel)
	}
	var err error
	select {
	case <-p.done:
	case <-ctx.Done():
		err = context.Cause(ctx)
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.closed = true
	p.wake.Broadcast()
	return slices.Clone(p.found), err
}

// A pool hands out tasks depth first, which keeps few pieces in memory.
type pool struct {
	opts Options
	done chan struct{}

	mutex   sync.Mutex
	wake    *sync.Cond
	waiting []Task // a stack
	running int
	closed  bool
	found   []Component
}

func (p *pool) work(ctx context.Context, fail context.CancelCauseFunc) {
	for task := p.take(); task != nil; task = p.take() {
		step := &Step{Primary: p.opts.Primary, report: p.report, notes: p.opts.Notes}
		if err := work.Run(ctx, p.opts.Jobs, func(m *work.Meter) {
			step.Meter = m
			task(step)
		}); err != nil {
			fail(err)
			return
		}
		p.finish(step.children)
	}
}

func (p *pool) take() Task {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for len(p.waiting) == 0 && !p.closed {
		p.wake.Wait()
	}
	if p.closed {
		return nil
	}
	last := len(p.waiting) - 1
	task := p.waiting[last]
	p.waiting = slices.Delete(p.waiting, last, last+1)
	p.running++
	return task
}

func (p *pool) report(c Component) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.found = append(p.found, c)
}

func (p *pool) finish(children []Task) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, child := range slices.Backward(children) {
		p.waiting = append(p.waiting, child)
	}
	p.running--
	open := len(p.waiting) + p.running
	if p.opts.Progress != nil && !p.closed {
		p.opts.Progress(len(p.found), open)
	}
	if open == 0 {
		close(p.done)
	}
	if len(children) > 1 {
		p.wake.Broadcast()
	}
}
