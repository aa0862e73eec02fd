package plan

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/embedded"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/gb"
	"primdec/internal/gb/graded"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/shrink"
)

var plan = choice.Declare("plan", "solving", "germs", "points", "splitting", "laplagne", "separating", "modules")

// None of these bears on the primes, only on the time and on the choice of
// embedded components. A unit of work is some ten nanoseconds.
var (
	// turn is the work of a full share in one round. Much shorter, and waking the
	// other cores costs more than they give.
	turn = rare.Choose[int64](500_000, 1000)
	// headStart is the work before solving has its first turn. Most small ideals
	// are finished by then, and pay nothing for the race.
	headStart = rare.Choose[int64](1_000_000, 0)
	// binomialHeadStart takes its place while the basis of binomials is not known, if more than the
	// minimal primes is wanted. It lets that of the adjacent minors of a 4x7 matrix finish.
	binomialHeadStart = rare.Choose[int64](30_000_000, 0)
	// After patience, a way that has finished steadyTasks and has steadyBacklog
	// waiting is taken to be getting there. It then runs alone, with checkpoints and shards.
	patience                   = rare.Choose[int64](1_000_000_000, 20_000)
	steadyTasks, steadyBacklog = rare.Choose(64, 2), rare.Choose(8, 1)
)

const (
	// minorShare is the part of a turn, in per cent, of a way that seldom wins on an ideal of this shape.
	minorShare = 25
	// tokenShare is that of a way which is all but sure to lose.
	tokenShare = 10
	// longLift is above the lifts of solving on a game of five players, whose first basis never ends.
	longLift = 15_000_000
	// laplagneShare keeps minass within twice the time of a whole decomposition.
	laplagneShare = 60
	// strataLead is the work within which a search of the strata mostly ends if it
	// ever does. After that it has a minor share, provided that there is a rival.
	strataLead = 15_000_000
)

// A contest is the race for one ideal. Solving starts on the generators, beside
// the computation of the basis; the ways that need that enter once it is known.
type contest struct {
	Goal
	*run.Race
	step  *run.Step
	input ideal.Presentation

	first, solving, germs, points, splitting, laplagne, separating run.Entrant
	// These two seek the embedded primes once solving has found the others, from the time in since. guided goes on from splitting.
	guided, modules run.Entrant
	since           int64
	multigraded     bool
	// found and effort are the first basis and its work.
	found  *ideal.Ideal
	effort int64
	// basis is found, and shape follows from it. Both are set between rounds.
	basis *ideal.Ideal
	shape shape
	// over is set when the way that is left runs as tasks of its own.
	over     bool
	standing solve.Standing
	// division is set if that is solving, with strata still to search.
	division *division
	// Solving sets these once it has been through all strata. Embedded primes can
	// lie only above the deficient ones.
	searched  bool
	deficient []*ideal.Ideal
	hints     tree.Hints
	// promising is set once separating has found something to cut off.
	promising bool
}

