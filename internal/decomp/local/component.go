package local

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// Component returns a primary ideal Q for the prime, containing module.Base,
// that no non-zero element of the module lies in. The prime must be the only
// associated prime of the module.
//
// If the module holds the whole socle of R/I at the prime, every such Q serves
// as the component of I: were the intersection of these components larger than
// I, the quotient would have an associated prime, and an element of its socle
// inside that prime's Q.
func Component(m *work.Meter, module ideal.Subquotient, prime *ideal.Ideal) *ideal.Ideal {
	if g, isolated := prime.Outside(m, module.Gens); isolated {
		// Locally g generates the whole ring, so its annihilator is the component.
		module.Gens = []algebra.Poly{g}
		if !slices.ContainsFunc(prime.Basis(), func(f algebra.Poly) bool { return !module.IsKilledBy(m, f) }) {
			return prime
		}
		return module.Annihilator(m)
	}
	s := search{m, module, prime.Ring().Set()}
	copy(s.units, module.Base.Support())
	var variables, others []power
	for _, f := range prime.Generators(m) {
		if v, ok := f.AsVar(); ok {
			variables, s.units[v] = append(variables, power{f, s.guess(v)}), false
		} else {
			others = append(others, power{f, 1})
		}
	}
	return s.add(s.add(module.Base, variables), others).ContractAt(m, prime)
}

type power struct {
	base     algebra.Poly
	exponent int
}

// A search builds Kawazoe and Noro's saturated separating ideal: it adds powers
// of the prime's generators to the base for as long as the module stays out.
// No hull is needed before the test, for what lies inside is a submodule, and
// so is zero if it is zero at the prime.
type search struct {
	meter  *work.Meter
	module ideal.Subquotient
	units  algebra.VarSet // the variables outside the prime
}

// guess returns the least exponent whose power of v divides no term of a generator.
func (s search) guess(v int) int {
	exponent := 0
	for _, g := range s.module.Gens {
		exponent = max(exponent, g.DegreeIn(v))
	}
	return exponent + 1
}

// add adds all the powers to q, raising those exponents that are too low. By
// Theorem 4 of the paper some exponent will always do.
func (s search) add(q *ideal.Ideal, powers []power) *ideal.Ideal {
	for len(powers) > 0 {
		polys := make([]algebra.Poly, len(powers))
		for i, p := range powers {
			polys[i] = q.Power(s.meter, p.base, p.exponent)
		}
		if larger := q.AddSaturating(s.meter, s.units, polys...); larger == q || s.module.Avoids(s.meter, larger) {
			return larger
		}
		if half := len(powers) / 2; half > 0 {
			q, powers = s.add(q, powers[:half]), powers[half:]
		} else {
			powers[0].exponent++
		}
	}
	return q
}

// AtPoint returns the component of a at an isolated prime that is maximal among
// the variables of a. When raising the exponents changes nothing, the powers
// vanish locally (Nakayama).
func AtPoint(m *work.Meter, a, point *ideal.Ideal) *ideal.Ideal {
	gens := point.Generators(m)
	if a.Dimension(m) == point.Dimension(m) {
		return a.Near(m, gens)
	}
	for q, exponent := point, 2; ; exponent += (exponent + 1) / 2 {
		powers := algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return f.Pow(exponent) })
		smaller := ideal.New(m, a.Ring(), append(powers, a.Basis()...)...)
		if smaller.Equal(q) {
			return q
		}
		q = smaller
	}
}
