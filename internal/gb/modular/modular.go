// Package modular computes Groebner bases over Q from their images modulo
// primes, and proves them. The primes only propose; see docs/dense-kernel.md.
package modular

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
)

// Basis returns the reduced Groebner basis of the ideal of gens, each element
// normalised, by rising leading monomial. There is at least one generator, none
// is zero, and their field is Q.
func Basis(m *work.Meter, gens []algebra.Poly, order algebra.Order) []algebra.Poly {
	gens = algebra.Map(gens, algebra.Poly.Normalized)
	// Only finitely many primes can spoil an attempt, and none is used twice.
	var primes primeSource
	margin := leastMargin
	for {
		trace := f4.Learn(m, gens, order, primes.next())
		polys := lift(m, trace, &primes, margin)
		if polys == nil {
			continue
		}
		if !inIdeal(m, trace, polys) {
			margin += leastMargin
			continue
		}
		// For a regular sequence modulo p nothing is left to check. The Hilbert
		// function of the homogenised ideal over Q is at most that modulo p, so
		// the sequence is regular over Q too, and the degrees alone fix both
		// functions. The leads, which are those modulo p and belong to members
		// of the ideal, thus already fill its initial ideal.
		basis := interreduce(m, trace, polys)
		if trace.Regular || isBasisAbove(m, basis, gens, order) {
			return basis
		}
	}
}
