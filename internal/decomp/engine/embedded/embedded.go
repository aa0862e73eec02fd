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
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/graded"
	"primdec/internal/gb/ideal"
)

// A region is the whole quotient ring, at the primes that contain none of some units.
type region struct {
	input ideal.Presentation
	// deficient are minimal primes, one of which lies in each embedded prime of the region.
	deficient []*ideal.Ideal
	// base is the ideal there, and like the units in the variables of the chart.
	base  *ideal.Ideal
	units []algebra.Poly
	chart solve.Chart
	// solved is the chart that makes use of all the units, whether or not its basis is the shorter.
	solved solve.Chart
}

// Above reports the embedded components of p, which has the basis a over a field that suits
// package graded. Each of their primes contains one of the deficient minimal primes.
func Above(p ideal.Presentation, a *ideal.Ideal, deficient []*ideal.Ideal) run.Task {
	return func(s *run.Step) {
		r := region{input: p, deficient: deficient, base: a}
		if !p.HasParameters() {
			r.solved = solve.NewChart(s.Meter, p)
		}
		r.divide(s)
	}
}

// divide leaves the primes with a polynomial of the deficient ones to a piece, and the others to the next region.
func (r region) divide(s *run.Step) {
	m := s.Meter
	s.Doing("embedded primes", algebra.Terms(r.base.Basis()))
	defer s.Time("first modules")()
	whole := piece{Module: graded.Whole(r.base), region: &r}
	for _, prime := range r.deficient {
		whole.loci = append(whole.loci, ideal.FromBasis(whole.Base.Ring(), algebra.Map(r.chart.Image(m, prime).Basis(), whole.Form)))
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
	r.deficient = slices.DeleteFunc(slices.Clone(r.deficient), func(prime *ideal.Ideal) bool { return prime.Contains(m, f) })
	before := r.solved.Solved()
	if len(r.deficient) > 0 && !r.input.HasParameters() {
		r.solved = r.solved.Inverting(m, f)
		// With fewer generators, the ideal is a complete intersection above more of its primes.
		r.deficient = slices.DeleteFunc(r.deficient, func(prime *ideal.Ideal) bool {
			return ring.N()-prime.Dimension(m) >= r.solved.Solved()+len(r.solved.Gens)
		})
	}
	if len(r.deficient) == 0 {
		return
	}
	quotient, length := ideal.Present(ring, slices.Concat(r.base.Given(), kernel)...), algebra.Terms(r.base.Basis())
	shortest := min(length, 2*scoutedLength(m, quotient.Gens, length))
	switch {
	case r.solved.Solved() > before && scoutedLength(m, r.solved.Gens, shortest) < shortest:
		r.base, r.chart, r.units = ideal.New(m, ring, r.solved.Gens...), r.solved, r.solved.Units
	case shortest < length:
		r.base = quotient.Ideal(m)
	}
	s.Spawn(r.divide)
}

var regionWays = choice.Declare("region-basis", "shorter", "as-it-is")

// scoutBudget is the work for each term of the basis to beat. It was set on the geometry theorems of SymbolicData.
const scoutBudget = 500

// scoutedLength returns the number of terms in a basis, over Q modulo a prime; or the one to beat, if that takes long.
func scoutedLength(m *work.Meter, gens []algebra.Poly, toBeat int) int {
	length, r := toBeat, ideal.Scout(gens[0].Ring())
	regionWays.Try(m, scoutBudget*int64(toBeat), func() { length = algebra.Terms(ideal.New(m, r, ideal.Images(r, gens)...).Basis()) })
	return length
}
