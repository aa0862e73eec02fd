package solve

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/shrink"
)

var wholeIdeal = choice.Declare("prime-by-weights", "weights", "closure")

// closeUnlessInput gives p its closure, unless it is sooner found to be the input itself.
func (p *prime) closeUnlessInput(m *work.Meter) {
	p.closed = choice.Race(m, wholeIdeal, closureTurn,
		choice.Maybe("weights", func() (*ideal.Ideal, bool) { return nil, p.liesInGradedInput(m) }),
		choice.Sure("closure", func() *ideal.Ideal { return p.ideal(m) }))
	p.isInput = p.closed == nil
}

// liesInGradedInput looks for a proof that p lies in the input I. It needs positive weights that
// make I homogeneous: its basis for those can be tiny where that for the degree is out of reach.
//
// The prime is the saturation of its equations by the pivots. So it lies in I if the equations
// do, and no pivot is a zero divisor modulo I. The first steps, as long as they solve a
// generator with a constant pivot, only change coordinates.
func (p *prime) liesInGradedInput(m *work.Meter) bool {
	var steps []*step
	for t := p.steps; t != nil; t = t.earlier {
		steps = append(steps, t)
	}
	r, gens, equations := p.residual.Ring(), p.gens, slices.Clone(p.residual.Basis())
	var pivots []algebra.Poly
	onlyMoved := true
	for _, t := range slices.Backward(steps) {
		onlyMoved = onlyMoved && len(t.factors) == 0 && among(gens, t.equation().Normalized())
		if onlyMoved {
			gens = ideal.Present(r, algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return t.put(m, f) })...).Gens
		} else {
			equations, pivots = append(equations, t.equation()), append(pivots, t.factors...)
		}
	}
	weights := shrink.PositiveGrading(m, r, slices.Concat(gens, pivots))
	if weights == nil {
		return false
	}
	basis := gb.Compute(m, r, gens, gb.Options{Order: algebra.Weighted(weights)})
	return basis.FirstOutside(m, equations) < 0 && !slices.ContainsFunc(ideal.Distinct(pivots), func(f algebra.Poly) bool {
		s := r.Extend(1)
		order := algebra.Weighted(append(slices.Clone(weights), f.Exp(0).Weight(weights)))
		known := gb.Assume(s, order, algebra.Map(basis.Polys, func(g algebra.Poly) algebra.Poly { return g.In(s) }))
		return len(gb.Quotients(m, known, f.In(s))) > 0
	})
}
