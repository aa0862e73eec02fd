package f4

import (
	"iter"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Criterion sets out Buchberger's criterion, over any field. If every row of
// every matrix reduces to zero, then basis is a Groebner basis of an ideal that
// contains gens. No leading monomial in basis divides another.
//
// It returns the coefficients of the polynomials that the rows refer to. The
// matrices can be visited once, and each is valid until the next.
func Criterion(m *work.Meter, basis, gens []algebra.Poly, order algebra.Order) ([][]algebra.Coef, iter.Seq[*Matrix]) {
	s := newSystem(m, basis, order, false)
	var coefs [][]algebra.Coef
	for i, g := range basis {
		coefs = append(coefs, s.add(g))
		s.insert(int32(i))
	}
	coefs = append(coefs, s.addGenerators(gens)...)
	return coefs, func(yield func(*Matrix) bool) {
		for s.pending() {
			if !yield(s.nextMatrix()) {
				return
			}
		}
	}
}
