package modular

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
)

var relating = choice.Declare("lift-relations", "linear-algebra", "images")

// Meeting returns normalised polynomials over Q that are proved to meet the conditions. They have the leads of the shapes,
// and no further monomials; the shapes are from the reduced basis of all that meet the conditions modulo a prime.
// It returns nil if that prime was unlucky, or if the conditions and eight images cost more than the budget.
func Meeting(m *work.Meter, budget int64, conditions func() []f4.Condition, shapes []algebra.Poly) []algebra.Poly {
	s := lifter{m: m, margin: leastMargin}
	var wanted []f4.Condition
	var relations *f4.Relations
	var first *f4.Image
	if !relating.Try(m, budget, func() {
		wanted = conditions()
		relations = f4.NewRelations(m, wanted, shapes)
		// The shapes are from one of the first primes, and no replay can take 2.
		s.primes.next()
		crew.Each(m, 1, false, func(h *crew.Hand, _ int) { first = relations.Replay(h, s.primes.vector()) })
	}) || first == nil {
		return nil
	}
	lifted := s.lift(relations.Replay, 0, len(shapes), first)
	if lifted == nil {
		return nil
	}
	polys := make([]algebra.Poly, len(shapes))
	for i, shape := range shapes {
		b := wanted[0].Multiplier.Ring().NewBuilder(shape.Len())
		for t, c := range lifted[i].coefs() {
			m.Tick(10 + c.Bits()/32)
			b.Add(c, shape.Exp(t))
		}
		polys[i] = b.Poly().Normalized()
	}
	for _, c := range wanted {
		products := algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
			m.Tick(f.Len() * c.Multiplier.Len() * (4 + (1+f.Bits()/64)*(1+c.Multiplier.Bits()/64)/8))
			return f.Mul(c.Multiplier)
		})
		if !divides(m, c.Basis, products, nil) {
			return nil
		}
	}
	return polys
}
