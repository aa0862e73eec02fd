package shrink

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// A step put value in the place of one variable. Steps are chained, latest first.
type step struct {
	kind     kind
	variable int
	value    algebra.Poly
	weights  []int        // unit: a grading of the piece in which the variable has weight 1
	form     algebra.Poly // changed: what the variable now stands for
	earlier  *step
}

type kind int

const (
	unit    kind = iota // the variable was inverted, and set to 1
	solved              // the variable was equal to the value
	changed             // a linear form became the variable
)

func (t *step) apply(m *work.Meter, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
		cost := f.Len()
		if d := f.DegreeIn(t.variable); d > 0 && t.value.Len() > 1 {
			// Counted beforehand, since an expansion cannot be stopped halfway.
			d = min(d, 1<<12)
			cost *= d * t.value.Len() * (4 + (f.Bits()+d*t.value.Bits())/8)
		}
		m.Tick(cost)
		return f.Substitute(t.variable, t.value)
	})
}

// follow takes polys through all steps up to t, which may be nil.
func (t *step) follow(m *work.Meter, polys []algebra.Poly) []algebra.Poly {
	if t == nil {
		return polys
	}
	return t.apply(m, t.earlier.follow(m, polys))
}

// shortOrigin is the number of terms up to which the first generators are worth
// adding to a lift, where they cut away much of what has to be saturated out.
const shortOrigin = 200

// Lift returns the ideal in the first coordinates that a prime or a primary
// ideal of the piece stands for.
func (p Piece) Lift(m *work.Meter, a *ideal.Ideal) *ideal.Ideal {
	if p.trail == nil {
		return a
	}
	r := a.Ring()
	// Dividing by all that is invertible keeps the bases small, but only the units need a saturation.
	gens, units, invertible := slices.Clone(a.Basis()), r.Set(), slices.Clone(p.Inverted)
	for t := p.trail; t != nil; t = t.earlier {
		switch t.kind {
		case solved:
			gens = append(gens, r.Var(t.variable).Sub(t.value))
			invertible[t.variable] = t.value.Len() == 1 && isProductOf(t.value.Exp(0), invertible)
		case unit:
			units[t.variable], invertible[t.variable] = true, true
			gens = algebra.Map(gens, t.homogenize)
		case changed:
			if slices.Contains(units, true) {
				gens, units = ideal.NewSaturation(m, r, gens, units).Basis(), r.Set()
			}
			back := step{variable: t.variable, value: t.form}
			gens, invertible[t.variable] = back.apply(m, gens), false
		}
	}
	if slices.Contains(units, true) && algebra.Terms(p.origin) <= shortOrigin {
		gens = append(gens, p.origin...)
	}
	return ideal.Between(m, r, gens, invertible).SaturateVars(m, units)
}

// homogenize undoes setting the step's variable to 1.
func (t *step) homogenize(f algebra.Poly) algebra.Poly {
	if f.Len() == 1 {
		return f
	}
	top := f.Exp(0).Weight(t.weights)
	for i := 1; i < f.Len(); i++ {
		top = max(top, f.Exp(i).Weight(t.weights))
	}
	return f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, from)
		power := top - from.Weight(t.weights)
		if power > algebra.MaxExponent {
			work.Fail(algebra.ErrExponentOverflow)
		}
		to[t.variable] = int32(power)
		return c
	})
}

// Image returns an ideal of the first coordinates in those of the piece. It
// undoes Lift, and is undone by it if the coordinates were only changed.
func (p Piece) Image(m *work.Meter, a *ideal.Ideal) *ideal.Ideal {
	return ideal.New(m, a.Ring(), p.trail.follow(m, a.Basis())...)
}

// Solved counts the variables that were solved for. They are free in the piece, so the
// dimension of one of its primes is higher by that number than that of its lift.
func (p Piece) Solved() (n int) {
	for t := p.trail; t != nil; t = t.earlier {
		if t.kind == solved {
			n++
		}
	}
	return n
}
