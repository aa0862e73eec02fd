// Package finite provides the finite fields in which polynomials are evaluated,
// factored and interpolated.
package finite

import (
	"math/big"
	"math/rand/v2"

	"primdec/internal/algebra"
)

// A Field is a finite field. Every element has one representation, and the
// zero value of E is 0. Inner loops are methods, so that a call through the
// interface is paid once for a whole vector. A Field belongs to one goroutine.
type Field[E comparable] interface {
	// Order returns the number of elements.
	Order() *big.Int
	// Cost returns the time of one step of a vector operation, in nanoseconds.
	Cost() int
	One() E
	Add(a, b E) E
	Sub(a, b E) E
	Mul(a, b E) E
	// Inv returns 1/a for a non-zero a.
	Inv(a E) E
	// Convolve returns the sum of a[i] * b[len(b)-1-i]; the lengths are equal.
	Convolve(a, b []E) E
	// AddScaled adds c * src[i] to each dst[i]; dst is at least as long as src.
	AddScaled(dst, src []E, c E)
	Random(rng *rand.Rand) E
	// Embed returns the image of an integer.
	Embed(c algebra.Coef) E
	// Residue returns a if it lies in the prime field.
	Residue(a E) (c algebra.Coef, ok bool)
}

// Pow returns a^n.
func Pow[E comparable](k Field[E], a E, n uint64) E {
	return algebra.BySquaring(k.One(), a, n, k.Mul)
}

// Neg returns -a.
func Neg[E comparable](k Field[E], a E) E {
	var zero E
	return k.Sub(zero, a)
}

// RandomUnits returns n random non-zero elements.
func RandomUnits[E comparable](k Field[E], rng *rand.Rand, n int) []E {
	var zero E
	units := make([]E, n)
	for i := range units {
		for units[i] == zero {
			units[i] = k.Random(rng)
		}
	}
	return units
}

// Extension returns a field of characteristic p < 2^63 with more than 2^8
// elements, and with at least 2^min(size, 32).
func Extension(p uint64, size int) Field[uint64] {
	var k Field[uint64] = Word(p)
	if p < zechPrimes {
		k = zechFields[p]()
	}
	for k.Order().BitLen() <= min(size, 32) {
		k = newQuadratic(k)
	}
	return k
}
