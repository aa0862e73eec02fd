package section

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// relations are linear conditions on the coefficients of a polynomial, in echelon form.
type relations struct {
	field algebra.Field
	// rows has for each unknown nil, or the condition in which it is the first, with coefficient 1.
	rows [][]algebra.Coef
}

func newRelations(k algebra.Field, unknowns int) relations {
	return relations{k, make([][]algebra.Coef, unknowns)}
}

// free returns the unknowns that lead no condition.
func (r relations) free() []int {
	var free []int
	for i, row := range r.rows {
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
		for i := range row {
			if row[i].IsZero() {
				continue
			}
			m.Tick(1 + (len(row)-i)/4)
			if r.rows[i] == nil {
				r.rows[i], news = make([]algebra.Coef, len(row)), true
				r.field.AddScaled(r.rows[i], r.field.Inv(row[i]), row)
				break
			}
			r.field.AddScaled(row[i:], r.field.Neg(row[i]), r.rows[i][i:])
		}
	}
	return news
}

// solutions returns at most so many. Each ends with a 1 at a free unknown, and is 0 at the others.
func (r relations) solutions(most int) [][]algebra.Coef {
	k, free := r.field, r.free()
	var solutions [][]algebra.Coef
	for _, lead := range free[:min(len(free), most)] {
		coefs := make([]algebra.Coef, lead+1)
		coefs[lead] = algebra.One
		for i, row := range slices.Backward(r.rows[:lead+1]) {
			for j := i + 1; row != nil && j <= lead; j++ {
				coefs[i] = k.Sub(coefs[i], k.Mul(row[j], coefs[j]))
			}
		}
		solutions = append(solutions, coefs)
	}
	return solutions
}