// table returns the ways, with the conditions under which they enter and their shares.
func (c *contest) table() []*run.Entrant {
	c.first = run.Entrant{
		Way:  choice.Way{Name: "first-basis", Share: c.firstShare, Prepares: []string{"points", "splitting", "laplagne", "separating", "modules"}},
		Root: c.findBasis, Partial: true,
	}
	c.solving = run.Entrant{
		Way: choice.Way{Name: "solving", Share: c.yielding(c.solvingShare), Prepares: []string{"germs", "modules"}},
		Root: solve.Isolated(c.input, solve.Options{
			Basis: c.awaitBasis, Short: c.Short, ShortPrimary: c.ShortPrimary, Standing: &c.standing, Then: c.afterSearch, GiveUp: func() { c.solving.Partial = true },
		}),
	}
	c.germs = run.Entrant{
		Way: choice.Way{Name: "germs", When: func() bool {
			return c.basis == nil && c.searched && c.solving.IsFinished() && !c.input.HasParameters() && !c.isBinomial() && graded.Suits(c.input.Ring.Field)
		}},
		Root: func(s *run.Step) { c.germs.Partial = !embedded.InCharts(s, c.input, c.deficient) },
	}
	c.points = run.Entrant{
		Way:  choice.Way{Name: "points", When: func() bool { return c.shape.kind == finite }},
		Root: func(s *run.Step) { c.pick(Laplagne(c.basis, 0), tree.Isolated(c.basis))(s) },
	}
	c.splitting = run.Entrant{
		Way:  choice.Way{Name: "splitting", Share: c.yielding(c.splittingShare), When: func() bool { return c.basis != nil && c.shape.kind != finite }},
		Root: func(s *run.Step) { c.pick(leastOfTree(c.basis, &c.hints), tree.Guided(c.basis, &c.hints))(s) },
	}
	c.laplagne = run.Entrant{
		Way:  choice.Way{Name: "laplagne", Share: c.yielding(c.laplagneShare), When: func() bool { return c.shape.kind == onlyMinimal || c.shape.kind == radical }},
		Root: func(s *run.Step) { Laplagne(c.basis, c.input.MinDimension)(s) },
	}
	c.separating = run.Entrant{Way: choice.Way{Name: "separating", When: c.isSeparable}, Root: c.separate}
	c.guided, c.modules = c.embeddedWays()
	return []*run.Entrant{&c.first, &c.solving, &c.germs, &c.points, &c.splitting, &c.laplagne, &c.separating, &c.guided, &c.modules}
}

func (g Goal) pick(minimal, all run.Task) run.Task {
	if g.Minimal {
		return minimal
	}
	return all
}

// firstShare is small once the germs have their charts, none of which is the whole ideal.
func (c *contest) firstShare() int64 {
	if c.germs.IsRunning() && c.germs.Finished > 0 {
		return minorShare
	}
	return choice.FullShare
}

func (c *contest) solvingShare() int64 {
	switch clock := c.Clock(); {
	case clock <= headStart:
		return 0
	case c.basis == nil && !c.Minimal && clock <= binomialHeadStart && c.isBinomial():
		return 0
	case c.shape.kind == onlyMinimal && c.shape.sparse || c.shape.general && clock > strataLead/4:
		return 0
	case c.isLiftingTwice() || c.isTreeAhead():
		return tokenShare
	case c.basis != nil && !c.searched && clock > strataLead, c.standing.Primes == 0 && clock > strataLead/3 && c.isDenseSystem():
		return minorShare
	}
	return choice.FullShare
}

// isLiftingTwice reports whether solving has long been lifting a basis, and the first one is known or being lifted too.
// They then mostly have the same long coefficients.
func (c *contest) isLiftingTwice() bool {
	return c.solving.Lifting() > longLift && (c.basis != nil || c.first.Lifting() > longLift)
}

// splittingShare is small once solving has only components to find, and the modules are likely to do the rest.
// Likewise if there is no rest and the generators are forms; on other ideals the tree may still be the quicker to the bases.
func (c *contest) splittingShare() int64 {
	if c.searched && len(c.deficient) == 0 && gb.Homogeneous(c.input.Gens) {
		return minorShare
	}
	if c.searched && len(c.deficient) > 0 && c.hasSwollen() {
		return trailingShare
	}
	return choice.FullShare
}

func (c *contest) laplagneShare() int64 {
	if c.isTreeAhead() {
		return tokenShare / 2
	}
	if c.shape.kind == radical && c.shape.sparse {
		return minorShare
	}
	return laplagneShare
}

// race holds the race, until a way has the answer or is left to go on alone.
func (g Goal) race(s *run.Step, p ideal.Presentation) *contest {
	c := &contest{Goal: g, step: s, input: p, hints: tree.Hints{MinDimension: p.MinDimension}}
	table := c.table()
	c.Race = s.Race(plan, turn, table...)
	defer c.End(nil)
	for {
		if winner := c.Round(); winner != nil {
			s.Notes().Remark("method: " + c.describe(winner))
			return c
		}
		if c.basis == nil && c.first.IsFinished() {
			if method, task := c.evident(s.Meter, c.found, p.Scope); task != nil {
				c.End(&c.first.Way)
				s.Notes().Remark("method: " + method)
				c.Rest(task)(s)
				return c
			}
			c.takeBasis()
		}
		if c.settle(table) {
			return c
		}
	}
}

