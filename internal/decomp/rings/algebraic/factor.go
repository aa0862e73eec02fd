// Package algebraic factors polynomials over a number field or GF(p^k). Cheap ways
// to split a polynomial or to prove it irreducible come first. Then Trager's method
// factors the norm over the prime field; in several variables it takes turns with
// Hensel lifting from a line. Random choices only guide the search.
package algebraic

import (
	"maps"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/factor/dense"
)

// turn is the work that lifting and norms get in turn: about 5 ms.
const turn = 500_000

var factoring = choice.Declare("factor-over-extension", "lifting", "norms")

// Factor returns the monic irreducible factors of the non-zero f, sorted by Poly.Compare.
func (k Field) Factor(f algebra.Poly) []factor.Power {
	f = k.monic(f)
	var powers []factor.Power
	content := f.MonomialContent()
	for v, e := range content[:k.a] {
		if e > 0 {
			powers = append(powers, factor.Power{Base: k.ring.Var(v), Exponent: int(e)})
		}
	}
	powers = append(powers, k.factor(f.DivMonomial(content))...)
	slices.SortFunc(powers, func(p, q factor.Power) int { return p.Base.Compare(q.Base) })
	var merged []factor.Power
	for _, p := range powers {
		if last := len(merged) - 1; last >= 0 && merged[last].Base.Equal(p.Base) {
			merged[last].Exponent += p.Exponent
		} else {
			merged = append(merged, p)
		}
	}
	return merged
}

// factor takes a monic f that no variable divides. Its bases may repeat.
func (k Field) factor(f algebra.Poly) []factor.Power {
	if f.IsConstant() {
		return nil
	}
	rational := k.ring.Zero()
	coordinates := f.CoefficientsIn(k.a)
	for _, e := range slices.Sorted(maps.Keys(coordinates)) {
		rational = factor.GCD(k.meter, rational, coordinates[e])
	}
	if rational.IsConstant() {
		return k.split(f)
	}
	rest, _ := f.DivExact(rational.Monic())
	powers := k.factor(rest)
	for _, p := range factor.Factor(k.meter, rational) {
		parts := once(p.Base.Monic())
		if !k.staysIrreducible(p.Base) {
			parts = k.split(p.Base.Monic())
		}
		for _, part := range parts {
			powers = append(powers, factor.Power{Base: part.Base, Exponent: part.Exponent * p.Exponent})
		}
	}
	return powers
}

func once(f algebra.Poly) []factor.Power { return []factor.Power{{Base: f, Exponent: 1}} }

// split is factor, once the prime field has nothing more to tell.
func (k Field) split(f algebra.Poly) []factor.Power {
	vars := k.variablesOf(f)
	if len(vars) == 1 && k.degreeOf(f) > 1 {
		// A field is often given by a root of the very polynomial. The quotient is dense.
		dense.Reserve(k.meter, k.degreeOf(f))
		linear := k.Reduce(k.ring.Var(vars[0]).Sub(k.ring.Var(k.a)))
		if rest, ok := k.divide(f, linear); ok {
			return append(once(linear), k.factor(rest)...)
		}
	}
	if k.isEvidentlyIrreducible(f) {
		return once(f)
	}
	if len(vars) == 1 {
		return k.byNorms(f, vars)
	}
	if k.support(f).IsHomogeneous() {
		return k.factorHomogeneous(f, vars[len(vars)-1])
	}
	// A norm stays sparse, and needs no points of the field; but its degree is higher.
	return choice.Race(k.meter, factoring, turn,
		choice.Maybe("lifting", func() ([]factor.Power, bool) {
			powers := k.byLifting(f, vars)
			return powers, powers != nil
		}),
		choice.Sure("norms", func() []factor.Power { return k.byNorms(f, vars) }))
}

// settle returns the factors of a monic part of a polynomial.
func (k Field) settle(part algebra.Poly, irreducible bool) []factor.Power {
	if irreducible {
		return once(part)
	}
	return k.factor(part)
}

// factorHomogeneous sets the variable h to 1.
func (k Field) factorHomogeneous(f algebra.Poly, h int) []factor.Power {
	powers := k.factor(k.monic(f.Substitute(h, k.ring.One())))
	for i, p := range powers {
		degree := k.degreeOf(p.Base)
		powers[i].Base = k.monic(p.Base.MapTerms(k.ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			copy(to, from)
			to[h] = int32(degree - from[:k.a].Degree())
			return c
		}))
	}
	return powers
}
