package f4

import (
	"slices"

	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// An Image is the outcome of a trace at several primes, one in each lane.
type Image struct {
	Primes lanes.Vector
	// Unlucky marks the lanes in which a leading coefficient vanished. Their
	// residues mean nothing.
	Unlucky [lanes.Width]bool
	// Coefs has the residues of each numbered polynomial; the results are monic.
	// Those of the trace's Reduced basis follow.
	Coefs [][]lanes.Vector
}

type vectorRow struct {
	cols  []int32
	coefs []lanes.Vector
}

type replay struct {
	*Image
	hand   *crew.Hand
	moduli *lanes.Moduli
	acc    []lanes.Cell // zero between rows
	pivots []vectorRow  // the tails of the monic pivots, by column
	has    []bool       // whether a column has a pivot
	rest   vectorRow    // what sweep leaves

	powers   [2][]lanes.Cell // see placeValues
	counting []int32         // 0, 1, 2, ...
}

func newReplay(h *crew.Hand, primes lanes.Vector) *replay {
	return &replay{Image: &Image{Primes: primes}, hand: h, moduli: lanes.NewModuli(primes)}
}

// widen gives the accumulator so many columns.
func (r *replay) widen(columns int) {
	if columns > cap(r.acc) {
		r.acc = make([]lanes.Cell, columns+columns/4)
	}
	r.acc = r.acc[:columns]
}

// Replay repeats the steps modulo other, odd primes. It returns nil if a term turns
// up that the trace lacks, or a row vanishes: then the trace does not describe
// the computation over Q, or all these primes are unlucky.
func (t *Trace) Replay(h *crew.Hand, primes lanes.Vector) *Image {
	r := newReplay(h, primes)
	for _, g := range t.generators {
		r.Coefs = append(r.Coefs, r.residues(g))
	}
	for i := range t.Steps {
		if !r.step(&t.Steps[i]) {
			return nil
		}
	}
	if t.Reduced != nil {
		r.load(t.Tails)
	}
	for i, cols := range t.Reduced {
		row := t.Tails.Rows[i]
		r.sweep(vectorRow{row.Cols[1:], r.Coefs[row.Poly][1:]})
		coefs := r.withTail(cols)
		if r.Coefs = append(r.Coefs, coefs); coefs == nil {
			return nil
		}
	}
	return r.Image
}

func (r *replay) load(mat *Matrix) {
	r.widen(mat.Columns)
	r.hand.Tick(mat.Columns / 4)
	r.pivots, r.has = slices.Grow(r.pivots[:0], mat.Columns)[:mat.Columns], make([]bool, mat.Columns)
	for c, p := range mat.Pivots {
		if p.Cols != nil {
			r.pivots[c], r.has[c] = vectorRow{p.Cols[1:], r.Coefs[p.Poly][1:]}, true
		}
	}
}

func (r *replay) step(s *Step) bool {
	r.load(&s.Matrix)
	for _, row := range s.Rows {
		r.sweep(vectorRow{row.Cols, r.Coefs[row.Poly]})
		if len(r.rest.cols) == 0 {
			return false
		}
		r.promote()
	}
	first := len(r.Coefs)
	r.Coefs = append(r.Coefs, make([][]lanes.Vector, len(s.Results))...)
	for i, cols := range slices.Backward(s.Results) {
		if !r.has[cols[0]] {
			return false
		}
		r.sweep(r.pivots[cols[0]])
		coefs := r.withTail(cols)
		if coefs == nil {
			return false
		}
		r.Coefs[first+i], r.pivots[cols[0]] = coefs, vectorRow{cols[1:], coefs[1:]}
	}
	return true
}

// withTail returns the monic polynomial on the columns whose tail is rest, or nil if that has other columns.
func (r *replay) withTail(cols []int32) []lanes.Vector {
	coefs := make([]lanes.Vector, len(cols))
	coefs[0] = lanes.Repeat(1)
	at := 1
	for j, c := range r.rest.cols {
		for at < len(cols) && cols[at] < c {
			at++
		}
		if at == len(cols) || cols[at] != c {
			return nil
		}
		coefs[at] = r.rest.coefs[j]
	}
	return coefs
}

// sweep reduces a row by the pivots into rest, where unlucky lanes are zero.
func (r *replay) sweep(row vectorRow) {
	acc, c := r.acc, len(r.acc)
	for i, col := range row.cols {
		acc[col].Set(&row.coefs[i])
		c = min(c, int(col))
	}
	r.hand.Tick(len(row.cols) + (len(acc)-c)/8)
	r.rest = vectorRow{r.rest.cols[:0], r.rest.coefs[:0]}
	var v lanes.Vector
	for ; ; c++ {
		if c += r.moduli.Take(acc[c:], &v); c == len(acc) {
			return
		}
		if r.has[c] {
			p := &r.pivots[c]
			r.moduli.SubRows(acc, p.cols, p.coefs, &v)
			r.hand.Tick(2 + len(p.cols)/7)
			continue
		}
		if v = r.lucky(v); v != (lanes.Vector{}) {
			r.rest.cols, r.rest.coefs = append(r.rest.cols, int32(c)), append(r.rest.coefs, v)
		}
	}
}

// promote makes rest monic, and the pivot of its first column.
func (r *replay) promote() {
	lead := r.rest.cols[0]
	r.pivots[lead], r.has[lead] = vectorRow{slices.Clone(r.rest.cols[1:]), slices.Clone(r.monic(r.rest.coefs)[1:])}, true
}

// lucky returns v with zeros in the unlucky lanes.
func (r *replay) lucky(v lanes.Vector) lanes.Vector {
	if r.Unlucky != [lanes.Width]bool{} {
		for l, unlucky := range r.Unlucky {
			if unlucky {
				v[l] = 0
			}
		}
	}
	return v
}

// upTo returns the columns of a dense row.
func (r *replay) upTo(n int) []int32 {
	for len(r.counting) < n {
		r.counting = append(r.counting, int32(len(r.counting)))
	}
	return r.counting[:n]
}
