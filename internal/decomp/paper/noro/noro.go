// Package noro decomposes an ideal by Noro's method of 2010, as Kawazoe and Noro
// (2011) state it in their Algorithm 1. Its separating ideals are large but not
// saturated, so it may meet a few redundant components.
package noro

import (
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
)

// Decompose returns the decomposition of a.
func Decompose(a *ideal.Ideal) run.Task {
	return func(s *run.Step) {
		r := decomposer{step: s, found: a.Span(s.Meter, a.Ring().One())}
		for target := a; !target.IsUnit(); {
			target = r.pursue(target)
		}
		r.candidates.EmitMinimal(s, a)
	}
}

type decomposer struct {
	step       *run.Step
	candidates separate.Candidates // QL_in
	found      ideal.Subquotient   // Q_in/I_in
}

// pursue keeps to one target I for as long as I : Q grows. It returns the
// target to restart from, which is larger, or the unit ideal at the end. The
// input is always the intersection of Q_in and the remaining ideal.
func (r *decomposer) pursue(target *ideal.Ideal) *ideal.Ideal {
	m, unit := r.step.Meter, ideal.Unit(target.Ring())
	minimal := minprimes.Of(m, target)
	q := target.Span(m, target.Ring().One()) // Q/I
	colon := target
	for remaining, primes := target, minimal; ; primes = minprimes.Of(m, remaining) {
		components := separate.Isolated(m, remaining, primes)
		r.candidates.Add(r.step, primes, components)
		if remaining.IsEvidentlyUnmixed(m) {
			return unit // Q_t = I_t
		}
		q = separate.Intersect(m, q, components...)
		if target == r.found.Base {
			r.found = q
		} else {
			r.found = separate.Intersect(m, r.found, components...)
		}
		if q.IsZero() || r.found.IsZero() {
			return unit
		}
		// This also restarts when Q has not changed.
		previous := colon
		if colon = q.Annihilator(m); colon.Equal(previous) {
			return remaining
		}
		remaining = separatingSum(m, q, colon, minimal)
	}
}

// separatingSum returns I + J for a separating ideal J of the module Q/I. J has as
// many powers of the generators of I : Q as it can, all with the least exponent
// that admits one. Q lies in every isolated component, so some generator is
// outside the radical of I, and J is not inside I.
func separatingSum(m *work.Meter, q ideal.Subquotient, colon *ideal.Ideal, minimal []*ideal.Ideal) *ideal.Ideal {
	gens := separate.OutsideRadical(m, colon.Basis(), minimal)
	separation := separate.NewSeparation(m, q)
	for exponent := 1; separation.Remaining() == q.Base; exponent++ {
		separation.AddPowers(gens, exponent)
	}
	return separation.Remaining()
}
