package run

import (
	"slices"
	"sort"
	"time"
)

// A Trace is the measured tree of a whole run, on which to try out shards.
type Trace map[Path]Entry

// NewTrace returns the tree of the entries. Of a repeated task the last counts.
func NewTrace(entries []Entry) Trace {
	t := make(Trace, len(entries))
	for _, e := range entries {
		t[e.Path] = e
	}
	return t
}

// A Forecast says how long a job array takes, with one core for each shard.
type Forecast struct {
	// Wall is the time from the start of the job that prepares the shards to the end of the last.
	Wall time.Duration
	// Sum is the time of all the jobs together.
	Sum time.Duration
}

// Total returns the time of the whole tree on one core.
func (t Trace) Total() (sum time.Duration) {
	for _, e := range t {
		sum += e.Elapsed
	}
	return sum
}

// Routes returns the tasks that each of count shards runs, in their order.
func (t Trace) Routes(count int) [][]Path {
	routes := make([][]Path, count)
	var visit func(Path, team)
	visit = func(p Path, crew team) {
		for _, member := range crew.members {
			routes[member-1] = append(routes[member-1], p)
		}
		for i, below := range crew.divide(t[p]) {
			visit(p.Child(i), below)
		}
	}
	visit(Root, everyone(count))
	return routes
}

// Forecast plays through a job that runs the root, and then count shards, which start
// in their order and of which so many run at once. A shard is spared what another has
// left in their Common by the time that it comes to a task.
func (t Trace) Forecast(count, atOnce int) Forecast {
	first := t[Root].Elapsed
	f, left := Forecast{first, first}, map[Path]time.Duration{Root: first}
	waiting := t.Routes(count)
	// The cores are kept in the order of their clocks.
	var running []core
	for range min(count, atOnce) {
		running, waiting = append(running, core{first, waiting[0]}), waiting[1:]
	}
	for len(running) > 0 {
		c := running[0]
		if running, f.Wall = running[1:], c.clock; len(c.route) == 0 {
			if len(waiting) == 0 {
				continue
			}
			c.route, waiting = waiting[0], waiting[1:]
		}
		p := c.route[0]
		cost := t[p].Elapsed
		if since, ok := left[p]; !ok {
			left[p] = c.clock + cost
		} else if since <= c.clock {
			cost -= t[p].Spared
		}
		c.clock, c.route, f.Sum = c.clock+cost, c.route[1:], f.Sum+cost
		running = slices.Insert(running, sort.Search(len(running), func(i int) bool { return running[i].clock > c.clock }), c)
	}
	return f
}

// A core has the rest of a shard before it.
type core struct {
	clock time.Duration
	route []Path
}

// LongestChain returns the time of the slowest way from the root to a leaf,
// which no number of cores or machines can shorten.
func (t Trace) LongestChain() time.Duration { return t.chain(Root) }

func (t Trace) chain(p Path) time.Duration {
	var below time.Duration
	for i := range t[p].Children {
		below = max(below, t.chain(p.Child(i)))
	}
	return t[p].Elapsed + below
}
