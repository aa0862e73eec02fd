package modular

import (
	"slices"

	"primdec/internal/algebra/rare"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// Exact division costs a product of long numbers for every entry of a pivot, which
// is quadratic in their length. Division modulo enough primes is linear in it, and
// as good a proof: a numerator that is a multiple of more than its height is zero.

const (
	// From a mean length of longBits that is the cheaper way, whatever the height.
	longBits = 300
	// Below shortBits it never is.
	shortBits = 16
	// Those between allow a height of so many bits, and so many more for each of theirs.
	// Both were set on the cyclic 7-roots and on the systems of SymbolicData.
	lowHeight, heightPerBit = 4000, 60
	// fewestProducts, of a row and an entry of a pivot, repay the look at the height.
	fewestProducts = 50_000
	// keptBytes bounds the residues that are kept for the next matrix.
	keptBytes = 256 << 20
)

// residues are those of the polynomials of a reducer.
type residues struct {
	integers []*f4.Integers // nil until needed
	terms    int            // in those
	primes   primeSource
	dividers []*f4.Divider
}

// modularHeight returns the bits of modulus that settle mat, if that is better left to remainderModulo.
// Where no proof is asked for, any modulus will do.
func (r *reducer) modularHeight(mat *f4.Matrix) (height int, ok bool) {
	total, entries := 0, mat.Entries()
	for _, p := range mat.Pivots {
		if f := r.polys[p.Poly]; p.Cols != nil {
			total += len(f) * f[len(f)/2].BitLen()
		}
	}
	mean := total / max(entries, 1)
	switch {
	case len(mat.Rows)*entries*(1+mean/longBits) < rare.Choose(fewestProducts, 1):
		return 0, false
	case !r.m.MustProve():
		return 1, true
	case mean < rare.Choose(shortBits, 0):
		return 0, false
	}
	height = r.height(mat)
	return height, mean > longBits || height < lowHeight+heightPerBit*mean
}

// remainderModulo is remainder, for a matrix of that height.
func (r *reducer) remainderModulo(mat *f4.Matrix, height int) int {
	r.prepare(mat)
	for done, missing := 0, height; missing > 0; {
		// The first alone shows nearly every remainder.
		count := min(1+16*done, 1+missing/(30*lanes.Width))
		for len(r.dividers) < done+count {
			r.m.Tick(1000)
			r.dividers = append(r.dividers, f4.NewDivider(r.primes.vector(), len(r.polys)))
		}
		rows, lengths := make([]int, count), make([]int, count)
		crew.Each(r.m, count, true, func(h *crew.Hand, i int) {
			d := r.dividers[done+i]
			if (done+i)*r.terms*4*lanes.Width > keptBytes {
				d = f4.NewDivider(d.Primes, len(r.polys))
			}
			rows[i] = d.FirstRemainder(h, mat, r.integers)
			lengths[i] = d.Bits()
		})
		if row := slices.Max(rows); row >= 0 {
			return row
		}
		for _, length := range lengths {
			done, missing = done+1, missing-length
		}
	}
	return -1
}

// prepare cuts up the polynomials of mat.
func (r *reducer) prepare(mat *f4.Matrix) {
	if r.integers == nil {
		r.integers = make([]*f4.Integers, len(r.polys))
	}
	for _, row := range slices.Concat(mat.Pivots, mat.Rows) {
		if f := r.polys[row.Poly]; row.Cols != nil && r.integers[row.Poly] == nil {
			r.integers[row.Poly], r.terms = f4.NewIntegers(r.m, f.coefs()), r.terms+len(f)
		}
	}
}
