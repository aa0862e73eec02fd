package zerodim

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// MinimalPolynomial returns that of an element modulo a proper ideal that is
// zero-dimensional in the given variables, and free of all others.
func MinimalPolynomial(m *work.Meter, a *ideal.Ideal, vars algebra.VarSet, element algebra.Poly) algebra.Poly {
	return newFiniteAlgebra(m, gb.Assume(a.Ring(), nil, a.Basis()), vars).minimalOf(m, element)
}

// FewestPoints returns the radical of a part of such an ideal: of the points at which
// the element, which tells them apart, has one and the same index of nilpotency.
// It takes the index with the fewest points.
func FewestPoints(m *work.Meter, a *ideal.Ideal, vars algebra.VarSet, element algebra.Poly) *ideal.Ideal {
	r := a.Ring()
	quotient := newFiniteAlgebra(m, gb.Assume(r, nil, a.Basis()), vars)
	orbit := quotient.Multiplication(m, element).Orbit(m)
	parts := factor.SquareFree(m, univariate(r.Field, orbit.Minimal))
	fewest := parts[0].Base
	for _, part := range parts {
		if part.Base.Degree() < fewest.Degree() {
			fewest = part.Base
		}
	}
	if fewest.Degree() == len(quotient.Standard) {
		return a
	}
	a = a.Add(m, quotient.Element(r, orbit.Evaluate(m, coefficients(fewest))))
	// Over a perfect field, as Q and F_p are, a zero-dimensional ideal with a square-free
	// polynomial in each variable is radical (Seidenberg's lemma).
	for _, v := range vars.List() {
		quotient = newFiniteAlgebra(m, gb.Assume(r, nil, a.Basis()), vars)
		if len(quotient.Standard) == fewest.Degree() {
			break
		}
		orbit = quotient.Multiplication(m, r.Var(v)).Orbit(m)
		root := univariate(r.Field, []algebra.Coef{algebra.One})
		for _, part := range factor.SquareFree(m, univariate(r.Field, orbit.Minimal)) {
			root = root.Mul(part.Base.In(root.Ring()))
		}
		a = a.Add(m, quotient.Element(r, orbit.Evaluate(m, coefficients(root))))
	}
	return a
}
