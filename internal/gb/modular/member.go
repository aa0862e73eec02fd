package modular

import (
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
)

// inIdeal proves that the candidates lie in the ideal of the generators.
//
// By induction the pivots and the k rows of a step lie in the ideal, and reduce
// to those of the learning run modulo its prime. There the rows were
// independent modulo the pivots, so over Q they are. If each reduces to zero by
// the pivots and the k candidates, both sets of k span the same space modulo
// the pivots. The candidates are then its reduced echelon form, and as their
// leads are those found modulo the prime, they reduce to the results there.
// Candidates for a Reduced basis are divided by the results.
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
	tails := f4.Matrix{Columns: trace.Tails.Columns, Pivots: trace.Tails.Pivots}
	for i, cols := range trace.Reduced {
		tails.Rows = append(tails.Rows, f4.Row{Poly: next + int32(i), Cols: cols})
	}
	return r.vanishes(&tails)
}
