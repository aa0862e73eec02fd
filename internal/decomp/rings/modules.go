package rings

import (
	"fmt"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
)

// This file decomposes a submodule N of a free module F, summand by summand.

// A freeModule is F = R^rank.
type freeModule struct {
	rank int
	// scalars is R.
	scalars algebra.Domain
}

func (p Problem) freeModule() freeModule {
	f := freeModule{p.Domain.Rank, p.Domain}
	f.scalars.Rank = 0
	return f
}

// shifted adds n to each position of a variable.
func shifted(variables []int, n int) []int {
	variables = slices.Clone(variables)
	for i := range variables {
		variables[i] += n
	}
	return variables
}

// moduleTask returns the decomposition of a submodule by a way to decompose ideals. A component
// of a direct sum is the sum of those of the summands, and of the summands that lack its prime.
func (p Problem) moduleTask(way func(Problem) run.Task) run.Task {
	return func(s *run.Step) {
		s.Doing("direct summands", algebra.Terms(p.Generators))
		sum := p.Sum(s.Meter)
		lifted := func(s *run.Step, c decomp.Component, parts map[int][]algebra.Poly) decomp.Component {
			if s.Primary && !sum.isTrivial() {
				c.Primary = sum.Lift(s.Meter, parts)
			}
			return c
		}
		if len(sum.Summands) == 1 {
			run.Translate(sum.Summands[0].byIdealisation(way), func(s *run.Step, c decomp.Component) decomp.Component {
				return lifted(s, c, map[int][]algebra.Poly{0: c.Primary})
			})(s)
			return
		}
		var primes []decomp.Component
		var parts []map[int][]algebra.Poly
		for at, summand := range sum.Summands {
			s.Doing(fmt.Sprintf("summand %d of %d", at+1, len(sum.Summands)), algebra.Terms(summand.Generators))
			for _, c := range run.Inline(s.Meter, summand.byIdealisation(way), s.Primary) {
				i := slices.IndexFunc(primes, func(d decomp.Component) bool { return SameList(c.Prime, d.Prime) })
				if i < 0 {
					i, primes, parts = len(primes), append(primes, c), append(parts, map[int][]algebra.Poly{})
					s.AnnounceComponent(c.PrimeOnly())
				}
				parts[i][at] = c.Primary
			}
		}
		s.Doing("vectors of the components", 0)
		for i, c := range primes {
			s.Report(lifted(s, c, parts[i]))
		}
	}
}

// byIdealisation is moduleTask without regard to summands.
func (p Problem) byIdealisation(way func(Problem) run.Task) run.Task {
	return func(s *run.Step) {
		s.Doing("annihilator", algebra.Terms(p.Generators))
		b, whole := p.formSpace(), p.Idealisation(s.Meter)
		s.Doing("", 0)
		run.Translate(way(whole), func(s *run.Step, c decomp.Component) decomp.Component {
			defer s.Time("vectors of the components")()
			if c.Prime, c.Independent = b.constants(c.Prime), shifted(c.Independent, -b.variables); s.Primary {
				c.Primary = p.VectorsIn(s.Meter, c.Primary)
			} else {
				c.Primary = nil
			}
			return c
		})(s)
	}
}

// support returns the annihilator of F/N, which has the same minimal primes.
func (p Problem) support(m *work.Meter) Problem {
	support := Problem{Domain: p.freeModule().scalars, Generators: []algebra.Poly{p.Domain.Ring.One()}, Scope: p.Scope}
	for at, s := range p.Sum(m).Summands {
		if annihilator := s.annihilator(m); at == 0 {
			support.Generators = annihilator
		} else {
			support.Generators = Intersect(m, support.Domain, support.Generators, annihilator)
		}
	}
	return support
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

// length returns that of F modulo a primary submodule, at its prime; both are reduced bases.
// Over the integers it is the length of each summand's idealisation, less those of its copies of R/A.
func (f freeModule) length(m *work.Meter, c decomp.Component) *big.Int {
	if !f.scalars.Integers {
		prime := Field{Domain: f.scalars}.measure(m, c.Prime)
		return new(big.Int).Quo(f.degree(m, c.Primary, prime.Dimension).Num(), prime.Degree)
	}
	length := func(p Problem, prime []algebra.Poly) *big.Int {
		return integerRing{problem: p}.Length(m, p.integral(m, p.Generators), p.integral(m, prime))
	}
	primary, total := Problem{Domain: f.scalars, Generators: c.Primary}, new(big.Int)
	primary.Domain.Rank = f.rank
	for _, s := range primary.Sum(m).Summands {
		b := s.formSpace()
		// Either way, the monomials in the e below the degree d number d(d+1)/2.
		own := length(Problem{Domain: f.scalars, Generators: s.annihilator(m)}, c.Prime)
		own.Sub(length(s.Idealisation(m), b.above(c.Prime)), own.Mul(own, big.NewInt(int64(b.degree*(b.degree+1)/2))))
		total.Add(total, own.Mul(own, big.NewInt(int64(len(s.copies)))))
	}
	return total
}
