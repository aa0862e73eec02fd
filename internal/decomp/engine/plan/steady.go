package plan

import (
	"slices"

	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

func (c *contest) isLate() bool { return c.Clock() > patience+turn }

// steady returns a way that has run long and is getting there, or nil.
func (c *contest) steady(table []*run.Entrant) *run.Entrant {
	for _, e := range table {
		if c.isLate() && e.IsRunning() && e.Finished >= steadyTasks && e.Backlog() >= steadyBacklog && (e != &c.solving || c.Minimal) {
			return e
		}
	}
	if c.isDivisible() {
		return &c.solving
	}
	return nil
}

// isDivisible reports whether solving had better start afresh, alone and in parts. It need not wait long if the ideal looks
// like a complete intersection with many components and no basis in reach, as do the equilibria of a Lotka-Volterra system.
func (c *contest) isDivisible() bool {
	s := &c.standing
	return !c.undivided && c.solving.IsRunning() && s.Primes >= steadyTasks && s.IsMostlyAhead() &&
		(c.isLate() && c.Minimal || s.Deficient == 0 && (c.isLate() || c.basis == nil))
}

// leaveTo ends the race in favour of a steady way.
func (c *contest) leaveTo(e *run.Entrant) {
	c.over = true
	if e != &c.solving || !c.isDivisible() {
		c.Commit(e)
		return
	}
	c.End(&e.Way)
	c.division = &division{Embedded: !c.Minimal && !c.hints.NoneEmbedded && c.shape.kind != finite}
	c.Leave([]run.Task{c.division.task(c.input)})
}

// A division says how solving goes on after a race.
type division struct {
	// Embedded is set if embedded primes are wanted, and not ruled out.
	Embedded bool
}

func (d division) task(p ideal.Presentation) run.Task {
	if !d.Embedded {
		return solve.Divided(p, nil)
	}
	return solve.Divided(p, func(deficient []*ideal.Ideal) run.Task {
		// These have turned up too late for the ways to embedded primes, so the race is held again for those.
		return run.Relay(Goal{undivided: true}.Task(p), func(s *run.Step, c decomp.Component) {
			prime := ideal.FromBasis(p.Ring, c.Prime)
			if slices.ContainsFunc(deficient, func(minimal *ideal.Ideal) bool { return prime.Includes(s.Meter, minimal) && !prime.Equal(minimal) }) {
				s.Report(c)
			}
		})
	})
}

// cheapComponent is the work for each component within which the tree runs through ideals of
// graphs and of conditional independence. Where it spends more, it mostly needs the help of solving.
const cheapComponent = 1_000_000

// isTreeAhead reports whether the split tree is reporting components at a good pace, and far more than solving has found primes.
func (c *contest) isTreeAhead() bool {
	e := &c.splitting
	return e.IsRunning() && !c.searched && e.Reported >= lead*(c.standing.Primes+1) && e.Spent() <= cheapComponent*int64(e.Reported)
}
