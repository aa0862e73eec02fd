// Package ehv decomposes an ideal after Eisenbud, Huneke and Vasconcelos (1992):
// the associated primes come from the annihilators of Ext modules, and each
// component from the localisation at its prime.
package ehv

import (
	"slices"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/resolution"
)

// Decompose returns the decomposition of a.
func Decompose(a *ideal.Ideal) run.Task {
	return func(s *run.Step) {
		s.Notes().Count(separate.Redundant, 0)
		if a.IsUnit() {
			return
		}
		m := s.Meter
		stop := s.Time("associated primes")
		primes := associatedPrimes(m, a)
		stop()
		if !s.Primary {
			for _, prime := range primes {
				s.Emit(prime, nil)
			}
			return
		}
		minimal := minprimes.Minimal(m, primes)
		for i, component := range separate.Isolated(m, a, minimal) {
			s.Emit(minimal[i], component)
		}
		for _, prime := range primes {
			if !slices.Contains(minimal, prime) {
				s.Spawn(func(s *run.Step) { s.Emit(prime, embedded(s.Meter, a, prime, primes)) })
			}
		}
	}
}

// associatedPrimes uses that a prime of codimension c is associated to I exactly
// when it contains the annihilator of Ext^c(R/I, R), whose codimension is at
// least c.
func associatedPrimes(m *work.Meter, a *ideal.Ideal) []*ideal.Ideal {
	n := a.Ring().N()
	codimension := n - a.Dimension(m)
	// The first Ext that is not zero has the annihilator hull(I), which needs no resolution.
	primes := ofDimension(m, minprimes.Of(m, a), n-codimension)
	if a.IsEvidentlyUnmixed(m) {
		return primes
	}
	free := resolution.Of(m, a)
	for c := codimension + 1; c <= free.Length(); c++ {
		annihilators := ofDimension(m, free.ExtAnnihilators(m, c), n-c)
		primes = append(primes, ofDimension(m, minprimes.Of(m, annihilators...), n-c)...)
	}
	return primes
}

func ofDimension(m *work.Meter, ideals []*ideal.Ideal, dimension int) []*ideal.Ideal {
	return slices.DeleteFunc(ideals, func(a *ideal.Ideal) bool { return a.Dimension(m) != dimension })
}
