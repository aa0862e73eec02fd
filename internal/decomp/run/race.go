package run

import (
	"slices"
	"strings"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
)

// A Race runs several trees of tasks about one ideal within one task, in rounds
// of counted work and on separate cores. After each round it reports what they
// have found, each prime once: components for different primes can be chosen
// independently of one another. Nothing depends on the number of workers.
type Race struct {
	step     *Step
	entrants []*Entrant
	reported decomp.PrimeSet
}

// An Entrant is a tree of tasks in a race. Its owner sets its Turn.
type Entrant struct {
	*work.Contestant
	// Finished counts its tasks that have returned.
	Finished int

	open          []Task // a stack
	running       Task   // nil between tasks
	leaving, heir bool
	// decisive is set if its end is that of the race.
	decisive bool
	// What it has said in this round.
	found    decomp.Findings
	activity Activity
}

// Race starts a race, which the caller must close.
func (s *Step) Race() *Race { return &Race{step: s} }

// Close abandons all entrants.
func (r *Race) Close() {
	for _, e := range r.entrants {
		e.Withdraw()
	}
	r.entrants = nil
}

// Enter adds a tree of tasks that finds the whole answer.
func (r *Race) Enter(root Task) *Entrant {
	e := &Entrant{open: []Task{root}, decisive: true}
	l := listener{
		report:          func(c decomp.Component) { e.found.Components = append(e.found.Components, c) },
		announce:        func(c decomp.Component) { e.found.Announced = append(e.found.Announced, c) },
		minimalComplete: func() { e.found.MinimalComplete = true },
		doing:           func(a Activity) { e.activity = a },
	}
	e.Contestant = r.step.Enter(func(m *work.Meter) bool {
		for len(e.open) > 0 && !e.leaving {
			last := len(e.open) - 1
			s := &Step{Meter: m, Primary: r.step.Primary, listener: l, notes: r.step.notes}
			e.running = e.open[last]
			e.open = slices.Delete(e.open, last, last+1)
			e.running(s)
			slices.Reverse(s.children)
			e.open, e.running, e.activity = append(e.open, s.children...), nil, Activity{}
			e.Finished++
		}
		return e.decisive && len(e.open) == 0
	})
	r.entrants = append(r.entrants, e)
	return e
}

// Drop abandons one entrant. What it has reported stays.
func (r *Race) Drop(e *Entrant) {
	e.Withdraw()
	r.entrants = slices.DeleteFunc(r.entrants, func(other *Entrant) bool { return other == e })
}

// Forfeit says that the entrant will not find the whole answer after all. Its own tasks may call it.
func (e *Entrant) Forfeit() { e.decisive = false }

// Backlog counts the entrant's tasks that wait to start.
func (e *Entrant) Backlog() int { return len(e.open) }

// Round gives each entrant its turn, and returns the first that has finished the answer, or nil.
func (r *Race) Round() (winner *Entrant) {
	contestants := make([]*work.Contestant, len(r.entrants))
	for i, e := range r.entrants {
		contestants[i] = e.Contestant
	}
	if at := slices.Index(contestants, r.step.Round(contestants...)); at >= 0 {
		r.pass(r.entrants[at])
		return r.entrants[at]
	}
	var names []string
	terms := 0
	for _, e := range r.entrants {
		if r.pass(e); e.activity.Name != "" {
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

// lastTurns is the work between two reports of an entrant that is alone.
const lastTurns = 1 << 20

// Commit ends the race in favour of one entrant. Its open tasks become children
// of the step, and so get all workers, the checkpoint and the shards.
func (r *Race) Commit(e *Entrant) {
	r.entrants = slices.DeleteFunc(r.entrants, func(other *Entrant) bool { return other == e })
	r.Close()
	r.entrants, e.leaving, e.Turn = []*Entrant{e}, true, lastTurns
	for !e.IsFinished() {
		r.Round()
	}
	r.Restart(e)
}

// Restart is Commit, but the task that the entrant is running starts afresh.
func (r *Race) Restart(e *Entrant) {
	if r.Close(); e.running != nil {
		e.open = append(e.open, e.running)
	}
	r.bequeath(e)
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
