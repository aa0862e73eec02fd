package modular

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
	"primdec/internal/gb/staircase"
)

// What this file lifts is for the caller to prove.

// Eliminant guesses the minimal polynomial of the operator's element, with integer coefficients from the constant term up; or returns nil.
func Eliminant(m *work.Meter, o *f4.Operator) []algebra.Coef {
	return newLifter(m).eliminant(o.Eliminant)
}

// EliminantOf is Eliminant for the ideal of normalised generators, whose basis is never lifted. The
// element is normalised too. The ideal should be proper, and zero-dimensional in the variables that occur.
func EliminantOf(m *work.Meter, gens []algebra.Poly, element algebra.Poly) []algebra.Coef {
	s := lifter{m: m, margin: leastMargin}
	defer s.end()
	trace := s.sketch(problem{gens: gens}, s.primes.next())
	r, shapes, leads := element.Ring(), make([]algebra.Poly, len(trace.Reduced)), make([]algebra.Exponents, len(trace.Reduced))
	for i, cols := range trace.Reduced {
		shapes[i] = trace.Poly(cols, slices.Repeat([]algebra.Coef{algebra.One}, len(cols)))
		leads[i] = shapes[i].Exp(0)
	}
	vars := r.Support(gens)
	if shapes[0].IsConstant() || staircase.Dimension(m, r.N(), leads) != r.N()-len(vars.List()) {
		return nil
	}
	o := f4.NewOperator(m, shapes, staircase.Standard(m, vars, leads), element)
	return s.eliminant(func(h *crew.Hand, primes lanes.Vector) *f4.Image { return o.EliminantAfter(trace, h, primes) })
}

func (s *lifter) eliminant(replay replayer) []algebra.Coef {
	first := s.image(replay)
	if first == nil {
		return nil
	}
	length := len(first.Coefs[0])
	lifted := s.lift(func(h *crew.Hand, primes lanes.Vector) *f4.Image {
		if image := replay(h, primes); image != nil && len(image.Coefs[0]) == length {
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

// Univariate guesses the polynomials of o.Univariate, all times one integer, with their coefficients from the constant term up;
// or returns nil. Modulo the characteristic of the witness they are proved to be right, and the first to keep its degree.
func Univariate(m *work.Meter, o *f4.Operator, monomials []algebra.Exponents) (polys [][]algebra.Coef, witness algebra.Field) {
	replay := func(h *crew.Hand, primes lanes.Vector) *f4.Image { return o.Univariate(h, primes, monomials) }
	lifted := newLifter(m).lift(replay, 0, 1)
	if lifted == nil {
		return nil, witness
	}
	tester := lifter{m: m, primes: primeSource{witnesses: true}}
	image, coefs := tester.image(replay), lifted[0].coefs()
	if image == nil || image.Unlucky[0] {
		return nil, witness
	}
	p := finite.Word(image.Primes[0])
	lead := p.Embed(coefs[0])
	for i, c := range coefs {
		if m.Tick(2 + c.Bits()/64); lead == 0 || p.Embed(c) != p.Mul(lead, uint64(image.Coefs[0][i][0])) {
			return nil, witness
		}
	}
	n := len(o.Standard)
	polys = slices.AppendSeq([][]algebra.Coef{coefs[:n+1]}, slices.Chunk(coefs[n+1:], n))
	for _, f := range polys {
		slices.Reverse(f)
	}
	return polys, algebra.WordField(uint64(p))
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
