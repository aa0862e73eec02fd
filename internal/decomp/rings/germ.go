package rings

import (
	"math"
	"slices"
	"sync"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/artinian"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// This file rids an ideal of the local ring of what lies away from the origin.

// withoutUnits returns the problem with generators that have no factor which is a unit at the origin.
func (p Problem) withoutUnits(m *work.Meter) Problem {
	if p.isCone() {
		return p
	} else if p.missesOrigin(m, withRelations(p.Domain, p.Generators)) {
		p.Generators = []algebra.Poly{p.Domain.Ring.One()}
		return p
	}
	p.Generators = algebra.Map(p.reduced(m).own(), func(f algebra.Poly) algebra.Poly {
		for _, power := range factor.Factor(m, f) {
			if p.missesOrigin(m, []algebra.Poly{power.Base}) {
				f = quotient(f, power.Base.Pow(power.Exponent))
			}
		}
		return f
	})
	return p
}

// axisOrders returns for each variable the least of its powers that is a term of an equation.
// It returns nil if the origin is evidently no isolated zero: if it is no zero,
// if there are too few equations, or if they all vanish on an axis.
func (p Problem) axisOrders(m *work.Meter) []int {
	gens, n := withRelations(p.Domain, p.Generators), p.Field().VariableCount()
	orders := make([]int, n)
	for _, f := range gens {
		m.Tick(n * f.Len())
		for t := range f.Len() {
			e := f.Exp(t)[:n]
			if v := slices.Index(e, int32(e.Degree())); v >= 0 && e[v] > 0 && (orders[v] == 0 || e.Degree() < orders[v]) {
				orders[v] = e.Degree()
			}
		}
	}
	if len(gens) < n || slices.Contains(orders, 0) || p.missesOrigin(m, gens) {
		return nil
	}
	return orders
}

var lengthWays = choice.Declare("finite-length", "truncation", "powers", "saturation")

// truncationTurn lets the Jacobian ideals of surfaces up to a Milnor number of some thousands end in one turn.
const truncationTurn = 3_000_000

// A finiteGerm is an ideal modulo which the local ring has a finite length that is not 0.
// The first two functions return the reduced basis of its contraction, which is primary.
type finiteGerm struct {
	contraction func() []algebra.Poly
	// checked rests on the kernels for polynomial rings alone.
	checked func() []algebra.Poly
	// withPowers, if set, returns short generators instead; see hasPowers.
	withPowers func() []algebra.Poly
}

// finiteGerm returns nil if the ideal is none. It may do so for one, and does for a cone.
// The first two ways take long to show that the length is infinite, so a test for that has turns too.
func (p Problem) finiteGerm(m *work.Meter) *finiteGerm {
	if p.isCone() || p.axisOrders(m) == nil {
		return nil
	}
	return choice.Race(m, lengthWays, truncationTurn,
		choice.Sure("truncation", func() *finiteGerm {
			a, ok := p.artinian(m)
			if !ok {
				return nil
			}
			return &finiteGerm{
				contraction: func() []algebra.Poly { return a.Contraction().Basis() },
				checked:     sync.OnceValue(func() []algebra.Poly { return p.cutByPowers(m, a.Exponents(), math.Inf(1)).checked() }),
				withPowers:  a.Generators,
			}
		}).If(p.Domain.Symbols == 0),
		choice.Sure("powers", func() *finiteGerm { return p.cutByPowers(m, p.axisOrders(m), p.bezout()) }),
		choice.Maybe("saturation", func() (*finiteGerm, bool) { return nil, p.seemsInfinite(m) }))
}

// seemsInfinite reports whether the origin is a zero of the saturation by some variable, as it is
// exactly if a component of positive dimension passes through it. Over Q it asks an image.
func (p Problem) seemsInfinite(m *work.Meter) bool {
	g := p.withoutUnits(m).global()
	if g.Domain.Symbols == 0 {
		scout := lift.Scout(g.Domain.Ring)
		g = Problem{Domain: algebra.Domain{Ring: scout}, Generators: ideal.Images(scout, g.Field().Presentation(m, g.Generators).Gens)}
	}
	a := g.Ideal(m, g.Generators)
	return a.Dimension(m) > len(g.Field().Parameters().List()) && slices.ContainsFunc(g.Field().maximal(), func(v algebra.Poly) bool {
		return !g.missesOrigin(m, a.Saturate(m, v).Basis())
	})
}

// artinian is artinian.New for a problem without symbols.
func (p Problem) artinian(m *work.Meter) (artinian.Ideal, bool) {
	return artinian.New(m, p.Domain.Ring, p.Field().Presentation(m, p.Generators).Gens)
}

// bezout returns a bound on the length, if that is finite and within reach.
func (p Problem) bezout() float64 {
	highest := 1
	for _, f := range withRelations(p.Domain, p.Generators) {
		highest = max(highest, f.Degree())
	}
	return min(math.Pow(float64(highest), float64(p.Field().VariableCount())), staircase.MaxStandard)
}

// cutByPowers is finiteGerm by the kernels for polynomial rings, which know every field.
// If an ideal J of powers of the variables lies in I plus their next powers, it lies in
// I + mJ, and by Nakayama's lemma in I. It raises the exponents until they are past a length.
func (p Problem) cutByPowers(m *work.Meter, exponents []int, length float64) *finiteGerm {
	for r := p.Domain.Ring; float64(slices.Max(exponents)) <= 2*length; {
		cut := p.global()
		cut.Generators = slices.Clone(cut.Generators)
		for v, e := range exponents {
			cut.Generators = append(cut.Generators, r.VarPower(v, e+1))
		}
		basis := cut.Basis(m)
		inside, closed := p.Inside(m, basis), true
		for v, e := range exponents {
			if !inside(r.VarPower(v, e)) {
				exponents[v], closed = e+(e+1)/2, false
			}
		}
		if closed {
			found := func() []algebra.Poly { return basis }
			return &finiteGerm{contraction: found, checked: found}
		}
	}
	return nil
}

// maximal returns the reduced basis of the ideal of the origin.
func (k Field) maximal() (basis []algebra.Poly) {
	for v := k.VariableCount() - 1; v >= 0; v-- {
		basis = append(basis, k.Ring.Var(v))
	}
	return basis
}

// germ returns a problem in the polynomial ring that is the same at the origin, and
// whether it is known to have no component elsewhere.
func (p Problem) germ(m *work.Meter) (g Problem, isContraction bool) {
	if finite := p.finiteGerm(m); finite != nil {
		return Problem{Domain: p.global().Domain, Generators: finite.contraction(), Scope: p.Scope}, true
	}
	g = p.withoutUnits(m).global()
	return g, g.isCone()
}
