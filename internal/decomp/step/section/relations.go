package section

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/linear"
	"primdec/internal/algebra/work"
)

// relations are linear conditions on the coefficients of a polynomial, with a column for each unknown.
type relations struct{ linear.Echelon }

func newRelations(k algebra.Field, unknowns int) relations {
	return relations{linear.Echelon{Field: k, Rows: make([][]algebra.Coef, unknowns), Cost: func(entries int) int { return 1 + entries/4 }}}
}

// free returns the unknowns that lead no condition.
func (r relations) free() []int {
	var free []int
	for i, row := range r.Rows {
		if row == nil {
			free = append(free, i)
		}
	}
	return free
}

// coefficientRows returns the conditions for a combination of the values to be zero.
func coefficientRows(m *work.Meter, values []algebra.Poly) (conditions [][]algebra.Coef) {
	position := map[string]int{}
	var key []byte
	for i, f := range values {
		m.Tick(4 * f.Len())
		for t := range f.Len() {
			key = f.Exp(t).AppendKey(key[:0])
			at, seen := position[string(key)]
			if !seen {
				at = len(conditions)
				position[string(key)], conditions = at, append(conditions, make([]algebra.Coef, len(values)))
			}
			conditions[at][i] = f.Coef(t)
		}
	}
	return conditions
}

// require adds the conditions, and reports whether any is news.
func (r relations) require(m *work.Meter, conditions [][]algebra.Coef) (news bool) {
	for _, row := range conditions {
		if r.Insert(m, row) {
			news = true
		}
	}
	return news
}

// solutions returns at most so many. Each ends with a 1 at a free unknown, and is 0 at the others.
func (r relations) solutions(most int) [][]algebra.Coef {
	k, free := r.Field, r.free()
	var solutions [][]algebra.Coef
	for _, lead := range free[:min(len(free), most)] {
		coefs := make([]algebra.Coef, lead+1)
		coefs[lead] = algebra.One
		for i, row := range slices.Backward(r.Rows[:lead+1]) {
			for j := i + 1; row != nil && j <= lead; j++ {
				coefs[i] = k.Sub(coefs[i], k.Mul(row[j], coefs[j]))
			}
		}
		solutions = append(solutions, coefs)
	}
	return solutions
}
