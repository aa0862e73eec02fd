package graded

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// Hull returns the component at a prime of the ideal of gens, which has that radical. The field is F_p with p < 2^63.
//
// The work is done on forms, in coordinates where the prime's linear generators are variables, and those that
// are in none of its leading monomials come last. Much of what is embedded then falls out of the first basis.
func Hull(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) *ideal.Ideal {
	r, leading := prime.Ring(), prime.LeadSupport()
	s := r.Extend(1)
	order, position := slices.Concat(leading.List(), leading.Complement().List(), []int{r.N()}), make([]int, s.N())
	for i, v := range order {
		position[v] = i
	}
	form := func(f algebra.Poly) algebra.Poly {
		return straightened(m, f, prime, -1).Homogenize(s).Rename(s, position)
	}
	moved := ideal.FromBasis(s, gb.Rising(algebra.Map(prime.Basis(), form), nil))
	a := ideal.Between(m, s, algebra.Map(gens, form), moved.IndependentSets(m, moved)[0])
	a = ideal.OverBestSet(m, moved.IndependentSets(m, a), func(independent algebra.VarSet) *ideal.Ideal { return contracted(m, a, independent) })
	source := gb.Assume(s, algebra.Order{{Vars: order}}, algebra.Map(a.Basis(), func(f algebra.Poly) algebra.Poly { return f.Rename(s, order) }))
	basis := algebra.Map(gb.Compute(m, s, nil, gb.Options{Source: source}).Polys, func(f algebra.Poly) algebra.Poly { return straightened(m, f.In(r), prime, 1) })
	return ideal.FromBasis(r, gb.Assume(r, nil, gb.Rising(basis, nil)).Reduced(m).Polys)
}

// contracted returns the contraction of a homogeneous ideal from k(U).
func contracted(m *work.Meter, a *ideal.Ideal, independent algebra.VarSet) *ideal.Ideal {
	a = a.SaturateLast(m, independent)
	if !independent.Meets(a.LeadSupport()) {
		return a
	}
	for _, f := range a.Extend(m, independent).Denominators(m) {
		if f.Len() > 1 {
			a = saturated(m, a, f)
		}
	}
	return a
}

// straightened adds to the leading variable of each linear generator of the prime the rest
// of it, times the sign. Those terms are smaller, so no leading monomial changes.
func straightened(m *work.Meter, f algebra.Poly, prime *ideal.Ideal, sign int64) algebra.Poly {
	r := f.Ring()
	for _, l := range prime.Basis() {
		if v := slices.Index(l.Exp(0), 1); l.Degree() == 1 && l.Len() > 1 {
			m.Tick(4 * f.Len() * l.Len() * (1 + f.DegreeIn(v)))
			f = f.Substitute(v, r.Var(v).Add(l.Monic().Sub(r.Var(v)).Scale(r.Field.Int(sign))))
		}
	}
	return f
}

// saturated returns a : f^inf for a homogeneous ideal and a form, one quotient after another. The series of a + f tells that of each.
func saturated(m *work.Meter, a *ideal.Ideal, f algebra.Poly) *ideal.Ideal {
	r := a.Ring()
	for f.Support().Meets(a.LeadSupport()) {
		whole := staircase.SeriesOf(m, a.Leads())
		target := staircase.Series{}.Plus(1, -f.Degree(), whole.Minus(f4.Graded{Known: a.Basis()}.SeriesWith(m, []algebra.Poly{f})))
		if target.Minus(whole).IsZero() {
			break
		}
		rows := f4.Kernel{Rows: [][2]algebra.Poly{{f, r.One()}}, Modulo: [2][]algebra.Poly{a.Basis(), a.Basis()}, Nested: true}
		_, basis := f4.Graded{Known: a.Basis(), Spared: leadsOf([]algebra.Poly{f})}.Fill(m, target, rows.ByDegree(m, r, f.Degree()))
		a = ideal.FromBasis(r, basis())
	}
	return a
}
