package ehv

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
)

var componentWays = choice.Declare("ehv-component", "powers", "bracket-powers")

// powersBudget is the work that the powers of a prime get. With exponents of 15 in
// five variables, the one that serves has tens of thousands of generators.
const powersBudget = 20_000_000

// embedded returns a component of a for one of its embedded primes P.
//
// The localisation L keeps the components with primes inside P. The hull Q of
// I + P^m serves as soon as the P-torsion (L : P^inf)/L injects into R/Q, which
// by Artin and Rees it does for large m. Every submodule of the torsion meets the
// socle (L : P)/L, so it is enough to test that.
func embedded(m *work.Meter, a, prime *ideal.Ideal, primes []*ideal.Ideal) (q *ideal.Ideal) {
	localized := a.Saturate(m, separate.Separator(m, prime, primes)...)
	gens := prime.Generators(m)
	socle, _ := localized.Span(m, a.Ring().One()).Socle(m, gens)
	if componentWays.Try(m, powersBudget, func() { q = byPowers(m, socle, prime, gens) }) {
		return q
	}
	return byBracketPowers(m, socle, prime, gens)
}

// byPowers returns the hull of I + P^m for the least m that meets the criterion.
func byPowers(m *work.Meter, socle ideal.Subquotient, prime *ideal.Ideal, gens []algebra.Poly) *ideal.Ideal {
	q := prime
	for !socle.Avoids(m, q) {
		// At P, I + P*Q is I + P^(m+1), and only that decides the hull.
		var products []algebra.Poly
		for _, f := range socle.Base.Remainders(m, q.Basis()) {
			m.Tick(f.Len() * algebra.Terms(gens))
			products = append(products, algebra.Map(gens, f.Mul)...)
		}
		q = socle.Base.Add(m, ideal.Distinct(products)...).ContractAt(m, prime)
	}
	return q
}

// byBracketPowers puts the m-th powers of the generators in the place of P^m. They
// lie in it, and generate an ideal that contains a higher power.
func byBracketPowers(m *work.Meter, socle ideal.Subquotient, prime *ideal.Ideal, gens []algebra.Poly) *ideal.Ideal {
	for exponent := 2; ; exponent += 1 + exponent/4 {
		powers := algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return socle.Base.Power(m, f, exponent) })
		if q := socle.Base.Add(m, powers...).ContractAt(m, prime); socle.Avoids(m, q) {
			return q
		}
	}
}
