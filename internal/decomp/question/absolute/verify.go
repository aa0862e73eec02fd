package absolute

import (
	"errors"
	"fmt"
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/verify"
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
	k := p.Field()
	if count := Find(m, p, gens).Count; claim.Count != count {
		return fmt.Errorf("the prime has %d conjugates, not %d", count, claim.Count)
	}
	n, e := k.VariableCount(), adjoin(k, 1)
	minpoly := e.enter(claim.Minpoly)
	if !e.isScalar(minpoly) || minpoly.DegreeIn(n) != claim.Count {
		return errors.New("the minimal polynomial must be one over the coefficients, with the count for its degree")
	}
	// An absolute prime is mostly stated as the prime itself, which is known to be one.
	if claim.Count == 1 && minpoly.Equal(e.Ring.Var(n)) && rings.SameList(claim.Prime, moveTo(claim.Minpoly.Ring(), gens)) {
		return nil
	}
	claimed := append(algebra.Map(claim.Prime, e.enter), minpoly)
	above, c := e.Ideal(m, claimed), k.Describe(m, k.Ideal(m, gens), nil)
	switch {
	case !above.Contains(m, algebra.Map(c.Prime, e.enter)...) || above.IsUnit() || e.Describe(m, above, nil).Dimension != c.Dimension:
		return errors.New("it does not lie above the prime")
	case !(verify.Polynomials{Ring: e.Ring}).IsPrime(m, above):
		return errors.New("it is not prime")
	}
	basis := e.overGenerator(m, claimed)
	if !e.isScalar(basis[0]) || basis[0].DegreeIn(n) != claim.Count {
		return errors.New("the minimal polynomial is not irreducible")
	}
	if degree := e.degree(m, basis, c.Dimension); new(big.Int).Mul(degree, big.NewInt(int64(claim.Count))).Cmp(c.Degree) != 0 {
		return errors.New("it splits further")
	}
	return nil
}

// VerifyFactors is Verify for the absolute factors of irreducible polynomials.
func VerifyFactors(m *work.Meter, p rings.Problem, claims []decomp.Factorization) error {
	for i, claim := range claims {
		for j, a := range claim.Absolute {
			if err := verifyAbsolute(m, p, []algebra.Poly{claim.Powers[j].Base}, a); err != nil {
				return fmt.Errorf("generator %d: absolute factor %d: %w", i+1, j+1, err)
			}
		}
	}
	return nil
}
