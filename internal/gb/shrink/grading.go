package shrink

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// maxWeight keeps all arithmetic on weights far from overflow. A grading that
// would exceed it is simply not used.
const maxWeight = 1 << 14

// gradings returns a basis of the lattice of the integer weights on vars that
// make all the polynomials homogeneous. It returns nil as soon as wanted, asked
// about a lattice that contains that one, declines.
func gradings(m *work.Meter, vars algebra.VarSet, wanted func([][]int) bool, lists ...[]algebra.Poly) [][]int {
	n, list := len(vars), vars.List()
	basis, flat := make([][]int, len(list)), make([]int, n*len(list))
	for i, u := range list {
		basis[i] = flat[i*n : (i+1)*n]
		basis[i][u] = 1
	}
	difference, values := make(algebra.Exponents, n), make([]int, n)
	for _, polys := range lists {
		for _, f := range polys {
			m.Tick(f.Len() * len(basis) / 4)
			for i := 1; i < f.Len(); i++ {
				for u, x := range f.Exp(i) {
					difference[u] = x - f.Exp(0)[u]
				}
				evaluate(values, basis, difference)
				odd, ok := concentrate(basis, values)
				if odd >= 0 {
					basis = slices.Delete(basis, odd, odd+1)
				}
				if !ok || odd >= 0 && !wanted(basis) {
					return nil
				}
			}
		}
	}
	return basis
}

// HasGradings reports whether the polynomials, in the given variables, are
// homogeneous in at least so many independent ways.
func HasGradings(m *work.Meter, vars algebra.VarSet, polys []algebra.Poly, count int) bool {
	return len(gradings(m, vars, func(basis [][]int) bool { return len(basis) >= count }, polys)) >= count
}

// unitGrading returns integer weights that make all the polynomials homogeneous
// and give v weight 1, or nil.
func unitGrading(m *work.Meter, r *algebra.Ring, v int, lists ...[]algebra.Poly) []int {
	basis := gradings(m, r.Support(lists...).With(v), func(basis [][]int) bool {
		return slices.ContainsFunc(basis, func(w []int) bool { return w[v] != 0 })
	}, lists...)
	values := make([]int, len(basis))
	for i, w := range basis {
		values[i] = w[v]
	}
	odd, ok := concentrate(basis, values)
	if !ok || odd < 0 || values[odd]*values[odd] != 1 {
		return nil
	}
	for u := range basis[odd] {
		basis[odd][u] *= values[odd]
	}
	return basis[odd]
}

func evaluate(values []int, gradings [][]int, e algebra.Exponents) {
	clear(values)
	for u, x := range e {
		for i := 0; x != 0 && i < len(gradings); i++ {
			values[i] += gradings[i][u] * int(x)
		}
	}
}

// concentrate runs Euclid's algorithm on the values of a linear form at the
// gradings, changing the basis along with them, until at most one value is not
// zero. It returns the position of that one, or -1.
func concentrate(gradings [][]int, values []int) (odd int, ok bool) {
	odd = -1
	for i := range gradings {
		for odd >= 0 && values[i] != 0 {
			q := values[i] / values[odd]
			values[i] -= q * values[odd]
			for u, w := range gradings[odd] {
				if gradings[i][u] -= q * w; max(q, -q, gradings[i][u], -gradings[i][u]) > maxWeight {
					return -1, false
				}
			}
			if values[i] != 0 {
				values[i], values[odd] = values[odd], values[i]
				gradings[i], gradings[odd] = gradings[odd], gradings[i]
			}
		}
		if values[i] != 0 {
			odd = i
		}
	}
	return odd, true
}
