package staircase

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Numerator returns the first coefficients, modulo 2^64, of the numerator N(t) of the Hilbert series
// for positive weights. Where those of two ideals first differ, so do their Hilbert functions, and by as much.
func Numerator(m *work.Meter, gens []algebra.Exponents, weights []int, length int) []int64 {
	sum := make([]int64, length)
	addNumerator(m, sum, Minimal(gens), weights)
	return sum
}

// addNumerator takes minimal generators, and pivots as numerator does. It expands
// in powers of t, not of 1 - t, and so can drop the generators of high degree.
func addNumerator(m *work.Meter, sum []int64, gens []algebra.Exponents, weights []int) {
	m.Tick(10 + len(gens)*(len(weights)+len(gens)/16))
	gens = slices.DeleteFunc(gens, func(g algebra.Exponents) bool { return g.Weight(weights) >= len(sum) })
	if counts := occurrences(gens, len(weights)); len(gens) > 0 && slices.Max(counts) > 1 {
		v := slices.Index(counts, slices.Max(counts))
		with, quotient, exponent := pivot(gens, v)
		addNumerator(m, sum, with, weights)
		addNumerator(m, sum[exponent*weights[v]:], quotient, weights)
		return
	}
	product := make([]int64, len(sum))
	product[0] = 1
	for _, g := range gens {
		for d, i := g.Weight(weights), len(sum)-1; i >= d; i-- {
			product[i] -= product[i-d]
		}
	}
	for i, c := range product {
		sum[i] += c
	}
}
