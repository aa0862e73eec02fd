package f4

import (
	"math/bits"
	"slices"

	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// A Divider divides rows over Z modulo several primes at once. A lane is
// unlucky once its prime divides a leading coefficient.
type Divider struct{ Image }

// NewDivider prepares for so many numbered polynomials.
func NewDivider(primes lanes.Vector, polys int) *Divider {
	return &Divider{Image{Primes: primes, Coefs: make([][]lanes.Vector, polys)}}
}

// Bits returns an exponent for which a power of two is at most the product of the lucky primes.
func (d *Divider) Bits() (length int) {
	for l, p := range d.Primes {
		if !d.Unlucky[l] {
			length += bits.Len32(p) - 1
		}
	}
	return length
}

// FirstRemainder returns the first row of mat that does not reduce to zero modulo the lucky primes, or -1.
// Those of the numbered polynomials that it refers to are not nil; their residues are kept.
func (d *Divider) FirstRemainder(h *crew.Hand, mat *Matrix, polys []*Integers) int {
	r := newReplay(h, d.Primes)
	r.Image = &d.Image
	r.take(mat, polys)
	return slices.IndexFunc(mat.Rows, func(row Row) bool {
		r.sweep(vectorRow{row.Cols, d.Coefs[row.Poly]})
		return len(r.rest.cols) > 0
	})
}

// take loads mat, after it has found the monic residues of those of its polynomials that have none.
func (r *replay) take(mat *Matrix, polys []*Integers) {
	for _, rows := range [][]Row{mat.Pivots, mat.Rows} {
		for _, row := range rows {
			if row.Cols != nil && r.Coefs[row.Poly] == nil {
				r.Coefs[row.Poly] = r.monic(r.residues(polys[row.Poly]))
			}
		}
	}
	r.load(mat)
}
