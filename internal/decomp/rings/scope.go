package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings/integers"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// This file restricts a problem to some of its primes.

// UpToCodimension returns p for only the primes whose dimension is at most n below that of the ring.
func (p Problem) UpToCodimension(m *work.Meter, n int) Problem {
	p.Scope.MinDimension = max(Problem{Domain: p.freeModule().scalars}.ringDimension(m)-n, 0)
	return p
}

// ringDimension takes a problem without generators.
func (p Problem) ringDimension(m *work.Meter) int {
	if p.Domain.Integers {
		return integers.Dimension(m, p.integral(m, nil))
	}
	k := p.Field()
	switch {
	case len(k.Relations) == 0:
		return k.VariableCount()
	case k.Local:
		return staircase.Dimension(m, k.VariableCount(), p.locally().leads(p.StandardBasis(m)))
	}
	return staircase.Dimension(m, k.VariableCount(), k.leads(p.Basis(m)))
}

// Saturated returns the problem with generators of the saturation by the non-zero polynomials, which it then lacks.
func (p Problem) Saturated(m *work.Meter) Problem {
	switch {
	case len(p.Scope.NonZero) == 0:
		return p
	case p.Domain.Rank > 0:
		p.Generators, p.Vectors = nil, p.saturatedVectors(m)
	case slices.ContainsFunc(p.Scope.NonZero, algebra.Poly.IsZero):
		p.Generators = []algebra.Poly{p.Domain.Ring.One()}
	case p.Domain.Integers:
		p.Generators = p.integral(m, p.Generators).Saturate(m, p.Scope.NonZero...).Basis()
	default:
		// Saturating commutes with inverting the parameters, so no contraction is needed.
		uncontracted := p.presentation(m)
		uncontracted.Parameters = nil
		p.Generators = p.Field().Basis(m, uncontracted.Ideal(m))
	}
	p.Scope.NonZero = nil
	return p
}

// saturatedVectors uses that the span of a submodule is graded by the e, and so is its saturation by scalars.
func (p Problem) saturatedVectors(m *work.Meter) (vectors []algebra.SparseVector) {
	for _, block := range blocks(upTo(p.Domain.Rank), p.vectors(m)) {
		b := newFormSpace(p.Domain, len(block.positions))
		span := b.span(block.lists[0], block.positions)
		span.Scope.NonZero = b.raised(p.Scope.NonZero)
		for _, form := range span.Saturated(m).Generators {
			vectors = append(vectors, b.vectors(b.multiples(form), block.positions)...)
		}
	}
	return vectors
}

// presentation returns the preimage of the ideal, with its scope.
func (p Problem) presentation(m *work.Meter) ideal.Presentation {
	return p.Field().Presentation(m, p.Generators).Within(m, p.preimageScope())
}

// preimageScope returns the scope in Domain.Ring, where parameters add to every dimension.
func (p Problem) preimageScope() ideal.Scope {
	return p.Scope.Raised(len(p.Field().Parameters().List()))
}

// excludes reports whether a described prime is outside the scope.
func (p Problem) excludes(m *work.Meter, c decomp.Component) bool {
	return c.Dimension < p.Scope.MinDimension || len(p.Scope.NonZero) > 0 && slices.ContainsFunc(p.Scope.NonZero, p.Inside(m, c.Prime))
}

// filtered returns tasks that have no search to prune, without the components outside the scope.
func (p Problem) filtered(t run.Task) run.Task {
	return run.Relay(t, func(s *run.Step, c decomp.Component) {
		if !p.excludes(s.Meter, c) {
			s.Report(c)
		}
	})
}

// Shortened is ShortResult for any scope. Within a smaller one, the input's generators say nothing of a component.
func (g Graph) Shortened(m *work.Meter, r decomp.Result) decomp.Result {
	if g.whole.Scope.IsWhole() || g.whole.Domain.Rank > 0 {
		return g.ShortResult(m, r)
	}
	lifted := g.LiftResult(r)
	g.share(r)
	for i, c := range r.Components {
		g.Base.allowance.open(len(r.Components) - i)
		short := &lifted.Components[i]
		short.Prime = g.Short(m, c.Prime)
		if short.Primary = short.Prime; r.HasPrimary && !SameList(c.Prime, c.Primary) {
			short.Primary = g.Short(m, c.Primary)
		}
	}
	return lifted
}

// Radical is ShortRadical for any scope.
func (g Graph) Radical(m *work.Meter) []algebra.Poly {
	if g.whole.Scope.IsWhole() {
		return g.ShortRadical(m)
	}
	return g.Short(m, g.Base.Radical(m))
}
