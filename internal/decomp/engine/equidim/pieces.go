package equidim

import (
	"slices"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/cellular"
	"primdec/internal/gb/ideal"
)

// byPieces first splits a by its variables, and peels each piece. It returns nil if no variable splits it.
//
// Take the unmixed ideals that result by falling dimension, and let M be the
// intersection of those so far, modulo a. It has at most the dimension of the
// next one, Q. So the primes of Q at which M has an image modulo Q are associated
// to a, and the components at the others are redundant.
func byPieces(m *work.Meter, a *ideal.Ideal) []*ideal.Ideal {
	r := a.Ring()
	cells := cellular.Decompose(m, a, a.Support().List(), r.Set())
	if len(cells) == 1 {
		return nil
	}
	byDimension := make([][]*ideal.Ideal, r.N()+1)
	for _, c := range cells {
		for _, q := range peel(m, c.Ideal) {
			byDimension[q.Dimension(m)] = append(byDimension[q.Dimension(m)], q)
		}
	}
	var parts []*ideal.Ideal
	module := a.Span(m, r.One())
	for _, unmixed := range slices.Backward(byDimension) {
		var needed []*ideal.Ideal
		for _, q := range unmixed {
			if image := module.Modulo(m, q); !image.IsZero() {
				q = supportedOn(m, q, image.Annihilator(m))
				needed, module = append(needed, q), module.Within(m, q)
			}
		}
		if needed != nil {
			parts = append(parts, ideal.Intersection(m, r, needed))
		}
	}
	return parts
}

// supportedOn returns the intersection of the components of the unmixed q whose primes contain b.
func supportedOn(m *work.Meter, q, b *ideal.Ideal) *ideal.Ideal {
	gens := q.Remainders(m, b.Basis())
	for others := q; len(gens) > 0 && !others.IsUnit(); {
		larger := others.Quotient(m, gens...)
		if larger.Equal(others) {
			return q.Quotient(m, others.Basis()...)
		}
		others = larger
	}
	return q
}
