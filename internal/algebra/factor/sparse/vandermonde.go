package sparse

import (
	"slices"

	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
)

// distinct reports whether no element occurs twice.
func distinct[E comparable](elements []E) bool {
	if len(elements) < 2 {
		return true
	}
	seen := make(map[E]struct{}, len(elements))
	for _, e := range elements {
		seen[e] = struct{}{}
	}
	return len(seen) == len(elements)
}

// solveVandermonde finds, for each sequence s, the weights w with
// s[j] = sum of w[i] * nodes[i]^(j+1), and returns them by node, then by
// sequence. The nodes are distinct units; a sequence is at least one longer,
// and ok is false if its further value does not fit.
func solveVandermonde[E comparable](r dense.Ring[E], nodes []E, sequences [][]E) (weights [][]E, ok bool) {
	var zero E
	n := len(nodes)
	// Polynomials are kept with the highest coefficient first, as Convolve wants them.
	master, previous := make([]E, n+1), make([]E, n)
	master[0] = r.K.One()
	for i, node := range nodes {
		copy(previous, master[:i+1])
		r.K.AddScaled(master[1:], previous[:i+1], finite.Neg(r.K, node))
		r.Count(i)
	}
	for _, s := range sequences {
		if r.K.Convolve(master, s[:n+1]) != zero {
			return nil, false
		}
	}
	cofactor := previous
	weights = slices.Collect(slices.Chunk(make([]E, n*len(sequences)), len(sequences)))
	for i, node := range nodes {
		var c, value E
		for j := range cofactor {
			c = r.K.Add(r.K.Mul(c, node), master[j])
			cofactor[j], value = c, r.K.Mul(r.K.Add(value, c), node)
		}
		scale := r.K.Inv(value)
		for j, s := range sequences {
			weights[i][j] = r.K.Mul(r.K.Convolve(cofactor, s[:n]), scale)
		}
		r.Count(n * (16 + len(sequences)))
	}
	return weights, true
}
