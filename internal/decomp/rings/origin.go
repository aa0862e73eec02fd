package rings

import (
	"errors"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// This file has the local ring at the origin. Its prime and primary ideals are
// held as their contractions: those of the polynomial ring that vanish at the
// origin. Localising a decomposition drops the other components, and keeps the
// inclusions, dimensions and lengths of these.

// global returns the problem with the same generators, before localising.
func (p Problem) global() Problem {
	p.Domain.Local, p.ByGenerators = false, false
	return p
}

// localUnit returns the shortest of the polynomials that is not zero at the origin, if there is one.
func (k Field) localUnit(m *work.Meter, polys []algebra.Poly) (algebra.Poly, bool) {
	variables, origin := k.SymbolSet().Complement(), make([]algebra.Coef, k.Ring.N())
	return ShortestOutside(polys, func(f algebra.Poly) bool { return k.reduce(m, f.Evaluate(variables, origin)).IsZero() })
}

func (p Problem) missesOrigin(m *work.Meter, gens []algebra.Poly) bool {
	_, found := p.Field().localUnit(m, gens)
	return found
}

// localised returns the tasks without the components that the local ring lacks.
func (p Problem) localised(t run.Task) run.Task {
	return run.Relay(t, func(s *run.Step, c decomp.Component) {
		if !p.missesOrigin(s.Meter, c.Prime) {
			s.Report(c)
		}
	})
}

// localBy is By in a local ring.
func (p Problem) localBy(method Method) run.Task {
	return func(s *run.Step) {
		s.Doing("germ at the origin", algebra.Terms(p.Generators))
		g, _ := p.germ(s.Meter)
		s.Doing("", 0)
		p.localised(g.By(method))(s)
	}
}

// localReach is reach in a local ring.
func (p Problem) localReach(goal plan.Goal) run.Task {
	return func(s *run.Step) {
		s.Doing("germ at the origin", algebra.Terms(p.Generators))
		finite := p.finiteGerm(s.Meter)
		if finite == nil {
			g := p.withoutUnits(s.Meter).global()
			s.Doing("", 0)
			p.localised(g.reach(goal))(s)
			return
		}
		s.Notes().Remark("method: finite length at the origin, modulo a power of the maximal ideal")
		c := p.Field().measure(s.Meter, p.Field().maximal())
		if p.excludes(s.Meter, c) {
			return
		} else if s.Primary && goal.Minimal {
			c.Primary = c.Prime
		} else if s.Primary {
			s.AnnounceComponent(c)
			s.MinimalComplete()
			s.Doing("contraction from the local ring", 0)
			if p.ByGenerators && finite.withPowers != nil && p.global().Domain.IsPlain() {
				c.Primary = finite.withPowers()
			} else {
				c.Primary = finite.contraction()
			}
		}
		s.Report(c)
	}
}

// without returns a problem in the polynomial ring that lacks the components at those of the
// primes which miss the origin, and is the same in the local ring.
func (p Problem) without(m *work.Meter, primes []decomp.Component) Problem {
	k := p.Field()
	var units []algebra.Poly
	for _, c := range primes {
		if u, ok := k.localUnit(m, c.Prime); ok {
			units = append(units, u)
		}
	}
	if len(units) > 0 {
		p.Generators = k.Basis(m, k.Ideal(m, p.Generators).Saturate(m, ideal.Distinct(units)...))
	}
	return p
}

// Contraction returns the ideal of the polynomials that lie in that of the local ring.
func (p Problem) Contraction(m *work.Meter) Problem { return p.contraction(m, Problem.Decompose) }

// IsolatedContraction returns an ideal with the isolated components of the contraction.
func (p Problem) IsolatedContraction(m *work.Meter) Problem {
	return p.contraction(m, Problem.MinimalPrimes)
}

func (p Problem) contraction(m *work.Meter, primes func(Problem) run.Task) Problem {
	g, isContraction := p.germ(m)
	if isContraction {
		return g
	}
	return g.without(m, decomp.Partial(run.Inline(m, primes(g), false), false).Components)
}

// localRadical returns the intersection of the minimal primes that vanish at the origin.
func (p Problem) localRadical(m *work.Meter) []algebra.Poly {
	var primes []*ideal.Ideal
	for _, c := range decomp.Partial(run.Inline(m, p.MinimalPrimes(), false), false).Components {
		primes = append(primes, p.Ideal(m, c.Prime))
	}
	return p.Field().Basis(m, ideal.Intersection(m, p.Domain.Ring, primes))
}

// isCone reports whether the generators are homogeneous, so that all primes vanish at the origin.
func (p Problem) isCone() bool { return p.areHomogeneous(withRelations(p.Domain, p.Generators)) }

// CheckContraction runs a check on a contraction that rests on proved primes:
// the associated ones, or the minimal ones where only isolated components matter.
func (p Problem) CheckContraction(m *work.Meter, proved func(Problem, *work.Meter) ([]decomp.Component, error), check func(Problem) error) error {
	g, isContraction := p.germ(m)
	if isContraction {
		return check(g)
	}
	primes, err := proved(g, m)
	if err != nil {
		return err
	}
	return check(g.without(m, primes))
}

var errMissesOrigin = errors.New("the prime does not vanish at the origin")

// verifyAtOrigin adds to the claim what the germ still has away from the origin, and
// checks the whole in the polynomial ring. A true claim stays true, since components
// for different primes can be chosen independently.
func (p Problem) verifyAtOrigin(m *work.Meter, claim Claim) error {
	r := &claim.Result
	for i, c := range slices.Concat(r.Components, r.Pending) {
		if p.missesOrigin(m, withRelations(p.Domain, c.Prime)) {
			return &verify.Fault{Index: i, Cause: errMissesOrigin}
		}
	}
	if finite := p.finiteGerm(m); finite != nil {
		return p.verifyFinite(m, finite, claim)
	}
	g := p.withoutUnits(m).global()
	away := func(t run.Task, hasPrimary bool) []decomp.Component {
		found := g.Assemble(m, run.Inline(m, t, hasPrimary), hasPrimary).Components
		return slices.DeleteFunc(found, func(c decomp.Component) bool { return !p.missesOrigin(m, c.Prime) })
	}
	switch {
	case g.isCone():
	case r.Complete && claim.MinimalOnly:
		r.Components = slices.Concat(r.Components, away(g.MinimalPrimes(), r.HasPrimary))
	case r.Complete:
		r.Components = slices.Concat(r.Components, away(g.Decompose(), r.HasPrimary))
	case r.MinimalComplete:
		r.Pending = slices.Concat(r.Pending, away(g.MinimalPrimes(), false))
	}
	return g.Verify(m, claim)
}

// verifyFinite checks a claim about an ideal of finite length. Once the component is seen
// to be the contraction, the rest is a claim about the maximal ideal.
func (p Problem) verifyFinite(m *work.Meter, finite *finiteGerm, claim Claim) error {
	g, k := p.global(), p.Field()
	g.Generators = k.maximal()
	if r := &claim.Result; r.HasPrimary && !claim.MinimalOnly && len(r.Components) > 0 {
		if c := r.Components[0]; p.isContractionWithPowers(m, r.Components) || len(r.Components) == 1 && k.isComponent(m, c, finite.checked()) {
			c.Multiplicity = nil
			r.Components, r.HasPrimary = []decomp.Component{c}, false
		} else {
			g.Generators = finite.checked()
		}
	}
	return g.Verify(m, claim)
}

// isComponent reports whether c has this basis of finite length, and no other multiplicity.
func (k Field) isComponent(m *work.Meter, c decomp.Component, basis []algebra.Poly) bool {
	length := staircase.Degree(m, k.VariableCount(), k.leads(basis), 0).Num()
	return SameList(c.Primary, basis) && (c.Multiplicity == nil || c.Multiplicity.Cmp(length) == 0)
}
