package modular

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// Nothing in this file is proved.

// Eliminant guesses the minimal polynomial of the operator's element, with integer coefficients from the constant term up; or returns nil.
func Eliminant(m *work.Meter, o *f4.Operator) []algebra.Coef {
	s := newLifter(m)
	first := s.image(o.Eliminant)
	length := len(first.Coefs[0])
	lifted := s.lift(func(h *crew.Hand, primes lanes.Vector) *f4.Image {
		if image := o.Eliminant(h, primes); len(image.Coefs[0]) == length {
			return image
		}
		return nil
	}, 0, 1, first)
	if lifted == nil || length == 1 {
		return nil
	}
	coefs := lifted[0].coefs()
	slices.Reverse(coefs)
	return coefs
}

// Parts guesses for each of the eigenspaces the normalised reduced basis of its ideal in r, in no order; or returns nil.
func Parts(m *work.Meter, r *algebra.Ring, e *f4.Eigenspaces) [][]algebra.Poly {
	s := newLifter(m)
	var staircases []f4.Staircase
	first := s.image(func(h *crew.Hand, primes lanes.Vector) (image *f4.Image) {
		image, staircases = e.Replay(h, primes)
		return image
	})
	if first == nil {
		return nil
	}
	lifted := s.lift(func(h *crew.Hand, primes lanes.Vector) *f4.Image {
		if image, others := e.Replay(h, primes); slices.EqualFunc(staircases, others, slices.Equal) {
			return image
		}
		return nil
	}, 0, len(first.Coefs), first)
	if lifted == nil {
		return nil
	}
	bases := make([][]algebra.Poly, len(staircases))
	for i, staircase := range staircases {
		for _, shape := range e.Shapes(staircase) {
			bases[i], lifted = append(bases[i], lifted[0].poly(m, r, func(t int) algebra.Exponents { return shape[t] })), lifted[1:]
		}
	}
	return bases
}
