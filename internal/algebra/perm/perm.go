// Package perm provides groups of permutations of the points 0 to n-1. A group
// is held as a chain of stabilisers, so its elements are never listed.
//
// Permutations and groups are immutable once made.
package perm

// A Perm lists the image of each point.
type Perm []int

// Identity returns the permutation that moves none of n points.
func Identity(n int) Perm {
	p := make(Perm, n)
	for i := range p {
		p[i] = i
	}
	return p
}

// Cycle returns the permutation of n points that takes each of the given
// distinct points to the next, and the last to the first.
func Cycle(n int, points ...int) Perm {
	p := Identity(n)
	for i, point := range points {
		p[point] = points[(i+1)%len(points)]
	}
	return p
}

// Then returns the permutation that applies p first and q second.
func (p Perm) Then(q Perm) Perm {
	product := make(Perm, len(p))
	for i, image := range p {
		product[i] = q[image]
	}
	return product
}

// Inverse returns the permutation that undoes p.
func (p Perm) Inverse() Perm {
	inverse := make(Perm, len(p))
	for i, image := range p {
		inverse[image] = i
	}
	return inverse
}
