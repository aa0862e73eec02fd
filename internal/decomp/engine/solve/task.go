package solve

import (
	"cmp"
	"slices"
	"sync/atomic"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
)

// linkWork is the work of one task of the search.
var linkWork = rare.Choose[int64](5_000_000, 500)

// Options refine Isolated. The zero value asks for solving alone.
type Options struct {
	// Basis returns the ideal with its basis. It may take for ever, and is called only in a race, or for the answer itself.
	Basis func(*work.Meter) *ideal.Ideal
	// Then is called once the search is over, with the minimal primes whose
	// codimension is below the number of generators. Every embedded prime contains
	// one of them, since at any other point the ideal is a complete intersection.
	// Those above which the scope has no room are left out.
	Then func(deficient []*ideal.Ideal)
	// GiveUp, if set, is called in place of all else if solving gets nowhere: it
	// would have to leave the whole ideal to Laplagne's algorithm.
	GiveUp func()
	// Short lets an ideal that is prime be reported by its generators, without a degree.
	Short bool
	// Standing, if set, is kept up to date.
	Standing *Standing
	// ShortPrimary lets a complete intersection with one minimal prime have its generators for its component.
	ShortPrimary bool
}

// Isolated returns the tasks that report the minimal primes in the scope, and their
// components. The search is a chain of tasks, and each prime is a further one.
func Isolated(p ideal.Presentation, opts Options) run.Task {
	return func(s *run.Step) {
		c := &chain{stratification: newStratification(p), Options: opts, few: []*prime{}}
		c.Standing = cmp.Or(c.Standing, new(Standing))
		*c.Standing = Standing{shares: []float64{1}}
		c.unknown.Store(1)
		c.mayGiveUp, c.short = opts.GiveUp != nil, opts.Short && !p.HasParameters() && p.IsWhole()
		c.link(s)
	}
}

// MinimalPrimes returns the minimal primes in the scope, in the order in which they are found.
func MinimalPrimes(m *work.Meter, p ideal.Presentation) []*ideal.Ideal {
	var primes []*ideal.Ideal
	for s := newStratification(p); !s.isDone(); {
		for _, found := range s.advance(m) {
			primes = append(primes, found.ideal(m))
		}
	}
	return primes
}

// A chain is handed from each of its tasks to the next.
type chain struct {
	*stratification
	Options
	// few has the first primes, and is nil once there are many.
	few       []*prime
	deficient []*ideal.Ideal
	// generic is a reduced prime that waits for the separators, one in each other minimal prime.
	generic    *prime
	separators []algebra.Poly
	// unknown counts the primes that other tasks have yet to announce, and the search itself.
	unknown atomic.Int64
}

func (c *chain) link(s *run.Step) {
	s.Doing("solving", algebra.Terms(c.input.Gens))
	stop := s.Time("solving")
	var tasks []run.Task
	var last bool
	for end := s.Spent() + linkWork; !c.isDone() && s.Spent() < end; {
		start := s.Spent()
		primes := c.advance(s.Meter)
		c.Standing.visited(len(c.open), s.Spent()-start)
		for _, p := range primes {
			if c.note(s, p) {
				tasks = append(tasks, func(s *run.Step) { c.settle(s, p, p.ideal, last) })
			}
		}
	}
	if stop(); c.gaveUp {
		c.GiveUp()
		return
	}
	if last = c.isDone(); !last {
		s.Continue(c.link)
	} else if c.generic != nil {
		tasks = append(tasks, c.settleGeneric)
	} else {
		c.announced(s)
	}
	for _, task := range tasks {
		s.Spawn(task)
	}
	if c.isDone() && c.Then != nil {
		c.Then(c.withRoomAbove(s.Meter, c.deficient))
	}
}

func (c *chain) withRoomAbove(m *work.Meter, primes []*ideal.Ideal) []*ideal.Ideal {
	return slices.DeleteFunc(slices.Clone(primes), func(a *ideal.Ideal) bool { return !c.input.HasRoomAbove(m, a) })
}

