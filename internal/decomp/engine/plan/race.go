package plan

import (
	"math"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/section"
	"primdec/internal/gb/ideal"
)

// A contest is the race for one ideal. Solving starts on the generators, beside
// the computation of the basis; the strategies that need that enter once it is known.
type contest struct {
	Goal
	*run.Race
	step     *run.Step
	input    ideal.Presentation
	entrants []*entrant
	rounds   int64

	solving, splitting, germs *entrant
	// basis is set between rounds, and is nil until then.
	basis *ideal.Ideal
	// over is set when the strategy that is left runs as tasks of its own.
	over bool
	// solvingEnds is the work after which solving gets no more turns.
	solvingEnds int64
	// Solving sets these once it has been through all strata. Embedded primes can
	// lie only above the deficient ones.
	searched  bool
	deficient []*ideal.Ideal
	hints     tree.Hints
}

type entrant struct {
	*run.Entrant
	name string
	// share is its part of a turn, in per cent.
	share int64
}

func (c *contest) enter(name string, share int64, task run.Task) *entrant {
	e := &entrant{c.Enter(task), name, share}
	c.entrants = append(c.entrants, e)
	return e
}

func (g Goal) race(s *run.Step, p ideal.Presentation) (c *contest) {
	c = &contest{Goal: g, Race: s.Race(), step: s, input: p, solvingEnds: math.MaxInt64}
	defer c.Close()
	var found *ideal.Ideal
	var effort int64
	first := c.enter("first basis", 100, func(s *run.Step) {
		s.Doing("first basis", algebra.Terms(p.Gens))
		defer s.Notes().Time("first basis")()
		found = p.Ideal(s.Meter)
		effort = s.Spent()
	})
	first.Forfeit()
	c.solving = c.enter("solving and branching", 100, solve.Isolated(p, solve.Options{
		Basis: c.awaitBasis, Short: c.Short, Then: c.afterSearch, GiveUp: func() { c.solving.Forfeit() },
	}))
	for !first.IsFinished() {
		if c.round() {
			return c
		}
		c.enterGerms()
	}
	if c.germs != nil {
		c.Drop(c.germs.Entrant)
		c.entrants = c.entrants[:len(c.entrants)-1]
	}
	c.basis, c.hints.Effort = found, effort
	shape, task := c.evident(found)
	if task == nil {
		shape, task = c.enterWithBasis()
	}
	if task != nil {
		c.Close()
		s.Notes().Remark("method: " + shape)
		c.Rest(task)(s)
		return c
	}
	for !c.handOver() && !c.round() {
	}
	return c
}

// round runs one, and reports whether that has ended the race.
func (c *contest) round() bool {
	switch c.rounds++; {
	case c.rounds*turn <= headStart || c.rounds*turn > c.solvingEnds:
		c.solving.share = 0
	case c.basis == nil && !c.Minimal && c.rounds*turn <= binomialHeadStart && c.isBinomial():
		c.solving.share = 0
	case !c.searched && c.basis != nil && c.rounds*turn > strataLead:
		c.solving.share = minorShare
	default:
		c.solving.share = 100
	}
	for _, e := range c.entrants {
		e.Turn = turn * e.share / 100
	}
	winner := c.Round()
	for _, e := range c.entrants {
		if winner == nil && c.rounds*turn > patience && e.Finished >= steadyTasks && e.Backlog() >= steadyBacklog && (e != c.solving || c.Minimal) {
			winner, c.over = e.Entrant, true
			c.Commit(e.Entrant)
		}
		if e.Entrant == winner {
			c.step.Notes().Remark("method: " + e.name)
			return true
		}
	}
	return false
}

// afterSearch is told by solving where embedded primes may be. If there is any
// room for them, it will find only the isolated components.
func (c *contest) afterSearch(deficient []*ideal.Ideal) {
	if c.searched, c.deficient = true, deficient; !c.Minimal && len(deficient) > 0 {
		c.solving.Forfeit()
	}
}

// enterGerms lets the search for embedded primes start once solving is over, for as long as the basis is not known.
func (c *contest) enterGerms() {
	if c.germs != nil || !c.searched || !c.solving.IsFinished() || c.input.HasParameters() || c.isBinomial() {
		return
	}
	c.germs = c.enter("solving and branching, also for embedded primes", germShare, func(s *run.Step) {
		if !solve.Embedded(s, c.input, c.deficient, Goal{}.Task) {
			c.germs.Forfeit()
		}
	})
}

// handOver ends the race once solving has done all that it can and the basis is
// known. What is left is for the split tree, on all workers.
func (c *contest) handOver() bool {
	switch {
	case !c.solving.IsFinished():
		return false
	case c.searched && (c.splitting == nil || c.hints.NoneEmbedded || c.basis.Equal(c.deficient[0]) || c.isCohenMacaulay()):
		c.step.Notes().Remark("method: " + c.solving.name)
	case c.searched:
		c.step.Notes().Remark("method: solving and branching, then splitting for embedded primes")
		c.hints.Deficient = c.deficient
		c.Restart(c.splitting.Entrant)
	case len(c.entrants) == 3:
		c.step.Notes().Remark("method: " + c.entrants[2].name)
		c.Commit(c.entrants[2].Entrant)
	default:
		return false
	}
	return true
}

