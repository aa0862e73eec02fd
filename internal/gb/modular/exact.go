package modular

import (
	"math/big"
	"slices"

	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
)

// shareEntries is the size of matrix from which a second thread pays.
const shareEntries = 1 << 9

// A reducer reduces rows of matrices over Z, exactly.
type reducer struct {
	m       *work.Meter
	polys   []integral
	scratch []accumulator // by worker
}

// An accumulator is a dense row, known up to a non-zero factor.
type accumulator struct {
	entries                      []big.Int // zero between rows
	factor, rest, scale, product big.Int
}

func newReducer(m *work.Meter, polys []integral) *reducer {
	return &reducer{m: m, polys: polys, scratch: make([]accumulator, m.Workers())}
}

// reduce clears the columns that have a pivot, which is a row with entries,
// from each row; with keepLead set it spares the row's first entry. It hands
// the non-zero entries that remain to done, which must not keep the integers.
func (r *reducer) reduce(mat *f4.Matrix, keepLead bool, done func(h *crew.Hand, row int, cols []int32, entries []big.Int)) {
	crew.Each(r.m, len(mat.Rows), mat.Entries() >= shareEntries, func(h *crew.Hand, i int) {
		a := &r.scratch[h.ID]
		if missing := mat.Columns - len(a.entries); missing > 0 {
			a.entries = append(a.entries, make([]big.Int, missing)...)
		}
		row := mat.Rows[i]
		for j, c := range row.Cols {
			a.entries[c].Set(&r.polys[row.Poly][j])
		}
		first := int(slices.Min(row.Cols))
		h.Tick(len(row.Cols) + (mat.Columns-first)/8)
		var left []int32
		for c := first; c < mat.Columns; c++ {
			switch {
			case a.entries[c].Sign() == 0:
			case c >= len(mat.Pivots) || mat.Pivots[c].Cols == nil || keepLead && c == first:
				left = append(left, int32(c))
			default:
				a.eliminate(h, a.entries[first:mat.Columns], mat.Pivots[c].Cols, r.polys[mat.Pivots[c].Poly])
			}
		}
		done(h, i, left, a.entries)
		for _, c := range left {
			a.entries[c].SetInt64(0)
		}
	})
}

// eliminate clears the column in which the pivot leads. It first scales the
// live entries by the least factor that keeps them integers.
func (a *accumulator) eliminate(h *crew.Hand, live []big.Int, cols []int32, pivot integral) {
	entry, lead := &a.entries[cols[0]], &pivot[0]
	h.Tick(4 + 2*productCost(entry, lead))
	if a.factor.QuoRem(entry, lead, &a.rest); a.rest.Sign() != 0 {
		h.Tick(gcdCost(lead) + len(live)/8)
		a.rest.GCD(nil, nil, &a.rest, lead)
		a.scale.Quo(lead, &a.rest)
		a.factor.Quo(entry, &a.rest)
		for i := range live {
			if x := &live[i]; x.Sign() != 0 {
				h.Tick(productCost(x, &a.scale))
				x.Set(a.product.Mul(x, &a.scale))
			}
		}
	}
	entry.SetInt64(0)
	for i := 1; i < len(cols); i++ {
		h.Tick(productCost(&a.factor, &pivot[i]))
		x := &a.entries[cols[i]]
		x.Sub(x, a.product.Mul(&a.factor, &pivot[i]))
	}
}

func gcdCost(x *big.Int) int { return 20*len(x.Bits()) + 4*productCost(x, x) }

// vanishes reports whether every row of mat reduces to zero.
func (r *reducer) vanishes(mat *f4.Matrix) bool {
	remains := make([]bool, len(mat.Rows))
	r.reduce(mat, false, func(_ *crew.Hand, row int, cols []int32, _ []big.Int) { remains[row] = len(cols) > 0 })
	return !slices.Contains(remains, true)
}
