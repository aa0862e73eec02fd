package lpa

import (
	"errors"
	"fmt"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/ideal"
)

// ErrWholeRing is the fault of the unit ideal, as a prime or as a component.
var ErrWholeRing = errors.New("it is the whole ring")

// A ProductError shows that an ideal is not prime: it contains F*G, and neither factor.
type ProductError struct{ F, G algebra.Poly }

func (e *ProductError) Error() string {
	if e.F.Equal(e.G) {
		return fmt.Sprintf("it contains the square of %s, but not %s itself", e.F, e.F)
	}
	return fmt.Sprintf("it contains the product of %s and %s, but neither factor", e.F, e.G)
}

// CheckPrime returns nil if a is prime, and otherwise ErrWholeRing or a *ProductError.
func CheckPrime(m *work.Meter, a *ideal.Ideal) error {
	if a.IsUnit() {
		return ErrWholeRing
	}
	f, larger := a.Outside(m, minprimes.Of(m, a)[0].Basis())
	if !larger {
		return nil
	}
	// An element of a minimal prime is a zero divisor.
	g, _ := a.Outside(m, a.Quotient(m, f).Basis())
	return &ProductError{f, g}
}

// PrimeOf returns the radical of q if that is prime, and otherwise why it is not.
func PrimeOf(m *work.Meter, q *ideal.Ideal) (*ideal.Ideal, error) {
	switch primes := minprimes.Of(m, q); len(primes) {
	case 0:
		return nil, ErrWholeRing
	case 1:
		return primes[0], nil
	default:
		return nil, fmt.Errorf("it has %d minimal primes", len(primes))
	}
}

// Why an ideal is no component, beside ErrWholeRing.
var (
	ErrWrongRadical  = errors.New("its radical is not the prime")
	ErrNotPrimary    = errors.New("it is not primary: it has an embedded prime")
	ErrNotContaining = errors.New("it does not contain the input")
	ErrNotAssociated = errors.New("the prime is not associated")
	ErrTooLarge      = errors.New("it is too large: with it, the components would intersect to more than the input")
)

// CheckComponent returns nil if q is the component at the prime in some minimal
// decomposition of the ideal that gens generate, and otherwise why not. found is
// what Locate said of that prime.
func (v Variant) CheckComponent(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal, found Answer, q *ideal.Ideal) error {
	if q.IsUnit() {
		return ErrWholeRing
	}
	if radical, err := PrimeOf(m, q); err != nil || !radical.Equal(prime) {
		return ErrWrongRadical
	}
	switch {
	case !hullByIndependentSet(m, q, prime).Equal(q):
		return ErrNotPrimary
	case !q.Contains(m, gens...):
		return ErrNotContaining
	case found.Status == decomp.NotAssociated:
		return ErrNotAssociated
	case !v.passesCriteria(m, gens, prime, found, q):
		return ErrTooLarge
	}
	return nil
}

var candidateWays = choice.Declare("lpa-candidate", "branch", "criteria")

func (v Variant) passesCriteria(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal, found Answer, q *ideal.Ideal) bool {
	isolated := found.Status == decomp.Isolated
	if v == Branch {
		// An isolated component is unique.
		return q.Equal(found.Component) || !isolated && choice.Race(m, candidateWays, firstBudget,
			choice.Sure("branch", func() bool { return admits(m, gens, prime, q) }),
			choice.Sure("criteria", func() bool { return PowersMIS.passesCriteria(m, gens, prime, found, q) }))
	}
	a := ideal.New(m, prime.Ring(), gens...)
	if v.localises() {
		a = localise(m, a, prime)
	}
	if isolated {
		return isIsolatedComponent(m, a, q)
	}
	return v.isComponent(m, saturate(m, a, prime), q)
}
