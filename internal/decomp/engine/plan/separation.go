package plan

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/section"
	"primdec/internal/gb/ideal"
)

// Where a basis over Q has long coefficients, they mostly come from one general component, or from many simple points.
// The other components are special, and have short ones. Every other way would lift the long part again at each of its
// steps. This one takes the two apart modulo a prime, and lifts each once.

// longBasis is the length in bits of a coefficient from which that pays.
var longBasis = rare.Choose(400, 0)

// liftTurn is the work that eight images of the long part may take, beyond that of the first basis.
const liftTurn = 50_000_000

func (c *contest) isSeparable() bool {
	return c.basis != nil && c.shape.kind != finite && c.basis.Ring().Field.IsRationals() && !c.input.HasParameters() &&
		slices.ContainsFunc(c.basis.Basis(), func(f algebra.Poly) bool { return f.Bits() > longBasis })
}

// separate reports the components of both parts, or declines.
func (c *contest) separate(s *run.Step) {
	m, r := s.Meter, c.basis.Ring()
	s.Doing("separating", algebra.Terms(c.basis.Basis()))
	c.separating.Partial = true
	separation := c.basis.Separate(m, func(far *ideal.Ideal) (algebra.Poly, bool) {
		f, ok := section.ShortSplitter(m, r, far)
		c.promising = c.promising || ok
		return f, ok
	})
	if separation == nil {
		return
	}
	near, far, ok := separation.Lift(m, c.effort+liftTurn)
	if !ok {
		return
	}
	parts := []*ideal.Ideal{near, far}
	// A part of an unmixed ideal is unmixed, which would be costly to show from its own basis.
	if c.basis.IsEvidentlyUnmixed(m) && section.LooksPrime(m, far, new(bool)) {
		parts = parts[:1]
		s.Emit(far, far)
	}
	for _, part := range parts {
		p := part.Presented()
		p.MinDimension = c.input.MinDimension
		for _, component := range run.Inline(m, Goal{Minimal: c.Minimal}.Task(p), s.Primary) {
			s.Report(component)
		}
	}
	if prime, component := separation.Vertex(m); prime != nil && !c.Minimal && !c.input.IsAbove(m, prime) {
		s.Emit(prime, component)
	}
	c.separating.Partial = false
}

// yielding returns the share of a way, which is small while the separation is getting on.
func (c *contest) yielding(usual func() int64) func() int64 {
	return func() int64 {
		if c.promising && c.separating.IsRunning() {
			return min(usual(), tokenShare)
		}
		return usual()
	}
}
