package zerodim

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/quotient"
)

// A finiteAlgebra is a quotient together with the basis of its ideal.
type finiteAlgebra struct {
	*quotient.Algebra
	basis *gb.Basis
}

func newFiniteAlgebra(m *work.Meter, basis *gb.Basis, vars algebra.VarSet) *finiteAlgebra {
	return &finiteAlgebra{quotient.New(m, basis, vars), basis}
}

// minimalOf returns the minimal polynomial of f.
func (a *finiteAlgebra) minimalOf(m *work.Meter, f algebra.Poly) algebra.Poly {
	return univariate(a.basis.Ring.Field, a.Multiplication(m, f).Orbit(m).Minimal)
}

// univariate returns the polynomial in one variable with the given coefficients, lowest first.
func univariate(k algebra.Field, coefs []algebra.Coef) algebra.Poly {
	b := algebra.NewRing(k, "t").NewBuilder(len(coefs))
	for i, c := range coefs {
		b.Add(c, algebra.Exponents{int32(i)})
	}
	return b.Poly()
}

// coefficients undoes univariate.
func coefficients(f algebra.Poly) []algebra.Coef {
	coefs := make([]algebra.Coef, f.Degree()+1)
	for i := range f.Len() {
		coefs[f.Exp(i)[0]] = f.Coef(i)
	}
	return coefs
}
