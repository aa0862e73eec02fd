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

// This file reduces a submodule N of F to an ideal, after Nagata's idealisation.
//
// Let M = F/N have the annihilator A. The quotient of R[e] by A + N + (e)^2 is
// R/A + M as a module over R, and R/A embeds in a power of M. So its associated
// primes are exactly the P + (e), for those P of M. If Q is the component there, F
// modulo the vectors in Q embeds in R[e]/Q, and so has no other prime than P. These
// submodules intersect to N, and there is one for each associated prime.

// idealisation returns A + N + (e)^2 for the submodule of the vectors, and A.
func (f linearForms) idealisation(m *work.Meter, vectors []algebra.Poly) (whole, annihilator Problem) {
	whole, annihilator = f.span(vectors), Problem{Domain: f.scalars, Generators: f.annihilator(m, vectors)}
	whole.Generators = append(whole.Generators, f.raised(annihilator.Generators)...)
	return whole, annihilator
}

// raised returns scalars as elements of R[e].
func (f linearForms) raised(polys []algebra.Poly) []algebra.Poly {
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

// Idealisation returns the ideal that stands for a submodule.
func (p Problem) Idealisation(m *work.Meter) Problem {
	whole, _ := p.linearForms().idealisation(m, listed(p.Domain.Ring, p.vectors(m), p.Domain.Rank))
	return whole
}

// VectorsIn returns the reduced basis of the vectors that lie in an ideal above the idealisation.
func (p Problem) VectorsIn(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
	return p.linearForms().within(m, gens)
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
		f, whole := p.linearForms(), p.Idealisation(s.Meter)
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
	support := Problem{Domain: p.freeModule().scalars, Generators: []algebra.Poly{p.Domain.Ring.One()}}
	for at, s := range p.Sum(m).Summands {
		if annihilator := s.linearForms().annihilator(m, s.Generators); at == 0 {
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
// Over the integers it is the length of each summand's idealisation, less that of its annihilator.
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
		forms := s.linearForms()
		whole, annihilator := forms.idealisation(m, s.Generators)
		own := new(big.Int).Sub(length(whole, slices.Concat(forms.units(), forms.raised(c.Prime))), length(annihilator, c.Prime))
		total.Add(total, own.Mul(own, big.NewInt(int64(len(s.copies)))))
	}
	return total
}
