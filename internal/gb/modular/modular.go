// Package modular computes Groebner bases over Q from their images modulo
// primes, and proves them. The primes only propose; see docs/internals/dense-kernel.md.
package modular

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
)

// Basis returns the reduced Groebner basis of the ideal of gens, each element
// normalised, by rising leading monomial. There is at least one generator, none
// is zero, and their field is Q.
func Basis(m *work.Meter, gens []algebra.Poly, order algebra.Order) []algebra.Poly {
	return Extend(m, nil, nil, gens, order)
}

// Extend is Basis for the ideal of known and more together. The caller vouches
// that known is a Groebner basis in knownOrder; one of the lists may be empty. That
// spares the costlier half of the proof when more is empty, or only inverts
// polynomials with new variables, as t*f - 1 does. Hints are known to lie in the
// ideal; they shorten the search, and do not burden the proof.
func Extend(m *work.Meter, known []algebra.Poly, knownOrder algebra.Order, more []algebra.Poly, order algebra.Order, hints ...algebra.Poly) []algebra.Poly {
	gens := algebra.Map(slices.Concat(known, more, hints), func(f algebra.Poly) algebra.Poly {
		m.Tick(f.Len() * (2 + f.Bits()/32))
		return f.Normalized()
	})
	p := problem{gens: gens[:len(gens)-len(hints)], hints: gens[len(gens)-len(hints):], order: order, known: len(known), knownOrder: knownOrder}
	// Only finitely many primes can spoil an attempt, none is used twice, and a
	// wide enough margin admits no false fraction.
	s := lifter{m: m, margin: leastMargin}
	attempt := s.attempt
	if !m.MustProve() {
		attempt = s.tested
	}
	defer s.end()
	for {
		if basis := attempt(p, s.primes.next()); basis != nil {
			return basis
		}
	}
}

// A problem has primitive generators over Z, of which the first known form a
// Groebner basis in knownOrder.
type problem struct {
	gens, hints []algebra.Poly
	order       algebra.Order
	known       int
	knownOrder  algebra.Order
}

// A lifter is what lasts from one attempt to the next.
type lifter struct {
	m      *work.Meter
	primes primeSource
	margin int
	// witnesses counts those that have been used.
	witnesses int
	endLift   func() // nil before the first sketch
}

// sketch runs the problem modulo a prime. The meter is told that all further work is a lift.
func (s *lifter) sketch(p problem, prime uint32) *f4.Trace {
	trace := f4.Sketch(s.m, slices.Concat(p.gens, p.hints), p.spared(algebra.WordField(uint64(prime))), p.order, prime)
	if s.endLift == nil {
		s.endLift = s.m.Lift()
	}
	return trace
}

func (s *lifter) end() {
	if s.endLift != nil {
		s.endLift()
	}
}

// newLifter leaves out the first prime, which may have been learnt from; under the tag "rare" it is 2, which no replay can take.
func newLifter(m *work.Meter) *lifter {
	return &lifter{m: m, margin: leastMargin, primes: primeSource{taken: 1}}
}

// attempt returns the proved basis, or nil. Success also proves that the basis
// reduces modulo the prime to that of the generators and hints.
func (s *lifter) attempt(p problem, prime uint32) []algebra.Poly {
	basis, complete := s.within(p, prime)
	if basis == nil {
		// A fraction may have been false.
		s.margin += leastMargin
		return nil
	}
	if complete || basis[0].IsConstant() || s.isComplete(p, basis, prime) {
		return basis
	}
	return nil
}

// within returns a candidate that is proved to lie in the ideal, or nil. complete is set if
// the proof also shows that it is a basis of the whole ideal.
func (s *lifter) within(p problem, prime uint32) (basis []algebra.Poly, complete bool) {
	field := algebra.WordField(uint64(prime))
	if order, solved := p.solvedOrder(field); solved {
		// The prime is lucky, and division by the generators costs less than a check of the trace.
		if basis = s.guess(p, prime); basis == nil || !divides(s.m, p.gens, basis, order) {
			return nil, false
		}
		return basis, true
	}
	l := s.liftSteps(p, prime)
	switch {
	case l.polys == nil:
	case l.basisOnly:
		// This needs none of the steps on the way. In high degrees the homogenised generators span modulo the prime,
		// and so over Q, at least as much as the candidate's leads do. A basis that contains them therefore spans no more.
		if basis = reducedBasis(l.trace, l.polys); basis[0].IsConstant() || IsBasisAbove(s.m, basis, p.gens, p.settledIn(field), p.order) {
			return basis, true
		}
	case !inIdeal(s.m, l.trace, l.polys):
	case l.trace.Reduced != nil:
		return reducedBasis(l.trace, l.polys[l.trace.Count():]), false
	default:
		return interreduce(s.m, l.trace, l.polys), false
	}
	return nil, false
}

// reducedBasis puts the lifted coefficients on the monomials of the trace's Reduced basis.
func reducedBasis(trace *f4.Trace, reduced []integral) []algebra.Poly {
	basis := make([]algebra.Poly, len(reduced))
	for i, f := range reduced {
		basis[i] = trace.Poly(trace.Reduced[i], f.coefs())
	}
	return basis
}
