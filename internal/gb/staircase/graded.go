package staircase

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A Series is the Hilbert series of a graded module, as its whole numerator over (1 - t)^n, modulo 2^64.
type Series []int64

// SeriesOf returns that of the quotient by some monomials, of which there is at least one.
func SeriesOf(m *work.Meter, gens []algebra.Exponents) Series {
	return Numerator(m, gens, slices.Repeat([]int{1}, len(gens[0])), numeratorLength(gens))
}

// numeratorLength uses that no shift in Taylor's resolution exceeds the degree of the least common multiple.
func numeratorLength(gens []algebra.Exponents) int {
	lcm := slices.Clone(gens[0])
	for _, g := range gens {
		for v, e := range g {
			lcm[v] = max(lcm[v], e)
		}
	}
	return lcm.Degree() + 1
}

// Plus returns s + sign * t^shift * other, which must have no negative power of t.
func (s Series) Plus(sign int64, shift int, other Series) Series {
	sum := make(Series, max(len(s), len(other)+shift))
	copy(sum, s)
	for d, c := range other {
		if c != 0 {
			sum[d+shift] += sign * c
		}
	}
	return sum
}

// Minus returns s - other.
func (s Series) Minus(other Series) Series { return s.Plus(-1, 0, other) }

// IsZero reports whether the module is.
func (s Series) IsZero() bool { return !slices.ContainsFunc(s, func(c int64) bool { return c != 0 }) }

// Excess returns the first degree in which the quotient by the monomials is larger than s says, and by how
// much; or zeros. It is nowhere smaller. The search starts with a short series, up to the likely degree.
func (s Series) Excess(m *work.Meter, gens []algebra.Exponents, likely int) (degree, excess int) {
	for _, length := range []int{likely + 1, max(numeratorLength(gens), len(s))} {
		for d, c := range Series(Numerator(m, gens, slices.Repeat([]int{1}, len(gens[0])), length)).Minus(s)[:length] {
			if c != 0 {
				return d, int(c)
			}
		}
	}
	return 0, 0
}

// Degree returns that of a module which is not zero.
func (s Series) Degree() int64 {
	for s = slices.Clone(s); ; {
		// The partial sums divide by 1 - t.
		for d := 1; d < len(s); d++ {
			s[d] += s[d-1]
		}
		if last := s[len(s)-1]; last != 0 {
			return last
		}
	}
}
