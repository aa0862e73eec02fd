package syci

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// A step removed one variable from a piece; steps are chained, latest first.
// Either the variable was set to 1, and weights is a grading of the piece in
// which it has weight 1; or it was solved for, from the given relation.
type step struct {
	variable int
	weights  []int
	relation algebra.Poly
	earlier  *step
}

// A draft is a piece whose ideal is only a list of generators.
type draft struct {
	piece
	base, gens []algebra.Poly
}

func (p piece) draft() *draft { return &draft{p, p.module.Base.Basis(), p.module.Gens} }

func (d *draft) substitute(m *work.Meter, taken step, value algebra.Poly) {
	substitute := func(polys []algebra.Poly) []algebra.Poly {
		m.Tick(algebra.Terms(polys))
		polys = algebra.Map(polys, func(f algebra.Poly) algebra.Poly { return f.Substitute(taken.variable, value) })
		polys, _ = gb.Strip(slices.DeleteFunc(polys, algebra.Poly.IsZero), d.inverted)
		return polys
	}
	d.base, d.gens = substitute(d.base), substitute(d.gens)
	d.module.Killers = d.module.Killers.Without(taken.variable)
	taken.earlier = d.trail
	d.trail = &taken
}

// setToOne removes an inverted variable if some grading gives it weight 1. The
// localisation at it is then a ring of Laurent polynomials over what is left.
// A higher weight will not do: x - y^2 would fall apart.
func (d *draft) setToOne(m *work.Meter, r *algebra.Ring, v int) bool {
	weights := unitGrading(m, r, v, d.base, d.gens)
	if weights != nil {
		d.substitute(m, step{variable: v, weights: weights}, r.One())
	}
	return weights != nil
}

// solve removes the variables that generators give in terms of the others.
func (d *draft) solve(m *work.Meter) (solved bool) {
	for {
		i, v, value, ok := ideal.Solvable(d.base)
		if !ok || value.Len() > 1 && value.Degree() > 1 {
			return solved
		}
		relation := d.base[i]
		d.base = slices.Delete(slices.Clone(d.base), i, i+1)
		d.substitute(m, step{variable: v, relation: relation}, value)
		solved = true
	}
}

func (d *draft) finish(m *work.Meter, r *algebra.Ring) piece {
	return d.over(m, ideal.Between(m, r, d.base, d.inverted), d.gens)
}

// over returns the piece with another base and other generators.
func (p piece) over(m *work.Meter, base *ideal.Ideal, gens []algebra.Poly) piece {
	p.module.Base, p.module.Gens = base, gens
	p.module = p.module.Trimmed(m, p.inverted)
	return p
}

// invert returns the piece without the primes that contain v. Its module may be zero.
func (p piece) invert(m *work.Meter, v int) piece {
	base := p.module.Base
	p.inverted = p.inverted.With(v)
	if d := p.draft(); d.setToOne(m, base.Ring(), v) {
		d.solve(m)
		return d.finish(m, base.Ring()).shrunk(m)
	}
	saturated := base.SaturateVars(m, base.Ring().Set(v))
	if saturated == base {
		return p
	}
	return p.over(m, saturated, p.module.Gens).shrunk(m)
}

// shrunk removes variables for as long as it can.
func (p piece) shrunk(m *work.Meter) piece {
	for !p.module.IsZero() {
		base, d := p.module.Base, p.draft()
		changed := d.solve(m)
		for _, v := range p.inverted.List() {
			changed = base.Support()[v] && base.Ring().Support(d.base)[v] && d.setToOne(m, base.Ring(), v) || changed
		}
		if !changed {
			break
		}
		d.solve(m)
		p = d.finish(m, base.Ring())
	}
	return p
}

// lift returns the ideal of the input's ring that a prime or a primary ideal of
// the piece stands for.
func (p piece) lift(m *work.Meter, a *ideal.Ideal) *ideal.Ideal {
	if p.trail == nil {
		return a
	}
	r := a.Ring()
	gens, units := slices.Clone(a.Basis()), r.Set()
	for t := p.trail; t != nil; t = t.earlier {
		if t.weights == nil {
			gens = append(gens, t.relation)
			continue
		}
		units[t.variable] = true
		gens = algebra.Map(gens, t.homogenize)
	}
	return ideal.Saturation(m, r, gens, units)
}

// homogenize undoes setting the step's variable to 1.
func (t *step) homogenize(f algebra.Poly) algebra.Poly {
	if f.Len() == 1 {
		return f
	}
	top := weight(t.weights, f.Exp(0))
	for i := 1; i < f.Len(); i++ {
		top = max(top, weight(t.weights, f.Exp(i)))
	}
	return f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, from)
		power := top - weight(t.weights, from)
		if power > algebra.MaxExponent {
			work.Fail(algebra.ErrExponentOverflow)
		}
		to[t.variable] = int32(power)
		return c
	})
}
