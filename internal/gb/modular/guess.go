package modular

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
)

// Guess is Basis for normalised generators in degree reverse lexicographic order, without the proof: for a caller that
// has a cheaper one. It returns polynomials that are shaped like a reduced basis, or nil.
func Guess(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
	var primes primeSource
	trace := f4.Learn(m, gens, 0, nil, primes.next())
	switch polys := liftTrace(m, trace, &primes, leastMargin); {
	case polys == nil:
		return nil
	case trace.Reduced != nil:
		return reducedBasis(trace, polys)
	default:
		return interreduce(m, trace, polys)
	}
}