// note takes in a prime, and reports whether it needs a task now.
func (c *chain) note(s *run.Step, p *prime) bool {
	c.Standing.Primes++
	if c.few != nil && len(c.few) <= fewOthers {
		c.few = append(c.few, p)
	} else {
		c.few = nil
	}
	if p.isInput || p.reduced && p.closed == nil && p.codimension == len(c.input.Gens) {
		c.generic = p
		return false
	}
	if !among(c.separators, p.departure) {
		c.separators = append(c.separators, p.departure)
	}
	if p.codimension < len(c.input.Gens) {
		p.closed = p.ideal(s.Meter)
		c.deficient = append(c.deficient, p.closed)
		c.Standing.Deficient++
	}
	switch {
	case p.closed == nil:
		c.unknown.Add(1)
	case s.Primary:
		s.Announce(p.closed)
	default:
		s.Emit(p.closed, nil)
		return false
	}
	return true
}

// fewOthers is the number of primes up to which they are divided out of the whole ideal one by one.
const fewOthers = 3

var solvedComponent = choice.Declare("solved-component", "germ", "remainder")

// settle reports a prime, which closure makes, with its component. searched says that the chain has ended.
func (c *chain) settle(s *run.Step, p *prime, closure func(*work.Meter) *ideal.Ideal, searched bool) {
	s.Doing("generators of a prime", algebra.Terms(p.equations()))
	stop := s.Time("generators of solved primes")
	a := closure(s.Meter)
	stop()
	simple := !s.Primary || p.reduced || local.IsSmooth(s.Meter, c.input.Gens, a)
	if simple {
		s.Emit(a, a)
	} else if p.closed == nil {
		s.Announce(a)
	}
	if p.closed == nil {
		c.announced(s)
	}
	if simple {
		return
	}
	s.Doing("component of an isolated prime", algebra.Terms(a.Basis()))
	defer s.Time("components of solved primes")()
	remains := searched && c.few != nil && len(c.deficient) == 0 &&
		!slices.ContainsFunc(c.few, func(q *prime) bool { return q != p && !q.reduced })
	// Then the component is the ideal.
	whole := remains && len(c.few) == 1
	if whole && c.short && c.ShortPrimary {
		described := decomp.Describe(s.Meter, a, nil)
		described.Primary = c.input.Gens
		s.Report(described)
		return
	}
	// A germ without pivots would lead to that basis by the same computation.
	same := whole && c.Basis != nil && len(c.input.NonZero) == 0 && !newGerm(s.Meter, c.input, a).steps.hasPivots()
	s.Emit(a, choice.Race(s.Meter, solvedComponent, closureTurn,
		choice.Sure("germ", func() *ideal.Ideal { return Component(s.Meter, c.input, a) }).If(!same),
		choice.Sure("remainder", func() *ideal.Ideal { return c.remaining(s.Meter, p, a) }).If(remains && c.Basis != nil)))
}

// remaining returns the component at p as what the others, which are their primes, leave of the ideal.
func (c *chain) remaining(m *work.Meter, p *prime, closed *ideal.Ideal) *ideal.Ideal {
	basis := c.Basis(m)
	var others []*ideal.Ideal
	for _, q := range c.few {
		if q != p {
			others = append(others, q.ideal(m))
		}
	}
	return local.Remaining(m, basis, closed, others)
}

var genericPrime = choice.Declare("generic-prime", "closure", "saturation")

// settleGeneric has a second way to the generic prime: it is what is left of
// the ideal once the separators are inverted, for an embedded prime contains
// another minimal prime.
func (c *chain) settleGeneric(s *run.Step) {
	p := c.generic
	if c.short && len(c.separators) == 0 {
		independent := p.independent(s.Meter)
		s.Report(decomp.Component{Prime: c.input.Gens, Primary: c.input.Gens, Dimension: len(independent), Independent: independent})
		return
	}
	c.settle(s, p, func(m *work.Meter) *ideal.Ideal {
		if c.Basis == nil {
			return p.ideal(m)
		}
		if len(c.separators) == 0 && !p.steps.hasPivots() {
			// Undoing the steps would be the same computation.
			return c.Basis(m)
		}
		return choice.Race(m, genericPrime, closureTurn,
			choice.Sure("closure", func() *ideal.Ideal { return p.ideal(m) }),
			choice.Sure("saturation", func() *ideal.Ideal {
				return c.Basis(m).Saturate(m, slices.SortedFunc(slices.Values(c.separators), algebra.Poly.Compare)...)
			}))
	}, true)
}

// announced counts a prime, or the end of the search.
func (c *chain) announced(s *run.Step) {
	if c.unknown.Add(-1) == 0 {
		s.MinimalComplete()
	}
}
