package run

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
)

// Options configure a run.
type Options struct {
	// Jobs is the number of workers.
	Jobs int
	// Primary asks for components, and not only primes.
	Primary bool
	// Notes may be nil.
	Notes *Notes
	// Progress, if set, is called whenever the status changes. Calls do not
	// overlap, and none comes after the run has returned.
	Progress func(Status)
	// Shard restricts the run to a share of the tree.
	Shard Shard
	// Journal may be nil. A run leaves out the components that it already has.
	Journal Journal
	// Common may be nil.
	Common Common
	// RootOnly ends the run after its first task, whose results go to Common.
	RootOnly bool
}

// Search works through a tree of tasks and returns what they report. If the
// context ends or a task fails, it returns at once, with what was found so far
// and the cause.
func Search(ctx context.Context, root Task, opts Options) (decomp.Findings, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	p := &pool{opts: opts, done: make(chan struct{}), pending: map[string]decomp.Component{}}
	first := &node{task: root, path: Root, team: everyone(opts.Shard.Count)}
	if !p.isWanted(first) {
		return decomp.Findings{}, nil
	}
	p.waiting, p.wake = []*node{first}, sync.NewCond(&p.mutex)
	for range max(opts.Jobs, 1) {
		go func() {
			if err := work.Run(ctx, 1, func(*work.Meter) { p.work(ctx) }); err != nil {
				cancel(err)
			}
		}()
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
	return decomp.Findings{Components: slices.Clone(p.found), Announced: slices.Collect(maps.Values(p.pending)), MinimalComplete: p.minimal}, err
}

// A node is a task in its place in the tree.
type node struct {
	task   Task // nil once it has started, which frees its piece
	path   Path
	team   team
	parent *node
	// winners is what its parent had learnt.
	winners string
	// open counts the children whose subtrees this run has still to finish.
	open int
	// doing is what the task last said of itself.
	doing Activity
}

// A pool hands out tasks depth first, which keeps few pieces in memory.
type pool struct {
	opts Options
	done chan struct{}

	mutex   sync.Mutex
	wake    *sync.Cond
	waiting []*node // a stack
	running []*node // the oldest first
	closed  bool
	found   []decomp.Component
	// pending has the announced primes by their keys, until they are found.
	pending map[string]decomp.Component
	minimal bool
}

func (p *pool) isWanted(n *node) bool {
	return (n.path == Root || !p.opts.RootOnly) && n.team.includes(p.opts.Shard) && (p.opts.Journal == nil || !p.opts.Journal.IsFinished(n.path))
}

func (p *pool) work(ctx context.Context) {
	for n := p.take(); n != nil; n = p.take() {
		step := &Step{Primary: p.opts.Primary, listener: p.listenTo(n), notes: p.opts.Notes, isRoot: n.path == Root}
		task, start := n.task, time.Now()
		n.task = nil
		var entry Entry
		if err := choice.Run(ctx, p.opts.Jobs, "task "+string(n.path), func(m *work.Meter) {
			step.Meter, m.Winners = m, n.winners
			entry = p.noted(n, task, step)
		}); err != nil {
			work.Fail(err)
		}
		entry.Elapsed = time.Since(start)
		var children []*node
		for i, team := range n.team.divide(entry) {
			if child := (&node{task: step.children[i], path: n.path.Child(i), team: team, parent: n, winners: step.Winners}); p.isWanted(child) {
				children = append(children, child)
			}
		}
		p.finish(n, children, entry)
	}
}

func (p *pool) take() *node {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for len(p.waiting) == 0 && !p.closed {
		p.wake.Wait()
	}
	if p.closed {
		return nil
	}
	last := len(p.waiting) - 1
	n := p.waiting[last]
	p.waiting = slices.Delete(p.waiting, last, last+1)
	p.running = append(p.running, n)
	return n
}

// finish records that the task of n has returned, and queues its children.
func (p *pool) finish(n *node, children []*node, entry Entry) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	n.open = len(children)
	for top := n; top != nil && top.open == 0; top = top.parent {
		entry.Closes = &top.path
		if top.parent != nil {
			top.parent.open--
		}
	}
	if p.opts.Journal != nil {
		if err := p.opts.Journal.Record(entry); err != nil {
			work.Fail(err)
		}
	}
	for _, child := range slices.Backward(children) {
		p.waiting = append(p.waiting, child)
	}
	p.running = slices.DeleteFunc(p.running, func(other *node) bool { return other == n })
	p.showProgress()
	if len(p.waiting)+len(p.running) == 0 {
		close(p.done)
	}
	if len(children) > 1 {
		p.wake.Broadcast()
	}
}
