package zerodim

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/linear"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// exactLength is the length up to which exact powers of an element cost less than a partition by images.
var exactLength = rare.Choose(20, 0)

// points is an ideal that is zero-dimensional over the prime field itself.
type points struct {
	*finiteAlgebra
	ideal *ideal.Ideal
}

func newPoints(m *work.Meter, a *ideal.Ideal, vars algebra.VarSet, length int) points {
	if length > staircase.MaxStandard {
		work.Fail(staircase.ErrTooLarge)
	}
	return points{newFiniteAlgebra(m, gb.Assume(a.Ring(), nil, a.Basis()), vars), a}
}

// factorise cuts the points along the factors of an element's minimal polynomial.
func (p points) factorise(m *work.Meter, element algebra.Poly) (parts []part, irreducible bool) {
	k, operator := p.ideal.Ring().Field, p.Multiplication(m, element)
	var orbit *linear.Orbit
	var powers []factor.Power
	if k.IsRationals() {
		guess := operator.Guess(m)
		guessed := univariate(k, guess.Minimal)
		powers = factor.Factor(m, guessed)
		if len(powers) > 1 && len(p.Standard) > exactLength {
			if parts := p.byImages(m, operator, powers); parts != nil {
				return parts, false
			}
		}
		orbit = guess.Prove(m)
		if !univariate(k, orbit.Minimal).Equal(guessed) {
			powers = nil
		}
	} else {
		orbit = operator.Orbit(m)
	}
	if powers == nil {
		powers = factor.Factor(m, univariate(k, orbit.Minimal))
	}
	if len(powers) == 1 && powers[0].Exponent == 1 {
		return []part{{degree: powers[0].Base.Degree()}}, true
	}
	var bases []algebra.Poly
	for _, power := range powers {
		bases = append(bases, power.Base)
	}
	cuts := newHalving(p.ideal, bases, func(f algebra.Poly) algebra.Poly {
		return p.Element(p.ideal.Ring(), orbit.Evaluate(m, coefficients(f)))
	})
	for i, f := range bases {
		parts = append(parts, part{cut: cuts.by(m, i), degree: f.Degree()})
	}
	return parts, false
}

// A halving adds to an ideal the value of one or another of some polynomials. Over a
// finite field it goes by products of half of them, so that most cuts are made in small algebras.
type halving struct {
	ideal   *ideal.Ideal
	factors []algebra.Poly
	value   func(algebra.Poly) algebra.Poly
	halves  [2]*halving
}

func newHalving(a *ideal.Ideal, factors []algebra.Poly, value func(algebra.Poly) algebra.Poly) *halving {
	return &halving{ideal: a, factors: factors, value: value}
}

// by returns the sum with the value of factor i.
func (h *halving) by(m *work.Meter, i int) *ideal.Ideal {
	if len(h.factors) <= 2 || h.ideal.Ring().Field.IsRationals() {
		return h.ideal.Cut(m, h.value(h.factors[i]))
	}
	middle := len(h.factors) / 2
	side, factors := 0, h.factors[:middle]
	if i >= middle {
		side, factors, i = 1, h.factors[middle:], i-middle
	}
	if len(factors) == 1 {
		return h.ideal.Cut(m, h.value(factors[0]))
	}
	if h.halves[side] == nil {
		h.halves[side] = newHalving(h.ideal.Cut(m, h.value(product(m, factors))), factors, h.value)
	}
	return h.halves[side].by(m, i)
}

func product(m *work.Meter, factors []algebra.Poly) algebra.Poly {
	f := factors[0]
	for _, g := range factors[1:] {
		m.Tick(f.Len() * g.Len())
		f = f.Mul(g)
	}
	return f
}

// byImages returns ideals whose intersection is that of the points, one for each
// power in a guess at the minimal polynomial; or nil if the guess or a prime was bad.
//
// The guess itself is never proved, and its long coefficients meet no exact
// arithmetic. Each part is shown to be a basis above the ideal. Modulo one prime
// the parts are comaximal and their lengths add up, and then they do so over Q.
func (p points) byImages(m *work.Meter, operator linear.Operator, powers []factor.Power) []part {
	var factors []algebra.Poly
	for _, power := range powers {
		factors = append(factors, product(m, slices.Repeat([]algebra.Poly{power.Base}, power.Exponent)))
	}
	images, refuted := map[uint64]*halving{}, false
	imageAt := func(r *algebra.Ring) *halving {
		h, known := images[r.Field.Word()]
		if !known {
			h, refuted = p.image(m, r, operator, factors)
			images[r.Field.Word()] = h
		}
		return h
	}
	var parts []part
	var witness algebra.Field
	for i := range factors {
		var first *ideal.Ideal
		cut := ideal.FromImages(m, p.ideal.Ring(),
			func(r *algebra.Ring) (*ideal.Ideal, bool) {
				h := imageAt(r)
				if h == nil {
					return ideal.Unit(r), refuted
				}
				image := h.by(m, i)
				if first == nil {
					first, witness = image, r.Field
				}
				return image, true
			},
			func(candidate *ideal.Ideal) bool { return refuted || p.isBasisAbove(m, candidate) })
		if refuted {
			return nil
		}
		if image, ok := cut.Image(witness); !ok || !image.Equal(first) {
			return nil
		}
		parts = append(parts, part{cut: cut})
	}
	return parts
}

// image returns the cuts over the field of r, or nil if the factors are not coprime
// there or a denominator vanishes. The guess is refuted if their product does not kill the algebra.
func (p points) image(m *work.Meter, r *algebra.Ring, operator linear.Operator, factors []algebra.Poly) (h *halving, refuted bool) {
	a, ok := p.ideal.Image(r.Field)
	orbit := operator.Powers(m, r.Field)
	if !ok || orbit == nil {
		return nil, false
	}
	images := ideal.Images(factors[0].Ring().Over(r.Field), factors)
	all := images[0].Ring().One()
	for i, f := range images {
		if f.Degree() < factors[i].Degree() || !factor.GCD(m, all, f).IsConstant() {
			return nil, false
		}
		all = product(m, []algebra.Poly{all, f})
	}
	if !linear.IsZero(orbit.Evaluate(m, coefficients(all))) {
		return nil, true
	}
	return newHalving(a, images, func(f algebra.Poly) algebra.Poly { return p.Element(a.Ring(), orbit.Evaluate(m, coefficients(f))) }), false
}
