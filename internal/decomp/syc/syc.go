// Package syc decomposes an ideal by Algorithm 3 of Kawazoe and Noro
// (Algorithms for computing primary ideal decomposition without producing
// intermediate redundant components, 2011): Shimoyama-Yokoyama with colon ideals.
package syc

import (
	"primdec/internal/decomp"
	"primdec/internal/decomp/minprimes"
	"primdec/internal/decomp/peel"
	"primdec/internal/gb/ideal"
)

// Decompose returns the decomposition of a. Round i finds the components of
// level i as the isolated ones of a remaining ideal I_i. As that comes from a
// saturated separating ideal, none is redundant (Theorem 10).
func Decompose(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		s.Notes().Count(peel.Redundant, 0)
		if a.IsUnit() {
			return
		}
		m := s.Meter
		minimal := minprimes.Of(m, a)
		found := a.Span(m, a.Ring().One()) // Q_i/I
		for remaining, primes := a, minimal; ; {
			stop := s.Notes().Time("isolated components")
			components := peel.Isolated(m, remaining, primes)
			stop()
			for j, prime := range primes {
				s.Emit(prime, components[j])
			}
			if remaining.IsEvidentlyUnmixed(m) {
				return // I is the intersection of Q_(i-1) and I_i, and that of these components
			}
			stop = s.Notes().Time("intersections")
			found = peel.Intersect(m, found, components...)
			stop()
			if found.IsZero() {
				return
			}
			stop = s.Notes().Time("colon ideals")
			colon := found.Annihilator(m)
			stop()
			stop = s.Notes().Time("separating ideals")
			remaining = peel.SeparateByExponent(m, found, peel.OutsideRadical(m, colon.Basis(), minimal))
			stop()
			stop = s.Notes().Time("minimal primes")
			primes = minprimes.Of(m, colon)
			stop()
		}
	}
}
