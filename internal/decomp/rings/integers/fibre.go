package integers

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
	"primdec/internal/gb/strong"
)

// images returns polynomials modulo p, or as they are if p is 0.
func images(r *algebra.Ring, polys []algebra.Poly, p algebra.Coef) ideal.Presentation {
	k, err := algebra.NewField(p.Num())
	if err != nil {
		work.Fail(err)
	}
	r = r.Over(k)
	return ideal.Present(r, ideal.Images(r, polys)...)
}

// fibre returns the image of a over F_p, or its extension to Q if p is 0.
func fibre(m *work.Meter, a *strong.Ideal, p algebra.Coef) *ideal.Ideal {
	image := images(a.Ring(), a.Basis(), p)
	if !p.IsZero() && !p.Equal(a.Characteristic()) {
		return image.Ideal(m)
	}
	// The images are a basis already.
	var minimal []algebra.Poly
	for _, f := range gb.Rising(slices.Clone(image.Gens), nil) {
		if !slices.ContainsFunc(minimal, func(g algebra.Poly) bool { return g.Exp(0).Divides(f.Exp(0)) }) {
			minimal = append(minimal, f)
		}
	}
	return ideal.FromBasis(image.Ring, gb.Assume(image.Ring, nil, minimal).Reduced(m).Polys)
}

// inFibreOver returns a bound on dimensions as the fibre over p sees it. That over 0 lacks the dimension of Z.
func inFibreOver(p algebra.Coef, minDimension int) ideal.Scope {
	if p.IsZero() {
		minDimension--
	}
	return ideal.Scope{MinDimension: minDimension}
}

// Dimension returns the Krull dimension of the quotient by a. A minimal prime lies over 0 or over a torsion prime.
func Dimension(m *work.Meter, a *strong.Ideal) int {
	dimension := fibre(m, a, algebra.Coef{}).Dimension(m)
	if dimension >= 0 {
		dimension++
	}
	for _, t := range torsionOf(m, a, a.TorsionFree(m)) {
		dimension = max(dimension, fibre(m, a, t.prime).Dimension(m))
	}
	return dimension
}

// liesInFibre reports whether a contains a rational prime, so that the quicker
// kernels for fields can work on it.
func liesInFibre(a *strong.Ideal) bool { return isPrime(a.Characteristic().Num()) }

// ownFibre returns the fibre that a prime, or such an ideal, lies in.
func ownFibre(m *work.Meter, prime *strong.Ideal) *ideal.Ideal {
	return fibre(m, prime, prime.Characteristic())
}

// preimage returns the polynomials over the integers whose images lie in a.
func preimage(m *work.Meter, r *algebra.Ring, a *ideal.Ideal) *strong.Ideal {
	k := a.Ring().Field
	if k.IsRationals() {
		return strong.New(m, r, a.Basis()...).TorsionFree(m)
	}
	gens := balanced(r, a.Basis())
	if a.IsUnit() {
		return strong.FromBasis(r, gens)
	}
	// Monic elements with balanced coefficients are reduced as they stand.
	return strong.FromBasis(r, slices.Insert(gens, 0, r.Constant(algebra.BigInteger(k.Characteristic()))))
}

// balanced lifts polynomials from F_p, with the coefficients of least magnitude.
func balanced(r *algebra.Ring, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
		return f.MapTerms(r, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			copy(to, from)
			return f.Ring().Field.Balanced(c)
		})
	})
}

// A torsion is a rational prime that divides zero modulo an ideal, with the
// least power of it that kills all that any power does.
type torsion struct{ prime, power algebra.Coef }

// torsionOf returns the rational primes that lie in associated primes of a. It
// factors the exponent of the torsion, which may be far smaller than the
// leading coefficients: those of (n*x - 1) need no factoring at all.
func torsionOf(m *work.Meter, a, torsionFree *strong.Ideal) []torsion {
	exponent := algebra.One
	for _, g := range torsionFree.Basis() {
		exponent = algebra.LCM(exponent, a.Order(m, g))
	}
	return primePowers(m, exponent)
}

// primePowers factors a positive integer.
func primePowers(m *work.Meter, n algebra.Coef) (found []torsion) {
	for _, p := range PrimeFactors(m, n.Num()) {
		prime := algebra.BigInteger(p)
		found = append(found, torsion{prime, powerDividing(prime, n)})
	}
	return found
}

// powerDividing returns the highest power of the prime p that divides the non-zero n.
func powerDividing(p, n algebra.Coef) algebra.Coef {
	power := algebra.One
	for ; !algebra.GCD(p, n).IsOne(); n = algebra.QuoExact(n, p) {
		power = algebra.Rationals.Mul(power, p)
	}
	return power
}

// describe returns the component with the given prime. primary is nil if only
// the prime is wanted. Over Q, the fibre lacks one dimension: that of Z.
func describe(m *work.Meter, prime, primary *strong.Ideal) decomp.Component {
	inFibre := decomp.Describe(m, ownFibre(m, prime), nil)
	c := decomp.Component{Prime: prime.Basis(), Dimension: inFibre.Dimension, Independent: inFibre.Independent}
	if prime.Characteristic().IsZero() {
		c.Dimension++
	}
	if primary != nil {
		c.Primary = primary.Basis()
	}
	return c
}

// length returns the length of a primary ideal at its prime. Over a rational
// prime p, the initial ideal has one layer of monomials for each power of p
// below the characteristic, and their degrees add up.
func length(m *work.Meter, primary, prime *strong.Ideal) *big.Int {
	p, reduced := prime.Characteristic(), ownFibre(m, prime)
	dimension := reduced.Dimension(m)
	var degree algebra.Coef
	if p.IsZero() {
		degree = fibre(m, primary, p).Degree(m, dimension)
	}
	for power := algebra.One; power.Compare(primary.Characteristic()) < 0; power = algebra.Rationals.Mul(power, p) {
		var leads []algebra.Exponents
		for _, f := range primary.Basis() {
			if f.Coef(0).Compare(power) <= 0 {
				leads = append(leads, f.Exp(0))
			}
		}
		degree = algebra.Rationals.Add(degree, staircase.Degree(m, prime.Ring().N(), leads, dimension))
	}
	return algebra.QuoExact(degree, reduced.Degree(m, dimension)).Num()
}