// settle ends the race, and reports that, if there is no longer a reason for it.
func (c *contest) settle(table []*run.Entrant) bool {
	solved := c.basis != nil && c.solving.IsFinished()
	if solved && c.searched && c.hints.Deficient == nil && !c.isNoneEmbedded() {
		c.seekEmbedded()
	}
	running := c.Admit()
	steady := c.steady(table)
	var method string
	switch {
	case c.shape.kind == sparse && c.splitting.IsRunning():
		method = c.describe(&c.splitting)
		c.Restart(&c.splitting)
	case solved && c.searched && c.isNoneEmbedded():
		method = c.describe(&c.solving)
		c.creditBasis()
		c.End(&c.solving.Way)
	case c.isFarAhead(&c.guided, &c.modules):
		method = c.describe(&c.guided)
		c.Commit(&c.guided)
	case c.isFarAhead(&c.modules, &c.guided):
		method = c.describe(&c.modules)
		c.Commit(&c.modules)
	case c.guided.IsRunning() && (len(running) == 1 || c.shape.kind == sparse):
		method = c.describe(&c.guided)
		c.Restart(&c.guided)
	case solved && len(running) == 1 && !c.separating.IsRunning():
		alone := table[slices.IndexFunc(table, (*run.Entrant).IsRunning)]
		method = c.describe(alone)
		c.Commit(alone)
	case steady != nil:
		method = c.describe(steady)
		c.leaveTo(steady)
	default:
		return false
	}
	c.step.Notes().Remark("method: " + method)
	return true
}

// describe returns what a user is told of a way.
func (c *contest) describe(e *run.Entrant) string {
	switch e {
	case &c.solving:
		return "solving and branching"
	case &c.germs:
		return "solving and branching, also for embedded primes"
	case &c.guided:
		return "solving and branching, then splitting for embedded primes"
	case &c.modules:
		return "solving and branching, then modules for embedded primes"
	case &c.points:
		return string(c.shape.kind) + ", by linear algebra"
	case &c.separating:
		return string(c.shape.kind) + ", by separating short from long coefficients"
	case &c.laplagne:
		return string(c.shape.kind) + ", by factoring and Laplagne's algorithm"
	}
	return string(c.shape.kind) + ", by splitting"
}

func (c *contest) findBasis(s *run.Step) {
	s.Doing("first basis", algebra.Terms(c.input.Gens))
	defer s.Time("first basis")()
	c.found = c.input.Ideal(s.Meter)
	c.effort = s.Spent()
}

// takeBasis tells the other ways of the first basis.
func (c *contest) takeBasis() {
	c.germs.Withdraw()
	c.basis, c.hints.Effort = c.found, c.effort
	c.shape = c.shapeOf(c.basis)
	c.multigraded = shrink.HasGradings(c.step.Meter, c.basis.Support(), c.input.Gens, manyGradings)
	c.hints.NoneEmbedded = c.shape.kind == radical || c.shape.kind == unmixed
}

// afterSearch is told by solving where embedded primes may be. If there is any
// room for them, it will find only the isolated components.
func (c *contest) afterSearch(deficient []*ideal.Ideal) {
	c.searched, c.deficient = true, deficient
	c.solving.Partial = !c.Minimal && len(deficient) > 0
}

// isNoneEmbedded reports whether the isolated components, which solving has found, are known to be all.
func (c *contest) isNoneEmbedded() bool {
	return c.shape.kind == finite || c.hints.NoneEmbedded || c.basis.Equal(c.deficient[0])
}

// awaitBasis lets an entrant's turns pass until the basis is known.
func (c *contest) awaitBasis(m *work.Meter) *ideal.Ideal {
	for c.basis == nil {
		if c.over || !c.first.HasEntered() {
			return c.input.Ideal(m)
		}
		m.Pass()
	}
	c.creditBasis()
	return c.basis
}

// creditBasis tells the trace that solving builds on the basis.
func (c *contest) creditBasis() { c.first.Prepares = append(c.first.Prepares, c.solving.Name) }
