package verify

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// Cover implements Ring.
func (r Polynomials) Cover(m *work.Meter, gens []algebra.Poly, parts []part) bool {
	return cover(m, r.input(m, gens), parts)
}

var coverWays = choice.Declare("verify-cover", "basis", "solving")

// cover lets the ways with and without a basis take turns.
func cover(m *work.Meter, input ideal.Presentation, parts []part) bool {
	return choice.Race(m, coverWays, basisTurn,
		choice.Sure("basis", func() bool {
			a, primes := input.Ideal(m), primesOf(parts)
			if isUnmixed(m, a) && fillsDegree(m, a, primes) {
				return true
			}
			return Covers(m, a, primes, input.Scope)
		}),
		choice.Sure("solving", func() bool { return coversBySolving(m, input, parts) }))
}

// Covers reports whether the variety of a lies in the union of those of the
// primes, which may be any ideals. It splits on an element f of the nearest prime: a + f is nearer still,
// and a : f^inf, whose components are dense outside f = 0, must do without the
// primes that contain f. Components of too low a dimension for the scope need no cover.
func Covers(m *work.Meter, a *ideal.Ideal, primes []*ideal.Ideal, scope ideal.Scope) bool {
	for !a.IsUnit() && !scope.IsAbove(m, a) {
		if len(primes) == 0 {
			return false
		}
		outside := nearest(m, a, primes)
		if len(outside) == 0 {
			return true
		}
		f := slices.MinFunc(outside, func(f, g algebra.Poly) int { return f.Len()*f.Degree() - g.Len()*g.Degree() })
		without := slices.DeleteFunc(slices.Clone(primes), func(p *ideal.Ideal) bool { return p.Contains(m, f) })
		if len(without) == 0 && scope.MinDimension <= 0 {
			if !inRadical(m, a, f) {
				return false
			}
		} else if saturated := a.Saturate(m, f); !Covers(m, saturated, without, scope) {
			return false
		} else if saturated == a {
			return true
		}
		// A point at which f does not vanish covers nothing of what is left.
		a, primes = a.Add(m, f), slices.DeleteFunc(slices.Clone(primes), func(p *ideal.Ideal) bool { return isPoint(p) && !p.Contains(m, f) })
	}
	return true
}

// isPoint reports whether a linear polynomial gives each variable.
func isPoint(a *ideal.Ideal) bool {
	basis := a.Basis()
	return len(basis) == a.Ring().N() && basis[len(basis)-1].Degree() == 1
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
