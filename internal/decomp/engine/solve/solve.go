// Package solve finds minimal primes by solving for variables and branching, on
// the generators: it makes no Groebner basis of the whole ideal.
//
// The strata that it visits are disjoint and cover the variety. Of two of them,
// the later has an equation that is a unit on the earlier, and so no prime of
// the later lies in one of the earlier. Hence a prime is minimal as soon as it
// contains none of those found before it.
package solve

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/local"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// A stratification goes through the minimal primes of one ideal.
type stratification struct {
	input ideal.Presentation
	// bound is the highest codimension of a minimal prime in the scope. Krull's theorem gives
	// one, which holds where the non-zero polynomials are inverted too.
	bound int
	open  []branch // a stack
	// known are the primes found that others could contain.
	known known
	// mayGiveUp lets it end at once if it has only solved linear equations, and can do no more.
	mayGiveUp, gaveUp bool
	// short is set if an input that is prime needs no basis.
	short bool
	// inside, if not nil, is a prime; the strata that have no prime in it may then be left out.
	inside *ideal.Ideal
}

func newStratification(p ideal.Presentation) *stratification {
	root := func(m *work.Meter) *stratum {
		s := &stratum{units: slices.Clip(p.NonZero), lineage: lineage{parameters: p.Parameters, assumed: p.NonZero}}
		for _, f := range p.Gens {
			if !s.require(m, nil, []algebra.Poly{f}) {
				return nil
			}
		}
		return s
	}
	unknowns := slices.DeleteFunc(p.Ring.Support(p.Gens).List(), p.Parameters.Has)
	return &stratification{input: p, bound: min(len(p.Gens), len(unknowns), p.Ring.N()-p.MinDimension), open: []branch{root}, known: newKnown(p.Ring)}
}

func (s *stratification) isDone() bool { return len(s.open) == 0 }

// advance visits one stratum, and returns the minimal primes that it settles.
func (s *stratification) advance(m *work.Meter) []*prime {
	last := len(s.open) - 1
	next := s.open[last]
	s.open = slices.Delete(s.open, last, last+1)
	t := s.enter(m, next)
	if t == nil {
		return nil
	}
	if branches := t.branches(m); branches != nil {
		s.open = append(s.open, branches...)
		return nil
	}
	equations := t.equations()
	if s.gaveUp = s.mayGiveUp && len(equations) > 1 && t.isWhole() && s.isDone(); s.gaveUp {
		return nil
	}
	return s.leaf(m, t, equations)
}

// enter returns the stratum of a branch, or nil if it evidently has no minimal prime that is wanted.
func (s *stratification) enter(m *work.Meter, b branch) *stratum {
	t := b(m)
	if t == nil || s.inside != nil && !t.keepInside(m, s.inside) || !t.tidy(m) {
		return nil
	}
	// Two irreducible equations have no common factor.
	depth := t.steps.depth()
	if depth+max(min(len(t.equations()), 2), min(len(t.clauses), 1)) > s.bound || s.known.vanishes(m, t.steps, ideal.FromBasis(s.input.Ring, nil), depth, nil) {
		return nil
	}
	return t
}

// leaf returns the minimal primes in a stratum that has only irreducible equations, and no pivot worth taking.
func (s *stratification) leaf(m *work.Meter, t *stratum, equations []algebra.Poly) []*prime {
	r := s.input.Ring
	residuals, rest := []*ideal.Ideal{ideal.FromBasis(r, equations)}, s.input.With(equations...)
	switch {
	case len(equations) <= 1:
	case r.Field.IsRationals() && gb.Homogeneous(equations) && t.looksFinite(m):
		// Forms can only gain zeros modulo a prime, so the origin is their only one. It is no point if it makes a parameter zero.
		if rest.HasParameters() {
			return nil
		}
		residuals[0] = ideal.OfVariables(r, r.Support(equations))
	default:
		residuals = minprimes.Within(m, rest.Ideal(m), ideal.Scope{NonZero: t.units, MinDimension: t.steps.raised(s.input.MinDimension)})
	}
	var primes []*prime
	for _, residual := range residuals {
		p := &prime{codimension: t.steps.depth() + r.N() - residual.Dimension(m), residual: residual, lineage: t.lineage, gens: s.input.Gens}
		if p.codimension <= s.bound && !slices.ContainsFunc(t.units, func(u algebra.Poly) bool { return residual.Contains(m, u) }) &&
			!s.known.vanishes(m, t.steps, residual, p.codimension-1, p.ideal) {
			primes = append(primes, p)
		}
	}
	for _, p := range primes {
		p.reduced = t.departure.IsZero() && !t.lostFactor && len(primes) == 1 && (len(equations) <= 1 || local.IsSmooth(m, equations, p.residual))
		if s.short && p.reduced && p.codimension < len(s.input.Gens) && !gb.Homogeneous(s.input.Gens) {
			p.closeUnlessInput(m)
		}
		if p.isInput {
			s.open = nil
		} else if p.codimension < s.bound {
			p.closed = p.ideal(m)
			s.known.add(newKnownPrime(m, p))
		}
	}
	return primes
}
