package staircase

import (
	"cmp"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// TopDegree returns the greatest degree of a standard monomial of an ideal in n > 0
// variables, if they are finitely many; -1 for the unit ideal.
func TopDegree(m *work.Meter, n int, gens []algebra.Exponents) (degree int, finite bool) {
	m.Tick(n * len(gens))
	for v := range n {
		if !slices.ContainsFunc(gens, func(e algebra.Exponents) bool { return int(e[v]) == e.Degree() }) {
			return 0, false
		}
	}
	return topDegree(m, n, gens), true
}

// topDegree looks at the first n variables. Between two successive exponents of the
// last of them, the standard monomials have the same cofactors.
func topDegree(m *work.Meter, n int, gens []algebra.Exponents) int {
	m.Tick(1 + len(gens))
	if n == 1 {
		return int(slices.MinFunc(gens, func(e, f algebra.Exponents) int { return cmp.Compare(e[0], f[0]) })[0]) - 1
	}
	gens = slices.Clone(gens)
	slices.SortFunc(gens, func(e, f algebra.Exponents) int { return cmp.Compare(e[n-1], f[n-1]) })
	top := -1
	for i := 1; i < len(gens); i++ {
		if gens[i][n-1] > gens[i-1][n-1] {
			below := topDegree(m, n-1, gens[:i])
			if below < 0 {
				break
			}
			top = max(top, below+int(gens[i][n-1])-1)
		}
	}
	return top
}
