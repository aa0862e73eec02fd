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

// With returns the ideal with other generators, over the same parameters.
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
		return FromBasis(p.Ring, p.Gens)
	}
	a := &Ideal{basis: gb.Compute(m, p.Ring, p.Gens, gb.Options{}), given: p.Gens}
	if p.HasParameters() {
		return a.Contract(m, p.Parameters)
	}
	return a
}

// Knowing returns p with its basis, which is that of a.
func (p Presentation) Knowing(a *Ideal) Presentation {
	p.known = a
	return p
}

// Blocks divides the generators into as many sets in disjoint variables as it can, the largest last.
func (p Presentation) Blocks() []Presentation {
	type block struct {
		vars algebra.VarSet
		gens []algebra.Poly
	}
	var blocks []block
	for _, f := range p.Gens {
		vars := f.Support()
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
	parts := make([]Presentation, len(blocks))
	for i, b := range blocks {
		parts[i] = p.With(b.gens...)
	}
	slices.SortStableFunc(parts, func(p, q Presentation) int { return algebra.Terms(p.Gens) - algebra.Terms(q.Gens) })
	return parts
}
