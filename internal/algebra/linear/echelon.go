package linear

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// An Echelon is a basis of a space of rows, in echelon form.
type Echelon struct {
	Field algebra.Field
	// Rows has for each column nil, or the row that starts there, with a 1.
	Rows [][]algebra.Coef
	// Cost is the work of an operation on so many entries of a row.
	Cost func(entries int) int
}

// Insert adds a row to the space, and reports whether that grew. It overwrites the row.
func (e Echelon) Insert(m *work.Meter, row []algebra.Coef) bool {
	for i := range row {
		if row[i].IsZero() {
			continue
		}
		m.Tick(e.Cost(len(row) - i))
		if e.Rows[i] == nil {
			e.Rows[i] = make([]algebra.Coef, len(row))
			e.Field.AddScaled(e.Rows[i][i:], e.Field.Inv(row[i]), row[i:])
			return true
		}
		e.Field.AddScaled(row[i:], e.Field.Neg(row[i]), e.Rows[i][i:])
	}
	return false
}
