package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// This file turns a submodule N of F into an ideal, after Nagata's idealisation, and back.
//
// Let M = F/N have the annihilator A, and let F be the forms of degree d. The quotient of R[e] by
// A + N + (e)^(d+1) is, as a module over R, the sum of M in degree d and of copies of R/A below it;
// and R/A embeds in a power of M. So its associated primes are exactly the P + (e), for those P of M.
// If Q is the component there, F modulo the vectors in Q embeds in R[e]/Q, and so has no other
// prime than P. These submodules intersect to N, and there is one for each associated prime.

func (p Problem) formSpace() formSpace { return newFormSpace(p.Domain, p.Domain.Rank) }

// Idealisation returns the ideal A + N + (e)^(d+1) that stands for a submodule.
func (p Problem) Idealisation(m *work.Meter) Problem {
	b := p.formSpace()
	whole := b.span(p.vectors(m), upTo(b.rank))
	whole.Generators = slices.Concat(whole.Generators, b.domain.Relations, b.raised(p.annihilator(m)))
	whole.Domain.Relations, whole.Domain.Local = nil, p.Domain.Local
	whole.Scope.NonZero, whole.Scope.MinDimension = b.raised(p.Scope.NonZero), p.Scope.MinDimension
	return whole
}

// annihilator returns generators of the ideal of R that kills F/N.
func (p Problem) annihilator(m *work.Meter) []algebra.Poly {
	b := p.formSpace()
	return b.constants(b.span(p.vectors(m), upTo(b.rank)).Residues(m).Killers(b.multiples(b.domain.Ring.One())))
}

// VectorsIn returns the reduced basis of the vectors that lie in an ideal above the idealisation.
func (p Problem) VectorsIn(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
	b := p.formSpace()
	var forms []algebra.Poly
	if slices.ContainsFunc(gens, b.isMixed) {
		// Modulo (e)^(d+1), the vectors are the ideal of the positions.
		forms = Intersect(m, b.domain, gens, b.multiples(b.domain.Ring.One()))
	} else {
		for _, g := range gens {
			m.Tick(b.rank * g.Len())
			forms = append(forms, b.multiples(g)...)
		}
	}
	return listed(b.scalar, p.freeModule().sparseBasis(m, nil, b.vectors(forms, upTo(b.rank))), b.rank)
}

// isMixed reports whether the terms of g differ in their degrees in the e.
func (b formSpace) isMixed(g algebra.Poly) bool {
	for i := range g.Len() {
		if b.grade(g, i) != b.grade(g, 0) {
			return true
		}
	}
	return false
}

// raised returns scalars as elements of R[e].
func (b formSpace) raised(scalars []algebra.Poly) []algebra.Poly {
	return algebra.Map(scalars, func(g algebra.Poly) algebra.Poly { return b.times(g, nil) })
}

// above returns generators of P + (e).
func (b formSpace) above(prime []algebra.Poly) []algebra.Poly {
	var gens []algebra.Poly
	for v := range b.variables {
		gens = append(gens, b.domain.Ring.Var(v))
	}
	return append(gens, b.raised(prime)...)
}

// constants returns the ideal of R that is left if the e are put to zero.
func (b formSpace) constants(polys []algebra.Poly) []algebra.Poly {
	return slices.DeleteFunc(algebra.Map(polys, func(g algebra.Poly) algebra.Poly {
		return g.MapTerms(b.scalar, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			if copy(to, from[b.variables:]); from[:b.variables].Degree() > 0 {
				return algebra.Coef{}
			}
			return c
		})
	}), algebra.Poly.IsZero)
}
