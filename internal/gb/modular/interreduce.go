package modular

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
)

// interreduce returns the dehomogenised candidates with minimal leads, their
// tails reduced.
func interreduce(m *work.Meter, trace *f4.Trace, polys []integral) []algebra.Poly {
	rows := len(trace.Tails.Rows)
	basis := make([]algebra.Poly, rows)
	if !slices.ContainsFunc(trace.Tails.Rows, trace.Tails.HasReducibleTail) {
		for i, row := range trace.Tails.Rows {
			basis[i] = trace.Poly(row.Cols, polys[row.Poly].coefs())
		}
		return basis
	}
	columns, coefs := make([][]int32, rows), make([][]algebra.Coef, rows)
	newReducer(m, polys).reduce(trace.Tails, true, func(h *crew.Hand, row int, cols []int32, entries integral) {
		var content, quotient, rest big.Int
		content.Abs(&entries[0])
		for i := range entries {
			h.Tick(quotientCost(&entries[i], &content))
			if quotient.QuoRem(&entries[i], &content, &rest); rest.Sign() != 0 {
				h.Tick(gcdCost(&content))
				content.GCD(nil, nil, &content, &rest)
			}
		}
		columns[row], coefs[row] = cols, make([]algebra.Coef, len(cols))
		for i := range entries {
			h.Tick(20 + quotientCost(&entries[i], &content))
			quotient.QuoRem(&entries[i], &content, &rest)
			coefs[row][i] = algebra.BigInteger(&quotient)
		}
	})
	for i := range basis {
		for _, c := range coefs[i] {
			m.Tick(c.Bits() / 32)
		}
		basis[i] = trace.Poly(columns[i], coefs[i])
	}
	return basis
}
