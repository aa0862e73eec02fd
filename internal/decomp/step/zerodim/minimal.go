package zerodim

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/gb/fraction"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// minimalPolynomials returns a function that factors the minimal polynomial of
// an element, and evaluates the factors at it.
func (s *algebraSplitter) minimalPolynomials(e *ideal.Extension) func(algebra.Poly) (parts []part, irreducible bool) {
	m, r := s.meter, e.Source().Ring()
	if e.Independent.Meets(r.Support(e.Basis)) {
		return func(element algebra.Poly) ([]part, bool) { return s.overFractions(e, element) }
	}
	p := newPoints(m, e.Contract(m), e.Independent.Complement(), s.dimension(e))
	return func(element algebra.Poly) ([]part, bool) { return p.factorise(m, element) }
}

// overFractions factors the minimal polynomial of an element over k(U).
func (s *algebraSplitter) overFractions(e *ideal.Extension, element algebra.Poly) (parts []part, irreducible bool) {
	m, r := s.meter, e.Source().Ring()
	extended, t := r.Extend(1), r.N()
	minimal := choice.Race(m, minimalWays, firstBudget,
		choice.Sure("powers", func() algebra.Poly { return s.byPowers(e, element, extended) }),
		choice.Sure("elimination", func() algebra.Poly { return s.byElimination(e, element, extended) }))
	powers := factor.Factor(m, minimal)
	for _, power := range powers {
		p := part{degree: power.Base.DegreeIn(t)}
		if element.Len() == 1 || len(powers) > 1 || power.Exponent > 1 {
			p.poly = power.Base.Substitute(t, element.In(extended)).In(r)
		}
		parts = append(parts, p)
	}
	return parts, len(powers) == 1 && powers[0].Exponent == 1
}

var minimalWays = choice.Declare("minimal-polynomial", "powers", "elimination")

// firstBudget is the work of the first turn of each way to a minimal polynomial.
const firstBudget = 1_000_000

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

// byElimination finds the same polynomial as the generator of an elimination
// ideal, which is principal since the ideal is contracted.
func (s *algebraSplitter) byElimination(e *ideal.Extension, element algebra.Poly, extended *algebra.Ring) algebra.Poly {
	m, t := s.meter, extended.N()-1
	lift := func(f algebra.Poly) algebra.Poly { return f.In(extended) }
	a := ideal.FromBasis(extended, algebra.Map(e.Contract(m).Basis(), lift))
	keep := extended.Set()
	copy(keep, e.Independent)
	if v, ok := element.AsVar(); ok && element.Coef(0).IsOne() {
		return a.Eliminate(m, keep.With(v).Complement()).Basis()[0].Substitute(v, extended.Var(t))
	}
	return a.Add(m, extended.Var(t).Sub(lift(element))).Eliminate(m, keep.With(t).Complement()).Basis()[0]
}
