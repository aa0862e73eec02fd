package symmetry

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// A shape is a collection of sets of labelled monomials. A permutation that is
// to respect it can be ruled out long before all its images are chosen.
type shape [][]monomial

type monomial struct {
	label  uint64
	powers []power
}

type power struct {
	variable int
	exponent uint64
}

func newMonomial(label uint64, e algebra.Exponents) monomial {
	t := monomial{label: label}
	for v, x := range e {
		if x > 0 {
			t.powers = append(t.powers, power{v, uint64(x)})
		}
	}
	return t
}

// shapeOfPolys has the monomials of each polynomial.
func shapeOfPolys(polys []algebra.Poly) shape {
	sh := make(shape, len(polys))
	for i, f := range polys {
		for t := range f.Len() {
			sh[i] = append(sh[i], newMonomial(0, f.Exp(t)))
		}
	}
	return sh
}

// shapeOfIdeal has the minimal generators of the least monomial ideal that
// contains the homogenisation of a. That depends on no order and no choice of
// generators, so every symmetry of a respects it.
func shapeOfIdeal(m *work.Meter, a *ideal.Ideal) shape {
	n := a.Ring().N()
	var terms []algebra.Exponents
	for _, f := range a.Basis() {
		m.Tick(f.Len() * (8 + n))
		for t := range f.Len() {
			terms = append(terms, append(slices.Clone(f.Exp(t)), int32(f.Degree()-f.Exp(t).Degree())))
		}
	}
	slices.SortFunc(terms, algebra.Exponents.Compare)
	terms = slices.CompactFunc(terms, slices.Equal)
	m.Tick(len(terms) * len(terms) / 16)
	terms = staircase.Minimal(terms)
	set := make([]monomial, len(terms))
	for i, e := range terms {
		set[i] = newMonomial(uint64(e[n]), e[:n])
	}
	return shape{set}
}

// A colouring gives each variable a hash of what is known about it. Hashes that
// collide make the search longer, and never hide a symmetry.
type colouring []uint64

// class returns the variables of one colour.
func (c colouring) class(colour uint64) []int {
	var vars []int
	for v, x := range c {
		if x == colour {
			vars = append(vars, v)
		}
	}
	return vars
}

func (c colouring) classes() int { return len(slices.Compact(slices.Sorted(slices.Values(c)))) }

// refine tells variables apart by the colours of the monomials and sets that
// they occur in, for as long as that makes new classes. It commutes with every
// permutation that respects the shape.
func (sh shape) refine(m *work.Meter, c colouring) colouring {
	var hashes []uint64
	for {
		m.Tick(4 * len(c))
		next := slices.Clone(c)
		for _, set := range sh {
			m.Tick(2 * len(set))
			var whole uint64
			hashes = hashes[:0]
			for _, t := range set {
				var sum uint64
				for _, p := range t.powers {
					sum += mix(c[p.variable], p.exponent)
				}
				hashes = append(hashes, mix(sum, t.label))
				whole += hashes[len(hashes)-1]
			}
			for i, t := range set {
				place := mix(whole, hashes[i])
				for _, p := range t.powers {
					next[p.variable] += mix(place, p.exponent)
				}
			}
		}
		if next.classes() <= c.classes() {
			return c
		}
		c = next
	}
}

// mix hashes a pair. The multiplier is 2^64 over the golden ratio.
func mix(a, b uint64) uint64 {
	const multiplier = 0x9e3779b97f4a7c15
	h := (a + 1) * multiplier
	h = (h ^ h>>32 + b) * multiplier
	h = (h ^ h>>29) * multiplier
	return h ^ h>>32
}
