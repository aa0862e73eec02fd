// Package syc decomposes an ideal by Algorithm 3 of Kawazoe and Noro
// (Algorithms for computing primary ideal decomposition without producing
// intermediate redundant components, 2011): Shimoyama-Yokoyama with colon ideals.
package syc

import (
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/local"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
)

// Decompose returns the decomposition of a. Round i finds the components of
// level i as the isolated ones of a remaining ideal I_i. As that comes from a
// saturated separating ideal, none is redundant (Theorem 10).
func Decompose(a *ideal.Ideal) run.Task {
	return func(s *run.Step) {
		s.Notes().Count(separate.Redundant, 0)
		if a.IsUnit() {
			return
		}
		m := s.Meter
		minimal := minprimes.Of(m, a)
		primes, components := minimal, separate.Isolated(m, a, minimal)
		found := a.Span(m, a.Ring().One()) // Q_i/I
		for remaining := a; ; {
			for j, prime := range primes {
				s.Emit(prime, components[j])
			}
			if remaining.IsEvidentlyUnmixed(m) {
				return // the components intersect to I_i, so Q_i = I
			}
			if found = separate.Intersect(m, found, components...); found.IsZero() {
				return
			}
			colon := found.Annihilator(m)

			stop := s.Time("separating ideals")
			remaining = separate.SeparateByExponent(m, found, separate.OutsideRadical(m, colon.Basis(), minimal))
			stop()

			// An embedded component is never prime, so separate.Isolated would look for that in vain.
			primes = minprimes.Of(m, colon)
			components = local.Localize(m, remaining, primes, primes, false)
		}
	}
}
