package rings

import (
	"fmt"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/verify"
)

// This file reduces a submodule N of F to an ideal, after Nagata's idealisation.
//
// Let M = F/N have the annihilator A. The quotient of R[e] by A + N + (e)^2 is
// R/A + M as a module over R, and R/A embeds in a power of M. So its associated
// primes are exactly the P + (e), for those P of M. If Q is the component there, F
// modulo the vectors in Q embeds in R[e]/Q, and so has no other prime than P. These
// submodules intersect to N, and there is one for each associated prime.

// idealisation returns A + N + (e)^2 for the submodule of the vectors, and A.
func (f freeModule) idealisation(m *work.Meter, vectors []algebra.Poly) (whole, annihilator Problem) {
	whole, annihilator = f.span(vectors), Problem{Domain: f.scalars, Generators: f.annihilator(m, vectors)}
	whole.Generators = append(whole.Generators, f.raised(annihilator.Generators)...)
	return whole, annihilator
}

// raised returns scalars as elements of R[e].
func (f freeModule) raised(polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(g algebra.Poly) algebra.Poly { return f.times(g, -1) })
}

// shifted adds n to each position of a variable.
func shifted(variables []int, n int) []int {
	variables = slices.Clone(variables)
	for i := range variables {
		variables[i] += n
	}
	return variables
}

// moduleTask returns the decomposition of a submodule by a way to decompose ideals.
func (p Problem) moduleTask(way func(Problem) run.Task) run.Task {
	f := p.freeModule()
	return func(s *run.Step) {
		s.Doing("annihilator", algebra.Terms(p.Generators))
		whole, _ := f.idealisation(s.Meter, p.Generators)
		s.Doing("", 0)
		run.Translate(way(whole), func(s *run.Step, c decomp.Component) decomp.Component {
			defer s.Time("vectors of the components")()
			if c.Prime, c.Independent = f.constants(c.Prime), shifted(c.Independent, -f.rank); s.Primary {
				c.Primary = f.within(s.Meter, c.Primary)
			} else {
				c.Primary = nil
			}
			return c
		})(s)
	}
}

// support returns the annihilator of F/N, which has the same minimal primes.
func (p Problem) support(m *work.Meter) Problem {
	f := p.freeModule()
	return Problem{Domain: f.scalars, Generators: f.annihilator(m, p.Generators)}
}

func (p Problem) assembleModule(m *work.Meter, found []decomp.Component, hasPrimary bool) decomp.Result {
	f := p.freeModule()
	result := Problem{Domain: f.scalars}.Assemble(m, found, false)
	result.HasPrimary = hasPrimary
	for i, c := range result.Components {
		if hasPrimary && c.Level == 1 {
			result.Components[i].Multiplicity = f.length(m, c)
		}
	}
	return result
}

// length returns that of F modulo a primary submodule, at its prime: the length of
// the idealisation, less that of the annihilator.
func (f freeModule) length(m *work.Meter, c decomp.Component) *big.Int {
	whole, annihilator := f.idealisation(m, c.Primary)
	return new(big.Int).Sub(whole.length(m, slices.Concat(f.units(), f.raised(c.Prime))), annihilator.length(m, c.Prime))
}

// length returns that of a primary ideal at the prime with the given generators.
func (p Problem) length(m *work.Meter, prime []algebra.Poly) *big.Int {
	if p.Domain.Integers {
		return integerRing{problem: p}.Length(m, p.integral(m, p.Generators), p.integral(m, prime))
	}
	k := p.field()
	return k.length(m, k.describe(m, k.Ideal(m, prime), k.Ideal(m, p.Generators)))
}

// verifyModule checks the claim about the idealisations. They have the primes of
// their submodules, and those of some submodules intersect to that of their intersection.
func (p Problem) verifyModule(m *work.Meter, claim Claim) error {
	if claim.MinimalOnly && !claim.Result.HasPrimary {
		return p.support(m).Verify(m, claim)
	}
	f, raised := p.freeModule(), claim
	raise := func(components []decomp.Component, hasPrimary bool) []decomp.Component {
		components = slices.Clone(components)
		for i, c := range components {
			c.Prime, c.Independent, c.Multiplicity = slices.Concat(f.units(), f.raised(withRelations(f.scalars, c.Prime))), shifted(c.Independent, f.rank), nil
			if hasPrimary {
				primary, _ := f.idealisation(m, c.Primary)
				c.Primary = primary.Generators
			}
			components[i] = c
		}
		return components
	}
	raised.Result.Components, raised.Result.Pending = raise(claim.Result.Components, claim.Result.HasPrimary), raise(claim.Result.Pending, false)
	whole, annihilator := f.idealisation(m, p.Generators)
	if err := whole.Verify(m, raised); err != nil {
		return err
	}
	for i, c := range claim.Result.Components {
		if c.Multiplicity == nil {
			continue
		}
		minimal := alone(c.PrimeOnly(), false)
		minimal.MinimalOnly = true
		if !claim.Result.HasPrimary || c.Level > 1 || !claim.Result.Complete && annihilator.Verify(m, minimal) != nil {
			return &verify.Fault{Index: i, Cause: fmt.Errorf("%w: only an isolated component has a multiplicity", verify.ErrFigure)}
		}
		if length := f.length(m, c); length.Cmp(c.Multiplicity) != 0 {
			return &verify.Fault{Index: i, Cause: fmt.Errorf("%w: the multiplicity is %d, not %d", verify.ErrFigure, length, c.Multiplicity)}
		}
	}
	return nil
}
