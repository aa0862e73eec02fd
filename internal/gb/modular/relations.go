package modular

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
)

var relating = choice.Declare("lift-relations", "linear-algebra", "images")

// Meeting guesses normalised polynomials over Q that meet the conditions. They have the leads of the shapes, and no further
// monomials; the shapes are from the reduced basis of all that meet the conditions modulo a prime.
// It returns nil if that prime was unlucky, or if the conditions and eight images cost more than the budget.
func Meeting(m *work.Meter, budget int64, conditions func() []f4.Condition, shapes []algebra.Poly) []algebra.Poly {
	s := newLifter(m)
	var wanted []f4.Condition
	var relations *f4.Relations
	var first *f4.Image
	if !relating.Try(m, budget, func() {
		wanted = conditions()
		relations = f4.NewRelations(m, wanted, shapes)
		first = s.image(relations.Replay)
	}) || first == nil {
		return nil
	}
	lifted := s.lift(relations.Replay, 0, len(shapes), first)
	if lifted == nil {
		return nil
	}
	polys := make([]algebra.Poly, len(shapes))
	for i, shape := range shapes {
		polys[i] = lifted[i].poly(m, wanted[0].Multiplier.Ring(), shape.Exp)
	}
	return polys
}

// Meet reports whether polynomials over Z meet the conditions.
func Meet(m *work.Meter, conditions []f4.Condition, polys []algebra.Poly) bool {
	for _, c := range conditions {
		products := algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
			m.Tick(f.Len() * c.Multiplier.Len() * (4 + (1+f.Bits()/64)*(1+c.Multiplier.Bits()/64)/8))
			return f.Mul(c.Multiplier)
		})
		if !divides(m, c.Basis, products, nil) {
			return false
		}
	}
	return true
}
