// Package integers decomposes ideals of polynomial rings over the integers.
//
// If n is the exponent of the torsion of R/I, then I is the intersection of its
// contraction from Q with the ideals I + (p^e), for the prime powers of n. The
// first is decomposed over Q. GTZ decomposes the others too, and drops the
// components that I does not need. Decompose never makes those: it reads the
// associated primes of I that contain p off the module (I : p)/I over F_p, and
// I + (p^e) supplies their components.
package integers

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/strong"
)

// Decompose returns the minimal decomposition of a.
func Decompose(a *strong.Ideal) run.Task {
	return func(s *run.Step) {
		s.Notes().Remark("method: over the integers, by the generic fibre and the torsion")
		s.Spawn(func(s *run.Step) { generic(s, a, plan.Decompose) })
		s.Spawn(func(s *run.Step) {
			defer s.Time("torsion")()
			for _, t := range torsionOf(s.Meter, a) {
				s.Spawn(func(s *run.Step) { special(s, a, t) })
			}
		})
	}
}

// generic reports the components whose primes contain no integer but 0.
func generic(s *run.Step, a *strong.Ideal, algorithm run.Algorithm) {
	r := a.Ring()
	contract := func(s *run.Step, c decomp.Component) decomp.Component {
		defer s.Time("contractions from Q")()
		prime := preimage(s.Meter, r, ideal.FromBasis(r, c.Prime))
		switch {
		case !s.Primary:
			return describe(s.Meter, prime, nil)
		case slices.EqualFunc(c.Prime, c.Primary, algebra.Poly.Equal):
			return describe(s.Meter, prime, prime)
		}
		return describe(s.Meter, prime, preimage(s.Meter, r, ideal.FromBasis(r, c.Primary)))
	}
	run.Part(run.Translate(algorithm(fibre(s.Meter, a, algebra.Coef{})), contract))(s)
}

// special reports the components whose primes contain t.prime. The module
// (a : p)/a holds the whole socle at each of them, and has no other associated
// prime. Its minimal primes get components, and the elements that lie in those
// still hold the socles at the rest.
func special(s *run.Step, a *strong.Ideal, t torsion) {
	defer s.Time("components over rational primes")()
	m := s.Meter
	for rest := socleLayer(m, a, t); !rest.isZero(); {
		for _, prime := range primesOver(m, rest.annihilator(m), t.prime) {
			var primary *strong.Ideal
			if primary, rest = rest.separate(m, prime); !s.Primary {
				primary = nil
			}
			s.Report(describe(m, prime, primary))
		}
	}
}

// primesOver returns the minimal primes of a in the fibre over p, which may be 0.
func primesOver(m *work.Meter, a *strong.Ideal, p algebra.Coef) []*strong.Ideal {
	var primes []*strong.Ideal
	for _, prime := range minprimes.Of(m, fibre(m, a, p)) {
		primes = append(primes, preimage(m, a.Ring(), prime))
	}
	return primes
}

// minimalPrimes uses that a minimal prime is associated, so that the rational
// prime in it divides zero.
func minimalPrimes(m *work.Meter, a *strong.Ideal) []*strong.Ideal {
	generic := primesOver(m, a, algebra.Coef{})
	primes := slices.Clone(generic)
	for _, t := range torsionOf(m, a) {
		for _, prime := range primesOver(m, a, t.prime) {
			if !slices.ContainsFunc(generic, func(q *strong.Ideal) bool { return prime.Includes(m, q) }) {
				primes = append(primes, prime)
			}
		}
	}
	return primes
}

// MinimalPrimes reports the minimal primes of a, each as its own component.
func MinimalPrimes(a *strong.Ideal) run.Task {
	return func(s *run.Step) {
		defer s.Time("minimal primes")()
		for _, prime := range minimalPrimes(s.Meter, a) {
			c := describe(s.Meter, prime, nil)
			if s.Primary {
				c.Primary = c.Prime
			}
			s.Report(c)
		}
	}
}

// Radical returns the radical of a.
func Radical(m *work.Meter, a *strong.Ideal) *strong.Ideal {
	radical := strong.New(m, a.Ring(), a.Ring().One())
	for _, prime := range minimalPrimes(m, a) {
		radical = radical.IntersectOver(m, prime, a)
	}
	return radical
}

// Assemble returns the complete result with the components that a task reported.
func Assemble(m *work.Meter, r *algebra.Ring, found []decomp.Component, hasPrimary bool) decomp.Result {
	primes := make([]*strong.Ideal, len(found))
	for i, c := range found {
		primes[i] = strong.FromBasis(r, c.Prime)
	}
	result := decomp.Arrange(found, inclusions(m, primes), hasPrimary)
	for i, c := range result.Components {
		if hasPrimary && c.Level == 1 {
			result.Components[i].Multiplicity = length(m, strong.FromBasis(r, c.Primary), strong.FromBasis(r, c.Prime))
		}
	}
	return result
}

func inclusions(m *work.Meter, primes []*strong.Ideal) [][]int {
	below := make([][]int, len(primes))
	for i, p := range primes {
		for j, q := range primes {
			if i != j && p.Includes(m, q) {
				below[i] = append(below[i], j)
			}
		}
	}
	return below
}
