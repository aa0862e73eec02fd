package tree

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
)

// isFree reports whether the module is torsion-free over the ring of the
// variables that do not kill it. The others then generate its only prime.
func (p piece) isFree() bool {
	return !p.Module.Base.LeadSupport().Meets(p.Module.Killers.Complement())
}

// evidentlyLast looks for a cheap proof that the module has no associated prime beyond its minimal primes.
func (r *round) evidentlyLast(m *work.Meter) bool {
	if r.whole && len(r.factors) == 1 && r.factors[0].HasSquareFreeLeads() {
		return true
	}
	top := 0
	for _, prime := range r.primes {
		top = max(top, prime.Dimension(m))
	}
	return !slices.ContainsFunc(r.factors, func(a *ideal.Ideal) bool {
		return !slices.ContainsFunc(r.primes, a.Equal) && (a.Dimension(m) < top || !a.IsEvidentlyUnmixed(m))
	})
}

// keepSocle cuts the module down to what its only minimal prime annihilates, if
// that has short generators. Every associated prime contains it, so no socle is lost.
func (r *round) keepSocle(s *run.Step) {
	if len(r.primes) > 1 || r.Module.Gens[0].IsConstant() || r.last && !s.Primary || algebra.Terms(r.primes[0].Basis()) > shortPrime {
		return
	}
	socle, whole := r.Module.Socle(s.Meter, r.primes[0].Generators(s.Meter))
	if r.Module = socle; !whole && !r.last {
		r.factors = socle.Filtration(s.Meter)
		r.last = r.evidentlyLast(s.Meter)
	}
}

// takeShortcuts settles the primes whose components need no localisation, and
// leaves the others open. It reports whether it has dealt with the whole piece.
func (r *round) takeShortcuts(s *run.Step) (done bool) {
	m := s.Meter
	var easy []*ideal.Ideal
	r.open = nil
	for i, simple := range r.simpleByDegree(m, r.primes) {
		prime, primary := r.primes[i], r.primes[i]
		if !simple && (!r.last || s.Primary) {
			primary = r.evidentComponent(m, prime, r.last && len(r.primes) == 1)
		}
		if primary == nil {
			r.open = append(r.open, prime)
		} else {
			easy, r.kernels = append(easy, prime), append(r.kernels, primary)
		}
	}
	// Where a linear form tells the primes apart, splitting beats saturating.
	if len(r.open) > 0 && len(r.primes) > 1 && !r.last {
		if changed, v, ok := r.linearSplitter(m, r.primes); ok {
			changed.split(s, v)
			return true
		}
	}
	known := slices.Clone(r.kernels)
	for i, prime := range easy {
		s.Spawn(func(s *run.Step) { r.emit(s, prime, func(decomp.Component) *ideal.Ideal { return known[i] }) })
	}
	// The last component is what the others leave of the base.
	if done = r.last && len(r.open) == 1 && len(easy) <= fewOthers && r.Module.Gens[0].IsConstant(); done {
		s.Spawn(func(s *run.Step) {
			r.emit(s, r.open[0], func(decomp.Component) *ideal.Ideal { return local.Remaining(s.Meter, r.Module.Base, r.open[0], known) })
		})
	}
	return done
}

// simpleByDegree marks minimal primes that are their own components. The degree
// of an ideal is the sum of length times degree over its largest primes; so a
// prime has length 1 if its degree is more than what lengths of 1 leave over.
func (p piece) simpleByDegree(m *work.Meter, primes []*ideal.Ideal) []bool {
	simple := make([]bool, len(primes))
	if len(primes) == 1 || !p.Module.Gens[0].IsConstant() {
		return simple
	}
	top := p.Module.Base.Dimension(m)
	excess, degrees := p.Module.Base.Degree(m, top), make([]algebra.Coef, len(primes))
	for i, prime := range primes {
		// This is 0 for a prime of lower dimension.
		degrees[i] = prime.Degree(m, top)
		excess = algebra.Rationals.Sub(excess, degrees[i])
	}
	for i, degree := range degrees {
		simple[i] = degree.Compare(excess) > 0
	}
	return simple
}

// evidentComponent returns the component of a minimal prime of the module if
// that is isolated and there is a short way to it, and otherwise nil. If it is
// the only associated prime, the general way is the shortest.
func (p piece) evidentComponent(m *work.Meter, prime *ideal.Ideal, only bool) *ideal.Ideal {
	base := p.Module.Base
	switch {
	case only || prime.Contains(m, p.Module.Gens...):
		return nil
	case base.Equal(prime) || local.IsSmooth(m, base.Given(), prime):
		return prime
	case prime.Dimension(m) == base.Ring().N()-len(base.Support().List()):
		return local.AtPoint(m, base, prime)
	}
	return nil
}
