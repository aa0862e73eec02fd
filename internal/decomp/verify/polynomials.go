package verify

import (
	"errors"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/ideal"
)

const (
	// powersTried and powerBudget, for each term of the ideal, bound the search
	// for a power inside it. A saturation decides what the search does not.
	powersTried = 64
	powerBudget = 20_000
)

// Polynomials is the Ring of the polynomials over a prime field.
type Polynomials struct {
	Ring *algebra.Ring
	// Present returns the ideal that stored polynomials stand for; nil if that is
	// the one that they generate.
	Present func(*work.Meter, []algebra.Poly) ideal.Presentation
	// Scope has the primes that a claim is about.
	Scope ideal.Scope
}

type part = Part[*ideal.Ideal]

// Ideal implements Ring.
func (r Polynomials) Ideal(m *work.Meter, gens []algebra.Poly) *ideal.Ideal {
	return r.present(m, gens).Ideal(m)
}

func (r Polynomials) present(m *work.Meter, gens []algebra.Poly) ideal.Presentation {
	if r.Present == nil {
		return ideal.Present(r.Ring, gens...)
	}
	return r.Present(m, gens)
}

// input returns the ideal that a claim is about.
func (r Polynomials) input(m *work.Meter, gens []algebra.Poly) ideal.Presentation {
	return r.present(m, gens).Within(m, r.Scope)
}

// Excludes implements Ring.
func (r Polynomials) Excludes(m *work.Meter, prime *ideal.Ideal) bool {
	return r.Scope.Excludes(m, prime)
}

// IsPrime implements Ring.
func (Polynomials) IsPrime(m *work.Meter, a *ideal.Ideal) bool { return minprimes.IsPrime(m, a) }

// IsPrimary implements Ring. If the prime is the radical, every other
// associated prime is larger, and is lost in the contraction from k(U).
func (Polynomials) IsPrimary(m *work.Meter, a, prime *ideal.Ideal) bool {
	return IsNilpotent(m, prime, a) && (isUnmixed(m, a) || a.ContractAt(m, prime).Equal(a))
}

// IsNilpotent reports whether a power of b lies in a.
func IsNilpotent(m *work.Meter, b, a *ideal.Ideal) bool {
	return !slices.ContainsFunc(b.Basis(), func(f algebra.Poly) bool { return !inRadical(m, a, f) })
}

var nilpotency = choice.Declare("verify-nilpotent", "powers", "saturation")

func inRadical(m *work.Meter, a *ideal.Ideal, f algebra.Poly) bool {
	power := a.Ring().One()
	nilpotency.Try(m, powerBudget*int64(algebra.Terms(a.Basis())), func() {
		for i := 0; i < powersTried && !power.IsZero(); i++ {
			m.Tick(power.Len() * f.Len())
			power = a.NormalForm(m, power.Mul(f)).Normalized()
		}
	})
	return power.IsZero() || a.InRadical(m, f)
}

// Inclusions implements Ring.
func (Polynomials) Inclusions(m *work.Meter, primes []*ideal.Ideal) [][]int {
	return ideal.Inclusions(m, primes)
}

// Measure implements Ring.
func (Polynomials) Measure(m *work.Meter, prime *ideal.Ideal) decomp.Component {
	return decomp.Describe(m, prime, nil)
}

// Length implements Ring.
func (Polynomials) Length(m *work.Meter, primary, prime *ideal.Ideal) *big.Int {
	dimension := prime.Dimension(m)
	return algebra.QuoExact(primary.Degree(m, dimension), prime.Degree(m, dimension)).Num()
}

// IsIndependent implements Ring.
func (r Polynomials) IsIndependent(m *work.Meter, prime *ideal.Ideal, vars []int) bool {
	return !prime.Extend(m, r.Ring.Set(vars...)).IsUnit()
}

// NotMinimal implements Ring.
func (r Polynomials) NotMinimal(m *work.Meter, gens []algebra.Poly, parts []part) int {
	input := r.input(m, gens)
	a := basisUnless(m, input, func() bool { return areIsolated(m, input, parts) })
	return slices.IndexFunc(parts, func(p part) bool { return a != nil && !isMinimal(m, a, p.Prime) })
}

// isMinimal uses that a prime is minimal over a exactly if it is
// nilpotent in the localisation there, that is if a : f^inf leaves the prime
// for each of its generators f.
func isMinimal(m *work.Meter, a, prime *ideal.Ideal) bool {
	if prime.Dimension(m) == a.Dimension(m) {
		return true
	}
	return !slices.ContainsFunc(prime.Generators(m), func(f algebra.Poly) bool { return prime.Includes(m, a.Saturate(m, f)) })
}

// IntersectTo returns nil if the ideals intersect to a.
func IntersectTo(m *work.Meter, ideals []*ideal.Ideal, a *ideal.Ideal) error {
	if !ideal.Intersection(m, a.Ring(), ideals).Equal(a) {
		return errors.New("the ideals do not intersect to the input")
	}
	return nil
}
