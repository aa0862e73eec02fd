package ideal

import "primdec/internal/algebra"

// Parts are all that an Ideal consists of, for storing it.
type Parts [2][]algebra.Poly

// Parts returns the basis, and the generators if they were recorded.
func (a *Ideal) Parts() Parts { return Parts{a.Basis(), a.given} }

// FromParts undoes Parts.
func FromParts(r *algebra.Ring, parts Parts) *Ideal {
	a := FromBasis(r, parts[0])
	a.given = parts[1]
	return a
}
