package modular

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
)

// Guess is Basis for normalised generators in degree reverse lexicographic order, without the proof: for a caller that
// has a cheaper one. It returns polynomials that are shaped like a reduced basis, or nil.
func Guess(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
	s := lifter{m: m, margin: leastMargin}
	defer s.end()
	return s.guess(problem{gens: gens}, s.primes.next())
}

// guess lifts the reduced basis, and none of the steps on the way to it.
func (s *lifter) guess(p problem, prime uint32) []algebra.Poly {
	trace := s.sketch(p, prime)
	polys := s.liftBasis(trace)
	if polys == nil {
		return nil
	}
	return reducedBasis(trace, polys)
}

// tested is attempt without a proof. It returns the guess if that is the basis modulo a further prime,
// by a whole run there: a replay would not miss a row that vanished by accident when the trace was learnt.
func (s *lifter) tested(p problem, prime uint32) []algebra.Poly {
	basis := s.guess(p, prime)
	if basis == nil {
		return nil
	}
	s.witnesses++
	field := lift.Witnesses.Field(s.witnesses)
	gens, known := images(s.m, field, slices.Concat(p.gens, p.hints)), p.spared(field)
	image := f4.Problem{Known: gens[:known], Gens: gens[known:], Order: p.order}.Basis(s.m)
	if !slices.EqualFunc(image, algebra.Map(images(s.m, field, basis), algebra.Poly.Normalized), algebra.Poly.Equal) {
		// A fraction may have been false.
		s.margin += leastMargin
		return nil
	}
	return basis
}

// images reduces primitive polynomials over Z into a prime field.
func images(m *work.Meter, field algebra.Field, polys []algebra.Poly) []algebra.Poly {
	r := polys[0].Ring().Over(field)
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
		m.Tick(f.Len() * (2 + f.Bits()/256))
		image, _ := f.Image(r)
		return image
	})
}