// isCohenMacaulay looks for that proof that nothing is embedded. Its dense section may cost far more than a sparse basis did.
func (c *contest) isCohenMacaulay() (proved bool) {
	c.step.Try(strataLead+4*c.hints.Effort, func() { proved = section.IsCohenMacaulay(c.step.Meter, c.basis) })
	return proved
}

// awaitBasis lets an entrant's turns pass until the basis is known.
func (c *contest) awaitBasis(m *work.Meter) *ideal.Ideal {
	for c.basis == nil {
		if c.over {
			return c.input.Ideal(m)
		}
		m.Pass()
	}
	return c.basis
}

// enterWithBasis enters the strategies that suit the basis; or returns one that is to run alone.
func (c *contest) enterWithBasis() (shape string, alone run.Task) {
	a, m := c.basis, c.step.Meter
	codimension := a.Ring().N() - a.Dimension(m)
	sparse := algebra.Terms(a.Basis()) <= sparseLength*len(a.Basis()) && len(c.input.Gens) > codimension+1 && (!c.searched || c.isMixed())
	finite := codimension == len(a.Support().List())
	if finite && !c.searched && isFull(m, a) {
		c.solvingEnds = strataLead / 4
	}
	switch {
	case finite && c.Minimal:
		c.enter("zero-dimensional ideal, by linear algebra", 100, Laplagne(a))
	case finite:
		c.enter("zero-dimensional ideal, by linear algebra", 100, tree.Isolated(a))
	case c.Minimal:
		if sparse {
			c.solvingEnds = 0
		}
		c.enter("minimal primes, by splitting", 100, leastOfTree(a, &c.hints))
		c.enter("minimal primes, by factoring and Laplagne's algorithm", laplagneShare, Laplagne(a))
	case a.HasSquareFreeLeads():
		c.hints.NoneEmbedded = true
		c.splitting = c.enter("radical ideal, by splitting", 100, tree.Guided(a, &c.hints))
		share := int64(laplagneShare)
		if sparse {
			share = minorShare
		}
		c.enter("radical ideal, by factoring and Laplagne's algorithm", share, Laplagne(a))
	case a.IsEvidentlyUnmixed(m):
		c.hints.NoneEmbedded = true
		c.splitting = c.enter("unmixed ideal, by splitting", 100, tree.Guided(a, &c.hints))
	case sparse:
		return "sparse ideal, by splitting", func(*run.Step) {
			c.splitting = c.enter("", 0, tree.Guided(a, &c.hints))
			c.Restart(c.splitting.Entrant)
		}
	default:
		c.splitting = c.enter("general ideal, by splitting", 100, tree.Guided(a, &c.hints))
	}
	return "", nil
}

// isBinomial reports whether the generators are. Their basis cannot swell, so it is worth the wait.
func (c *contest) isBinomial() bool {
	return !slices.ContainsFunc(c.input.Gens, func(f algebra.Poly) bool { return f.Len() > 2 })
}

// isMixed reports whether solving has found deficient primes of different dimensions.
func (c *contest) isMixed() bool {
	m := c.step.Meter
	return !c.Minimal && slices.ContainsFunc(c.deficient, func(p *ideal.Ideal) bool { return p.Dimension(m) != c.deficient[0].Dimension(m) })
}

// isFull reports whether the basis of some points has most of the terms that it could. They then lie in general position.
func isFull(m *work.Meter, a *ideal.Ideal) bool {
	length, fits := a.Degree(m, a.Dimension(m)).Int64()
	return fits && int64(2*algebra.Terms(a.Basis())/len(a.Basis())) > length
}

// Laplagne reports the minimal primes by Laplagne's algorithm, each as its own component.
func Laplagne(a *ideal.Ideal) run.Task {
	return func(s *run.Step) {
		s.Doing("minimal primes", algebra.Terms(a.Basis()))
		defer s.Notes().Time("minimal primes")()
		for _, prime := range minprimes.Of(s.Meter, a) {
			s.Emit(prime, prime)
		}
	}
}

// leastOfTree does the same by way of all associated primes. Branching on factors
// meets redundant primes, which can outnumber those.
func leastOfTree(a *ideal.Ideal, hints *tree.Hints) run.Task {
	return func(s *run.Step) {
		var primes []*ideal.Ideal
		for _, c := range run.Inline(s.Meter, tree.Guided(a, hints), false) {
			primes = append(primes, ideal.FromBasis(a.Ring(), c.Prime))
		}
		for _, prime := range minprimes.Minimal(s.Meter, primes) {
			s.Emit(prime, prime)
		}
	}
}
