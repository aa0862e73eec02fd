package integers

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/strong"
)

// Polynomials is the verify.Ring of the polynomials over the integers. It asks
// the fibres wherever they can answer.
type Polynomials struct {
	Ring *algebra.Ring
	// Scope has the primes that a claim is about. The input must be saturated already.
	Scope ideal.Scope
}

type part = verify.Part[*strong.Ideal]

func overField(a *ideal.Ideal) verify.Polynomials { return verify.Polynomials{Ring: a.Ring()} }

// Ideal implements verify.Ring.
func (r Polynomials) Ideal(m *work.Meter, gens []algebra.Poly) *strong.Ideal {
	return strong.New(m, r.Ring, gens...)
}

// IsPrime implements verify.Ring.
func (Polynomials) IsPrime(m *work.Meter, a *strong.Ideal) bool {
	p := a.Characteristic()
	if p.IsZero() && !a.TorsionFree(m).Equal(a) || !p.IsZero() && !isPrime(p.Num()) {
		return false
	}
	image := fibre(m, a, p)
	return overField(image).IsPrime(m, image)
}

// Excludes implements verify.Ring.
func (r Polynomials) Excludes(m *work.Meter, prime *strong.Ideal) bool {
	return inFibreOver(prime.Characteristic(), r.Scope.MinDimension).IsAbove(m, ownFibre(m, prime)) ||
		slices.ContainsFunc(r.Scope.NonZero, func(f algebra.Poly) bool { return prime.Contains(m, f) })
}

// isSpent reports whether the module has no prime of a dimension in the scope.
func (r Polynomials) isSpent(m *work.Meter, s module) bool {
	return s.isZero() || r.Scope.MinDimension > 0 && Dimension(m, s.annihilator(m)) < r.Scope.MinDimension
}

// IsPrimary implements verify.Ring.
func (Polynomials) IsPrimary(m *work.Meter, a, prime *strong.Ideal) bool {
	p, n := prime.Characteristic(), a.Characteristic()
	if p.IsZero() {
		image := fibre(m, a, p)
		return a.TorsionFree(m).Equal(a) && overField(image).IsPrimary(m, image, ownFibre(m, prime))
	}
	return !n.IsZero() && powerDividing(p, n).Equal(n) &&
		verify.IsNilpotent(m, ownFibre(m, prime), fibre(m, a, p)) && hull(m, a, prime).Equal(a)
}

// Inclusions implements verify.Ring.
func (Polynomials) Inclusions(m *work.Meter, primes []*strong.Ideal) [][]int {
	return inclusions(m, primes)
}

// Measure implements verify.Ring.
func (Polynomials) Measure(m *work.Meter, prime *strong.Ideal) decomp.Component {
	return describe(m, prime, nil)
}

// Length implements verify.Ring.
func (Polynomials) Length(m *work.Meter, primary, prime *strong.Ideal) *big.Int {
	return length(m, primary, prime)
}

// IsIndependent implements verify.Ring.
func (Polynomials) IsIndependent(m *work.Meter, prime *strong.Ideal, vars []int) bool {
	image := ownFibre(m, prime)
	return overField(image).IsIndependent(m, image, vars)
}

// Decomposes implements verify.Ring. If the components intersect to a, a prime
// is associated exactly if its component cuts down the intersection before it.
func (r Polynomials) Decomposes(m *work.Meter, gens []algebra.Poly, parts []part) error {
	var redundant error
	rest := module{r.Ideal(m, gens), strong.New(m, r.Ring, r.Ring.One())}
	for _, p := range parts {
		if redundant == nil && p.Primary.Includes(m, rest.top) {
			redundant = &verify.Fault{Index: p.Index, Cause: verify.ErrNotAssociated}
		}
		rest = rest.within(m, p.Primary)
	}
	if !r.isSpent(m, rest) {
		return verify.ErrTooLarge
	}
	return redundant
}

// inFibre returns the images of those primes that lie over p.
func inFibre(m *work.Meter, parts []part, p algebra.Coef) []verify.Part[*ideal.Ideal] {
	var images []verify.Part[*ideal.Ideal]
	for _, q := range parts {
		if q.Prime.Characteristic().Equal(p) {
			images = append(images, verify.Part[*ideal.Ideal]{Index: q.Index, Prime: ownFibre(m, q.Prime)})
		}
	}
	return images
}

