package f4

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4/crew"
)

// A wideEliminator does the linear algebra modulo a prime below 2^63, a row at a time.
type wideEliminator struct {
	m      *work.Meter
	prime  finite.Word
	pivots []row[uint64] // by column, monic; empty where there is none
	acc    [][]wideCell  // by worker; zero between rows
}

// A wideCell is below the prime times 2^64. Adding a product cannot overflow, and
// one conditional subtraction in the upper word restores the bound.
type wideCell struct{ high, low uint64 }

func (e *wideEliminator) remainders(mat *Matrix, coefs [][]uint64, from int) []row[uint64] {
	var rows []row[uint64]
	e.pivots, rows = rowsOf(e.pivots, mat, coefs)
	crew.Each(e.m, len(rows), mat.Entries() >= shareEntries, func(h *crew.Hand, i int) { rows[i] = e.reduce(h, rows[i].from(from)) })
	return rows
}

func (e *wideEliminator) reduce(h *crew.Hand, r row[uint64]) (rest row[uint64]) {
	if len(e.acc[h.ID]) < len(e.pivots) {
		e.acc[h.ID] = make([]wideCell, len(e.pivots)*3/2)
	}
	acc, p, first := e.acc[h.ID][:len(e.pivots)], uint64(e.prime), len(e.pivots)
	for i, c := range r.cols {
		acc[c].low, first = r.coefs[i], min(first, int(c))
	}
	h.Tick(len(r.cols)/4 + (len(acc)-first)/8)
	for c := first; c < len(acc); c++ {
		if acc[c] == (wideCell{}) {
			continue
		}
		_, x := bits.Div64(acc[c].high, acc[c].low, p)
		pivot := e.pivots[c]
		switch acc[c] = (wideCell{}); {
		case x == 0:
		case len(pivot.cols) == 0:
			rest.cols, rest.coefs = append(rest.cols, int32(c)), append(rest.coefs, x)
		default:
			h.Tick(3 + len(pivot.cols)/5)
			for i, col := range pivot.cols[1:] {
				high, low := bits.Mul64(p-x, pivot.coefs[i+1])
				low, carry := bits.Add64(low, acc[col].low, 0)
				high += acc[col].high + carry
				acc[col] = wideCell{min(high, high-p), low}
			}
		}
	}
	return rest
}

func (e *wideEliminator) echelon(mat *Matrix, coefs [][]uint64, wanted int) (results []row[uint64], useful []int) {
	rows := e.remainders(mat, coefs, 0)
	var leads []int32
	crew.Each(e.m, len(rows), false, func(h *crew.Hand, i int) {
		if len(leads) == wanted {
			return
		}
		if r := e.reduce(h, rows[i]); len(r.cols) > 0 {
			monic := make([]uint64, len(r.coefs))
			e.prime.AddScaled(monic, r.coefs, e.prime.Inv(r.coefs[0]))
			e.pivots[r.cols[0]], leads, useful = row[uint64]{r.cols, monic}, append(leads, r.cols[0]), append(useful, i)
		}
	})
	slices.Sort(leads)
	results = make([]row[uint64], len(leads))
	crew.Each(e.m, len(leads), false, func(h *crew.Hand, i int) {
		i = len(leads) - 1 - i
		results[i] = withLead(leads[i], e.reduce(h, e.pivots[leads[i]].from(1)))
		e.pivots[leads[i]] = results[i]
	})
	return results, useful
}
