package resolution

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A vector is an element of a free module, with one entry for each generator.
type vector []algebra.Poly

func (v vector) isZero() bool { return algebra.Terms(v) == 0 }

// degree returns the degree of the non-zero v, given those of the generators.
func (v vector) degree(shifts []int) int {
	var degrees []int
	for j, f := range v {
		if !f.IsZero() {
			degrees = append(degrees, f.Degree()+shifts[j])
		}
	}
	return slices.Max(degrees)
}

func degrees(vectors []vector, shifts []int) []int {
	all := make([]int, len(vectors))
	for i, v := range vectors {
		all[i] = v.degree(shifts)
	}
	return all
}

// transpose returns the columns of a matrix of the given width.
func transpose(rows []vector, width int) []vector {
	columns := make([]vector, width)
	for j := range columns {
		columns[j] = make(vector, len(rows))
		for i, row := range rows {
			columns[j][i] = row[j]
		}
	}
	return columns
}

// prune drops each generator that a relation expresses by the others. It
// returns the generators that are left, and generators of their relations.
func prune(m *work.Meter, gens, relations []vector) (fewer, theirs []vector) {
	dropped := make([]bool, len(gens))
	for {
		i, j, ok := pivot(m, relations)
		if !ok {
			break
		}
		solved := relations[i]
		relations, dropped[j] = slices.Delete(relations, i, i+1), true
		field := solved[j].Ring().Field
		for _, row := range relations {
			if row[j].IsZero() {
				continue
			}
			multiplier := row[j].Scale(field.Inv(solved[j].Coef(0)))
			for k, f := range solved {
				if !f.IsZero() {
					m.Tick(4 * (row[k].Len() + multiplier.Len()*f.Len()))
					row[k] = row[k].Sub(multiplier.Mul(f))
				}
			}
		}
	}
	for j, g := range gens {
		if !dropped[j] {
			fewer = append(fewer, g)
		}
	}
	for _, row := range slices.DeleteFunc(relations, vector.isZero) {
		var kept vector
		for j, f := range row {
			if !dropped[j] {
				kept = append(kept, f)
			}
		}
		theirs = append(theirs, kept)
	}
	return fewer, theirs
}

// pivot finds a non-zero constant, in the shortest row that has one.
func pivot(m *work.Meter, rows []vector) (row, column int, ok bool) {
	shortest := 0
	for i, v := range rows {
		m.Tick(len(v))
		for j, f := range slices.Backward(v) {
			if f.Len() == 1 && f.IsConstant() {
				if terms := algebra.Terms(v); !ok || terms < shortest {
					row, column, shortest, ok = i, j, terms, true
				}
				break
			}
		}
	}
	return row, column, ok
}
