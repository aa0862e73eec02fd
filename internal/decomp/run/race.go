package run

import (
	"slices"
	"strings"

	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
)

// A Race is a contest among trees of tasks about one ideal, within one task and on separate cores.
// After each round it reports what they have found, each prime once: components
// for different primes can be chosen independently of one another.
type Race struct {
	*choice.Contest
	step     *Step
	entrants []*Entrant
	reported decomp.PrimeSet
}

// An Entrant is a tree of tasks as a way in a race, which sets its Run.
type Entrant struct {
	choice.Way
	Root Task
	// Partial says that it does not find the whole answer. Its own tasks may set that.
	Partial bool
	// Finished counts its tasks that have returned, and Reported its components.
	Finished, Reported int

	meter           *work.Meter // nil before its first turn
	open            []Task      // a stack
	running         Task        // nil between tasks
	leaving, goesOn bool
	repeats         int64 // the work of the entrant that handed its tasks over
	// What it has said in this round.
	found    decomp.Findings
	activity Activity
}

// Race starts a race, which the caller must End.
func (s *Step) Race(c *choice.Choice, turn int64, entrants ...*Entrant) *Race {
	ways := make([]*choice.Way, len(entrants))
	for i, e := range entrants {
		ways[i], e.open = &e.Way, []Task{e.Root}
		e.Run = func(m *work.Meter) bool { return e.work(m, s) }
	}
	return &Race{Contest: c.Start(s.Meter, choice.Apart, turn, ways...), step: s, entrants: entrants}
}

// work runs the entrant's tasks depth first, and reports whether it has the whole answer.
func (e *Entrant) work(m *work.Meter, outer *Step) bool {
	e.meter = m
	l := listener{
		report:          func(c decomp.Component) { e.found.Components, e.Reported = append(e.found.Components, c), e.Reported+1 },
		announce:        func(c decomp.Component) { e.found.Announced = append(e.found.Announced, c) },
		minimalComplete: func() { e.found.MinimalComplete = true },
		doing:           func(a Activity) { e.activity = a },
	}
	for len(e.open) > 0 && !e.leaving {
		last := len(e.open) - 1
		s := &Step{Meter: m, Primary: outer.Primary, listener: l, notes: outer.notes}
		e.running = e.open[last]
		e.open = slices.Delete(e.open, last, last+1)
		e.running(s)
		slices.Reverse(s.children)
		e.open, e.running, e.activity = append(e.open, s.children...), nil, Activity{}
		e.Finished++
	}
	return !e.Partial && len(e.open) == 0
}

// Backlog counts the entrant's tasks that wait to start.
func (e *Entrant) Backlog() int { return len(e.open) }

// Lifting returns the work of the lift that the entrant is in, or 0.
func (e *Entrant) Lifting() int64 {
	if e.meter == nil {
		return 0
	}
	return e.meter.Lifting()
}

// GoesOn reports whether the race has ended in the entrant's favour, and left its open tasks to the step.
func (e *Entrant) GoesOn() bool { return e.goesOn }

// Round gives each entrant its turn. If one has finished the answer, that ends the race, and it is returned.
func (r *Race) Round() (winner *Entrant) {
	way := r.Contest.Round()
	if at := slices.IndexFunc(r.entrants, func(e *Entrant) bool { return &e.Way == way }); at >= 0 {
		r.pass(r.entrants[at])
		r.End(way)
		return r.entrants[at]
	}
	var names []string
	terms := 0
	for _, e := range r.entrants {
		if r.pass(e); e.IsRunning() && e.activity.Name != "" {
			names, terms = append(names, e.activity.Name), max(terms, e.activity.Terms)
		}
	}
	r.step.Doing(strings.Join(slices.Compact(slices.Sorted(slices.Values(names))), " and "), terms)
	return nil
}

// pass hands on what an entrant has said.
func (r *Race) pass(e *Entrant) {
	for _, c := range e.found.Announced {
		r.step.listener.announce(c)
	}
	for _, c := range e.found.Components {
		if r.reported.Add(c.Prime) {
			r.step.Report(c)
		}
	}
	if e.found.MinimalComplete {
		r.step.MinimalComplete()
	}
	e.found = decomp.Findings{}
}

// Commit ends the race in favour of one entrant, once that is between two tasks. Its open
// tasks become children of the step, and so get all workers, the checkpoint and the shards.
func (r *Race) Commit(e *Entrant) {
	for _, other := range r.entrants {
		if other != e {
			other.Withdraw()
		}
	}
	for e.leaving = true; e.IsRunning(); {
		r.Round()
	}
	r.Restart(e)
}

// HandOver withdraws an entrant in favour of one that has not entered. That goes on with its tasks, and starts the running one afresh.
func (r *Race) HandOver(from, to *Entrant) {
	from.Withdraw()
	to.open, to.repeats = from.unfinished(), from.Spent()
}

func (e *Entrant) unfinished() []Task {
	if e.running == nil {
		return e.open
	}
	return append(e.open, e.running)
}

// Restart is Commit at once: the task that the entrant is running starts afresh.
func (r *Race) Restart(e *Entrant) {
	r.End(&e.Way)
	e.goesOn = true
	r.step.Repeats(e.repeats + e.Spent())
	r.Leave(e.unfinished())
}

// Leave makes children of a stack of tasks. The one on top may be a search that goes on.
func (r *Race) Leave(open []Task) {
	for _, task := range slices.Backward(open) {
		r.step.Spawn(r.Rest(task))
	}
	r.step.continues = len(open) > 0 && len(open) == len(r.step.children)
}

// Rest returns the tree of tasks without the primes that have been reported. It is for use after the race.
func (r *Race) Rest(t Task) Task {
	if r.reported.IsEmpty() {
		return t
	}
	return Relay(t, func(s *Step, c decomp.Component) {
		if !r.reported.Has(c.Prime) {
			s.Report(c)
		}
	})
}
