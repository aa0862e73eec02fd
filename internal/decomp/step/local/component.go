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
	roots := prime.Generators(m)
	if isWorthScouting(module.Base) {
		if q := scouted(m, module, prime, roots); q != nil {
			return q
		}
	}
	q, _ := separating(m, module, prime, roots)
	return q.ContractAt(m, prime)
}

// separating returns the base plus powers of the roots, which generate the prime,
// that the module avoids; and their exponents.
func separating(m *work.Meter, module ideal.Subquotient, prime *ideal.Ideal, roots []algebra.Poly) (q *ideal.Ideal, exponents []int) {
	s := separatingIdeal{m, module, unitsAt(module.Base.Support(), prime)}
	var variables, others []power
	for i, f := range roots {
		if v, ok := f.AsVar(); ok {
			variables = append(variables, power{f, s.guess(v), i})
		} else {
			others = append(others, power{f, 1, i})
		}
	}
	// Low powers first: they shrink the ideal on which the others are tried.
	slices.SortStableFunc(variables, func(p, q power) int { return p.exponent - q.exponent })
	q = module.Base
	for rest := variables; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].exponent == rest[0].exponent {
			n++
		}
		q, rest = s.add(q, rest[:n]), rest[n:]
	}
	q, exponents = s.add(s.lower(q, variables), others), make([]int, len(roots))
	for _, p := range slices.Concat(variables, others) {
		exponents[p.root] = p.exponent
	}
	return q, exponents
}

type power struct {
	base     algebra.Poly
	exponent int
	root     int // the position of the base
}

// A separatingIdeal builds the saturated one of Kawazoe and Noro: it adds powers
// of the prime's generators to the base for as long as the module stays out.
// No hull is needed before the test, for what lies inside is a submodule, and
// so is zero if it is zero at the prime.
type separatingIdeal struct {
	meter  *work.Meter
	module ideal.Subquotient
	units  algebra.VarSet // the variables outside the prime
}

// guess returns the least exponent whose power of v divides no term of a generator.
func (s separatingIdeal) guess(v int) int {
	exponent := 0
	for _, g := range s.module.Gens {
		exponent = max(exponent, g.DegreeIn(v))
	}
	return exponent + 1
}

// add adds all the powers to q, raising those exponents that are too low. By
// Theorem 4 of the paper some exponent will always do.
func (s separatingIdeal) add(q *ideal.Ideal, powers []power) *ideal.Ideal {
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

// lower tries the exponents below those that were guessed. One that divides a
// generator of the module is sure to fail.
func (s separatingIdeal) lower(q *ideal.Ideal, powers []power) *ideal.Ideal {
	for i, p := range powers {
		v, _ := p.base.AsVar()
		floor := 0
		for _, g := range s.module.Gens {
			floor = max(floor, int(g.MonomialContent()[v]))
		}
		for e := p.exponent - 1; e > floor && p.exponent == s.guess(v); e-- {
			larger := q.AddSaturating(s.meter, s.units, p.base.Pow(e))
			if larger != q && !s.module.Avoids(s.meter, larger) {
				break
			}
			q, powers[i].exponent = larger, e
		}
	}
	return q
}
