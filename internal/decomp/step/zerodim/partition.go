package zerodim

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/modular"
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
	k := p.ideal.Ring().Field
	if k.IsRationals() && len(p.Standard) > exactLength {
		if parts := p.byImages(m, element); parts != nil {
			return parts, false
		}
	}
	orbit := p.Multiplication(m, element).Orbit(m)
	powers := factor.Factor(m, univariate(k, orbit.Minimal))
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

// byImages returns ideals whose intersection is that of the points, one for each power
// in a guess at the minimal polynomial; or nil if there is only one, or the guess was bad.
//
// The guess itself is never proved, and its long coefficients meet no exact arithmetic. Each
// part is shown to be a basis above the ideal. They are comaximal, and their lengths add up.
func (p points) byImages(m *work.Meter, element algebra.Poly) []part {
	r, operator := p.ideal.Ring(), f4.NewOperator(m, p.ideal.Basis(), p.Standard, element.Normalized())
	guess := modular.Eliminant(m, operator)
	if guess == nil {
		return nil
	}
	minimal := univariate(r.Field, guess)
	var cofactors [][]algebra.Coef
	for _, power := range factor.Factor(m, minimal) {
		f := product(m, slices.Repeat([]algebra.Poly{power.Base.In(minimal.Ring())}, power.Exponent))
		m.Tick(f.Len() * (minimal.Len() - f.Len() + 1) * (4 + minimal.Bits()/64))
		cofactor, _ := minimal.DivExact(f)
		cofactors = append(cofactors, coefficients(cofactor.Normalized()))
	}
	if len(cofactors) == 1 {
		return nil
	}
	var parts []part
	for _, basis := range modular.Parts(m, r, f4.NewEigenspaces(m, operator, guess, cofactors)) {
		parts = append(parts, part{cut: ideal.FromBasis(r, gb.Rising(basis, nil))})
	}
	if !p.isPartition(m, element, parts) {
		return nil
	}
	return parts
}
