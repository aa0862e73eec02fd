package symsy

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/perm"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/symmetry"
	"primdec/internal/gb/ideal"
)

const (
	// shortFactor is the most terms that a factor may have to be split on here.
	// Longer ones are costly to add to an ideal.
	shortFactor = 4
	// orbitBudget bounds the work on the orbit of a factor, which may be as large as the group.
	orbitBudget = 1_000_000
)

// minimalPrimes returns the minimal primes of an ideal that the group fixes.
func minimalPrimes(m *work.Meter, a *ideal.Ideal, group *perm.Group) []*ideal.Ideal {
	var primes []*ideal.Ideal
	for _, orbit := range orbits(m, group, primesUpToSymmetry(m, a, group)) {
		primes = append(primes, orbit.Members...)
	}
	return minprimes.Minimal(m, primes)
}

var primesWays = choice.Declare("symsy-primes", "orbits", "without-group")

// primesUpToSymmetry returns primes that contain a, among them one from each
// orbit of minimal primes. Each of those contains a factor of any element of a,
// so one factor from each orbit is enough, and its stabiliser is left to use.
func primesUpToSymmetry(m *work.Meter, a *ideal.Ideal, group *perm.Group) []*ideal.Ideal {
	factors := splitter(m, a, group)
	if factors == nil {
		return minprimes.Of(m, a)
	}
	action := perm.Action[algebra.Poly]{
		Image: func(p perm.Perm, f algebra.Poly) algebra.Poly { return symmetry.Images(m, p, f)[0].Normalized() },
		Key:   algebra.Poly.String,
	}
	var primes []*ideal.Ideal
	for len(factors) > 0 {
		var orbit *perm.Orbit[algebra.Poly]
		if !primesWays.Try(m, orbitBudget, func() { orbit = action.Orbit(m, group, factors[0]) }) {
			return minprimes.Of(m, a)
		}
		primes = append(primes, primesUpToSymmetry(m, a.Add(m, factors[0]), orbit.Stabiliser(m))...)
		factors = slices.DeleteFunc(factors, func(f algebra.Poly) bool { return slices.ContainsFunc(orbit.Members, f.Equal) })
	}
	return primes
}

// splitter returns the distinct factors of the first basis element that is a
// product of short ones, if there is one and the group is of any use.
func splitter(m *work.Meter, a *ideal.Ideal, group *perm.Group) []algebra.Poly {
	if len(group.Generators()) == 0 {
		return nil
	}
	for _, f := range a.Basis() {
		if f.Degree() < 2 {
			continue
		}
		var factors []algebra.Poly
		for _, power := range factor.Factor(m, f) {
			factors = append(factors, power.Base)
		}
		if factors[0].Degree() < f.Degree() && !slices.ContainsFunc(factors, func(g algebra.Poly) bool { return g.Len() > shortFactor }) {
			return factors
		}
	}
	return nil
}

// orbits returns the orbits of the ideals, each once.
func orbits(m *work.Meter, group *perm.Group, ideals []*ideal.Ideal) []*perm.Orbit[*ideal.Ideal] {
	var all []*perm.Orbit[*ideal.Ideal]
	seen := map[string]bool{}
	for _, a := range ideals {
		if seen[symmetry.Key(a)] {
			continue
		}
		orbit := symmetry.Orbit(m, group, a)
		for _, member := range orbit.Members {
			seen[symmetry.Key(member)] = true
		}
		all = append(all, orbit)
	}
	return all
}
