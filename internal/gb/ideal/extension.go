package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/staircase"
)

const (
	// setsConsidered bounds the independent sets that are ranked, and setsTried
	// those of them that take turns. The time can differ a thousandfold between two.
	setsConsidered = 48
	setsTried      = 3
	// firstBudget is the work that the best-ranked set gets before another is tried.
	firstBudget = 2_000_000
)

// An Extension is the ideal that an Ideal generates in k(U)[X - U].
type Extension struct {
	// Independent is the set U.
	Independent algebra.VarSet
	// Basis is a minimal Groebner basis over k(U), with polynomial coefficients.
	Basis []algebra.Poly
	// Leads are its leading monomials in X - U, and Coefficients their
	// coefficients in k[U].
	Leads        []algebra.Exponents
	Coefficients []algebra.Poly

	source *Ideal
}

// IndependentSets returns some largest independent sets of the proper ideal a:
// first those for which the basis of b is nearest to one over k(U).
func (a *Ideal) IndependentSets(m *work.Meter, b *Ideal) []algebra.VarSet {
	sets := staircase.IndependentSets(m, a.Ring().N(), a.Leads(), setsConsidered)
	if len(sets) == 1 {
		return sets
	}
	type ranked struct {
		set  algebra.VarSet
		cost int
	}
	ranking := make([]ranked, len(sets))
	leads := b.LeadSupport()
	for i, set := range sets {
		if !set.Meets(leads) {
			return sets[i : i+1]
		}
		m.Tick(algebra.Terms(b.Basis()))
		ranking[i] = ranked{set, -agreeing(b.Basis(), algebra.Eliminating(set.Complement()))}
	}
	slices.SortStableFunc(ranking, func(s, t ranked) int { return s.cost - t.cost })
	for i, entry := range ranking {
		sets[i] = entry.set
	}
	return sets[:min(len(sets), setsTried)]
}

// OverBestSet calls f on the independent sets in turn, under growing budgets,
// and returns the first result.
func OverBestSet[T any](m *work.Meter, sets []algebra.VarSet, f func(algebra.VarSet) T) T {
	var strategies []func() T
	for _, set := range sets {
		strategies = append(strategies, func() T { return f(set) })
	}
	return work.Race(m, firstBudget, strategies...)
}

// Extend returns the extension of a to k(U)[X - U].
func (a *Ideal) Extend(m *work.Meter, independent algebra.VarSet) *Extension {
	e := &Extension{Independent: independent, source: a}
	// A basis in a block order is one over k(U). Its elements rise, so of those
	// with one leading monomial there, the first has the least coefficient.
	block := a.BasisIn(m, e.Order(), independent)
	for i, lead := range gb.Leads(block) {
		lead = slices.Clone(lead)
		for _, u := range independent.List() {
			lead[u] = 0
		}
		if !slices.ContainsFunc(e.Leads, func(g algebra.Exponents) bool { return g.Divides(lead) }) {
			f := block.Polys[i]
			e.Basis, e.Leads = append(e.Basis, f), append(e.Leads, lead)
			e.Coefficients = append(e.Coefficients, e.coefficient(f, lead))
		}
	}
	return e
}

// Order returns the block order of the extension's basis.
func (e *Extension) Order() algebra.Order { return algebra.Eliminating(e.Independent.Complement()) }

// IsUnit reports whether the ideal meets k[U].
func (e *Extension) IsUnit() bool { return len(e.Leads) > 0 && e.Leads[0].Degree() == 0 }

// Source returns the ideal that was extended.
func (e *Extension) Source() *Ideal { return e.source }

func (e *Extension) coefficient(f algebra.Poly, lead algebra.Exponents) algebra.Poly {
	return f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		for v, x := range from {
			if e.Independent[v] {
				to[v] = x
			} else if x != lead[v] {
				return algebra.Coef{}
			}
		}
		return c
	})
}

// Denominators returns irreducible polynomials in k[U] by which the source
// must be saturated to give the contraction.
func (e *Extension) Denominators(m *work.Meter) []algebra.Poly {
	var factors []algebra.Poly
	for _, c := range Distinct(algebra.Map(e.Coefficients, algebra.Poly.Normalized)) {
		for _, power := range factor.Factor(m, c) {
			factors = append(factors, power.Base)
		}
	}
	if !e.source.Contains(m, e.Basis...) {
		// Variables of U were divided out of the basis.
		for _, u := range e.Independent.List() {
			if e.source.Support()[u] {
				factors = append(factors, e.source.Ring().Var(u))
			}
		}
	}
	return Distinct(factors)
}

// Contract returns the polynomials in the extension: the intersection of those
// primary components of the source whose primes do not meet k[U].
func (e *Extension) Contract(m *work.Meter) *Ideal {
	switch {
	case e.IsUnit():
		return Unit(e.source.Ring())
	case !e.Independent.Meets(e.source.LeadSupport()):
		return e.source
	}
	return e.source.Saturate(m, e.Denominators(m)...)
}

// Contract returns the contraction of a from k(U).
func (a *Ideal) Contract(m *work.Meter, independent algebra.VarSet) *Ideal {
	if !independent.Meets(a.LeadSupport()) {
		return a
	}
	return a.Extend(m, independent).Contract(m)
}

// ContractAt returns the contraction of a from k(U), for some largest
// independent set U of the prime. If that is the radical of a, it is the hull.
func (a *Ideal) ContractAt(m *work.Meter, prime *Ideal) *Ideal {
	return OverBestSet(m, prime.IndependentSets(m, a), func(set algebra.VarSet) *Ideal { return a.Contract(m, set) })
}
