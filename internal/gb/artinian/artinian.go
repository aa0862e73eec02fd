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
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// An Ideal contains a power of the maximal ideal. It belongs to the meter that it was made with.
type Ideal struct {
	ring *algebra.Ring
	gens []algebra.Poly
	// image is the closed run over the field itself, or over Q modulo a prime.
	image *truncation
}

// New returns the ideal that normalised polynomials generate in the local ring, none of which
// is zero or a unit there. It declines if the length is infinite, which may take
// long to see; over Q also if that is so modulo a prime that it has chosen.
func New(m *work.Meter, r *algebra.Ring, gens []algebra.Poly) (a Ideal, ok bool) {
	if len(gens) < r.N() {
		return a, false
	}
	scout := lift.Scout(r)
	images := ideal.Images(scout, gens)
	for bound, longest := estimates(r.N(), gens); bound < staircase.MaxStandard; bound = raised(bound) {
		t := truncate(m, scout, images, bound)
		if t.closed {
			return Ideal{r, gens, t}, true
		} else if float64(bound) > longest || t.length() > longest {
			break
		}
	}
	return a, false
}

// raised returns the next bound to try. The cost of a run grows as a high power of it.
func raised(bound int) int { return bound + 1 + bound/4 }

// exact returns a closed run over the field itself. There is one, as the length is at most that of the image.
func (a Ideal) exact() *truncation {
	t := a.image
	for bound := t.bound; !t.ring.Field.Equal(a.ring.Field) || !t.closed; bound = raised(bound) {
		t = truncate(t.meter, a.ring, a.gens, bound)
	}
	return t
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

// length counts the standard monomials up to the bound, roughly once they are many.
func (t *truncation) length() (count float64) {
	n := t.ring.N()
	for d, c := range staircase.Numerator(t.meter, t.leads(), slices.Repeat([]int{1}, n), t.bound+1) {
		count += float64(c) * algebra.Multisets(n+1, t.bound-d)
	}
	return count
}

// StandardBasis returns a minimal one for algebra.LocalOrder, by falling leading monomial.
func (a Ideal) StandardBasis() (basis []algebra.Poly) {
	t := a.exact()
	for _, i := range slices.SortedFunc(slices.Values(t.basis), func(i, j int) int { return t.Compare(t.elements[j].lead(), t.elements[i].lead()) }) {
		f := t.elements[i]
		basis = append(basis, t.poly(t.multiple(f, f.lead())))
	}
	return basis
}
