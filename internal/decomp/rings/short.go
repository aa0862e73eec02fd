package rings

import (
	"cmp"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// ShortResult is LiftResult with few and short generators, for a complete result.
func (g Graph) ShortResult(m *work.Meter, r decomp.Result) decomp.Result {
	r.Components = slices.Clone(r.Components)
	if g.whole.Domain.Rank > 0 {
		return g.whole.freeModule().shortResult(m, r)
	}
	g.share(r)
	for i, c := range r.Components {
		g.Base.allowance.open(len(r.Components) - i)
		lifted := g.liftFigures(c)
		isPrime := slices.EqualFunc(c.Prime, c.Primary, algebra.Poly.Equal)
		// In a local ring the input may have further components, away from the origin.
		only := len(r.Components) == 1 && !g.whole.Domain.Local
		switch {
		case g.Base.IsByGenerators(c) || g.Base.isOwnPoint(c):
			lifted.Prime = g.ownOfOnly(m, c)
		case g.Base.isCutPoint(c):
			lifted.Prime = g.Lift(c.Prime)
		case only && r.HasPrimary && isPrime:
			lifted.Prime = g.shortInput(m, c.Prime)
		case only && !r.HasPrimary:
			lifted.Prime = g.shortRadical(m, c.Prime)
		default:
			lifted.Prime = g.Short(m, c.Prime)
		}
		switch {
		case !r.HasPrimary || isPrime:
			lifted.Primary = lifted.Prime
		case g.whole.hasPowers(c.Primary):
			lifted.Primary = g.whole.irredundant(m, c.Primary)
		case only && g.Base.isOwnComponent(c):
			lifted.Primary = g.ownOfOnly(m, c)
		case only:
			lifted.Primary = g.shortInput(m, c.Primary)
		default:
			lifted.Primary = g.Short(m, c.Primary)
		}
		r.Components[i] = lifted
	}
	return r
}

// shortResult is ShortResult for a submodule, in place.
func (f freeModule) shortResult(m *work.Meter, r decomp.Result) decomp.Result {
	g := Problem{Domain: f.scalars}.TrivialGraph()
	g.share(r)
	for i, c := range r.Components {
		g.Base.allowance.open(len(r.Components) - i)
		r.Components[i].Prime = g.Short(m, c.Prime)
		if r.HasPrimary {
			r.Components[i].Primary = f.short(m, c.Primary)
		}
	}
	return r
}

// Preview returns the complete result of a task with short generators, if the problem is one
// on which those cost less than reduced bases: a graph that is not linear, an evident prime or primary ideal, or a germ of finite length.
func (p Problem) Preview(m *work.Meter, task func(Problem) run.Task, primary bool) (r decomp.Result, ok bool) {
	g := p.Graph(m)
	if p.Domain.Local {
		ok = primary && p.global().Domain.IsPlain() && p.finiteGerm(m) != nil
	} else if ok = !g.keepsDegree(1); !ok {
		g.Base.allowance.try(m, g.Base.Generators, func() { ok = g.Base.isEvident(m, primary) })
	}
	if !ok {
		return r, false
	}
	found := decomp.Partial(run.Inline(m, task(g.Base), primary), primary)
	return g.ShortResult(m, g.Base.Assemble(m, found.Components, primary)), true
}

// ShortRadical returns few and short generators of the radical.
func (g Graph) ShortRadical(m *work.Meter) []algebra.Poly {
	var prime decomp.Component
	isPrime := false
	if g.Base.allowance.try(m, g.Base.Generators, func() { prime, isPrime = g.Base.asPrime(m) }); isPrime {
		return g.ownOfOnly(m, prime)
	}
	return g.shortRadical(m, g.Base.Radical(m))
}

// ownOfOnly returns generators of the input, given that the base has only this component.
func (g Graph) ownOfOnly(m *work.Meter, prime decomp.Component) []algebra.Poly {
	base := g.Base.own()
	if len(base) > g.Base.Domain.Ring.N()-prime.Dimension {
		base = g.Base.irredundant(m, base)
	}
	own, lifted := g.whole.own(), g.Lift(base)
	if len(lifted) < len(own) {
		return lifted
	}
	return own
}

// shortRadical is Short for the radical of the base, which may be the base itself.
func (g Graph) shortRadical(m *work.Meter, basis []algebra.Poly) []algebra.Poly {
	same := false
	if g.Base.allowance.try(m, basis, func() { same = !IsUnit(basis) && g.Base.generates(m, g.Base.Generators, basis) }); same {
		return g.shortInput(m, basis)
	}
	return g.Short(m, basis)
}

// shortInput returns the input's own generators, given the basis of the base. For
// a graded ideal it does so only if they can be cut down to minimal ones.
func (g Graph) shortInput(m *work.Meter, basis []algebra.Poly) []algebra.Poly {
	own, other := g.whole.own(), g.Short(m, basis)
	if len(other) < len(own) {
		if own = g.whole.irredundant(m, own); len(other) < len(own) && g.whole.areHomogeneous(basis) {
			return other
		}
	}
	return own
}

// Short returns few and short generators of the ideal above one of the base,
// which is given by its basis.
func (g Graph) Short(m *work.Meter, basis []algebra.Poly) []algebra.Poly {
	p := g.Base
	if k := (Field{Domain: p.Domain}); k.HasParameters() && k.isCompleteIntersection(m, basis) {
		return g.Lift(basis)
	} else if !p.Domain.IsPlain() {
		return g.Lift(p.choose(m, basis))
	}
	a := ideal.FromBasis(p.Domain.Ring, basis)
	g.solved = p.shortSolutions(m, a, g.solved)
	switch {
	case a.IsUnit() || a.IsMonomial() || len(basis) == a.Ring().N()-a.Dimension(m):
		return g.Lift(basis)
	case p.areHomogeneous(basis):
		return g.Lift(p.minimalGenerators(m, basis))
	}
	return g.Lift(p.choose(m, basis))
}

// isCompleteIntersection reports whether a basis has as few elements as its codimension, and no relation could stand in for one.
func (k Field) isCompleteIntersection(m *work.Meter, basis []algebra.Poly) bool {
	n := k.VariableCount()
	return len(k.Relations) == 0 && len(basis) == n-staircase.Dimension(m, n, k.leads(basis))
}

// shortSolutions simplifies the values modulo an ideal of the base, and by the later
// values that are single terms, wherever that makes them shorter.
func (p Problem) shortSolutions(m *work.Meter, a *ideal.Ideal, solved []solution) []solution {
	solved = slices.Clone(solved)
	for i, s := range slices.Backward(solved) {
		p.allowance.try(m, nil, func() {
			value := s.value
			for _, later := range solved[i+1:] {
				if later.value.Len() <= 1 {
					value = substitute(m, value, later.variable, later.value)
				}
			}
			if value = a.NormalForm(m, value); value.Len() < s.value.Len() {
				solved[i].value = value
			}
		})
	}
	return solved
}

// choose picks generators from a basis, the lowest and shortest first.
func (p Problem) choose(m *work.Meter, basis []algebra.Poly) []algebra.Poly {
	open, k := slices.Clone(basis), Field{Domain: p.Domain}
	slices.SortStableFunc(open, func(f, g algebra.Poly) int { return cmp.Or(k.degree(f)-k.degree(g), f.Len()-g.Len()) })
	var kept []algebra.Poly
	p.allowance.try(m, basis, func() {
		for holds := p.membership(m, nil); len(open) > 0; {
			f := open[0]
			inside := holds(f)
			if open = open[1:]; !inside {
				if kept = append(kept, f); len(open) > 0 {
					holds = p.membership(m, kept)
				}
			}
		}
	})
	return p.irredundant(m, append(kept, open...))
}

// irredundant drops the generators that the others generate, from the last, as far
// as its budget goes. Homogeneous ones that are left are minimal, for any positive weights.
func (p Problem) irredundant(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
	p.allowance.try(m, gens, func() {
		for i := len(gens) - 1; i >= 0; i-- {
			if others := slices.Delete(slices.Clone(gens), i, i+1); p.generates(m, others, gens[i:i+1]) {
				gens = others
			}
		}
	})
	return gens
}

func (p Problem) generates(m *work.Meter, gens, polys []algebra.Poly) bool {
	return p.membership(m, gens)(polys...)
}

// membership returns the test of whether polynomials lie in the ideal of gens.
func (p Problem) membership(m *work.Meter, gens []algebra.Poly) func(...algebra.Poly) bool {
	var contains func(*work.Meter, ...algebra.Poly) bool
	if p.Domain.Integers {
		contains = p.integral(m, gens).Contains
	} else if k := p.Field(); k.HasParameters() {
		contains = k.over(m, gens).Contains
	} else {
		contains = p.Ideal(m, gens).Contains
	}
	return func(polys ...algebra.Poly) bool { return contains(m, polys...) }
}

// own returns the distinct generators in their order, scaled for printing.
func (p Problem) own() []algebra.Poly {
	var own []algebra.Poly
	var seen decomp.PrimeSet
	for _, f := range p.Generators {
		if !f.IsZero() && seen.Add([]algebra.Poly{p.tidy(f)}) {
			own = append(own, p.tidy(f))
		}
	}
	return own
}

// tidy scales a non-zero polynomial as the elements of a basis are, by a unit of the prime ring.
func (p Problem) tidy(f algebra.Poly) algebra.Poly {
	switch {
	case !p.Domain.Integers:
		return p.Field().normalised(f)
	case f.Coef(0).Sign() < 0:
		return f.Neg()
	}
	return f
}

// hasGenerators reports whether the polynomials are the generators, up to order and constant factors.
func (p Problem) hasGenerators(polys []algebra.Poly) bool {
	r := p.Domain.Ring
	return !p.Domain.Integers && slices.EqualFunc(ideal.Present(r, polys...).Gens, ideal.Present(r, p.Generators...).Gens, algebra.Poly.Equal)
}

// IsByGenerators reports whether c is the whole ideal, found prime without a basis.
func (p Problem) IsByGenerators(c decomp.Component) bool {
	return p.ByGenerators && p.Domain.IsPlain() && c.Degree == nil
}

// isOwnComponent reports whether the ideal is a complete intersection, and c has its generators for a component. They need be no basis.
func (p Problem) isOwnComponent(c decomp.Component) bool {
	return p.ByGenerators && p.Domain.IsPlain() && len(c.Primary) == p.Domain.Ring.N()-c.Dimension && p.hasGenerators(c.Primary)
}

// isEvident reports whether solving for variables gives the ideal as its own only prime, or as its own component if that is wanted.
func (p Problem) isEvident(m *work.Meter, primary bool) bool {
	c, ok := p.alone(m, primary)
	return ok && (c.Degree == nil || p.isOwnComponent(c))
}

// alone returns the only component, if solving for variables finds just one.
func (p Problem) alone(m *work.Meter, primary bool) (c decomp.Component, ok bool) {
	if !p.Domain.IsPlain() {
		return c, false
	}
	options := solve.Options{Short: true, ShortPrimary: true, GiveUp: func() {}}
	found := run.Inline(m, solve.Isolated(ideal.Present(p.Domain.Ring, p.Generators...), options), primary)
	if len(found) != 1 {
		return c, false
	}
	return found[0], true
}

// asPrime returns the ideal as its own only component, if solving for variables
// shows that it is prime, without its basis.
func (p Problem) asPrime(m *work.Meter) (c decomp.Component, ok bool) {
	c, ok = p.alone(m, false)
	return c, ok && c.Degree == nil
}
