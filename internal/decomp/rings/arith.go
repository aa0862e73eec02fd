package rings

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings/algebraic"
)

// reduce returns the remainder of f by the minimal polynomial, if there is one.
// The generators of a Problem need not be reduced.
func (k Field) reduce(m *work.Meter, f algebra.Poly) algebra.Poly {
	if k.Minpoly.IsZero() {
		return f
	}
	return algebraic.New(m, k.Minpoly).Reduce(f)
}

func (p Problem) reduced(m *work.Meter) Problem {
	p.Generators = algebra.Map(p.Generators, func(f algebra.Poly) algebra.Poly { return Field{Domain: p.Domain}.reduce(m, f) })
	return p
}

// degree returns that of the non-zero f in the user's variables.
func (k Field) degree(f algebra.Poly) int { return k.leading(f).monomial.Degree() }

// areHomogeneous reports whether the polynomials are, in the user's variables.
func (p Problem) areHomogeneous(polys []algebra.Poly) bool {
	n := Field{Domain: p.Domain}.VariableCount()
	for _, f := range polys {
		for i := 1; i < f.Len(); i++ {
			if f.Exp(i)[:n].Degree() != f.Exp(0)[:n].Degree() {
				return false
			}
		}
	}
	return true
}

// Mul returns the product, reduced by the minimal polynomial.
func (k Field) Mul(m *work.Meter, f, g algebra.Poly) algebra.Poly {
	m.Tick(1 + 4*f.Len()*g.Len())
	return k.reduce(m, f.Mul(g))
}

func (k Field) pow(m *work.Meter, f algebra.Poly, n int) algebra.Poly {
	if n == 0 {
		return k.Ring.One()
	}
	half := k.pow(m, f, n/2)
	power := k.Mul(m, half, half)
	if n%2 == 1 {
		return k.Mul(m, power, f)
	}
	return power
}

// TermCount returns the number of terms of f in the user's variables.
func (k Field) TermCount(f algebra.Poly) int { return len(k.terms(f)) }
