// Package shrink rewrites a module in fewer or better coordinates, and carries
// prime and primary ideals back. The ring stays the same; a variable that has
// been removed just occurs no more.
package shrink

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// A Piece is a module, with the way back to the coordinates that it came from.
type Piece struct {
	Module ideal.Subquotient
	// Inverted variables are no zero divisors modulo Module.Base.
	Inverted algebra.VarSet
	// Deferred are polynomials whose kernels are still to be taken: the piece
	// stands for the submodule that they annihilate. That commutes with
	// localising, and is far cheaper afterwards.
	Deferred []algebra.Poly
	// Freely allows solving for a variable even if that raises degrees and
	// lengths. It pays when only primes are wanted.
	Freely bool

	trail *step
	// origin generates an ideal in the first coordinates that every lift contains.
	origin []algebra.Poly
	// unsaturated is set in a Chart, where Inverted variables may be zero divisors.
	unsaturated bool
}

// Whole returns the piece that is the whole quotient ring.
func Whole(m *work.Meter, a *ideal.Ideal) Piece {
	return Piece{Module: a.Span(m, a.Ring().One()), Inverted: a.Ring().Set(), origin: a.Given()}
}

// A draft is a piece whose ideal is only a list of generators.
type draft struct {
	Piece
	ring       *algebra.Ring
	base, gens []algebra.Poly
}

func (p Piece) draft() *draft {
	return &draft{p, p.Module.Base.Ring(), p.Module.Base.Basis(), p.Module.Gens}
}

func (d *draft) take(m *work.Meter, taken step) {
	substitute := func(polys []algebra.Poly) []algebra.Poly {
		polys = slices.DeleteFunc(taken.apply(m, polys), algebra.Poly.IsZero)
		polys, _ = gb.Strip(polys, d.Inverted)
		return polys
	}
	d.Inverted = d.Inverted.Without(taken.variable)
	d.Module.Killers = d.Module.Killers.Without(taken.variable)
	d.Module.Killing = substitute(d.Module.Killing)
	d.Deferred = substitute(d.Deferred)
	d.base, d.gens = substitute(d.base), substitute(d.gens)
	taken.earlier = d.trail
	d.trail = &taken
}

// setToOne removes an inverted variable if some grading gives it weight 1. The
// localisation at it is then a ring of Laurent polynomials over what is left.
// A higher weight will not do: x - y^2 would fall apart.
func (d *draft) setToOne(m *work.Meter, v int) bool {
	weights := unitGrading(m, d.ring, v, d.base, d.gens, d.Deferred)
	if weights != nil {
		d.take(m, step{kind: unit, variable: v, value: d.ring.One(), weights: weights})
	}
	return weights != nil
}

// spreadUnits inverts the variables of each term that a binomial equates to a unit.
func (d *draft) spreadUnits() {
	isUnit := func(e algebra.Exponents) bool { return isProductOf(e, d.Inverted) }
	for spreading := slices.Contains(d.Inverted, true); spreading; {
		spreading = false
		for _, f := range d.base {
			if f.Len() != 2 || isUnit(f.Exp(0)) == isUnit(f.Exp(1)) {
				continue
			}
			for _, v := range f.Support().List() {
				d.Inverted = d.Inverted.With(v)
			}
			spreading = true
		}
	}
}

func isProductOf(e algebra.Exponents, vars algebra.VarSet) bool {
	for v, power := range e {
		if power > 0 && !vars[v] {
			return false
		}
	}
	return true
}

// solve removes the variables that generators give in terms of the others.
func (d *draft) solve(m *work.Meter) {
	for {
		d.spreadUnits()
		i, v, value, ok := ideal.Solvable(d.base)
		if !ok || !d.Freely && value.Len() > 1 && value.Degree() > 1 {
			return
		}
		d.base = slices.Delete(slices.Clone(d.base), i, i+1)
		d.take(m, step{kind: solved, variable: v, value: value})
	}
}

