package factor

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// SquareFree writes the non-zero f, up to a constant, as a product of powers of
// square-free, pairwise coprime, normalised polynomials, by strictly rising exponent.
func SquareFree(m *work.Meter, f algebra.Poly) []Power {
	s := newFactorizer(m)
	f, content := withoutMonomial(f)
	parts := append(variablePowers(f.Ring(), content), s.squareFree(f.Normalized())...)
	slices.SortStableFunc(parts, func(a, b Power) int { return a.Exponent - b.Exponent })
	var merged []Power
	for _, part := range parts {
		if last := len(merged) - 1; last >= 0 && merged[last].Exponent == part.Exponent {
			merged[last].Base = s.mul(merged[last].Base, part.Base)
		} else {
			merged = append(merged, part)
		}
	}
	return merged
}

// squareFree is Musser's algorithm in one variable after another. A pass takes
// out the factors g^e with e g' non-zero; what survives them all is a p-th power.
// No variable divides f.
func (s factorizer) squareFree(f algebra.Poly) []Power {
	var parts []Power
	for !f.IsConstant() {
		if HasIndecomposablePolytope(f) {
			return append(parts, Power{f, 1})
		}
		if root, p, ok := frobeniusRoot(f); ok {
			return append(parts, raise(s.squareFree(root), p)...)
		}
		rest := s.gcd(f, f.Derivative(mainVariable(f)).Normalized())
		open := s.quotient(f, rest)
		for e := 1; !open.IsConstant(); e++ {
			higher := s.gcd(open, rest)
			if part := s.quotient(open, higher); !part.IsConstant() {
				parts = append(parts, Power{part, e})
			}
			open, rest = higher, s.quotient(rest, higher)
		}
		f = rest
	}
	return parts
}
