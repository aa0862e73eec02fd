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

var one = big.NewInt(1)

// A reducer reduces rows of matrices over Z, exactly.
type reducer struct {
	m       *work.Meter
	polys   []integral
	scratch []accumulator // by worker
	residues
}

// An accumulator is a dense row, known up to a non-zero factor.
type accumulator struct {
	entries                    []sum // empty between rows
	entry, factor, rest, scale big.Int
	scaled                     big.Int // the factor so far
}

func newReducer(m *work.Meter, polys []integral) *reducer {
	return &reducer{m: m, polys: polys, scratch: make([]accumulator, m.Workers()), residues: residues{primes: primeSource{witnesses: !m.MustProve()}}}
}

// reduce clears the columns that have a pivot, which is a row with entries,
// from each row; with keepLead set it spares the row's first entry. It hands
// the non-zero entries that remain to done.
func (r *reducer) reduce(mat *f4.Matrix, keepLead bool, done func(h *crew.Hand, row int, cols []int32, entries integral)) {
	crew.Each(r.m, len(mat.Rows), mat.Entries() >= shareEntries, func(h *crew.Hand, i int) {
		a := &r.scratch[h.ID]
		if missing := mat.Columns - len(a.entries); missing > 0 {
			a.entries = append(a.entries, make([]sum, missing)...)
		}
		row := mat.Rows[i]
		a.scaled.SetInt64(1)
		for j, c := range row.Cols {
			a.entries[c].add(&r.polys[row.Poly][j], one)
		}
		first := int(slices.Min(row.Cols))
		live := a.entries[first:mat.Columns]
		h.Tick(4*len(row.Cols) + len(live)/3)
		for c := first; c < len(mat.Pivots); c++ {
			if p := &mat.Pivots[c]; !a.entries[c].isEmpty() && p.Cols != nil && (c > first || !keepLead) {
				a.eliminate(h, live, p.Cols, r.polys[p.Poly])
			}
		}
		var cols []int32
		var entries integral
		for c := range live {
			if live[c].isEmpty() {
				continue
			}
			h.Tick(4)
			if live[c].take(&a.entry); a.entry.Sign() != 0 {
				cols, entries = append(cols, int32(first+c)), append(entries, *new(big.Int).Set(&a.entry))
			}
		}
		done(h, i, cols, entries)
	})
}

// eliminate clears the column in which the pivot leads. It first scales the
// live entries by the least factor that keeps them integers.
func (a *accumulator) eliminate(h *crew.Hand, live []sum, cols []int32, pivot integral) {
	lead := &pivot[0]
	a.entries[cols[0]].take(&a.entry)
	if h.Tick(quotientCost(&a.entry, lead)); a.entry.Sign() == 0 {
		return
	}
	if a.factor.QuoRem(&a.entry, lead, &a.rest); a.rest.Sign() != 0 {
		h.Tick(gcdCost(lead) + len(live)/8)
		a.rest.GCD(nil, nil, &a.rest, lead)
		a.scale.Quo(lead, &a.rest)
		a.factor.Quo(&a.entry, &a.rest)
		a.scaled.Mul(&a.scaled, &a.scale)
		for i := range live {
			if x := &live[i]; !x.isEmpty() {
				x.take(&a.entry)
				x.add(&a.entry, &a.scale)
				h.Tick(4 + productCost(&a.entry, &a.scale))
			}
		}
	}
	a.factor.Neg(&a.factor)
	for i := 1; i < len(cols); i++ {
		h.Tick(productCost(&a.factor, &pivot[i]))
		a.entries[cols[i]].add(&a.factor, &pivot[i])
	}
}

// vanishes reports whether every row of mat reduces to zero.
func (r *reducer) vanishes(mat *f4.Matrix) bool { return r.remainder(mat) < 0 }

// remainder returns a row of mat that does not reduce to zero, or -1.
func (r *reducer) remainder(mat *f4.Matrix) int {
	if height, ok := r.modularHeight(mat); ok {
		return r.remainderModulo(mat, height)
	}
	remains := make([]bool, len(mat.Rows))
	r.reduce(mat, false, func(_ *crew.Hand, row int, cols []int32, _ integral) { remains[row] = len(cols) > 0 })
	return slices.Index(remains, true)
}
