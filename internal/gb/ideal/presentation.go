package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
)

// A Presentation is an ideal that has no basis until one is asked for.
type Presentation struct {
	Ring *algebra.Ring
	// Gens are distinct, normalised and not zero.
	Gens []algebra.Poly
	// Parameters are variables U, which may be none. The ideal is the contraction
	// from k(U) of the one that Gens generate; no generator has a factor in k[U].
	Parameters algebra.VarSet
	// Scope is set by Within. The ideal is saturated by the NonZero polynomials, which are irreducible and
	// not in k[U]; so Gens generate it only where those are inverted. MinDimension does not change
	// the ideal, but a search reports only the primes of at least that dimension, in which U counts.
	Scope

	known *Ideal
}

// Present returns the ideal with the given generators.
func Present(r *algebra.Ring, gens ...algebra.Poly) Presentation {
	return Presentation{Ring: r, Gens: Distinct(algebra.Map(slices.DeleteFunc(slices.Clone(gens), algebra.Poly.IsZero), algebra.Poly.Normalized))}
}

// Presented returns a by the shorter of its two lists of generators.
func (a *Ideal) Presented() Presentation {
	p := Present(a.Ring(), a.Given()...)
	if len(a.Basis()) < len(p.Gens) {
		p.Gens = a.Basis()
	}
	return p.Knowing(a)
}

// With returns the ideal with other generators, over the same parameters and with the whole scope.
func (p Presentation) With(gens ...algebra.Poly) Presentation {
	q := Present(p.Ring, gens...)
	q.Parameters = p.Parameters
	return q
}

// HasParameters reports whether any occur in the generators.
func (p Presentation) HasParameters() bool {
	return p.Parameters != nil && p.Parameters.Meets(p.Ring.Support(p.Gens))
}

// Ideal computes the basis.
func (p Presentation) Ideal(m *work.Meter) *Ideal {
	if p.known != nil {
		return p.known
	}
	if len(p.Gens) == 1 {
		return FromBasis(p.Ring, p.stripped(m))
	}
	a := p.saturation(m)
	if p.HasParameters() {
		return a.Contract(m, p.Parameters)
	}
	return a
}

// saturation divides out the non-zero variables while it computes the first basis.
func (p Presentation) saturation(m *work.Meter) *Ideal {
	if len(p.NonZero) == 0 {
		return &Ideal{basis: gb.Compute(m, p.Ring, p.Gens, gb.Options{}), given: p.Gens}
	}
	vars := p.Ring.Set()
	for _, f := range p.NonZero {
		if v, ok := f.AsVar(); ok {
			vars[v] = true
		}
	}
	return Between(m, p.Ring, p.stripped(m), vars).Saturate(m, p.NonZero...)
}

// stripped returns the generators without their factors that are not zero.
func (p Presentation) stripped(m *work.Meter) []algebra.Poly {
	if len(p.NonZero) == 0 {
		return p.Gens
	}
	return algebra.Map(p.Gens, func(f algebra.Poly) algebra.Poly { return WithoutFactors(m, f, p.NonZero).Normalized() })
}

// WithoutFactors divides a polynomial that is not zero by others that are not constant, as often as it can.
func WithoutFactors(m *work.Meter, f algebra.Poly, factors []algebra.Poly) algebra.Poly {
	for _, u := range factors {
		for u.Exp(0).Divides(f.Exp(0)) && u.Exp(u.Len()-1).Divides(f.Exp(f.Len()-1)) {
			m.Tick(4 * f.Len() * u.Len())
			quotient, ok := f.DivExact(u)
			if !ok {
				break
			}
			f = quotient
		}
	}
	return f
}

// Knowing returns p with its basis, which is that of a.
func (p Presentation) Knowing(a *Ideal) Presentation {
	p.known = a
	return p
}

// Blocks divides the generators into as many sets in disjoint variables as it can, the largest last.
// Each non-zero polynomial goes with one set, or with none if it shares no variable; the bound on the dimension is dropped.
func (p Presentation) Blocks() []Presentation {
	type block struct {
		vars algebra.VarSet
		gens []algebra.Poly
	}
	var blocks []block
	for n, f := range slices.Concat(p.Gens, p.NonZero) {
		vars := f.Support()
		if n >= len(p.Gens) {
			f = p.Ring.Zero()
		}
		meets := func(b block) bool { return b.vars.Meets(vars) }
		at := slices.IndexFunc(blocks, meets)
		if at < 0 {
			blocks = append(blocks, block{vars, []algebra.Poly{f}})
			continue
		}
		joined := block{slices.Clone(vars), blocks[at].gens}
		for i, b := range blocks {
			if !meets(b) {
				continue
			}
			if i != at {
				joined.gens = append(joined.gens, b.gens...)
			}
			for v, in := range b.vars {
				joined.vars[v] = joined.vars[v] || in
			}
		}
		joined.gens = append(joined.gens, f)
		blocks = append(slices.DeleteFunc(blocks, meets), joined)
	}
	if len(blocks) == 1 {
		return []Presentation{p}
	}
	var parts []Presentation
	for _, b := range blocks {
		if part := p.With(b.gens...); len(part.Gens) > 0 {
			part.NonZero = slices.DeleteFunc(slices.Clone(p.NonZero), func(f algebra.Poly) bool { return !b.vars.Meets(f.Support()) })
			parts = append(parts, part)
		}
	}
	slices.SortStableFunc(parts, func(p, q Presentation) int { return algebra.Terms(p.Gens) - algebra.Terms(q.Gens) })
	return parts
}
