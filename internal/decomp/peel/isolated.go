package peel

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/local"
	"primdec/internal/decomp/minprimes"
	"primdec/internal/gb/ideal"
)

// Isolated is Algorithm 4. Given all the minimal primes of a, it returns their
// components.
func Isolated(m *work.Meter, a *ideal.Ideal, primes []*ideal.Ideal) []*ideal.Ideal {
	return isolated(m, a, primes, a.IsEvidentlyUnmixed(m))
}

// Unmixed is Isolated for an ideal that has no embedded prime.
func Unmixed(m *work.Meter, a *ideal.Ideal, primes []*ideal.Ideal) []*ideal.Ideal {
	return isolated(m, a, primes, true)
}

func isolated(m *work.Meter, a *ideal.Ideal, primes []*ideal.Ideal, unmixed bool) []*ideal.Ideal {
	if unmixed && len(primes) == 1 {
		return []*ideal.Ideal{a}
	}
	components := make([]*ideal.Ideal, len(primes))
	var hard []*ideal.Ideal
	for i, prime := range primes {
		switch {
		case a.HasSquareFreeLeads() || local.IsSmooth(m, a, prime):
			components[i] = prime
		case prime.Dimension(m) == 0:
			components[i] = local.AtPoint(m, a, prime)
		default:
			hard = append(hard, prime)
		}
	}
	for i, component := range local.Localize(m, a, hard, primes, unmixed) {
		components[slices.Index(primes, hard[i])] = component
	}
	return components
}

// Separator returns the factors of a polynomial that is outside the prime, and
// inside each of the others that the prime does not contain.
func Separator(m *work.Meter, prime *ideal.Ideal, others []*ideal.Ideal) []algebra.Poly {
	var factors []algebra.Poly
	for _, other := range others {
		outside := slices.DeleteFunc(slices.Clone(other.Basis()), func(f algebra.Poly) bool { return prime.Contains(m, f) })
		if len(outside) > 0 && !slices.ContainsFunc(factors, func(f algebra.Poly) bool { return other.Contains(m, f) }) {
			factors = append(factors, slices.MinFunc(outside, simpler))
		}
	}
	slices.SortStableFunc(factors, simpler)
	return factors
}

func simpler(f, g algebra.Poly) int { return f.Len()*f.Degree() - g.Len()*g.Degree() }

// Split returns the saturation of a by f, and the least power g of f, up to a
// constant and modulo a, for which that is a : g. Then a is the intersection of
// the saturation and a + (g).
func Split(m *work.Meter, a *ideal.Ideal, f algebra.Poly) (saturated *ideal.Ideal, g algebra.Poly) {
	saturated = a.Saturate(m, f)
	exponent := 0
	for torsion := a.Remainders(m, saturated.Basis()); len(torsion) > 0; exponent++ {
		m.Tick(f.Len() * algebra.Terms(torsion))
		torsion = a.Remainders(m, algebra.Map(torsion, f.Mul))
	}
	if exponent == 0 {
		return a, a.Ring().One()
	}
	return saturated, a.Power(m, f, exponent)
}

// A Remainder is an ideal that is left to decompose.
type Remainder struct {
	Ideal *ideal.Ideal
	// Zeros are simpler ideals whose intersection has the same radical.
	Zeros []*ideal.Ideal
}

// Extract returns the contraction of an extension, and remainders whose
// intersection with it is the source. It splits by one irreducible factor of
// the leading coefficients at a time, which keeps the remainders small.
func Extract(m *work.Meter, e *ideal.Extension) (contraction *ideal.Ideal, remainders []Remainder) {
	a := e.Source()
	if !e.Independent.Meets(a.LeadSupport()) {
		return a, nil
	}
	for _, f := range e.Denominators(m) {
		if saturated, power := Split(m, a, f); saturated != a {
			remainders = append(remainders, Remainder{a.Add(m, power), []*ideal.Ideal{a.Add(m, f)}})
			a = saturated
		}
	}
	return a, remainders
}

// Intersect returns the submodule of the elements that lie in all the ideals.
func Intersect(m *work.Meter, module ideal.Subquotient, ideals ...*ideal.Ideal) ideal.Subquotient {
	for _, b := range ideals {
		if !b.Contains(m, module.Gens...) {
			module = module.Within(m, b)
		}
	}
	return module
}

// Support returns the minimal primes of I : Q, from the quotients of I by the
// generators of the module Q/I (section 4.2).
func Support(m *work.Meter, module ideal.Subquotient) []*ideal.Ideal {
	quotients := make([]*ideal.Ideal, len(module.Gens))
	for i, g := range module.Gens {
		quotients[i] = module.Base.Quotient(m, g)
	}
	return minprimes.Of(m, quotients...)
}
