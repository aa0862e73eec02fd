package rings

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings/algebraic"
	"primdec/internal/decomp/rings/integers"
)

// Factor returns the factors of f over the user's coefficients, scaled like the
// elements of a basis. The relations of a quotient ring are ignored.
func (p Problem) Factor(m *work.Meter, f algebra.Poly) decomp.Factorization {
	k := Field{Domain: p.Domain}
	if f = k.reduce(m, f); f.IsZero() {
		return decomp.Factorization{Unit: f}
	}
	powers := k.factor(m, f)
	// The unit is what the leading coefficients of the bases leave.
	unit, product := k.leading(f).coefficient, k.Ring.One()
	for _, power := range powers {
		product = k.Mul(m, product, k.pow(m, k.leading(power.Base).coefficient, power.Exponent))
	}
	if unit = quotient(unit, product); !p.Domain.Integers {
		return decomp.Factorization{Unit: unit, Powers: powers}
	}
	content := unit.Coef(0).Num()
	return decomp.Factorization{Unit: k.Ring.Int(int64(content.Sign())), Powers: append(primePowers(m, k.Ring, content), powers...)}
}

// factor returns the irreducible factors of the non-zero f over K.
func (k Field) factor(m *work.Meter, f algebra.Poly) []factor.Power {
	var powers []factor.Power
	if k.Minpoly.IsZero() {
		powers = slices.DeleteFunc(factor.Factor(m, f), func(p factor.Power) bool { return k.degree(p.Base) == 0 })
	} else {
		powers = algebraic.New(m, k.Minpoly).Factor(f)
	}
	for i, p := range powers {
		powers[i].Base = k.normalised(p.Base)
	}
	slices.SortStableFunc(powers, func(p, q factor.Power) int { return k.leading(p.Base).monomial.Compare(k.leading(q.Base).monomial) })
	return powers
}

func primePowers(m *work.Meter, r *algebra.Ring, n *big.Int) []factor.Power {
	var powers []factor.Power
	n = new(big.Int).Abs(n)
	for _, p := range integers.PrimeFactors(m, n) {
		power := factor.Power{Base: r.Constant(algebra.BigInteger(p))}
		for rest := new(big.Int); rest.Mod(n, p).Sign() == 0; power.Exponent++ {
			m.Tick(len(n.Bits()))
			n = new(big.Int).Quo(n, p)
		}
		powers = append(powers, power)
	}
	return powers
}
