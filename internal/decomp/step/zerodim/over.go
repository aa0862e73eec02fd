package zerodim

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/fraction"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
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
		if !slices.ContainsFunc(primes, prime.Equal) {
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

// ComponentsOver returns the components of e at some of its primes, which are distinct, and reports whether those are all.
//
// The sum of e and powers of the generators of a prime is primary, and contains the component there. So it
// is no longer than that, and once the lengths of these sums add up to that of e, they are the components.
// A sum that does not grow with the next powers is one already, by Nakayama's lemma.
func ComponentsOver(m *work.Meter, e *ideal.Extension, primes []*ideal.Extension) (components []*ideal.Extension, all bool) {
	components = slices.Clone(primes)
	stable, missing := make([]bool, len(primes)), lengthOf(m, e)
	powers := make([][]algebra.Poly, len(primes))
	for i, prime := range primes {
		missing, powers[i] = missing-lengthOf(m, prime), prime.Basis
	}
	for i := 0; missing > 0 && slices.Contains(stable, false); i = (i + 1) % len(primes) {
		stable[i] = stable[i] || lengthOf(m, primes[i]) > missing
		if stable[i] {
			continue
		}
		powers[i] = algebra.Map(powers[i], func(f algebra.Poly) algebra.Poly { return e.Product(m, f, f) })
		larger := ideal.Over(m, e.Ring(), e.Independent, slices.Concat(e.Basis, powers[i]))
		gain := lengthOf(m, larger) - lengthOf(m, components[i])
		components[i], stable[i], missing = larger, gain == 0, missing-gain
	}
	return components, missing == 0
}

// RadicalOver returns the intersection of all the primes of e, which is their product.
func RadicalOver(m *work.Meter, e *ideal.Extension, primes []*ideal.Extension) *ideal.Extension {
	missing := lengthOf(m, e)
	for _, prime := range primes {
		missing -= lengthOf(m, prime)
	}
	if missing == 0 {
		return e
	}
	radical := primes[0]
	for _, prime := range primes[1:] {
		gens := slices.Clone(e.Basis)
		for _, f := range radical.Basis {
			gens = append(gens, algebra.Map(prime.Basis, func(g algebra.Poly) algebra.Poly { return e.Product(m, f, g) })...)
		}
		radical = ideal.Over(m, e.Ring(), e.Independent, gens)
	}
	return radical
}

// splitByVariables looks on one fibre for a variable that splits the algebra without a minimal
// polynomial of high degree, whose coefficients would be far longer than those of the basis.
func (s *algebraSplitter) splitByVariables(e *ideal.Extension, dimension int) bool {
	m, r := s.meter, e.Ring()
	if dimension > staircase.MaxStandard || !e.Independent.Meets(r.Support(e.Basis)) {
		return false
	}
	f := s.fibre(e, lift.Scout(r).Field, 0)
	if f == nil {
		return false
	}
	for _, v := range slices.Backward(varsOver(r.Support(e.Basis), e.Independent)) {
		switch minimal := f.minimalOf(m, f.basis.Ring.Var(v)); {
		case minimal.Degree() == 1:
		case minimal.MonomialContent().Degree() > 0:
			// A prime contains the variable, or else all that it kills. The cokernel is as long as the kernel.
			standard := staircase.Standard(m, e.Independent.Complement(), e.Leads)
			if killed := fraction.Annihilator(m, e.Independent, e.Basis, standard, r.Var(v)); len(killed) > 0 && len(killed) < dimension {
				s.decompose(e.AddOver(m, len(killed), r.Var(v)))
				s.decompose(e.AddOver(m, dimension-len(killed), killed...))
				return true
			}
		case 2*minimal.Degree() <= dimension:
			if parts, irreducible := s.overFractions(e, r.Var(v)); !irreducible {
				s.split(e, parts)
				return true
			}
		}
	}
	return false
}