func (d *draft) shrink(m *work.Meter) {
	d.solve(m)
	support := d.ring.Support(d.base)
	if !d.Inverted.Meets(support) || !HasGradings(m, support, d.base, 1) {
		return
	}
	for _, v := range d.Inverted.List() {
		if d.Inverted[v] && support[v] && d.setToOne(m, v) {
			d.solve(m)
			support = d.ring.Support(d.base)
		}
	}
}

func (d *draft) finish(m *work.Meter) Piece {
	if slices.ContainsFunc(d.Deferred, algebra.Poly.IsConstant) {
		return d.over(m, ideal.Unit(d.ring), nil)
	}
	if d.unsaturated {
		return d.over(m, ideal.Between(m, d.ring, d.base, d.Inverted), d.gens)
	}
	return d.over(m, ideal.NewKnownSaturated(m, d.ring, d.base, d.Inverted), d.gens)
}

// over returns the piece with another base and other generators.
func (p Piece) over(m *work.Meter, base *ideal.Ideal, gens []algebra.Poly) Piece {
	p.Module.Base, p.Module.Gens = base, gens
	p.Module = p.Module.Trimmed(m, p.Inverted)
	return p
}

// Without returns the piece without the primes that contain any of the
// variables, shrunk by those and by all that are Inverted already. Its module may be zero.
func (p Piece) Without(m *work.Meter, vars ...int) Piece {
	base := p.Module.Base
	for _, v := range vars {
		p.Inverted = p.Inverted.With(v)
	}
	d := p.draft()
	// Binomials cannot swell, so their few generators are the cheaper start.
	if algebra.Terms(d.base) <= 2*len(d.base) && len(base.Given()) < len(d.base) {
		d.base = base.Given()
	}
	ungraded := d.ring.Set()
	for _, v := range vars {
		ungraded[v] = !d.setToOne(m, v)
	}
	if !slices.Contains(ungraded, true) {
		d.shrink(m)
		if d.trail == p.trail {
			return p
		}
		return d.finish(m).Shrunk(m)
	}
	if d.trail != p.trail {
		return d.over(m, ideal.Between(m, d.ring, d.base, d.Inverted).SaturateVars(m, ungraded), d.gens).Shrunk(m)
	}
	if saturated := base.SaturateVars(m, ungraded); saturated != base {
		return p.over(m, saturated, p.Module.Gens).Shrunk(m)
	}
	return p
}

// Settled takes the kernels that were deferred, those of the last variables first.
func (p Piece) Settled(m *work.Meter) Piece {
	if len(p.Deferred) > 0 {
		p.Module, _ = p.Module.Socle(m, ideal.Distinct(slices.Clone(p.Deferred)))
		p.Deferred = nil
	}
	return p
}

// Shrunk removes variables for as long as it can.
func (p Piece) Shrunk(m *work.Meter) Piece {
	for !p.Module.IsZero() {
		d := p.draft()
		d.shrink(m)
		if d.trail == p.trail {
			break
		}
		p = d.finish(m)
	}
	return p
}

// IsReduction reports whether shrinking did more than solve linear equations.
func (p Piece) IsReduction() bool {
	for t := p.trail; t != nil; t = t.earlier {
		if t.kind == unit || t.value.Degree() > 1 {
			return true
		}
	}
	return false
}

// coordinate returns the step that makes the linear form the variable v, which occurs in it.
func coordinate(form algebra.Poly, v int) step {
	r := form.Ring()
	slope := form.Derivative(v).Coef(0)
	value := r.Var(v).Add(r.Var(v).Sub(form).Scale(r.Field.Inv(slope)))
	return step{kind: changed, variable: v, value: value, form: form}
}

// TermsWith returns the length of the basis if the linear form were made the variable v.
func (p Piece) TermsWith(m *work.Meter, form algebra.Poly, v int) int {
	t := coordinate(form, v)
	return algebra.Terms(t.apply(m, p.Module.Base.Basis()))
}

// WithCoordinate returns the piece in which the linear form has become the
// variable v, which occurs in it.
func (p Piece) WithCoordinate(m *work.Meter, form algebra.Poly, v int) Piece {
	d := p.draft()
	d.take(m, coordinate(form, v))
	return d.finish(m)
}
