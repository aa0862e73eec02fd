package solve

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/ideal"
)

// Embedded reports the embedded components, each of whose primes contains one of the deficient
// minimal primes, without a basis of the ideal. It returns false if it meets a prime near
// which the ideal gets no simpler; what it has reported until then is right.
//
// The germ at a prime P is the ideal wherever none of the germ's units vanishes, and
// decompose gives the components there. Any other prime above P contains a minimal prime
// of P and a unit, whose turn comes later.
func Embedded(s *run.Step, p ideal.Presentation, deficient []*ideal.Ideal, decompose func(ideal.Presentation) run.Task) (complete bool) {
	var visited, reported decomp.PrimeSet
	for _, prime := range deficient {
		reported.Add(prime.Basis())
	}
	for open := slices.Clone(deficient); len(open) > 0; open = open[1:] {
		prime := open[0]
		if !visited.Add(prime.Basis()) {
			continue
		}
		s.Doing("embedded primes", algebra.Terms(prime.Basis()))
		g := newGerm(s.Meter, p, prime)
		if g.steps == nil && len(g.units) == 0 {
			return false
		}
		for _, c := range run.Inline(s.Meter, decompose(g.presented(s.Meter, p)), s.Primary) {
			if lifted := g.above(s.Meter, ideal.FromBasis(p.Ring, c.Prime)); lifted != nil && reported.Add(lifted.Basis()) {
				var primary *ideal.Ideal
				if s.Primary {
					primary = g.steps.undo(s.Meter, ideal.FromBasis(p.Ring, c.Primary), p.Gens)
				}
				s.Emit(lifted, primary)
			}
		}
		if !p.HasRoomAbove(s.Meter, prime) {
			continue
		}
		for _, u := range ideal.Distinct(g.units) {
			open = append(open, minprimes.Within(s.Meter, prime.Add(s.Meter, u), p.Scope)...)
		}
	}
	return true
}

// presented returns the germ of p, with the scope of p in its coordinates.
func (g germ) presented(m *work.Meter, p ideal.Presentation) ideal.Presentation {
	return p.With(g.gens...).Within(m, ideal.Scope{
		NonZero:      algebra.Map(p.NonZero, func(f algebra.Poly) algebra.Poly { return g.steps.follow(m, f) }),
		MinDimension: g.steps.raised(p.MinDimension),
	})
}

// above returns the prime of the whole ring that a prime of the germ stands for, if that contains the germ's own and no unit.
func (g germ) above(m *work.Meter, small *ideal.Ideal) *ideal.Ideal {
	vanishes := func(f algebra.Poly) bool { return small.Contains(m, g.steps.follow(m, f)) }
	if slices.ContainsFunc(g.units, vanishes) || slices.ContainsFunc(g.prime.Basis(), func(f algebra.Poly) bool { return !vanishes(f) }) {
		return nil
	}
	return g.steps.undo(m, small, nil)
}
