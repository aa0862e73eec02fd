package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/gb/ideal"
)

// A Graph is a problem written as equations v = value above a base, in which the
// solved variables do not occur. The two quotient rings differ only by those free
// variables, so adding the equations takes an answer for the base to one for the
// whole: with the same inclusions and lengths, but other degrees.
type Graph struct {
	Base  Problem
	whole Problem
	// A value has none of the variables that were solved before it.
	solved []solution
}

type solution struct {
	variable int
	value    algebra.Poly
}

func (s solution) equation() algebra.Poly { return s.value.Ring().Var(s.variable).Sub(s.value) }

// TrivialGraph returns p as its own base.
func (p Problem) TrivialGraph() Graph {
	g := Graph{Base: p, whole: p}
	g.Base.ByGenerators = p.Scope.IsWhole()
	return g
}

// Graph solves for variables as long as that makes the other generators no longer.
func (p Problem) Graph(m *work.Meter) Graph {
	p = p.reduced(m)
	g := p.TrivialGraph()
	rest := slices.DeleteFunc(slices.Clone(p.Generators), algebra.Poly.IsZero)
	// One generator is a basis already, and an equation may move the origin.
	if p.Domain.Integers || p.Domain.Local || p.Domain.Rank > 0 || len(rest) < 2 {
		return g
	}
	for {
		m.Tick(algebra.Terms(rest) * p.Domain.Ring.N() / 8)
		i, s, ok := p.unshared(rest)
		if !ok && p.Domain.IsPlain() {
			i, s.variable, s.value, ok = ideal.Solvable(rest)
		}
		if !ok {
			break
		}
		others := algebra.Map(slices.Delete(slices.Clone(rest), i, i+1), func(f algebra.Poly) algebra.Poly {
			return substitute(m, f, s.variable, s.value)
		})
		if algebra.Terms(others) > algebra.Terms(rest) {
			break
		}
		rest, g.solved = slices.DeleteFunc(others, algebra.Poly.IsZero), append(g.solved, s)
	}
	g.Base.Generators, g.Base.Scope = rest, p.Scope.Raised(len(g.solved))
	g.Base.Scope.NonZero = g.onBase(m, p.Scope.NonZero)
	return g
}

// unshared finds a variable that is a term of one generator, and occurs nowhere else.
func (p Problem) unshared(gens []algebra.Poly) (index int, s solution, ok bool) {
	r := p.Domain.Ring
	uses := make([]int, r.N())
	for _, f := range withRelations(p.Domain, gens) {
		for t := range f.Len() {
			for v, e := range f.Exp(t) {
				uses[v] += int(min(e, 2))
			}
		}
	}
	for i, f := range gens {
		for t := f.Len() - 1; t >= 0 && f.Exp(t).Degree() <= 1; t-- {
			if v := slices.Index(f.Exp(t), 1); v >= 0 && v < r.N()-p.Domain.Symbols && uses[v] == 1 {
				return i, solution{v, r.Var(v).Sub(f.Scale(r.Field.Inv(f.Coef(t))))}, true
			}
		}
	}
	return 0, s, false
}

// substitute is Poly.Substitute, with its work counted ahead.
func substitute(m *work.Meter, f algebra.Poly, v int, value algebra.Poly) algebra.Poly {
	m.Tick(f.Len())
	degree := f.DegreeIn(v)
	if degree <= 0 || value.Len() <= 1 {
		return f.Substitute(v, value)
	}
	coefficients, sum := f.CoefficientsIn(v), f.Ring().Zero()
	for e := degree; e >= 0; e-- {
		m.Tick(1 + 4*sum.Len()*value.Len())
		if sum = sum.Mul(value); !coefficients[e].IsZero() {
			sum = sum.Add(coefficients[e])
		}
	}
	return sum
}

func (g Graph) isSolved(v int) bool {
	return slices.ContainsFunc(g.solved, func(s solution) bool { return s.variable == v })
}

// keepsDegree reports whether primes of this dimension have the degrees of their bases.
func (g Graph) keepsDegree(dimension int) bool {
	return dimension == 0 || !slices.ContainsFunc(g.solved, func(s solution) bool {
		return !s.value.IsZero() && g.whole.Field().degree(s.value) > 1
	})
}

// Lift returns generators of the ideal above one of the base.
func (g Graph) Lift(gens []algebra.Poly) []algebra.Poly {
	if IsUnit(gens) {
		return gens
	}
	var lifted []algebra.Poly
	for _, s := range g.solved {
		lifted = append(lifted, g.whole.tidy(s.equation()))
	}
	return append(lifted, gens...)
}

// IsUnit reports whether a reduced basis is that of the unit ideal.
func IsUnit(basis []algebra.Poly) bool {
	return len(basis) == 1 && basis[0].IsConstant() && basis[0].Coef(0).IsOne()
}

// LiftResult returns the result above one of the base, which may be incomplete.
func (g Graph) LiftResult(r decomp.Result) decomp.Result {
	r.Components, r.Pending = slices.Clone(r.Components), slices.Clone(r.Pending)
	for _, list := range [][]decomp.Component{r.Components, r.Pending} {
		for i, c := range list {
			list[i] = g.liftFigures(c)
			list[i].Prime, list[i].Primary = g.Lift(c.Prime), g.Lift(c.Primary)
		}
	}
	return r
}

func (g Graph) liftFigures(c decomp.Component) decomp.Component {
	c.Dimension -= len(g.solved)
	c.Independent = slices.DeleteFunc(slices.Clone(c.Independent), g.isSolved)
	if !g.keepsDegree(c.Dimension) {
		c.Degree = nil
	}
	return c
}

// straighten applies the automorphism that takes each equation to its variable.
func (g Graph) straighten(m *work.Meter, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
		for _, s := range g.solved {
			f = substitute(m, f, s.variable, f.Ring().Var(s.variable).Add(s.value))
		}
		return f
	})
}

// OnBase returns the base of the graph of p, and the polynomials with the values in place of the
// solved variables. If the equations are linear, and so no burden on a basis, it changes nothing.
func (p Problem) OnBase(m *work.Meter, polys []algebra.Poly) (base Problem, images []algebra.Poly) {
	g := p.Graph(m)
	if g.keepsDegree(1) {
		return p, polys
	}
	return g.Base, g.onBase(m, polys)
}

func (g Graph) onBase(m *work.Meter, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
		for _, s := range g.solved {
			f = substitute(m, f, s.variable, s.value)
		}
		return f
	})
}

// straightened returns the whole problem under that automorphism.
func (g Graph) straightened() Problem {
	p := Problem{Domain: g.whole.Domain, Generators: slices.Clone(g.Base.Generators)}
	p.Scope = ideal.Scope{NonZero: g.Base.Scope.NonZero, MinDimension: g.whole.Scope.MinDimension}
	for _, s := range g.solved {
		p.Generators = append(p.Generators, p.Domain.Ring.Var(s.variable))
	}
	return p
}
