package strong

import (
	"cmp"
	"math"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/gb/indexed"
)

// swellBits is how far coefficients may outgrow those of the input. It was set on
// the random intersections of TestIntersections.
const swellBits = 128

// complete returns the reduced strong basis, rising, of the module that gens and
// known generate. known is such a basis in degree reverse lexicographic order.
//
// Coefficients explode mostly when degrees drop. If they do, the computation is
// repeated on homogenised input, where none can, at the price of a larger basis.
func (s *space) complete(known, gens []vector, shape shape) []vector {
	gens = slices.DeleteFunc(slices.Clone(gens), vector.isZero)
	slices.SortStableFunc(gens, func(f, g vector) int {
		return cmp.Or(s.highest(f)-s.highest(g), s.Compare(f.monomials[0], g.monomials[0]))
	})
	if basis, ok := s.run(known, gens, shape, swellBits+2*bits(slices.Concat(known, gens)...)); ok {
		return s.reduced(basis)
	}
	basis, _ := s.run(s.padded(known, true), s.padded(gens, true), shape, math.MaxInt)
	return s.reduced(s.padded(basis, false))
}

// bits returns the length of the longest coefficient.
func bits(vectors ...vector) int {
	n := 0
	for _, f := range vectors {
		for _, c := range f.coefs {
			n = max(n, c.Bits())
		}
	}
	return n
}

// padded returns the vectors homogenised, or else without the homogenising variable.
func (s *space) padded(vectors []vector, homogeneous bool) []vector {
	padded, e := make([]vector, len(vectors)), make(algebra.Exponents, s.ring.N()+2)
	for i, f := range vectors {
		d := s.highest(f)
		padded[i] = vector{f.coefs, make([]indexed.Monomial, len(f.coefs))}
		for j, a := range f.monomials {
			copy(e, s.Exp(a))
			if e[s.ring.N()] = 0; homogeneous {
				e[s.ring.N()] = int32(d - s.degree(a))
			}
			padded[i].monomials[j] = s.Of(e)
		}
	}
	return padded
}

// reduced returns the reduced form of a strong basis, which it reorders.
func (s *space) reduced(basis []vector) []vector {
	slices.SortStableFunc(basis, func(f, g vector) int {
		return cmp.Or(s.Compare(f.monomials[0], g.monomials[0]), f.coefs[0].Compare(g.coefs[0]))
	})
	kept := s.divisors(nil)
	for _, f := range basis {
		if !slices.ContainsFunc(kept.elements, func(g vector) bool { return s.divides(g.lead(), f.lead()) }) {
			kept.append(kept.reduceTail(f))
		}
	}
	return kept.elements
}
