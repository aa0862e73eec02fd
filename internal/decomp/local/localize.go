// Package local works at one prime P: it strips a module of its other
// associated primes, and finds a P-primary component by a local test.
package local

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// Localize returns, for each target, an ideal L that has the same localisation
// as a at that prime, and no associated prime that properly contains it, or
// contains another of the primes (Theorem 11 of Kawazoe and Noro). The targets
// are among the primes, none of which contains another. With unmixed, the
// caller does not need the first of those two guarantees.
func Localize(m *work.Meter, a *ideal.Ideal, targets, primes []*ideal.Ideal, unmixed bool) []*ideal.Ideal {
	separated := map[*ideal.Ideal]*ideal.Ideal{}
	separate(m, a, targets, primes, separated)
	localized := make([]*ideal.Ideal, len(targets))
	for i, prime := range targets {
		if localized[i] = separated[prime]; !unmixed {
			localized[i] = localized[i].ContractAt(m, prime)
		}
	}
	return localized
}

// separate saturates a by separators. All the targets that do not contain a
// separator share that saturation.
func separate(m *work.Meter, a *ideal.Ideal, targets, primes []*ideal.Ideal, separated map[*ideal.Ideal]*ideal.Ideal) {
	for len(targets) > 0 {
		if len(primes) == 1 {
			separated[targets[0]] = a
			return
		}
		f := separator(m, targets[0], primes)
		containsF := func(prime *ideal.Ideal) bool { return prime.Contains(m, f) }
		others := slices.DeleteFunc(slices.Clone(primes), containsF)
		separate(m, a.Saturate(m, f), slices.DeleteFunc(slices.Clone(targets), containsF), others, separated)
		targets = slices.DeleteFunc(slices.Clone(targets), func(prime *ideal.Ideal) bool { return slices.Contains(others, prime) })
	}
}

// separator returns the simplest basis element of one of the primes that is not in the target.
func separator(m *work.Meter, target *ideal.Ideal, primes []*ideal.Ideal) algebra.Poly {
	var best algebra.Poly
	for _, prime := range primes {
		for _, f := range prime.Basis() {
			if prime != target && (best.IsZero() || size(f) < size(best)) && !target.Contains(m, f) {
				best = f
			}
		}
	}
	return best
}

func size(f algebra.Poly) int { return f.Len() * f.Degree() }
