package fraction

import (
	"iter"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Terms yields the monomials of f in X - U, falling, with their coefficients in k[U].
func Terms(f algebra.Poly, independent algebra.VarSet, order algebra.Order) iter.Seq2[algebra.Exponents, algebra.Poly] {
	return func(yield func(algebra.Exponents, algebra.Poly) bool) {
		for _, t := range (ring{Ring: f.Ring(), independent: independent, order: order}).split(f) {
			if !yield(t.exp, t.coef) {
				return
			}
		}
	}
}

// Primitive returns f divided by the greatest common divisor of its coefficients in k[U], normalised.
func Primitive(m *work.Meter, f algebra.Poly, independent algebra.VarSet) algebra.Poly {
	return Remainders(m, f.Ring(), independent, nil, nil, f)[0]
}

// Remainders returns the normal forms of polynomials modulo a basis, each times a unit of k(U) that makes it primitive.
func Remainders(m *work.Meter, over *algebra.Ring, independent algebra.VarSet, order algebra.Order, basis []algebra.Poly, polys ...algebra.Poly) []algebra.Poly {
	r := ring{over, m, independent, order}
	reducers := r.splitAll(basis)
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
		p, _ := r.reduce(r.split(f.Normalized()), 0, reducers)
		return r.join(r.primitive(p))
	})
}

// Membership returns the test of whether division by a basis leaves nothing of any of the polynomials.
func Membership(m *work.Meter, over *algebra.Ring, independent algebra.VarSet, order algebra.Order, basis []algebra.Poly) func(...algebra.Poly) bool {
	r := ring{over, m, independent, order}
	reducers := r.splitAll(basis)
	return func(polys ...algebra.Poly) bool {
		return !slices.ContainsFunc(polys, func(f algebra.Poly) bool {
			p, _ := r.reduce(r.split(f.Normalized()), 0, reducers)
			return len(p) > 0
		})
	}
}
