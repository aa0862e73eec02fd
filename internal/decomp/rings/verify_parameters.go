package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
)

var parameterChecks = choice.Declare("verify-parameters", "fractions", "contraction")

// orOverParameters races the general check against a proof from the basis over K, which can only accept.
func (p Problem) orOverParameters(m *work.Meter, proves func(*ideal.Extension) bool, general func() error) error {
	k := p.Field()
	return choice.Race(m, parameterChecks, parameterTurn,
		choice.Maybe("fractions", func() (error, bool) { return nil, proves(k.over(m, p.Generators)) }).If(k.HasParameters()),
		choice.Sure("contraction", general))
}

// over returns the ideal that the polynomials and the relations generate over K.
func (k Field) over(m *work.Meter, gens []algebra.Poly) *ideal.Extension {
	return ideal.Over(m, k.Ring, k.SymbolSet(), withRelations(k.Domain, gens))
}

// componentsAt returns the components of a, if it can prove that the ideals are all its associated primes: either a
// is the only one, or a is finite, they are distinct primes above it, and the lengths of its components there add up.
func (k Field) componentsAt(m *work.Meter, a *ideal.Extension, primes []*ideal.Extension) ([]*ideal.Extension, bool) {
	for i, prime := range primes {
		own, ok := k.primesOver(m, prime)
		if !ok || len(own) != 1 || !own[0].Equal(prime) || slices.ContainsFunc(primes[:i], prime.Equal) {
			return nil, false
		} else if len(primes) == 1 && prime.Equal(a) {
			return primes, true
		} else if !prime.Contains(m, a.Basis...) {
			return nil, false
		}
	}
	if a.IsUnit() || !slices.Equal(k.freeOver(m, a), a.Independent) {
		return nil, a.IsUnit()
	}
	return zerodim.ComponentsOver(m, a, primes)
}

// isClaimOver reports whether it could prove that the claim is the complete answer for a.
func (p Problem) isClaimOver(m *work.Meter, a *ideal.Extension, claim Claim) bool {
	k, r := p.Field(), claim.Result
	if !r.Complete || len(r.Pending) > 0 || claim.MinimalOnly && r.HasPrimary {
		return false
	}
	primes := make([]*ideal.Extension, len(r.Components))
	for i, c := range r.Components {
		primes[i] = k.over(m, c.Prime)
	}
	if !p.Scope.IsWhole() {
		excluded := func(prime *ideal.Extension) bool { return p.excludes(m, k.described(m, prime, nil, false)) }
		found, ok := k.primesOver(m, a)
		if !ok || slices.ContainsFunc(primes, (*ideal.Extension).IsUnit) || slices.ContainsFunc(primes, excluded) {
			return false
		}
		primes = append(primes, slices.DeleteFunc(found, func(prime *ideal.Extension) bool { return !excluded(prime) })...)
	}
	components, ok := k.componentsAt(m, a, primes)
	for i := 0; ok && i < len(r.Components); i++ {
		c, want := r.Components[i], k.described(m, primes[i], components[i], true)
		ok = hasFigures(c, want, k.length(m, want), r.HasPrimary) && (!r.HasPrimary || k.over(m, c.Primary).Equal(components[i]))
	}
	return ok
}

// isRadicalOver reports whether it could prove that the polynomials generate the radical of a.
func (k Field) isRadicalOver(m *work.Meter, a *ideal.Extension, gens []algebra.Poly) bool {
	primes, ok := k.primesOver(m, a)
	if ok {
		_, ok = k.componentsAt(m, a, primes)
	}
	return ok && SameList(k.radicalOver(m, a, primes), algebra.Map(k.over(m, gens).Basis, k.normalised))
}
