package audit

import (
	"fmt"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/absolute"
)

func (a audit) checkFactors() (string, error) {
	const irreducibleFactors = "these are the irreducible factors"
	claims, proved := make([]decomp.Factorization, len(a.Factors)), irreducibleFactors
	for i, stored := range a.Factors {
		name := fmt.Sprint("generator ", i+1)
		unit, err := a.element(name, stored.Unit)
		if err != nil {
			return "", err
		}
		claims[i].Unit = unit
		for _, power := range stored.Powers {
			base, err := a.element(name, power.Base)
			if err != nil {
				return "", err
			}
			claims[i].Powers = append(claims[i].Powers, factor.Power{Base: base, Exponent: power.Exponent})
			if power.Absolute != nil {
				split, err := a.absolute(fmt.Sprint(name, ": absolute factor ", len(claims[i].Powers)), *power.Absolute)
				if err != nil {
					return "", err
				}
				claims[i].Absolute, proved = append(claims[i].Absolute, *split), irreducibleFactors+", and this is how they split over the algebraic closure"
			}
		}
	}
	if err := a.problem.VerifyFactors(a.meter, claims); err != nil {
		return "", err
	}
	return proved, absolute.VerifyFactors(a.meter, a.problem, claims)
}

// element reads one polynomial exactly. The symbols count as variables, since the
// reader would clear a denominator in them.
func (a audit) element(name, text string) (algebra.Poly, error) {
	polys, err := read(name, []string{text}, algebra.Domain{Ring: a.problem.Domain.Ring})
	if err != nil || len(polys) == 0 {
		return a.problem.Domain.Ring.Zero(), err
	}
	return polys[0], nil
}
