package modular

import (
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
)

// Remainders divides non-zero polynomials by a basis in degree reverse lexicographic
// order, all with integer coefficients. Each remainder is the normal form times its scale.
func Remainders(m *work.Meter, basis, polys []algebra.Poly) (remainders []algebra.Poly, scales []algebra.Coef) {
	d := f4.Divide(m, basis, polys, nil)
	columns, values := make([][]int32, len(polys)), make([]integral, len(polys))
	remainders, scales = make([]algebra.Poly, len(polys)), make([]algebra.Coef, len(polys))
	r := newReducer(m, integrals(d.Coefs))
	r.reduce(d.Matrix, false, func(h *crew.Hand, row int, cols []int32, entries integral) {
		columns[row], values[row], scales[row] = cols, entries, algebra.BigInteger(new(big.Int).Set(&r.scratch[h.ID].scaled))
	})
	for i, entries := range values {
		remainders[i] = d.Poly(columns[i], func(j int) algebra.Coef { return algebra.BigInteger(&entries[j]) })
	}
	return remainders, scales
}

// FirstOutside returns the index of the first of such polynomials that is not in the ideal of the basis, or -1.
func FirstOutside(m *work.Meter, basis, polys []algebra.Poly) int {
	d := f4.Divide(m, basis, polys, nil)
	r, first := newReducer(m, integrals(d.Coefs)), -1
	for row := r.remainder(d.Matrix); row >= 0; row = r.remainder(d.Matrix) {
		first, d.Rows = row, d.Rows[:row]
	}
	return first
}

// divides reports whether a basis in the order reduces all the polynomials to zero.
func divides(m *work.Meter, basis, polys []algebra.Poly, order algebra.Order) bool {
	d := f4.Divide(m, basis, polys, order)
	return newReducer(m, integrals(d.Coefs)).vanishes(d.Matrix)
}
