package rings

import (
	"fmt"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
)

// proved returns what a task finds, once that is verified.
func (p Problem) proved(m *work.Meter, task run.Task, claim Claim) ([]decomp.Component, error) {
	hasPrimary := claim.Result.HasPrimary
	claim.Result = p.Assemble(m, run.Inline(m, task, hasPrimary), hasPrimary)
	return claim.Result.Components, p.Verify(m, claim)
}

// ProvedComponents returns a decomposition that is verified.
func (p Problem) ProvedComponents(m *work.Meter) ([]decomp.Component, error) {
	return p.proved(m, p.Decompose(), Claim{Result: decomp.Result{HasPrimary: true}})
}

// ProvedPrimes returns the associated primes, verified.
func (p Problem) ProvedPrimes(m *work.Meter) ([]decomp.Component, error) {
	return p.proved(m, p.Decompose(), Claim{})
}

// ProvedMinimalPrimes returns the minimal primes, verified.
func (p Problem) ProvedMinimalPrimes(m *work.Meter) ([]decomp.Component, error) {
	return p.proved(m, p.MinimalPrimes(), Claim{MinimalOnly: true})
}

// HasPrimes checks that the ideal with the given generators has exactly these associated primes.
func (p Problem) HasPrimes(m *work.Meter, gens []algebra.Poly, primes []decomp.Component) error {
	if err := (Problem{Domain: p.Domain, Generators: gens}).Verify(m, Claim{Result: decomp.Arrange(primes, make([][]int, len(primes)), false)}); err != nil {
		return fmt.Errorf("it does not have the associated primes that it should: %w", err)
	}
	return nil
}
