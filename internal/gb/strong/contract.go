package strong

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/staircase"
)

const (
	// trialLimit bounds the primes that TorsionFree takes one at a time.
	trialLimit = 1 << 12
	// longestSeries bounds the terms of the Hilbert series that it compares.
	longestSeries = 1 << 12
)

// TorsionFree returns the contraction of a from Q: its saturation by the leading coefficients.
// Modulo one small prime the coefficients stay short, so each of those is taken alone. The other
// factors seldom cause torsion, and are not told apart.
func (a *Ideal) TorsionFree(m *work.Meter) *Ideal {
	if !a.Characteristic().IsZero() {
		return FromBasis(a.ring, []algebra.Poly{a.ring.One()})
	}
	rest := Denominator(a.basis)
	for p := uint64(2); p < trialLimit && !rest.IsOne(); p = uint64(lift.NextPrime(p)) {
		if algebra.Remainder(rest.Num(), p) != 0 {
			continue
		}
		for algebra.Remainder(rest.Num(), p) == 0 {
			rest = algebra.QuoExact(rest, algebra.Integer(int64(p)))
		}
		if a.mayHaveTorsion(m, algebra.WordField(p)) {
			a = a.Saturate(m, a.ring.Int(int64(p)))
		}
	}
	if rest.IsOne() {
		return a
	}
	return a.Saturate(m, a.ring.Constant(rest))
}

// mayHaveTorsion reports whether the characteristic of k divides zero modulo a, or true if the degrees are too high to tell.
//
// It does so exactly if it does modulo the homogenised ideal, which the homogenised basis generates. There each
// degree is a finite Z-module, whose dimension over k exceeds that over Q exactly if it has such torsion.
func (a *Ideal) mayHaveTorsion(m *work.Meter, k algebra.Field) bool {
	wider := a.ring.Extend(1)
	fibre := wider.Over(k)
	var generic []algebra.Exponents
	var images []algebra.Poly
	for _, f := range a.basis {
		f = f.Homogenize(wider)
		image, _ := f.Image(fibre) // the coefficients are integers
		generic, images = append(generic, f.Exp(0)), append(images, image)
	}
	special := gb.Leads(gb.Compute(m, fibre, images, gb.Options{}))
	// No term of a numerator lies above the common multiple of the monomials.
	common := make(algebra.Exponents, wider.N())
	for _, e := range slices.Concat(generic, special) {
		for v, x := range e {
			common[v] = max(common[v], x)
		}
	}
	if common.Degree() > longestSeries {
		return true
	}
	ones := slices.Repeat([]int{1}, wider.N())
	return !slices.Equal(staircase.Numerator(m, generic, ones, common.Degree()+1), staircase.Numerator(m, special, ones, common.Degree()+1))
}
