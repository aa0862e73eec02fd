package algebra

import (
	"maps"
	"slices"
)

// A SparseVector has the non-zero entries of a vector, by their positions from 0.
type SparseVector map[int]Poly

// Positions returns those of the entries, rising.
func (v SparseVector) Positions() []int { return slices.Sorted(maps.Keys(v)) }

// Listed returns the entries of vectors in a free module, one vector after another and with their zeros.
func (r *Ring) Listed(vectors []SparseVector, rank int) []Poly {
	entries := slices.Repeat([]Poly{r.Zero()}, len(vectors)*rank)
	for at, v := range vectors {
		for i, f := range v {
			entries[at*rank+i] = f
		}
	}
	return entries
}
