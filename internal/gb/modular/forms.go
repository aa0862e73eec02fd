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
