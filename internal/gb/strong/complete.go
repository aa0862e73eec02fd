package strong

import (
	"cmp"
	"math"
	"slices"
)

// swellBits is how far coefficients may outgrow those of the input. It was set on
// the random intersections of TestIntersections.
const swellBits = 128

// complete returns the reduced strong basis, rising, of the module that gens and
// known generate. known is such a basis in degree reverse lexicographic order.
//
// Coefficients explode mostly when degrees drop. If they do, the computation is
// repeated on homogenised input, where none can, at the price of a larger basis.
func (s space) complete(known, gens []vector, rankOne bool) []vector {
	gens = slices.DeleteFunc(slices.Clone(gens), func(g vector) bool { return len(g) == 0 })
	slices.SortStableFunc(gens, func(f, g vector) int { return cmp.Or(degree(f)-degree(g), s.compare(f[0], g[0])) })
	if basis, ok := s.run(known, gens, rankOne, swellBits+2*bits(slices.Concat(known, gens)...)); ok {
		return s.reduced(basis)
	}
	basis, _ := s.run(homogenise(known), homogenise(gens), rankOne, math.MaxInt)
	return s.reduced(dehomogenise(basis))
}

// bits returns the length of the longest coefficient.
func bits(vectors ...vector) int {
	n := 0
	for _, f := range vectors {
		for _, t := range f {
			n = max(n, t.coef.Bits())
		}
	}
	return n
}

// homogenise gives each monomial one more exponent.
func homogenise(vectors []vector) []vector {
	padded := make([]vector, len(vectors))
	for i, f := range vectors {
		d := degree(f)
		for _, t := range f {
			t.exp = append(slices.Clip(t.exp), int32(d-t.exp.Degree()))
			padded[i] = append(padded[i], t)
		}
	}
	return padded
}

func dehomogenise(vectors []vector) []vector {
	plain := make([]vector, len(vectors))
	for i, f := range vectors {
		for _, t := range f {
			t.exp = t.exp[:len(t.exp)-1]
			plain[i] = append(plain[i], t)
		}
	}
	return plain
}

// reduced returns the reduced form of a strong basis, which it reorders.
func (s space) reduced(basis []vector) []vector {
	slices.SortStableFunc(basis, func(f, g vector) int { return cmp.Or(s.compare(f[0], g[0]), f[0].coef.Compare(g[0].coef)) })
	var kept []vector
	for _, f := range basis {
		if !slices.ContainsFunc(kept, func(g vector) bool { return g[0].divides(f[0]) }) {
			kept = append(kept, s.reduceTail(kept, f))
		}
	}
	return kept
}
