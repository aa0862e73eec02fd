// Package artinian computes with ideals of finite length in the local ring at the
// origin, over Q or a prime field, and never meets their other components.
//
// It finds a standard basis of I + m^(d+1), for the maximal ideal m and rising d. Once all
// monomials of degree d are leading monomials, m^d lies in I + m^(d+1), and by
// Nakayama's lemma in I. The basis is then one of I itself.
package artinian

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// An Ideal contains a power of the maximal ideal. It belongs to the meter that it was made with.
type Ideal struct{ t *truncation }

// New returns the ideal that non-zero polynomials generate in the local ring, in all of
// which the origin is a zero. It declines if the length is infinite, which may take
// long to see; over Q also if that is so modulo a prime that it has chosen.
func New(m *work.Meter, r *algebra.Ring, gens []algebra.Poly) (a Ideal, ok bool) {
	if len(gens) < r.N() {
		return a, false
	}
	bound, longest := estimates(r.N(), gens)
	if r.Field.IsRationals() {
		// The run with fractions is made once, with the bound that the image needs.
		scout := ideal.Scout(r)
		image, ok := raise(m, scout, ideal.Images(scout, algebra.Map(gens, algebra.Poly.Normalized)), bound, longest)
		if !ok {
			return a, false
		}
		bound = image.t.bound
	}
	return raise(m, r, gens, bound, longest)
}

// estimates returns the degree that closes if the first n of the lowest forms are a regular
// sequence, and Bezout's bound on a finite length.
func estimates(n int, gens []algebra.Poly) (bound int, longest float64) {
	var lowest, highest []int
	for _, f := range gens {
		lowest, highest = append(lowest, f.Exp(f.Len()-1).Degree()), append(highest, f.Degree())
	}
	slices.Sort(lowest)
	slices.Sort(highest)
	bound, longest = 1, 1
	for i := range n {
		bound, longest = bound+lowest[i]-1, longest*float64(highest[len(gens)-1-i])
	}
	return bound, longest
}

func raise(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, bound int, longest float64) (a Ideal, ok bool) {
	for ; bound < staircase.MaxStandard; bound += 1 + bound/4 {
		t := truncate(m, r, gens, bound)
		if t.closed {
			return Ideal{t}, true
		}
		if float64(bound) > longest || t.length() > longest {
			break
		}
	}
	return a, false
}

// length counts the standard monomials up to the bound, roughly once they are many.
func (t *truncation) length() (count float64) {
	n := t.ring.N()
	for d, c := range staircase.Numerator(t.meter, t.leads(), slices.Repeat([]int{1}, n), t.bound+1) {
		count += float64(c) * algebra.Multisets(n+1, t.bound-d)
	}
	return count
}

// Length returns the dimension of the quotient as a vector space.
func (a Ideal) Length() algebra.Coef { return staircase.Degree(a.t.meter, a.t.ring.N(), a.t.leads(), 0) }

// StandardBasis returns the reduced one for algebra.LocalOrder, normalised, by falling leading monomial.
func (a Ideal) StandardBasis() []algebra.Poly {
	t := a.t
	var rows []row
	for _, i := range t.basis {
		f := t.elements[i]
		rows = append(rows, t.reduceTail(t.multiple(f, f.lead()), t.reducer))
	}
	slices.SortFunc(rows, func(f, g row) int { return t.Compare(g.lead(), f.lead()) })
	basis := make([]algebra.Poly, len(rows))
	for i, f := range rows {
		basis[i] = t.poly(f)
	}
	return basis
}
