package algebraic

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/lift"
)

const (
	// sieveImages is the number of images whose factors are compared.
	sieveImages = 8
	// sievePrimes bounds the search for primes at which the minimal polynomial has a root.
	sievePrimes = 400
)

// isEvidentlyIrreducible tries the cheap proofs on a monic f that no variable divides.
func (k Field) isEvidentlyIrreducible(f algebra.Poly) bool {
	switch {
	case k.degreeOf(f) == 1 || factor.HasIndecomposablePolytope(k.support(f)):
		return true
	case k.ring.Field.IsRationals():
		return k.sieveByPrimes(f)
	}
	return len(k.variablesOf(f)) > 1 && k.sieveByLines(f)
}

// staysIrreducible looks at an f that is irreducible over the prime field. Its
// absolute factors are conjugate, so their number divides each of its degrees. A
// finite extension separates them only if its degree and that number have a common factor.
func (k Field) staysIrreducible(f algebra.Poly) bool {
	common := algebra.Integer(int64(f.Degree()))
	for _, v := range k.variablesOf(f) {
		common = algebra.GCD(common, algebra.Integer(int64(f.DegreeIn(v))))
	}
	if !k.ring.Field.IsRationals() {
		common = algebra.GCD(common, algebra.Integer(int64(k.degree)))
	}
	return common.IsOne()
}

// sieveByPrimes reduces f at primes of degree one. A simple root of the minimal
// polynomial modulo p gives a valuation ring of the field with residues in F_p.
// If the monic f lies over it, so do its monic factors, and they keep their degrees.
func (k Field) sieveByPrimes(f algebra.Poly) bool {
	sieve := dense.NewSieve(k.degreeOf(f))
	for i, images := 0, 0; i < sievePrimes && images < sieveImages; i++ {
		r := k.ring.Over(lift.TinyPrimes.Field(i))
		minpoly, integral := k.minpoly.Image(r)
		image, ok := f.Image(r)
		if !integral || !ok {
			continue
		}
		for _, root := range factor.Factor(k.meter, minpoly) {
			if root.Exponent > 1 || root.Base.Degree() > 1 {
				continue
			}
			images++
			if sieve.Restrict(degrees(factor.Factor(k.meter, image.Substitute(k.a, r.Var(k.a).Sub(root.Base))), 1)) {
				return true
			}
			break
		}
	}
	return false
}

// sieveByLines restricts f to random lines on which it keeps its degree. Where the
// norm of the restriction is square-free, its factors are the norms of those over the field.
func (k Field) sieveByLines(f algebra.Poly) bool {
	vars, degree := k.variablesOf(f), k.degreeOf(f)
	// In the plane, the norm itself costs little more.
	if len(vars) == 2 && k.degree == 2 {
		return false
	}
	sieve, x := dense.NewSieve(degree), k.ring.Var(vars[0])
	for range sieveImages {
		image := f
		for _, v := range vars {
			image = k.substitute(image, v, x.Mul(k.random()).Add(k.random()))
		}
		if image.IsZero() || k.degreeOf(image) < degree {
			continue
		}
		powers := factor.Factor(k.meter, k.norm(image))
		if !slices.ContainsFunc(powers, func(p factor.Power) bool { return p.Exponent > 1 }) && sieve.Restrict(degrees(powers, k.degree)) {
			return true
		}
	}
	return false
}

// degrees lists those of the factors, with repeats, divided by n.
func degrees(powers []factor.Power, n int) []int {
	var list []int
	for _, p := range powers {
		list = append(list, slices.Repeat([]int{p.Base.Degree() / n}, p.Exponent)...)
	}
	return list
}
