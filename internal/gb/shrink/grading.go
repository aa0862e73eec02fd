package shrink

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// maxWeight keeps all arithmetic on weights far from overflow. A grading that
// would exceed it is simply not used.
const maxWeight = 1 << 14

func weight(weights []int, e algebra.Exponents) int {
	sum := 0
	for v, x := range e {
		sum += weights[v] * int(x)
	}
	return sum
}

// unitGrading returns integer weights that make all the polynomials homogeneous
// and give v weight 1, or nil.
func unitGrading(m *work.Meter, r *algebra.Ring, v int, lists ...[]algebra.Poly) []int {
	// A basis of the lattice of the gradings of the terms seen so far.
	var gradings [][]int
	for _, u := range r.Support(lists...).With(v).List() {
		gradings = append(gradings, make([]int, r.N()))
		gradings[len(gradings)-1][u] = 1
	}
	difference, values := make(algebra.Exponents, r.N()), make([]int, r.N())
	for _, polys := range lists {
		for _, f := range polys {
			m.Tick(f.Len() * len(gradings) / 4)
			for i := 1; i < f.Len(); i++ {
				for u, x := range f.Exp(i) {
					difference[u] = x - f.Exp(0)[u]
				}
				evaluate(values, gradings, difference)
				odd, ok := concentrate(gradings, values)
				if odd >= 0 {
					gradings = slices.Delete(gradings, odd, odd+1)
				}
				if !ok || odd >= 0 && !slices.ContainsFunc(gradings, func(w []int) bool { return w[v] != 0 }) {
					return nil
				}
			}
		}
	}
	for i, w := range gradings {
		values[i] = w[v]
	}
	odd, ok := concentrate(gradings, values)
	if !ok || odd < 0 || values[odd]*values[odd] != 1 {
		return nil
	}
	for u := range gradings[odd] {
		gradings[odd][u] *= values[odd]
	}
	return gradings[odd]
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
