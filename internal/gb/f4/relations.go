package f4

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// A Condition on a polynomial is that the Multiplier takes it into the ideal of the Basis, which is
// in degree reverse lexicographic order. All coefficients are integers.
type Condition struct {
	Basis      []algebra.Poly
	Multiplier algebra.Poly
}

// Relations find polynomials of known shapes that meet some conditions, modulo several primes
// at once. Each is the linear relation among the normal forms of the multiples of its monomials.
type Relations struct {
	// divisions have a row for each monomial: those of the tails, rising, and then the leads.
	divisions []Division
	integers  [][]*Integers
	tails     int
	// shapes has for each polynomial the rows of its monomials.
	shapes [][]int32
}

// NewRelations takes the shapes from elements of a reduced basis, over any field, of the ideal of all that meet the conditions.
func NewRelations(m *work.Meter, conditions []Condition, shapes []algebra.Poly) *Relations {
	var monomials []algebra.Exponents
	for _, f := range shapes {
		m.Tick(20 * f.Len())
		for t := 1; t < f.Len(); t++ {
			monomials = append(monomials, f.Exp(t))
		}
	}
	slices.SortFunc(monomials, algebra.Exponents.Compare)
	monomials = slices.CompactFunc(monomials, slices.Equal)
	q := &Relations{tails: len(monomials)}
	for _, f := range shapes {
		rows := []int32{int32(len(monomials))}
		for t := 1; t < f.Len(); t++ {
			row, _ := slices.BinarySearchFunc(monomials[:q.tails], f.Exp(t), algebra.Exponents.Compare)
			rows = append(rows, int32(row))
		}
		monomials, q.shapes = append(monomials, f.Exp(0)), append(q.shapes, rows)
	}
	for _, c := range conditions {
		d := divideMultiples(m, c.Basis, c.Multiplier, monomials)
		q.divisions, q.integers = append(q.divisions, d), append(q.integers, d.integers())
	}
	return q
}

// Replay returns the monic polynomials, numbered as their shapes were; or nil if there are none of those shapes.
//
// Behind the normal forms each row has a column of its own, its tag. The rows of the
// tails are independent without their tags, and reduce that of a lead to tags alone.
func (q *Relations) Replay(h *crew.Hand, primes lanes.Vector) *Image {
	r := newReplay(h, primes)
	rows, width := q.normalForms(r)
	tag := func(row int32) int32 { return int32(width+len(rows)-1) - row }
	r.load(&Matrix{Columns: width + len(rows)})
	r.Coefs = nil
	for i, row := range rows {
		r.sweep(vectorRow{append(row.cols, tag(int32(i))), append(row.coefs, lanes.Repeat(1))})
		if rows[i] = (vectorRow{}); len(r.rest.cols) == 0 || i < q.tails != (int(r.rest.cols[0]) < width) {
			return nil
		}
		if i < q.tails {
			r.promote()
			continue
		}
		cols := slices.Clone(q.shapes[i-q.tails])
		for t, row := range cols {
			cols[t] = tag(row)
		}
		r.rest = vectorRow{r.rest.cols[1:], r.rest.coefs[1:]}
		if r.Coefs = append(r.Coefs, r.withTail(cols)); r.Coefs[i-q.tails] == nil {
			return nil
		}
	}
	return r.Image
}

// normalForms returns those of each monomial side by side, and the number of their columns.
func (q *Relations) normalForms(r *replay) (rows []vectorRow, width int) {
	rows = make([]vectorRow, q.tails+len(q.shapes))
	for j, d := range q.divisions {
		r.Coefs = make([][]lanes.Vector, len(d.Coefs))
		r.take(d.Matrix, q.integers[j])
		for i, row := range d.Rows {
			r.sweep(vectorRow{row.Cols, r.Coefs[row.Poly]})
			for _, c := range r.rest.cols {
				rows[i].cols = append(rows[i].cols, c+int32(width-len(d.Pivots)))
			}
			rows[i].coefs = append(rows[i].coefs, r.rest.coefs...)
			r.hand.Tick(len(r.rest.cols))
		}
		width += d.Columns - len(d.Pivots)
	}
	return rows, width
}
