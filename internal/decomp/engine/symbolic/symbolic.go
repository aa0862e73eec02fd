// Package symbolic finds symbolic powers. It decomposes no power, and looks for
// no embedded prime.
package symbolic

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/gb/ideal"
)

// Power returns the intersection of the components of a^n at the minimal primes
// of a, in the quotient by the relations, which a contains.
//
// At such a prime a is its component Q, so that of a^n is the hull of Q^n.
func Power(m *work.Meter, a *ideal.Ideal, relations []algebra.Poly, n int) *ideal.Ideal {
	if a.IsUnit() {
		return a
	}
	r, p, dimension := a.Ring(), a.Presented(), a.Dimension(m)
	// Each relation lowers a height by at most one.
	requireGenerators(r.N()-dimension-len(relations), n)
	q := newQuotient(m, r, relations)
	// No power of a complete intersection has an embedded prime (Macaulay).
	if dimension == 0 && !isTooMany(q.dimension, n) || len(relations) == 0 && len(p.Gens) == r.N()-dimension {
		return q.power(m, p.Gens, n, nil)
	}
	primes := plan.MinimalPrimes(m, p)
	q.requireHeights(m, primes, n)
	var components []*ideal.Ideal
	for _, prime := range primes {
		gens := plan.Isolated(m, p, prime).Generators(m)
		if len(relations) == 0 && len(gens) == r.N()-prime.Dimension(m) {
			prime = nil
		}
		components = append(components, q.power(m, gens, n, prime))
	}
	return ideal.Intersection(m, r, components)
}

// Ordinary returns the relations plus the n-th power of an ideal, for n >= 1.
func Ordinary(m *work.Meter, p ideal.Presentation, relations []algebra.Poly, n int) *ideal.Ideal {
	power := newQuotient(m, p.Ring, relations).power(m, p.Gens, n, nil)
	if p.HasParameters() {
		return power.Contract(m, p.Parameters)
	}
	return power
}
