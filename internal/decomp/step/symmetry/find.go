package symmetry

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/perm"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

var ofGenerators = choice.Declare("symmetry-of-generators", "search", "none")

var ofBasis = choice.Declare("symmetry-of-basis", "search", "none")

// Find returns a group of permutations that fix a and move only variables that
// occur in it. If complete, it has them all; otherwise the budget ran out.
// Every generator has been tested on the ideal.
//
// The hints, which may be nil, are generators of a as someone wrote them. Their
// shape often shows symmetries that the reduced basis hides.
func Find(m *work.Meter, a *ideal.Ideal, hints []algebra.Poly, budget int64) (g *perm.Group, complete bool) {
	s := groupFinder{meter: m, ideal: a, gens: a.Basis(), group: perm.Generate(m, a.Ring().N())}
	start := m.Spent()
	if len(hints) > 0 {
		if algebra.Terms(hints) < algebra.Terms(s.gens) {
			s.gens = hints
		}
		ofGenerators.Try(m, budget/2, func() { s.run(shapeOfPolys(hints)) })
	}
	complete = ofBasis.Try(m, budget-(m.Spent()-start), func() { s.run(shapeOfIdeal(m, a)) })
	return s.group, complete
}

// A groupFinder enlarges a group by the symmetries of an ideal that respect a shape.
type groupFinder struct {
	meter *work.Meter
	ideal *ideal.Ideal
	gens  []algebra.Poly
	group *perm.Group
	shape shape
}

// run works up the chain of stabilisers. Once the group has all the symmetries
// that fix the variables up to v, one more for each possible image of v gives
// all that fix the variables before v.
func (s *groupFinder) run(sh shape) {
	s.shape = sh
	support := s.ideal.Support()
	current := make(colouring, len(support))
	for _, v := range support.Complement().List() {
		current[v] = mix(uint64(v), 1)
	}
	current = sh.refine(s.meter, current)
	// chain[v] tells apart the variables before v.
	chain := make([]colouring, len(support))
	for v := range chain {
		if chain[v] = current; len(current.class(current[v])) > 1 {
			current = s.mark(current, v)
		}
	}
	for v, c := range slices.Backward(chain) {
		for _, w := range c.class(c[v]) {
			if w <= v || s.group.Takes(v, w) {
				continue
			}
			if p := s.taking(c, v, w); p != nil {
				s.group = s.group.With(s.meter, p)
			}
		}
	}
}

// taking returns a symmetry that respects the colouring and takes v to w, or nil.
func (s *groupFinder) taking(c colouring, v, w int) perm.Perm {
	if exchange := perm.Cycle(len(c), v, w); s.accepts(exchange) {
		return exchange
	}
	return s.match(s.mark(c, v), s.mark(c, w))
}

// match returns a symmetry that takes each variable to one that has in to the
// colour that it has in from, or nil.
func (s *groupFinder) match(from, to colouring) perm.Perm {
	if !slices.Equal(slices.Sorted(slices.Values(from)), slices.Sorted(slices.Values(to))) {
		return nil
	}
	p := make(perm.Perm, len(from))
	for v := range from {
		s.meter.Tick(1 + len(from)/8)
		images := to.class(from[v])
		if len(images) == 1 {
			p[v] = images[0]
			continue
		}
		marked := s.mark(from, v)
		for _, w := range images {
			if found := s.match(marked, s.mark(to, w)); found != nil {
				return found
			}
		}
		return nil
	}
	if !s.accepts(p) {
		return nil
	}
	return p
}

func (s *groupFinder) accepts(p perm.Perm) bool {
	_, escapes := Escaping(s.meter, p, s.ideal, s.gens)
	return !escapes
}

// mark gives v a colour of its own, and draws the consequences.
func (s *groupFinder) mark(c colouring, v int) colouring {
	marked := slices.Clone(c)
	for slices.Contains(c, marked[v]) {
		marked[v] = mix(marked[v], 2)
	}
	return s.shape.refine(s.meter, marked)
}
