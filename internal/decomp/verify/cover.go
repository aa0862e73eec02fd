package verify

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// Cover implements Ring. It works for any ideals in place of the primes.
func (Polynomials) Cover(m *work.Meter, a *ideal.Ideal, parts []part) bool {
	primes := make([]*ideal.Ideal, len(parts))
	for i, p := range parts {
		primes[i] = p.Prime
	}
	return covers(m, a, primes)
}

// covers reports whether the variety of a lies in the union of those of the
// primes. It splits on an element f of the nearest prime: a + f is nearer still,
// and a : f^inf, whose components are dense outside f = 0, must do without the
// primes that contain f.
func covers(m *work.Meter, a *ideal.Ideal, primes []*ideal.Ideal) bool {
	for !a.IsUnit() {
		if len(primes) == 0 {
			return false
		}
		outside := nearest(m, a, primes)
		if len(outside) == 0 {
			return true
		}
		f := slices.MinFunc(outside, func(f, g algebra.Poly) int { return f.Len()*f.Degree() - g.Len()*g.Degree() })
		without := slices.DeleteFunc(slices.Clone(primes), func(p *ideal.Ideal) bool { return p.Contains(m, f) })
		if len(without) == 0 {
			if !inRadical(m, a, f) {
				return false
			}
		} else if saturated := a.Saturate(m, f); !covers(m, saturated, without) {
			return false
		} else if saturated == a {
			return true
		}
		a = a.Add(m, f)
	}
	return true
}

// nearest returns the basis elements outside a of the prime that has the fewest.
func nearest(m *work.Meter, a *ideal.Ideal, primes []*ideal.Ideal) []algebra.Poly {
	var fewest []algebra.Poly
	for i, prime := range primes {
		var outside []algebra.Poly
		for _, f := range prime.Basis() {
			if i > 0 && len(outside) >= len(fewest) {
				break
			}
			if !a.Contains(m, f) {
				outside = append(outside, f)
			}
		}
		if i == 0 || len(outside) < len(fewest) {
			fewest = outside
		}
	}
	return fewest
}
