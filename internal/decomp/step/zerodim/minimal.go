package zerodim

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/gb/fraction"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// minimalPolynomials returns a function that factors the minimal polynomial of
// an element, and evaluates the factors at it.
func (s *algebraSplitter) minimalPolynomials(e *ideal.Extension) func(algebra.Poly) (parts []part, irreducible bool) {
	m, r := s.meter, e.Ring()
	if e.Independent.Meets(r.Support(e.Basis)) {
		return func(element algebra.Poly) ([]part, bool) { return s.overFractions(e, element) }
	}
	p := newPoints(m, e.Contract(m), e.Independent.Complement(), lengthOf(s.meter, e))
	return func(element algebra.Poly) ([]part, bool) { return p.factorise(m, element) }
}

// overFractions factors the minimal polynomial of an element over k(U).
func (s *algebraSplitter) overFractions(e *ideal.Extension, element algebra.Poly) (parts []part, irreducible bool) {
	m, r := s.meter, e.Ring()
	extended, t := r.Extend(1), r.N()
	powers := factor.Factor(m, s.byPowers(e, element, extended))
	for _, power := range powers {
		p := part{degree: power.Base.DegreeIn(t), least: power.Base.DegreeIn(t)}
		if element.Len() == 1 || len(powers) > 1 || power.Exponent > 1 {
			p.poly = power.Base.Substitute(t, element.In(extended)).In(r)
		}
		parts = append(parts, p)
	}
	return parts, len(powers) == 1 && powers[0].Exponent == 1
}

// byPowers finds the first linear relation among the powers of the element, as
// a polynomial in the last variable of extended.
func (s *algebraSplitter) byPowers(e *ideal.Extension, element algebra.Poly, extended *algebra.Ring) algebra.Poly {
	standard := staircase.Standard(s.meter, e.Independent.Complement(), e.Leads)
	minimal := extended.NewBuilder(0)
	for i, c := range fraction.MinimalPolynomial(s.meter, e.Independent, e.Basis, standard, element) {
		minimal.AddPoly(c.In(extended).Mul(extended.VarPower(extended.N()-1, i)))
	}
	return minimal.Poly()
}
