package shrink

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// longBasis is the number of elements from which a truncation saves more than it costs.
var longBasis = rare.Choose(100, 0)

// Truncated returns an isomorphic module over a larger base, and so leads to a smaller
// component. In a grading in which only killers have weights, and none is negative, the
// module ends at the degree of its generators. The monomials beyond join the base, unless they are many.
func (p Piece) Truncated(m *work.Meter) ideal.Subquotient {
	if len(p.Module.Base.Basis()) < longBasis {
		return p.Module
	}
	return p.truncated(m, len(p.Module.Base.Basis())/2)
}

func (p Piece) truncated(m *work.Meter, most int) ideal.Subquotient {
	module := p.Module
	var monomials []algebra.Poly
	for _, weights := range p.killerGradings(m) {
		if slices.Max(weights) <= 0 {
			for v := range weights {
				weights[v] = -weights[v]
			}
		}
		if slices.Min(weights) < 0 {
			continue
		}
		top := 0
		for _, g := range module.Gens {
			top = max(top, g.Exp(0).Weight(weights))
		}
		monomials = append(monomials, beyond(m, module.Base.Ring(), weights, top, most)...)
	}
	if len(monomials) == 0 {
		return module
	}
	return module.Modulo(m, module.Base.AddSaturating(m, p.Inverted, monomials...))
}

// beyond returns generators of the monomials whose degree is above the given one; or
// nil if they are more than most, or a mere power, which the search for a component finds itself.
func beyond(m *work.Meter, r *algebra.Ring, weights []int, degree, most int) (monomials []algebra.Poly) {
	var vars []int
	for v, w := range weights {
		if w > 0 {
			vars = append(vars, v)
		}
	}
	if len(vars) < 2 || degree > most {
		return nil
	}
	e := make(algebra.Exponents, r.N())
	var extend func(vars []int, left int)
	extend = func(vars []int, left int) {
		m.Tick(1)
		if left < 0 {
			monomials = append(monomials, r.Term(algebra.One, e))
			return
		}
		for i := 0; i < len(vars) && len(monomials) <= most; i++ {
			e[vars[i]]++
			extend(vars[i:], left-weights[vars[i]])
			e[vars[i]]--
		}
	}
	extend(vars, degree)
	if len(monomials) > most {
		return nil
	}
	return monomials
}
