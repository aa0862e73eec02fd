package rings

import (
	"errors"
	"fmt"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
)

// VerifyFactors returns nil if these are the factorizations of the generators, and otherwise the first fault.
func (p Problem) VerifyFactors(m *work.Meter, claims []decomp.Factorization) error {
	if len(claims) != len(p.Generators) {
		return fmt.Errorf("the input has %d generators, and the result %d", len(p.Generators), len(claims))
	}
	for i, claim := range claims {
		if err := p.verifyFactorization(m, p.Generators[i], claim); err != nil {
			return fmt.Errorf("generator %d: %w", i+1, err)
		}
	}
	return nil
}

var errProduct = errors.New("it is not the product of its factors")

func (p Problem) verifyFactorization(m *work.Meter, f algebra.Poly, claim decomp.Factorization) error {
	k := Field{Domain: p.Domain}
	f, product := k.reduce(m, f), k.reduce(m, claim.Unit)
	switch {
	case f.IsZero() && product.IsZero() && len(claim.Powers) == 0:
		return nil
	case f.IsZero() || product.IsZero():
		return errProduct
	case k.degree(product) > 0 || p.Domain.Integers && !IsUnit([]algebra.Poly{p.tidy(product)}):
		return errors.New("its unit is not a unit")
	}
	var seen decomp.PrimeSet
	for i, power := range claim.Powers {
		base := k.reduce(m, power.Base)
		canonical, ok := p.irreducible(m, base)
		switch {
		case !ok:
			return fmt.Errorf("factor %d is not irreducible", i+1)
		case !seen.Add([]algebra.Poly{canonical}):
			return fmt.Errorf("factor %d repeats an earlier one", i+1)
		case power.Exponent < 1:
			return fmt.Errorf("the exponent of factor %d is not positive", i+1)
		case base.IsConstant() && power.Exponent > f.Bits() || !base.IsConstant() && power.Exponent > k.degree(f)/k.degree(base):
			return errProduct
		}
		product = k.Mul(m, product, k.pow(m, base, power.Exponent))
	}
	if !product.Equal(f) {
		return errProduct
	}
	return nil
}

// irreducible returns the canonical associate of f, if f is irreducible.
func (p Problem) irreducible(m *work.Meter, f algebra.Poly) (canonical algebra.Poly, ok bool) {
	for i := range f.Len() {
		if p.Domain.Integers && !f.Coef(i).IsInteger() {
			return canonical, false
		}
	}
	powers := p.Factor(m, f).Powers
	if len(powers) != 1 || powers[0].Exponent != 1 {
		return canonical, false
	}
	return powers[0].Base, true
}
