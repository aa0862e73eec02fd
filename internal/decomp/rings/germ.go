package rings

import (
	"math"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/artinian"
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

// mayBeFinite is false if the origin is evidently no isolated zero: if it is no zero,
// if there are too few equations, or if they all vanish on an axis.
func (p Problem) mayBeFinite(m *work.Meter) bool {
	gens, n := withRelations(p.Domain, p.Generators), p.Field().VariableCount()
	cut := make([]bool, n)
	for _, f := range gens {
		m.Tick(n * f.Len())
		for t := range f.Len() {
			if variables := f.Exp(t)[:n].Support().List(); len(variables) == 1 {
				cut[variables[0]] = true
			}
		}
	}
	return len(gens) >= n && !slices.Contains(cut, false) && !p.missesOrigin(m, gens)
}

var lengthWays = choice.Declare("finite-length", "truncation", "minimal-primes")

// truncationTurn lets the Jacobian ideals of surfaces up to a Milnor number of some thousands end in one turn.
const truncationTurn = 3_000_000

// A finiteGerm is an ideal modulo which the local ring has a finite length that is not 0.
// It returns the reduced basis of its contraction, which is primary.
type finiteGerm func() []algebra.Poly

// finiteGerm returns nil if the ideal is none. It may do so for one, and does for a cone.
// Truncations take long to show that the length is infinite, so the minimal primes have turns too.
func (p Problem) finiteGerm(m *work.Meter) finiteGerm {
	if p.isCone() || !p.mayBeFinite(m) {
		return nil
	}
	return choice.Race(m, lengthWays, truncationTurn,
		choice.Sure("truncation", func() finiteGerm {
			if p.Domain.Symbols > 0 {
				return p.cutByPowers(m)
			} else if a, ok := p.artinian(m); ok {
				return func() []algebra.Poly { return a.Contraction().Basis() }
			}
			return nil
		}),
		choice.Maybe("minimal-primes", func() (finiteGerm, bool) {
			return nil, slices.ContainsFunc(run.Inline(m, p.withoutUnits(m).global().MinimalPrimes(), false), func(c decomp.Component) bool {
				return c.Dimension > 0 && !p.missesOrigin(m, c.Prime)
			})
		}))
}

// artinian is artinian.New for a problem without symbols.
func (p Problem) artinian(m *work.Meter) (artinian.Ideal, bool) {
	return artinian.New(m, p.Domain.Ring, p.Field().Presentation(m, p.Generators).Gens)
}

// cutByPowers is finiteGerm by the kernels for polynomial rings, which know every field.
// If the ideal J of the d-th powers of the variables lies in I plus their next powers, it lies
// in I + mJ, and by Nakayama's lemma in I. A finite length, and so d, is within Bezout's bound.
func (p Problem) cutByPowers(m *work.Meter) finiteGerm {
	k, highest := p.Field(), 1
	for _, f := range withRelations(p.Domain, p.Generators) {
		highest = max(highest, f.Degree())
	}
	powers := func(d int) (list []algebra.Poly) {
		for v := range k.VariableCount() {
			list = append(list, k.Ring.VarPower(v, d))
		}
		return list
	}
	for d := 2; float64(d) < 2*min(math.Pow(float64(highest), float64(k.VariableCount()))+1, staircase.MaxStandard); d += d / 2 {
		basis := Problem{Domain: p.global().Domain, Generators: slices.Concat(p.Generators, powers(d+1))}.Basis(m)
		if _, outside := ShortestOutside(powers(d), p.Inside(m, basis)); !outside {
			return func() []algebra.Poly { return basis }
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
// whether it is known to have no component elsewhere. Unless hasPrimary, only its primes are the same.
func (p Problem) germ(m *work.Meter, hasPrimary bool) (g Problem, isContraction bool) {
	contraction := p.finiteGerm(m)
	if contraction == nil {
		g = p.withoutUnits(m).global()
		return g, g.isCone()
	}
	if g = p.global(); hasPrimary {
		g.Generators = contraction()
	} else {
		g.Generators = p.Field().maximal()
	}
	return g, true
}
