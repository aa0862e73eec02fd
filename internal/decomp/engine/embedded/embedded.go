// Package embedded finds the embedded components of an ideal whose minimal primes are known.
//
// The associated primes that contain f are those of the submodule 0 : f, and the others those of the
// localisation at f, as in package tree. But here each submodule gets generators and relations of its
// own, which are far shorter than the basis of the ideal. The minimal primes say which f to take.
package embedded

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/graded"
	"primdec/internal/gb/ideal"
)

// A region is the whole quotient ring, at the primes that contain none of some units.
type region struct {
	stratum
	// base is the ideal there, and like the units in the variables of the chart. That
	// lags behind the chart of the stratum where solving makes the basis longer.
	base  *ideal.Ideal
	units []algebra.Poly
	chart solve.Chart
}

// Above reports the embedded components of p, which has the basis a over a field that suits
// package graded. Each of their primes contains one of the deficient minimal primes.
func Above(p ideal.Presentation, a *ideal.Ideal, deficient []*ideal.Ideal) run.Task {
	return func(s *run.Step) {
		r := region{stratum: newStratum(s.Meter, p, deficient), base: a}
		if !r.isEmpty() && !r.solved.IsWhole() && r.hasShorterChart(s.Meter, algebra.Terms(a.Basis())) {
			r = r.inChart(s.Meter)
		}
		r.divide(s)
	}
}

// InCharts is Above without a basis of p, which has no parameters. It divides by pivots first, and computes bases only in the
// charts that are left. It returns false, and reports nothing, if one of them is the whole ideal.
func InCharts(s *run.Step, p ideal.Presentation, deficient []*ideal.Ideal) (complete bool) {
	s.Doing("embedded primes", algebra.Terms(p.Gens))
	defer s.Time("charts")()
	leaves, ok := newStratum(s.Meter, p, deficient).leaves(s.Meter)
	for _, t := range leaves {
		s.Spawn(func(s *run.Step) {
			s.Doing("embedded primes", algebra.Terms(t.solved.Gens))
			stop := s.Time("regions")
			r := t.inChart(s.Meter)
			stop()
			r.divide(s)
		})
	}
	return ok
}

// Charts returns localisations of p in fewer variables, among whose embedded primes are all those of p. Like InCharts, it may decline.
func Charts(m *work.Meter, p ideal.Presentation, deficient []*ideal.Ideal) (charts []ideal.Presentation, ok bool) {
	leaves, ok := newStratum(m, p, deficient).leaves(m)
	for _, t := range leaves {
		charts = append(charts, p.With(t.solved.Gens...).Within(m, ideal.Scope{NonZero: t.solved.Units, MinDimension: p.Raised(t.solved.Solved()).MinDimension}))
	}
	return charts, ok
}

// divide leaves the primes with a polynomial of the loci to a piece, and the others to the next region.
func (r region) divide(s *run.Step) {
	m := s.Meter
	if r.isEmpty() {
		return
	}
	s.Doing("embedded primes", algebra.Terms(r.base.Basis()))
	defer s.Time("first modules")()
	whole := piece{Module: graded.Whole(r.base), region: &r}
	for _, locus := range r.loci(m) {
		whole.loci = append(whole.loci, ideal.FromBasis(whole.Base.Ring(), algebra.Map(r.chart.Image(m, locus).Basis(), whole.Form)))
	}
	form := commonest(m, whole.loci, func(f algebra.Poly) bool { return whole.IsKilledBy(m, f) })
	if form.IsZero() {
		// The base is its only prime.
		return
	}
	with, kernel := whole.with(m, form)
	s.Spawn(with.localise)
	s.Spawn(func(s *run.Step) { r.invert(s, whole.Affine(form), whole.Elements(s.Meter, kernel)) })
}

// invert goes on with f as a further unit. The kernel generates what it annihilates.
func (r region) invert(s *run.Step, f algebra.Poly, kernel []algebra.Poly) {
	m, ring := s.Meter, r.base.Ring()
	defer s.Time("regions")()
	r.units = append(slices.Clip(r.units), f)
	before := r.solved.Solved()
	r.stratum = r.without(m, f)
	if r.isEmpty() {
		return
	}
	quotient, length := ideal.Present(ring, slices.Concat(r.base.Given(), kernel)...), algebra.Terms(r.base.Basis())
	shortest := min(length, 2*scoutedLength(m, quotient.Gens, length))
	switch {
	case r.solved.Solved() > before && r.hasShorterChart(m, shortest):
		r = r.inChart(m)
	case shortest < length:
		r.base = quotient.Ideal(m)
	}
	s.Spawn(r.divide)
}

// inChart returns the region of a stratum, in the variables that it has left.
func (t stratum) inChart(m *work.Meter) region {
	return region{t, ideal.New(m, t.input.Ring, t.solved.Gens...), t.solved.Units, t.solved}
}

func (t stratum) hasShorterChart(m *work.Meter, terms int) bool {
	return scoutedLength(m, t.solved.Gens, terms) < terms
}

var regionWays = choice.Declare("region-basis", "shorter", "as-it-is")

// scoutBudget is the work for each term of the basis to beat. It was set on the geometry theorems of SymbolicData.
const scoutBudget = 500

// scoutedLength returns the number of terms in a basis, over Q modulo a prime; or the one to beat, if that takes long.
func scoutedLength(m *work.Meter, gens []algebra.Poly, toBeat int) int {
	length, r := toBeat, lift.Scout(gens[0].Ring())
	regionWays.Try(m, scoutBudget*int64(toBeat), func() { length = algebra.Terms(ideal.New(m, r, ideal.Images(r, gens)...).Basis()) })
	return length
}
