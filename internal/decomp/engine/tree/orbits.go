package tree

import (
	"slices"
	"strconv"

	"primdec/internal/algebra"
	"primdec/internal/algebra/perm"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/symmetry"
	"primdec/internal/gb/ideal"
)

var onVariables = perm.Action[int]{Image: func(g perm.Perm, v int) int { return g[v] }, Key: strconv.Itoa}

// regular returns variables that are no zero divisors modulo the invariant ideal:
// those that are in no leading term, and their images.
func regular(m *work.Meter, a *ideal.Ideal, group *perm.Group) algebra.VarSet {
	found, leads := a.Ring().Set(), a.LeadSupport()
	for _, v := range a.Support().List() {
		if !leads[v] && !found[v] {
			for _, w := range onVariables.Orbit(m, group, v).Members {
				found[w] = true
			}
		}
	}
	return found
}

// splitOrbits is expand for the root, in the input's coordinates, if the group
// leaves it invariant. It splits on whole orbits of variables, so that the half with
// all of an orbit is invariant again.
func (p piece) splitOrbits(s *run.Step, group *perm.Group) {
	if isMultigraded(s.Meter, p.Module.Base) {
		p.fanOut(s, group)
	} else {
		p.expandOrbits(s, group)
	}
}

// expandOrbits takes the kernels of one orbit after another.
func (p piece) expandOrbits(s *run.Step, group *perm.Group) {
	if p.Module.IsZero() {
		return
	}
	s.Notes().Count("pieces", 1)
	v, ok := p.nextSplitter(s)
	if !ok {
		p.leaf(s)
		return
	}
	orbit := onVariables.Orbit(s.Meter, group, v)
	if !p.isTooSmall(s.Meter, orbit.Members...) {
		s.Spawn(func(s *run.Step) { p.with(s, orbit.Members...).expandOrbits(s, group) })
	}
	s.Spawn(p.without(orbit))
}

// fanOut makes all the branches of expandOrbits at once. Each inverts its variable
// and the regular ones first, and takes its kernels in the small ring that is left:
// so none waits for another, and no kernel is taken on the whole ideal. The deepest
// branches are the longest, and start first.
func (p piece) fanOut(s *run.Step, group *perm.Group) {
	a := p.Module.Base
	p.Inverted = regular(s.Meter, a, group)
	var branches []run.Task
	taken := slices.Clone(p.Inverted)
	for _, v := range rank(s.Meter, a).vars {
		if taken[v] {
			continue
		}
		orbit := onVariables.Orbit(s.Meter, group, v)
		branches = append(branches, p.without(orbit))
		for _, w := range orbit.Members {
			taken[w], p.Deferred = true, append(slices.Clip(p.Deferred), a.Ring().Var(w))
		}
	}
	s.Spawn(p.invert)
	for _, branch := range slices.Backward(branches) {
		s.Spawn(branch)
	}
}

// without returns the branch of the primes that lack some variable of the orbit.
// Each is the image of one that lacks the first, so only those are looked for.
func (p piece) without(orbit *perm.Orbit[int]) run.Task {
	p.pending = orbit.Members[:1:1]
	r := p.Module.Base.Ring()
	return run.Relay(p.invert, func(s *run.Step, c decomp.Component) {
		s.Report(c)
		defer s.Time("images under symmetries")()
		prime, primary := ideal.FromBasis(r, c.Prime), ideal.FromBasis(r, c.Primary)
		for i, g := range orbit.Carriers {
			// The image lacks variable i of the orbit, and counts if that is the first that it lacks.
			back := g.Inverse()
			if i == 0 || slices.ContainsFunc(orbit.Members[:i], func(w int) bool { return !prime.Contains(s.Meter, r.Var(back[w])) }) {
				continue
			}
			image := symmetry.Apply(s.Meter, g, prime)
			if !s.Primary || primary.Equal(prime) {
				s.Emit(image, image)
			} else {
				s.Emit(image, symmetry.Apply(s.Meter, g, primary))
			}
		}
	})
}
