package zerodim

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// minimalPolynomials returns a function that factors the minimal polynomial of
// an element, and evaluates the factors at it.
func (s *search) minimalPolynomials(e *ideal.Extension) func(algebra.Poly) (parts []part, irreducible bool) {
	m, r := s.meter, e.Source().Ring()
	if slices.ContainsFunc(r.Support(e.Basis).List(), e.Independent.Has) {
		return func(element algebra.Poly) ([]part, bool) { return s.byElimination(e, element) }
	}
	a := newFiniteAlgebra(m, gb.Assume(r, nil, e.Basis), e.Independent.Complement())
	return func(element algebra.Poly) (parts []part, irreducible bool) {
		orbit := a.multiplication(m, element).Orbit(m)
		powers := factor.Factor(m, univariate(r.Field, orbit.Minimal))
		if len(powers) == 1 && powers[0].Exponent == 1 {
			return []part{{degree: powers[0].Base.Degree()}}, true
		}
		for _, power := range powers {
			parts = append(parts, part{a.element(orbit.Evaluate(m, coefficients(power.Base))), power.Base.Degree()})
		}
		return parts, false
	}
}

// byElimination finds a minimal polynomial over k(U) as the generator of an
// elimination ideal. That is principal, since the source is contracted.
func (s *search) byElimination(e *ideal.Extension, element algebra.Poly) (parts []part, irreducible bool) {
	m, r, source := s.meter, e.Source().Ring(), e.Source()
	t, isVar := element.AsVar()
	if !isVar {
		extended := r.Extend(1)
		t = r.N()
		lift := func(f algebra.Poly) algebra.Poly { return f.In(extended) }
		source = ideal.FromBasis(extended, algebra.Map(source.Basis(), lift)).Add(m, extended.Var(t).Sub(lift(element)))
	}
	keep := source.Ring().Set(t)
	copy(keep, e.Independent)
	powers := factor.Factor(m, source.Eliminate(m, keep.With(t).Complement()).Basis()[0])
	for _, power := range powers {
		p := part{power.Base, power.Base.DegreeIn(t)}
		if !isVar && (len(powers) > 1 || power.Exponent > 1) {
			p.poly = source.NormalForm(m, p.poly).Substitute(t, element.In(source.Ring())).In(r)
		}
		parts = append(parts, p)
	}
	return parts, len(powers) == 1 && powers[0].Exponent == 1
}
