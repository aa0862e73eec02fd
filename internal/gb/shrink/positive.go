package shrink

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// mostCorrections bounds the search for a positive grading, which has no other end if there is none.
const mostCorrections = 2000

// PositiveGrading returns positive weights that make the polynomials homogeneous, or nil
// if it finds none. It is the perceptron: while a variable has no positive weight, it adds
// the grading whose coordinates are the degrees of that variable.
func PositiveGrading(m *work.Meter, r *algebra.Ring, polys []algebra.Poly) []int {
	vars := r.Support(polys)
	basis := gradings(m, vars, func(basis [][]int) bool { return len(basis) > 0 }, polys)
	weights := make([]int, r.N())
	for v, occurs := range vars {
		if !occurs {
			weights[v] = 1
		}
	}
	for range mostCorrections {
		v := slices.Index(weights, slices.Min(weights))
		if weights[v] > 0 {
			return weights
		}
		m.Tick(1 + len(basis)*r.N()/4)
		for _, grading := range basis {
			for u, w := range grading {
				weights[u] += grading[v] * w
			}
		}
		if max(slices.Max(weights), -slices.Min(weights)) > maxWeight {
			break
		}
	}
	return nil
}
