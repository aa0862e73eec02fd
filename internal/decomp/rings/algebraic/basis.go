package algebraic

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/gb"
	"primdec/internal/gb/sparse"
)

// Basis returns the reduced basis over the field, by rising leading monomial, in an order
// whose last block is the generator alone. Each element is monic up to a factor in the prime field.
//
// It is Buchberger's algorithm modulo the minimal polynomial. As each new element is made
// monic, its lead is free of the generator, and has no pair with the minimal polynomial.
func (k Field) Basis(gens []algebra.Poly, order algebra.Order) []algebra.Poly {
	problem := sparse.Problem{
		Ring: k.ring, Order: order,
		Modulo:  []*gb.Basis{gb.Assume(k.ring, order, []algebra.Poly{k.minpoly.Normalized()})},
		Rescale: func(f algebra.Poly) algebra.Poly { return k.withRationalLead(f, order) },
	}
	for _, f := range gens {
		if !f.IsZero() {
			problem.Rows = append(problem.Rows, sparse.Row{{Poly: f}})
		}
	}
	basis := problem.Ideal(k.meter).Polys
	if basis[0].IsConstant() {
		return basis
	}
	return basis[1:]
}

// withRationalLead returns a multiple of f whose leading coefficient lies in the prime field.
func (k Field) withRationalLead(f algebra.Poly, order algebra.Order) algebra.Poly {
	top := f.Exp(order.Lead(f))
	if top[k.a] == 0 {
		return f
	}
	return k.mul(f.Normalized(), k.inverse(k.coefficient(f, top[:k.a]).Normalized()).Normalized())
}

// coefficient returns that of a monomial in the variables other than the generator.
func (k Field) coefficient(f algebra.Poly, monomial algebra.Exponents) algebra.Poly {
	return f.MapTerms(k.ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		if !slices.Equal(from[:k.a], monomial) {
			return algebra.Coef{}
		}
		to[k.a] = from[k.a]
		return c
	})
}
