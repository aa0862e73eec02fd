// Package powers finds symbolic powers.
package powers

import (
	"errors"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/symbolic"
	"primdec/internal/decomp/rings"
)

// Symbolic returns the reduced basis of the n-th symbolic power, for n >= 1.
func Symbolic(m *work.Meter, p rings.Problem, n int) []algebra.Poly {
	if p.Domain.Local {
		p = p.IsolatedContraction(m)
	}
	k := p.Field()
	return k.Basis(m, symbolic.Power(m, k.Ideal(m, p.Generators), k.Presentation(m, nil).Gens, n))
}

// Verify returns nil if the polynomials generate that power, and otherwise why not.
func Verify(m *work.Meter, p rings.Problem, n int, gens []algebra.Poly) error {
	if p.Domain.Local {
		return p.CheckContraction(m, rings.Problem.ProvedMinimalPrimes, func(q rings.Problem) error { return Verify(m, q, n, gens) })
	}
	primes, err := p.ProvedMinimalPrimes(m)
	if err != nil {
		return err
	}
	k := p.Field()
	power, claimed := symbolic.Ordinary(m, k.Presentation(m, p.Generators), k.Presentation(m, nil).Gens, n), p.Ideal(m, gens)
	if !claimed.Includes(m, power) {
		return errors.New("it does not contain the ordinary power")
	}
	if err := p.HasPrimes(m, gens, primes); err != nil || claimed.Equal(power) {
		return err
	}
	difference := power.Quotient(m, claimed.Basis()...)
	if slices.ContainsFunc(primes, func(c decomp.Component) bool { return p.Ideal(m, c.Prime).Includes(m, difference) }) {
		return errors.New("it is larger than the ordinary power at a minimal prime")
	}
	return nil
}
