package modular

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/gb/f4"
)

// Where degrees fall there are two traces to choose from. The affine one is what F4 does modulo a
// prime: its matrices are the smaller, but its coefficients may grow with every fall. On homogenised
// generators each result is a member of a reduced basis, which limits its length, but all that lies at
// infinity is computed too.
var (
	learning = choice.Declare("homogenised-trace", "learnt", "postponed")
	lifting  = choice.Declare("lifted-trace", "affine", "homogenised")
)

// Both were set on the systems of SymbolicData, and on reaction networks.
const (
	// learningTurn is what the homogenised run gets once a single image has not been enough, in multiples of the affine one.
	learningTurn = 5
	// liftingTurn is a turn in the race, in multiples of the work on both.
	liftingTurn = 8
)

// lifted has candidates for the numbered polynomials of a trace; none if it proved unfit.
type lifted struct {
	trace *f4.Trace
	polys []integral
	// basisOnly is set if they are the Reduced basis alone, as the homogenised generators have no component at infinity.
	basisOnly bool
}

// liftSteps learns a trace, and lifts as much of it as a proof needs.
func (s *lifter) liftSteps(p problem, prime uint32) lifted {
	m, gens, known := s.m, slices.Concat(p.gens, p.hints), p.spared(algebra.WordField(uint64(prime)))
	all := func(trace *f4.Trace, images ...*f4.Image) lifted {
		return lifted{trace: trace, polys: s.liftAll(trace, images...)}
	}
	if len(p.order) > 1 {
		return all(f4.Learn(m, gens, known, p.order, prime))
	}
	start := m.Spent()
	affine := s.sketch(p, prime)
	if !affine.Falls {
		// The two traces are one, and the results are reduced as they are.
		affine.Reduced = nil
		return all(affine)
	}
	effort, image := m.Spent()-start, s.image(affine.Replay)
	if image == nil {
		return lifted{}
	}
	if results := s.liftSingle(image, len(affine.Generators)); results != nil {
		return lifted{trace: affine, polys: append(integrals(affine.Generators), results...)}
	}
	var homogenised *f4.Trace
	learn := func() { homogenised = f4.Learn(m, gens, known, p.order, prime) }
	learnt := learning.Try(m, learningTurn*effort, learn)
	return choice.Race(m, lifting, liftingTurn*(m.Spent()-start),
		choice.Sure("affine", func() lifted { return all(affine, image) }).
			If(!learnt || !homogenised.FallsIrrelevantly && len(affine.Steps) <= 2*len(homogenised.Steps)),
		choice.Sure("homogenised", func() lifted {
			if !learnt {
				learn()
			}
			if homogenised.FallsIrrelevantly {
				return lifted{affine, s.liftBasis(affine), true}
			}
			return all(homogenised)
		}))
}

// liftAll returns candidates for all the polynomials of a trace, or nil.
func (s *lifter) liftAll(trace *f4.Trace, images ...*f4.Image) []integral {
	results := s.lift(trace.Replay, len(trace.Generators), trace.Count()+len(trace.Reduced), images...)
	if results == nil {
		return nil
	}
	return append(integrals(trace.Generators), results...)
}

// liftBasis returns candidates for its Reduced basis, or nil.
func (s *lifter) liftBasis(trace *f4.Trace) []integral {
	return s.lift(trace.Replay, trace.Count(), trace.Count()+len(trace.Reduced))
}
