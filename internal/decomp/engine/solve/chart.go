package solve

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// A Chart is an ideal where some polynomials are units. Each variable whose pivot is a product of
// those has been solved, which keeps multiplicities: the two quotient rings are the same there.
type Chart struct {
	// Gens and Units have no solved variable, and no unit divides a generator.
	Gens, Units []algebra.Poly
	// Inverted are the polynomials that were made units.
	Inverted []algebra.Poly
	steps    *step
	// stripped is set once a generator has lost a factor.
	stripped bool
}

// Solved returns the number of variables that are.
func (c Chart) Solved() int { return c.steps.depth() }

// Inverting returns the chart with more units. Some prime of it must contain none of them.
func (c Chart) Inverting(m *work.Meter, polys ...algebra.Poly) Chart {
	s := stratum{units: slices.Clone(c.Units)}
	c.Inverted = slices.Concat(c.Inverted, polys)
	for _, f := range polys {
		s.exclude(m, c.steps.follow(m, f))
	}
	for {
		c.Units = s.units
		c.simplify(m)
		t, i := cheapestStep(m, c.Gens, nil, func(pivot algebra.Poly) bool {
			return !slices.ContainsFunc(irreducibleFactors(m, pivot), func(f algebra.Poly) bool { return !s.isUnit(f) })
		})
		if t == nil {
			return c
		}
		t.earlier, t.count, t.equations = c.steps, c.steps.depth()+1, slices.Delete(c.Gens, i, i+1)
		c.steps, c.Gens = t, slices.DeleteFunc(algebra.Map(t.equations, func(f algebra.Poly) algebra.Poly { return t.put(m, f) }), algebra.Poly.IsZero)
		s.units = nil
		for _, u := range c.Units {
			s.exclude(m, t.put(m, u))
		}
	}
}

// simplify divides the units out of the generators, and drops those that are then multiples of others.
func (c *Chart) simplify(m *work.Meter) {
	gens := ideal.Distinct(algebra.Map(c.Gens, func(f algebra.Poly) algebra.Poly {
		g := ideal.WithoutFactors(m, f, c.Units)
		c.stripped = c.stripped || g.Degree() < f.Degree()
		return g.Normalized()
	}))
	c.Gens = nil
	for _, f := range gens {
		if ideal.WithoutFactors(m, f, c.Gens).Degree() == f.Degree() {
			c.Gens = append(c.Gens, f)
		}
	}
}

// IsWhole reports whether the chart only changes coordinates linearly.
func (c Chart) IsWhole() bool { return !c.stripped && c.steps.isLinear() }

// Simplifying returns an irreducible polynomial that would simplify the chart if it were a unit, and
// that may be one: a factor of a cheap pivot, or of a generator. It is zero if there is none.
func (c Chart) Simplifying(m *work.Meter, mayBeUnit func(algebra.Poly) bool) (best algebra.Poly) {
	open := func(f algebra.Poly) []algebra.Poly {
		return slices.DeleteFunc(irreducibleFactors(m, f), func(g algebra.Poly) bool { return among(c.Units, g) })
	}
	size := func(f algebra.Poly) int { return f.Len() * f.Degree() }
	if t, _ := cheapestStep(m, c.Gens, nil, func(pivot algebra.Poly) bool {
		return !slices.ContainsFunc(open(pivot), func(f algebra.Poly) bool { return !mayBeUnit(f) })
	}); t != nil {
		best = open(t.pivot)[0]
	}
	for _, f := range c.Gens {
		for _, g := range open(f) {
			if (best.IsZero() || size(g) <= size(best)) && mayBeUnit(g) {
				best = g
			}
		}
	}
	return best
}

// Image returns a prime above the ideal, which contains no unit, in the variables that are left.
func (c Chart) Image(m *work.Meter, prime *ideal.Ideal) *ideal.Ideal {
	if c.steps == nil {
		return prime
	}
	return prime.Eliminate(m, c.steps.variables(prime.Ring()))
}

// Lift undoes Image.
func (c Chart) Lift(m *work.Meter, prime *ideal.Ideal) *ideal.Ideal {
	return c.steps.undo(m, prime, nil)
}
