package local

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// A Socle is that of R/I at an associated prime.
type Socle struct {
	// Gens have integer coefficients, and generate I near the prime.
	Gens  []algebra.Poly
	Prime *ideal.Ideal
	// Elements span the socle there, and Rank is its dimension over the residue field.
	Elements []algebra.Poly
	Rank     int
}

// Component returns the hull Q of I plus powers of the prime's generators, such that the socle embeds in R/Q; see
// Component for why that serves. High enough powers do, by the lemma of Artin and Rees.
func (s Socle) Component(m *work.Meter) *ideal.Ideal {
	s.Elements = algebra.Map(s.Elements, algebra.Poly.Normalized)
	roots := s.Prime.Generators(m)
	exponents := slices.Repeat([]int{2}, len(roots))
	if hasGeneralFibres(s.Prime.Ring().Field) {
		exponentWays.Try(m, scoutBudget, func() { exponents = s.onFibres(m, roots, exponents) })
	}
	for attempt := 0; ; attempt, exponents = attempt+1, higher(exponents) {
		if q := hull(m, s.Gens, s.Prime, roots, exponents); q != nil && s.embedsIn(m, q, attempt) {
			return q
		}
	}
}

// embedsIn reports whether the elements take Rank from the length of the primary q; they cannot take more.
//
// Over Q the degree of the sum is found modulo a prime, another at each attempt. That can only
// raise it, since the basis of q homogenises to a basis whose image has nothing at infinity.
func (s Socle) embedsIn(m *work.Meter, q *ideal.Ideal, attempt int) bool {
	q, ok := imageAt(q, attempt)
	if !ok {
		return false
	}
	s.Elements = ideal.Images(q.Ring(), s.Elements)
	return s.shortens(m, q)
}

// shortens reports whether the elements take Rank times the degree of the prime from that of q.
func (s Socle) shortens(m *work.Meter, q *ideal.Ideal) bool {
	k, dimension := algebra.Rationals, s.Prime.Dimension(m)
	lost := k.Sub(q.Degree(m, dimension), q.Add(m, q.Remainders(m, s.Elements)...).Degree(m, dimension))
	return lost.Equal(k.Mul(s.Prime.Degree(m, dimension), k.Int(int64(s.Rank))))
}

// onFibres returns low exponents that do at a random point of the prime's independent variables.
func (s Socle) onFibres(m *work.Meter, roots []algebra.Poly, given []int) []int {
	for f := range risingFibres(m, s.Gens, s.Prime, roots, given) {
		if socle := (Socle{Prime: f.prime, Elements: f.Of(m, s.Elements...), Rank: s.Rank}); socle.shortens(m, f.sum) {
			return socle.lowered(m, f.sum, f.roots, f.exponents)
		}
	}
	return given
}

// lowered takes the powers in the zero-dimensional q down, one after another, as far as the socle still embeds.
func (s Socle) lowered(m *work.Meter, q *ideal.Ideal, roots []algebra.Poly, exponents []int) []int {
	for i, f := range roots {
		s.Elements = q.Remainders(m, s.Elements)
		for low := 0; low+1 < exponents[i]; {
			middle := (low + exponents[i]) / 2
			if larger := q.Add(m, q.Power(m, f, middle)); larger == q || s.shortens(m, larger) {
				q, exponents[i] = larger, middle
			} else {
				low = middle
			}
		}
	}
	return exponents
}
