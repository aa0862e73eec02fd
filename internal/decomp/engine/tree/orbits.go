package tree

import (
	"slices"
	"strconv"

	"primdec/internal/algebra/perm"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/symmetry"
	"primdec/internal/gb/ideal"
)

// expandOrbits is expand for a piece in the input's coordinates that the group
// leaves invariant. It splits on a whole orbit of variables. The half with all
// of them is invariant again. Any other prime is the image of one without the
// first, so that branch serves for them all.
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
	orbit := perm.Action[int]{Image: func(g perm.Perm, w int) int { return g[w] }, Key: strconv.Itoa}.Orbit(s.Meter, group, v)
	s.Spawn(func(s *run.Step) { p.with(s, orbit.Members...).expandOrbits(s, group) })
	without := p
	without.pending = []int{v}
	r := p.Module.Base.Ring()
	s.Spawn(run.Relay(without.invert, func(s *run.Step, c decomp.Component) {
		s.Report(c)
		defer s.Notes().Time("images under symmetries")()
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
	}))
}
