package f4

import (
	"slices"

	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

const (
	// roundRows rows are reduced independently before the pivots among them
	// are found. It is fixed so that the work does not depend on the workers.
	roundRows = 32 * lanes.Width
	// shareEntries is the size of matrix from which a second thread pays.
	shareEntries = 1 << 15
)

type sparse = row[uint32]

// An eliminator does the linear algebra modulo a prime below 2^31, on blocks of
// lanes.Width rows: a pivot is read once for the whole block.
type eliminator struct {
	m       *work.Meter
	prime   uint32
	moduli  *lanes.Moduli
	pivots  []sparse // by column, monic; empty where there is none
	share   bool
	scratch []blockScratch // by worker
}

type blockScratch struct {
	acc  []lanes.Cell // zero between blocks
	rows [lanes.Width]sparse
}

func newEliminator(m *work.Meter, prime uint32) *eliminator {
	return &eliminator{m: m, prime: prime, moduli: lanes.NewModuli(lanes.Repeat(prime)), scratch: make([]blockScratch, m.Workers())}
}

// begin takes the pivots of mat and returns its other rows.
func (e *eliminator) begin(mat *Matrix, coefs [][]uint32) []sparse {
	e.share = mat.Entries() >= shareEntries
	var rows []sparse
	e.pivots, rows = rowsOf(e.pivots, mat, coefs)
	return rows
}

func (e *eliminator) remainders(mat *Matrix, coefs [][]uint32, from int) []sparse {
	rows := e.begin(mat, coefs)
	for i := range rows {
		rows[i] = rows[i].from(from)
	}
	e.reduce(rows)
	return rows
}

// load spreads a block of rows over a worker's accumulator, and returns that
// with the first column in use.
func (e *eliminator) load(h *crew.Hand, block []sparse) (acc []lanes.Cell, first int) {
	s := &e.scratch[h.ID]
	if len(s.acc) < len(e.pivots) {
		s.acc = make([]lanes.Cell, len(e.pivots)+min(len(e.pivots), hugeTable)/2)
	}
	acc, first = s.acc[:len(e.pivots)], len(e.pivots)
	for l, r := range block {
		for i, c := range r.cols {
			acc[c][l] = uint64(r.coefs[i])
			first = min(first, int(c))
		}
		h.Tick(len(r.cols) / 4)
	}
	h.Tick((len(acc) - first) / 8)
	return acc, first
}

// reduce replaces each row by its remainder under the pivots.
func (e *eliminator) reduce(rows []sparse) {
	crew.Each(e.m, (len(rows)+lanes.Width-1)/lanes.Width, e.share, func(h *crew.Hand, b int) {
		e.reduceBlock(h, rows[b*lanes.Width:min((b+1)*lanes.Width, len(rows))])
	})
}

func (e *eliminator) reduceBlock(h *crew.Hand, block []sparse) {
	acc, c := e.load(h, block)
	out := &e.scratch[h.ID].rows
	var v lanes.Vector
	for ; ; c++ {
		if c += e.moduli.Take(acc[c:], &v); c == len(acc) {
			break
		}
		if p := &e.pivots[c]; len(p.cols) > 0 {
			e.moduli.SubRow(acc, p.cols[1:], p.coefs[1:], &v)
			h.Tick(2 + len(p.cols)/8)
			continue
		}
		h.Tick(3)
		for l, x := range v {
			if x != 0 {
				out[l].cols, out[l].coefs = append(out[l].cols, int32(c)), append(out[l].coefs, x)
			}
		}
	}
	for l := range block {
		block[l] = out[l].clone()
		out[l] = sparse{out[l].cols[:0], out[l].coefs[:0]}
	}
}

// promote reduces a block of rows that lie right of the basis's pivots. The
// first lane to meet a column with no pivot becomes the pivot there, and found
// is told both.
func (e *eliminator) promote(h *crew.Hand, block []sparse, found func(lane, column int)) {
	acc, c := e.load(h, block)
	var v lanes.Vector
	for ; ; c++ {
		if c += e.moduli.Take(acc[c:], &v); c == len(acc) {
			return
		}
		p := &e.pivots[c]
		if len(p.cols) == 0 {
			l := slices.IndexFunc(v[:], func(x uint32) bool { return x != 0 })
			*p = e.extract(acc, l, c, v[l])
			h.Tick(20 + (len(acc)-c)/8 + len(p.cols))
			v[l] = 0
			found(l, c)
		}
		e.moduli.SubRow(acc, p.cols[1:], p.coefs[1:], &v)
		h.Tick(2 + len(p.cols)/8)
	}
}

// extract empties lane l, whose leading entry has been taken from column c,
// into a monic row.
func (e *eliminator) extract(acc []lanes.Cell, l, c int, lead uint32) sparse {
	inverse := uint64(lanes.Inverse(lead, e.prime))
	buffer := &e.scratch[0].rows[0]
	cols, coefs := append(buffer.cols, int32(c)), append(buffer.coefs, 1)
	for c++; c < len(acc); c++ {
		if acc[c][l] == 0 {
			continue
		}
		if x := e.moduli.Residue(l, acc[c][l]); x != 0 {
			cols, coefs = append(cols, int32(c)), append(coefs, e.moduli.Residue(l, uint64(x)*inverse))
		}
		acc[c][l] = 0
	}
	*buffer = sparse{cols[:0], coefs[:0]}
	return sparse{cols, coefs}.clone()
}

func (e *eliminator) echelon(mat *Matrix, coefs [][]uint32, wanted int) (results []sparse, useful []int) {
	rows := e.begin(mat, coefs)
	var leads, left []int
	for start := 0; start < len(rows) && len(leads) < wanted; start += roundRows {
		round := rows[start:min(start+roundRows, len(rows))]
		e.reduce(round)
		left = left[:0]
		for i, r := range round {
			if len(r.cols) > 0 {
				round[len(left)] = r
				left = append(left, start+i)
			}
		}
		crew.Each(e.m, (len(left)+lanes.Width-1)/lanes.Width, false, func(h *crew.Hand, b int) {
			at := b * lanes.Width
			e.promote(h, round[at:min(at+lanes.Width, len(left))], func(lane, column int) {
				useful, leads = append(useful, left[at+lane]), append(leads, column)
			})
		})
		clear(round)
		if len(left) > 0 {
			e.backSubstitute(leads)
		}
	}
	for _, c := range leads {
		results = append(results, e.pivots[c])
	}
	if len(e.pivots) > hugeTable {
		// The next matrix will need the room.
		e.pivots = nil
		clear(e.scratch)
	}
	return results, useful
}

// backSubstitute sorts the columns of the new pivots and reduces their tails,
// from the right so that each block meets reduced pivots.
func (e *eliminator) backSubstitute(leads []int) {
	slices.Sort(leads)
	crew.Each(e.m, (len(leads)+lanes.Width-1)/lanes.Width, false, func(h *crew.Hand, b int) {
		end := len(leads) - b*lanes.Width
		columns := leads[max(0, end-lanes.Width):end]
		var block [lanes.Width]sparse
		for l, c := range columns {
			block[l] = e.pivots[c].from(1)
		}
		e.reduceBlock(h, block[:len(columns)])
		for l, c := range columns {
			e.pivots[c] = withLead(int32(c), block[l])
		}
	})
}