// AreAssociated implements verify.Ring. The primes over 0 are those of the
// fibre. Each other one, once it is seen to be minimal for what is left of
// (a : p)/a, is taken out of it by a primary ideal; nothing may remain.
func (r Polynomials) AreAssociated(m *work.Meter, gens []algebra.Poly, parts []part) error {
	a := r.Ideal(m, gens)
	generic := fibre(m, a, algebra.Coef{})
	overQ := verify.Polynomials{Ring: generic.Ring(), Scope: inFibreOver(algebra.Coef{}, r.Scope.MinDimension)}
	if err := overQ.AreAssociated(m, generic.Basis(), inFibre(m, parts, algebra.Coef{})); err != nil {
		return err
	}
	special := slices.DeleteFunc(slices.Clone(parts), func(p part) bool { return p.Prime.Characteristic().IsZero() })
	if err := belong(m, a, special, false); err != nil {
		return err
	}
	for _, t := range torsionOf(m, a, a.TorsionFree(m)) {
		rest := socleLayer(m, a, t)
		for _, p := range special {
			if !p.Prime.Characteristic().Equal(t.prime) {
				continue
			}
			if !isMinimal(m, rest.annihilator(m), p.Prime) {
				return verify.ErrMissing
			}
			_, rest = rest.separate(m, p.Prime)
		}
		if !r.isSpent(m, rest) {
			return verify.ErrMissing
		}
	}
	return nil
}

// Cover implements verify.Ring. A minimal prime lies over 0 or over a torsion
// prime, so only those fibres need to be covered.
func (r Polynomials) Cover(m *work.Meter, gens []algebra.Poly, parts []part) bool {
	a := r.Ideal(m, gens)
	for _, t := range slices.Insert(torsionOf(m, a, a.TorsionFree(m)), 0, torsion{}) {
		var images []*ideal.Ideal
		for _, p := range parts {
			if n := p.Prime.Characteristic(); n.IsZero() || n.Equal(t.prime) {
				images = append(images, fibre(m, p.Prime, t.prime))
			}
		}
		if !verify.Covers(m, fibre(m, a, t.prime), images, inFibreOver(t.prime, r.Scope.MinDimension)) {
			return false
		}
	}
	return true
}

// Belong implements verify.Ring.
func (r Polynomials) Belong(m *work.Meter, gens []algebra.Poly, parts []part, hasPrimary bool) error {
	return belong(m, r.Ideal(m, gens), parts, hasPrimary)
}

// belong uses that a prime is associated if the socle there is not
// zero, and a primary ideal is a component if that socle embeds in its quotient.
func belong(m *work.Meter, a *strong.Ideal, parts []part, hasPrimary bool) error {
	for _, p := range parts {
		socle := killedBy(m, a, p.Prime.Basis()...)
		if !socle.isSupportedAt(m, p.Prime) {
			return &verify.Fault{Index: p.Index, Cause: verify.ErrNotAssociated}
		}
		if hasPrimary && socle.within(m, p.Primary).isSupportedAt(m, p.Prime) {
			return &verify.Fault{Index: p.Index, Cause: verify.ErrNoComponent}
		}
	}
	return nil
}

// NotMinimal implements verify.Ring.
func (r Polynomials) NotMinimal(m *work.Meter, gens []algebra.Poly, parts []part) int {
	a := r.Ideal(m, gens)
	return slices.IndexFunc(parts, func(p part) bool { return !isMinimal(m, a, p.Prime) })
}

// isMinimal reports whether the prime is nilpotent in the localisation at it.
func isMinimal(m *work.Meter, a, prime *strong.Ideal) bool {
	return !slices.ContainsFunc(prime.Basis(), func(f algebra.Poly) bool { return prime.Includes(m, a.Saturate(m, f)) })
}

// VerifyRadical returns nil if claimed is the radical of a, and otherwise why not.
func VerifyRadical(m *work.Meter, a, claimed *strong.Ideal) error {
	survives := func(f algebra.Poly) bool { return !a.Saturate(m, f).Characteristic().IsOne() }
	switch {
	case !claimed.Includes(m, a):
		return verify.ErrRadicalTooSmall
	case slices.ContainsFunc(claimed.Basis(), survives):
		return verify.ErrRadicalTooLarge
	case !Radical(m, claimed).Equal(claimed):
		return verify.ErrNotRadical
	}
	return nil
}
