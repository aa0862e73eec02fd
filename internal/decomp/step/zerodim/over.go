package zerodim

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// PrimesOver is Primes without the contraction, for a result of ideal.Over. The primes have their reduced bases over k(U).
func PrimesOver(m *work.Meter, e *ideal.Extension) (primes []*ideal.Extension) {
	newAlgebraSplitter(m, new(proofs), func(prime *ideal.Extension) {
		if !slices.Equal(prime.Independent, e.Independent) {
			prime = prime.Contract(m).Extend(m, e.Independent)
		}
		if prime.Source() != nil {
			prime = ideal.Over(m, e.Ring(), e.Independent, prime.Basis)
		}
		if !slices.ContainsFunc(primes, func(p *ideal.Extension) bool { return slices.EqualFunc(p.Basis, prime.Basis, algebra.Poly.Equal) }) {
			primes = append(primes, prime)
		}
	}).decompose(e)
	return primes
}

// IsField reports whether it could prove, without splitting it, that the algebra of a zero-dimensional extension is a field.
func IsField(m *work.Meter, e *ideal.Extension) bool {
	length := lengthOf(m, e)
	return length == 1 || newAlgebraSplitter(m, nil, nil).provesField(e, length)
}

// ComponentsOver returns the components of e at all its primes.
//
// The sum of e and powers of the generators of a prime is primary, and contains the component there. So it
// is no longer than that, and once the lengths of these sums add up to that of e, they are the components.
// A sum that does not grow with the next powers is one already, by Nakayama's lemma.
func ComponentsOver(m *work.Meter, e *ideal.Extension, primes []*ideal.Extension) []*ideal.Extension {
	if len(primes) == 1 {
		return []*ideal.Extension{e}
	}
	components, stable, missing := slices.Clone(primes), make([]bool, len(primes)), lengthOf(m, e)
	powers := make([][]algebra.Poly, len(primes))
	for i, prime := range primes {
		missing, powers[i] = missing-lengthOf(m, prime), prime.Basis
	}
	for i := 0; missing > 0; i = (i + 1) % len(primes) {
		if stable[i] || lengthOf(m, primes[i]) > missing {
			continue
		}
		powers[i] = algebra.Map(powers[i], func(f algebra.Poly) algebra.Poly { return e.Square(m, f) })
		larger := ideal.Over(m, e.Ring(), e.Independent, slices.Concat(e.Basis, powers[i]))
		gain := lengthOf(m, larger) - lengthOf(m, components[i])
		components[i], stable[i], missing = larger, gain == 0, missing-gain
	}
	return components
}
