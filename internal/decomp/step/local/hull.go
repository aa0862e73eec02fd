package local

import (
	"iter"
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/graded"
	"primdec/internal/gb/ideal"
)

// hull returns the component at the prime of the generators, which it contains, plus the powers of the roots.
//
// Over Q it lifts nothing else. An ideal whose image is unmixed is unmixed; if it has
// the dimension of the prime and the powers of its generators, it is primary. The
// result is nil if that fails.
func hull(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal, roots []algebra.Poly, exponents []int) *ideal.Ideal {
	switch r := prime.Ring(); {
	case !graded.Suits(r.Field):
		return ideal.Between(m, r, withPowers(m, gens, roots, exponents), unitsAt(r.Support(gens), prime)).ContractAt(m, prime)
	case !r.Field.IsRationals():
		return graded.Hull(m, withPowers(m, gens, roots, exponents), prime)
	}
	primes := 0
	q := ideal.Guess(m, prime.Ring(),
		func(r *algebra.Ring) (*ideal.Ideal, bool) {
			image, ok := prime.Image(r.Field)
			// The first prime is a short one, and does not do for the costly hulls.
			primes++
			if !ok || primes == 1 {
				return nil, false
			}
			return hull(m, ideal.Images(r, gens), image, ideal.Images(r, roots), exponents), true
		},
		func(q *ideal.Ideal) bool {
			return q.IsBasisAbove(m, slices.Concat(powers(m, q, roots, exponents), gens))
		})
	if q.Dimension(m) != prime.Dimension(m) {
		return nil
	}
	return q
}

// withPowers returns the generators and each root to its exponent, but for zeros.
func withPowers(m *work.Meter, gens, roots []algebra.Poly, exponents []int) []algebra.Poly {
	r := roots[0].Ring()
	return ideal.Present(r, slices.Concat(powers(m, ideal.FromBasis(r, nil), roots, exponents), gens)...).Gens
}

// powers returns each root to its exponent, modulo a and up to a constant.
func powers(m *work.Meter, a *ideal.Ideal, roots []algebra.Poly, exponents []int) []algebra.Poly {
	polys := make([]algebra.Poly, len(roots))
	for i, f := range roots {
		polys[i] = a.Power(m, f, exponents[i])
	}
	return polys
}

// higher returns the exponents to try after some that were too low.
func higher(exponents []int) []int {
	exponents = slices.Clone(exponents)
	for i, e := range exponents {
		exponents[i] += max(1, e/3)
	}
	return exponents
}

// imageAt returns an ideal over Q modulo a prime, another at each attempt, unless that is a bad one. Any other stays as it is.
func imageAt(a *ideal.Ideal, attempt int) (image *ideal.Ideal, ok bool) {
	if !a.Ring().Field.IsRationals() {
		return a, true
	}
	return a.Image(lift.SmallPrimes.Field(attempt))
}

// A fibre has a prime and its roots at a random point of its independent variables, and there the
// sum of an ideal and the roots to some exponents.
type fibre struct {
	lift.Fibre
	prime, sum *ideal.Ideal
	roots      []algebra.Poly
	exponents  []int
}

// mostRaises takes an exponent from 2 beyond 1000.
const mostRaises = 24

// risingFibres yields ever higher exponents. Each time the point is another, since none might do at an unlucky one.
func risingFibres(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal, roots []algebra.Poly, first []int) iter.Seq[fibre] {
	return func(yield func(fibre) bool) {
		independent, random, exponents := prime.IndependentSets(m, prime)[0], rand.New(rand.NewPCG(11, 12)), slices.Clone(first)
		for range mostRaises {
			f := fibre{Fibre: lift.RandomFibre(prime.Ring(), independent, random), exponents: exponents}
			f.roots = f.Of(m, roots...)
			f.prime = ideal.New(m, f.Ring, f.roots...)
			if slices.ContainsFunc(f.roots, algebra.Poly.IsZero) || f.prime.Dimension(m) != prime.Dimension(m) {
				continue
			}
			f.sum = ideal.New(m, f.Ring, withPowers(m, f.Of(m, gens...), f.roots, exponents)...)
			if !yield(f) {
				return
			}
			exponents = higher(exponents)
		}
	}
}
