package embedded

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/ideal"
)

// A stratum is the primes that contain some polynomials and none of some units.
type stratum struct {
	input ideal.Presentation
	// minimal are the deficient primes of the input.
	minimal []*ideal.Ideal
	// traces has those that may lie in an embedded prime of the stratum.
	traces []trace
	// solved makes use of the units. It stays as it is if the input has parameters, which its generators do not know of.
	solved solve.Chart
}

// A trace is a deficient prime, with the least primes of a stratum that contain it.
type trace struct {
	prime *ideal.Ideal
	loci  []*ideal.Ideal
}

func newStratum(m *work.Meter, p ideal.Presentation, deficient []*ideal.Ideal) stratum {
	t := stratum{input: p, minimal: deficient, solved: solve.Chart{Gens: p.Gens}}
	for _, prime := range deficient {
		t.traces = append(t.traces, trace{prime, []*ideal.Ideal{prime}})
	}
	return t.inverting(m, p.NonZero...)
}

// isEmpty reports whether there is no room for an embedded prime.
func (t stratum) isEmpty() bool { return len(t.traces) == 0 }

// loci returns primes, one of which lies in each embedded prime of the stratum.
func (t stratum) loci(m *work.Meter) (loci []*ideal.Ideal) {
	for _, c := range t.traces {
		loci = append(loci, c.loci...)
	}
	return minprimes.Minimal(m, loci)
}

// replacing puts a list of primes in place of each locus.
func (t stratum) replacing(by func(locus *ideal.Ideal) []*ideal.Ideal) stratum {
	traces := t.traces
	t.traces = nil
	for _, c := range traces {
		var loci []*ideal.Ideal
		for _, locus := range c.loci {
			loci = append(loci, by(locus)...)
		}
		if len(loci) > 0 {
			t.traces = append(t.traces, trace{c.prime, loci})
		}
	}
	return t
}

// with returns the part whose primes contain f.
func (t stratum) with(m *work.Meter, f algebra.Poly) stratum {
	scope := ideal.Scope{NonZero: t.solved.Inverted, MinDimension: t.input.MinDimension}
	t = t.replacing(func(locus *ideal.Ideal) []*ideal.Ideal {
		if locus.Contains(m, f) {
			return []*ideal.Ideal{locus}
		}
		return minprimes.Within(m, locus.Add(m, f), scope)
	})
	for i, c := range t.traces {
		t.traces[i].loci = minprimes.Minimal(m, c.loci)
	}
	return t
}

// without returns the other part.
func (t stratum) without(m *work.Meter, f algebra.Poly) stratum {
	return t.replacing(func(locus *ideal.Ideal) []*ideal.Ideal {
		if locus.Contains(m, f) {
			return nil
		}
		return []*ideal.Ideal{locus}
	}).inverting(m, f)
}

// inverting takes in units that no locus contains. Where the ideal then has no more generators than any
// of its minimal primes has codimension, it is a complete intersection, and has no embedded prime.
func (t stratum) inverting(m *work.Meter, units ...algebra.Poly) stratum {
	if t.isEmpty() || t.input.HasParameters() {
		return t
	}
	t.solved = t.solved.Inverting(m, units...)
	t.traces = slices.DeleteFunc(slices.Clone(t.traces), func(c trace) bool {
		return t.input.Ring.N()-c.prime.Dimension(m) >= t.solved.Solved()+len(t.solved.Gens)
	})
	return t
}

// leaves divides the stratum until no unit would simplify a chart. ok is false if that leaves the whole ideal.
func (t stratum) leaves(m *work.Meter) (leaves []stratum, ok bool) {
	if t.isEmpty() {
		return nil, true
	}
	loci := t.loci(m)
	f := t.solved.Simplifying(m, func(f algebra.Poly) bool {
		return slices.ContainsFunc(loci, func(locus *ideal.Ideal) bool { return !locus.Contains(m, f) })
	})
	if f.IsZero() {
		if t.solved.IsWhole() {
			return nil, false
		}
		return []stratum{t}, true
	}
	with, ok := t.with(m, f).leaves(m)
	if !ok {
		return nil, false
	}
	without, ok := t.without(m, f).leaves(m)
	if !ok {
		return nil, false
	}
	return append(without, with...), true
}
