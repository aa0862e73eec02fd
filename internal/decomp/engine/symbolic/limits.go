package symbolic

import (
	"math"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/gb/ideal"
)

const maxGenerators = 1 << 24

// ErrTooManyGenerators is what work.Run returns for a power that has too many.
const ErrTooManyGenerators work.Limit = "the power is too large: its generators would exceed the limit of 2^24"

// isTooMany judges the n-th power of an ideal at a minimal prime of the given height. The fibre ring
// has that dimension, so the power needs as many generators as there are monomials of degree n in so many variables.
func isTooMany(height, n int) bool { return algebra.Multisets(height, n) > maxGenerators }

func requireGenerators(height, n int) {
	if isTooMany(height, n) {
		work.Fail(ErrTooManyGenerators)
	}
}

// requireHeights is requireGenerators at each of the primes. It decomposes the relations only if it must.
func (q quotient) requireHeights(m *work.Meter, primes []*ideal.Ideal, n int) {
	if !isTooMany(q.dimension, n) {
		return
	}
	for _, lowest := range plan.MinimalPrimes(m, q.base.Presented()) {
		for _, prime := range primes {
			if prime.Includes(m, lowest) {
				requireGenerators(lowest.Dimension(m)-prime.Dimension(m), n)
			}
		}
	}
}

// trendWords is the size from which the growth of a power is taken to go on.
const trendWords = 1 << 12

// requireTrend fails the computation if squaring has about doubled the size of an
// ideal, and the squarings that are left would pass the limit at that rate.
func requireTrend(root, square *ideal.Ideal, left int) {
	if size := words(square); size > trendWords && size > 1.9*words(root) && math.Ldexp(size, left) > algebra.MaxPowerWords {
		work.Fail(algebra.ErrPowerTooLarge)
	}
}

func words(a *ideal.Ideal) (sum float64) {
	for _, f := range a.Basis() {
		sum += float64(f.Len() * (1 + f.Bits()/64))
	}
	return sum
}
