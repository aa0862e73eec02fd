package absolute

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// Verify returns the first fault in the absolute primes of the
// components that have one. Their primes must be known to be prime.
func Verify(m *work.Meter, p rings.Problem, components []decomp.Component) error {
	for i, c := range components {
		if c.Absolute == nil {
			continue
		}
		if err := verifyAbsolute(m, p, c.Prime, *c.Absolute); err != nil {
			return fmt.Errorf("absolute prime %d: %w", i+1, err)
		}
	}
	return nil
}

// verifyAbsolute finds the count again. The conjugates have equal degrees, so a
// prime of the same dimension above the given one is absolute if it has its share of the degree.
func verifyAbsolute(m *work.Meter, p rings.Problem, gens []algebra.Poly, claim decomp.Absolute) error {
	k, r := p.Field(), claim.Minpoly.Ring()
	prime := k.Ideal(m, gens)
	if count := Find(m, p, gens).Count; claim.Count != count {
		return fmt.Errorf("the prime has %d conjugates, not %d", count, claim.Count)
	}
	above := ideal.New(m, r, slices.Concat(moveTo(r, k.Presentation(m, nil).Gens), claim.Prime, []algebra.Poly{claim.Minpoly})...)
	if slices.Contains(claim.Minpoly.Support()[:k.VariableCount()], true) || claim.Minpoly.DegreeIn(r.N()-1) != claim.Count {
		return errors.New("the minimal polynomial must be one over the coefficients, with the count for its degree")
	}
	switch {
	case !above.Contains(m, moveTo(r, prime.Basis())...) || above.Dimension(m) != prime.Dimension(m):
		return errors.New("it does not lie above the prime")
	case !(verify.Polynomials{Ring: r}).IsPrime(m, above):
		return errors.New("it is not prime")
	}
	found, order, c := overCoefficients(m, k, above), tower(k), k.Describe(m, prime, nil)
	if found.Count != claim.Count || slices.Contains(found.Minpoly.Support()[:k.VariableCount()], true) {
		return errors.New("the minimal polynomial is not irreducible")
	}
	var leads []algebra.Exponents
	for _, f := range found.Prime {
		leads = append(leads, f.Exp(order.Lead(f))[:k.VariableCount()])
	}
	if degree := staircase.Degree(m, k.VariableCount(), leads, c.Dimension).Num(); new(big.Int).Mul(degree, big.NewInt(int64(claim.Count))).Cmp(c.Degree) != 0 {
		return errors.New("it splits further")
	}
	return nil
}
