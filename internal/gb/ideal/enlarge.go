package ideal

import (
	"slices"
	"sync"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/modular"
)

// An enlargement is an operation that takes an ideal over Q to a larger one, K, and can only gain modulo a prime:
// the integer polynomials of K fall into its result on the image. Quotients, saturations and kernels are such.
//
// So a candidate need only lie in K. The initial ideal of K is no larger than that of the result,
// degree by degree, and the candidate has all of its generators: it is the basis of K.
type enlargement struct {
	// of may decline an image, with nil.
	of func(image *Ideal) *Ideal
	// conditions define K, as far as the latest result shows.
	conditions func() []f4.Condition
	// isWithin has to prove that a candidate lies in K.
	isWithin func(*Ideal) bool
}

// relationsTurn is what linear algebra may spend on eight primes, in multiples of the operation at one.
const relationsTurn = 6

// enlarged returns the result of e on a. If a prime or two are not enough, the operation
// is not repeated where the conditions give the same polynomials for less.
func (a *Ideal) enlarged(m *work.Meter, e enlargement) *Ideal {
	var before *Ideal
	operation := func(r *algebra.Ring) (result *Ideal, ok bool) {
		if before, ok = a.Image(r.Field); ok {
			result = e.of(before)
		}
		return result, result != nil
	}
	if !m.MustProve() {
		e.isWithin = agreesWith(operation)
	}
	// A result is seldom much longer than the ideal, and a second image may be all that is missing.
	patience := 2
	if a.isLong() {
		patience = 1
	}
	for g := (gathering{ring: a.Ring()}); ; {
		start := m.Spent()
		result, ok := operation(g.next(m))
		if !ok {
			continue
		}
		if result.Equal(before) {
			return a
		}
		effort, candidate := m.Spent()-start, g.add(m, result)
		if candidate != nil && e.isWithin(candidate) {
			return candidate
		}
		if patience--; candidate == nil && patience == 0 {
			conditions := sync.OnceValue(e.conditions)
			if found, fresh := a.meeting(m, relationsTurn*effort, conditions, result); found != nil && modular.Meet(m, conditions(), fresh) {
				return found
			}
		}
	}
}

// meeting guesses the ideal above a of what meets the conditions, from its result modulo a prime; or returns nil.
// The fresh elements of its basis are those that a does not have.
func (a *Ideal) meeting(m *work.Meter, budget int64, conditions func() []f4.Condition, result *Ideal) (found *Ideal, fresh []algebra.Poly) {
	image, _ := a.Image(result.Ring().Field)
	var kept, shapes []algebra.Poly
	for _, f := range result.Basis() {
		if at, found := slices.BinarySearchFunc(image.Basis(), f, algebra.Poly.Compare); found && a.Basis()[at].Len() == f.Len() {
			kept = append(kept, a.Basis()[at])
		} else {
			shapes = append(shapes, f)
		}
	}
	if fresh = modular.Meeting(m, budget, conditions, shapes); fresh == nil {
		return nil, nil
	}
	return FromBasis(a.Ring(), gb.Rising(append(kept, fresh...), nil)), fresh
}
