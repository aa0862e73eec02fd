package modular

import (
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
)

// inIdeal proves that the candidates lie in the ideal of the generators.
//
// By induction the pivots and the k rows of a step lie in the ideal, and reduce
// to those of the learning run modulo its prime. There the rows were
// independent modulo the pivots, so over Q they are. If each reduces to zero by
// the pivots and the k candidates, both sets of k span the same space modulo
// the pivots. The candidates are then its reduced echelon form, and as their
// leads are those found modulo the prime, they reduce to the results there.
func inIdeal(m *work.Meter, trace *f4.Trace, polys []integral) bool {
	r := newReducer(m, polys)
	next := int32(len(trace.Generators))
	for _, step := range trace.Steps {
		mat := f4.Matrix{Columns: step.Columns, Pivots: make([]f4.Row, step.Columns), Rows: step.Rows}
		copy(mat.Pivots, step.Pivots)
		for _, cols := range step.Results {
			mat.Pivots[cols[0]] = f4.Row{Poly: next, Cols: cols}
			next++
		}
		if !r.vanishes(&mat) {
			return false
		}
	}
	return true
}

// interreduce returns the dehomogenised candidates with minimal leads, their
// tails reduced.
func interreduce(m *work.Meter, trace *f4.Trace, polys []integral) []algebra.Poly {
	rows := len(trace.Tails.Rows)
	columns, coefs := make([][]int32, rows), make([][]algebra.Coef, rows)
	newReducer(m, polys).reduce(trace.Tails, true, func(h *crew.Hand, row int, cols []int32, entries []big.Int) {
		var content, quotient, rest big.Int
		content.Abs(&entries[cols[0]])
		for _, c := range cols[1:] {
			h.Tick(2 * productCost(&entries[c], &content))
			if quotient.QuoRem(&entries[c], &content, &rest); rest.Sign() != 0 {
				h.Tick(gcdCost(&content))
				content.GCD(nil, nil, &content, &rest)
			}
		}
		columns[row], coefs[row] = cols, make([]algebra.Coef, len(cols))
		for i, c := range cols {
			h.Tick(10 + 2*productCost(&entries[c], &content))
			quotient.QuoRem(&entries[c], &content, &rest)
			coefs[row][i] = algebra.BigInteger(&quotient)
		}
	})
	basis := make([]algebra.Poly, rows)
	for i := range basis {
		basis[i] = trace.Poly(columns[i], coefs[i])
	}
	return basis
}

// isBasisAbove reports whether basis is a Groebner basis of an ideal that
// contains gens, by Buchberger's criterion over Z.
func isBasisAbove(m *work.Meter, basis, gens []algebra.Poly, order algebra.Order) bool {
	if len(basis) == 1 && basis[0].IsConstant() {
		return true
	}
	coefs, matrices := f4.Criterion(m, basis, gens, order)
	r := newReducer(m, integrals(coefs))
	for mat := range matrices {
		if !r.vanishes(mat) {
			return false
		}
	}
	return true
}
