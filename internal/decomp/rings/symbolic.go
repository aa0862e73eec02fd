package rings

import (
	"errors"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/symbolic"
)

// SymbolicPower returns the reduced basis of the n-th symbolic power, for n >= 1.
func (p Problem) SymbolicPower(m *work.Meter, n int) []algebra.Poly {
	if p.Domain.Local {
		p = p.isolatedContraction(m)
	}
	k := p.field()
	return k.basis(m, symbolic.Power(m, k.Ideal(m, p.Generators), k.presentation(m, nil).Gens, n))
}

// VerifySymbolicPower returns nil if the polynomials generate that power, and otherwise why not.
func (p Problem) VerifySymbolicPower(m *work.Meter, n int, gens []algebra.Poly) error {
	if p.Domain.Local {
		return p.checkContraction(m, Problem.provedMinimalPrimes, func(q Problem) error { return q.VerifySymbolicPower(m, n, gens) })
	}
	primes, err := p.provedMinimalPrimes(m)
	if err != nil {
		return err
	}
	k := p.field()
	power, claimed := symbolic.Ordinary(m, k.presentation(m, p.Generators), k.presentation(m, nil).Gens, n), p.Ideal(m, gens)
	if !claimed.Includes(m, power) {
		return errors.New("it does not contain the ordinary power")
	}
	if err := p.hasPrimes(m, gens, primes); err != nil || claimed.Equal(power) {
		return err
	}
	difference := power.Quotient(m, claimed.Basis()...)
	if slices.ContainsFunc(primes, func(c decomp.Component) bool { return p.Ideal(m, c.Prime).Includes(m, difference) }) {
		return errors.New("it is larger than the ordinary power at a minimal prime")
	}
	return nil
}
