// Package auto chooses how to decompose an ideal from its shape. Every such
// choice is in this file.
package auto

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/minprimes"
	"primdec/internal/decomp/monomials"
	"primdec/internal/decomp/syci"
	"primdec/internal/gb/ideal"
)

// Decompose returns the decomposition of a by the first method that applies.
func Decompose(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		shape, method := choose(s, a)
		s.Notes().Remark("method: " + shape)
		method(a)(s)
	}
}

func choose(s *decomp.Step, a *ideal.Ideal) (shape string, method decomp.Algorithm) {
	switch {
	case a.IsUnit():
		return "unit ideal, no components", syci.Split
	case len(a.Basis()) == 1:
		return "principal ideal, by factoring", principal
	case a.IsMonomial():
		return "monomial ideal, by its irreducible components", monomials.Decompose
	case a.Dimension(s.Meter) == 0:
		return "zero-dimensional ideal, by linear algebra", syci.Isolated
	case a.HasSquareFreeLeads():
		return "radical ideal (square-free initial ideal), by minimal primes", radical
	case a.IsEvidentlyUnmixed(s.Meter):
		return "unmixed ideal, by minimal primes and localisation", syci.Isolated
	}
	return "general ideal, by splitting", syci.Split
}

func principal(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		for _, power := range factor.Factor(s.Meter, a.Basis()[0]) {
			s.Emit(ideal.New(s.Meter, a.Ring(), power.Base), ideal.New(s.Meter, a.Ring(), power.Base.Pow(power.Exponent)))
		}
	}
}

func radical(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		defer s.Notes().Time("minimal primes")()
		for _, prime := range minimalPrimes(s.Meter, a) {
			s.Emit(prime, prime)
		}
	}
}

// raceBudget is the work that factoring and Laplagne's algorithm get before the
// split tree has its first turn.
const raceBudget = 20_000_000

// minimalPrimes lets two ways take turns. Branching on factors meets redundant
// primes, which can outnumber all the associated ones.
func minimalPrimes(m *work.Meter, a *ideal.Ideal) []*ideal.Ideal {
	return work.Race(m, raceBudget,
		func() []*ideal.Ideal { return minprimes.Of(m, a) },
		func() []*ideal.Ideal {
			var primes []*ideal.Ideal
			for _, c := range decomp.Inline(m, syci.Split(a), false) {
				primes = append(primes, ideal.FromBasis(a.Ring(), c.Prime))
			}
			return minprimes.Minimal(m, primes)
		})
}

// Radical returns the radical of a.
func Radical(m *work.Meter, a *ideal.Ideal) *ideal.Ideal {
	if a.HasSquareFreeLeads() {
		return a
	}
	if a.IsMonomial() {
		return ideal.New(m, a.Ring(), algebra.Map(a.Basis(), func(f algebra.Poly) algebra.Poly {
			return f.MapTerms(a.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
				for v, e := range from {
					to[v] = min(e, 1)
				}
				return c
			})
		})...)
	}
	return ideal.Intersection(m, a.Ring(), minimalPrimes(m, a))
}

// MinimalPrimes reports the minimal primes of a, each as its own component:
// the decomposition of the radical.
func MinimalPrimes(a *ideal.Ideal) decomp.Task {
	if a.IsMonomial() && !a.IsUnit() {
		return monomials.MinimalPrimes(a)
	}
	return radical(a)
}
