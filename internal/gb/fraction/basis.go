package fraction

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Basis returns the reduced basis over k(U) of the ideal of gens, by rising leading monomial,
// each element primitive and normalised. The order may leave U out.
func Basis(m *work.Meter, over *algebra.Ring, independent algebra.VarSet, order algebra.Order, gens []algebra.Poly) []algebra.Poly {
	r := ring{over, m, independent, order}
	gens = algebra.Map(slices.DeleteFunc(slices.Clone(gens), algebra.Poly.IsZero), algebra.Poly.Normalized)
	return r.basisOf(gens, r.byFibre(gens))
}

// FiniteBasis is Basis in degree reverse lexicographic order, for an ideal whose length
// in the variables that occur is known to be at least the given one. No generator is zero.
func FiniteBasis(m *work.Meter, over *algebra.Ring, independent algebra.VarSet, length int, gens []algebra.Poly) []algebra.Poly {
	r := ring{over, m, independent, nil}
	return r.basisOf(gens, r.newCompleteness(gens, func() int64 { return int64(length) }))
}

func (r ring) basisOf(gens []algebra.Poly, complete completeness) (basis []algebra.Poly) {
	var linear, others []poly
	for _, p := range r.splitAll(gens) {
		if slices.ContainsFunc(p, func(t term) bool { return t.exp.Degree() > 1 }) {
			others = append(others, p)
		} else {
			linear = append(linear, p)
		}
	}
	for _, p := range r.basis(append(r.solved(linear), others...), complete) {
		basis = append(basis, r.join(p))
	}
	return basis
}

func (r ring) basis(gens []poly, complete completeness) []poly {
	b := buchberger{ring: r}
	for _, p := range gens {
		b.pairs = append(b.pairs, pair{lcm: p[0].exp, first: p})
	}
	for len(b.pairs) > 0 {
		p := b.next()
		if len(p) == 0 {
			continue
		}
		b.insert(p)
		if len(b.pairs) > 0 && complete.holds(b.basis) {
			break
		}
	}
	slices.SortFunc(b.basis, func(f, g poly) int { return r.order.Compare(f[0].exp, g[0].exp) })
	return b.basis
}

// A buchberger keeps its basis reduced throughout, which is what keeps the
// coefficients short; and so it always takes the pair with the least lcm.
type buchberger struct {
	ring
	basis []poly
	pairs []pair
}

// A pair without a second member is an input.
type pair struct {
	lcm           algebra.Exponents
	first, second poly
}

func (b *buchberger) next() poly {
	best := 0
	b.meter.Tick(len(b.pairs))
	for i, p := range b.pairs {
		order := b.order.Compare(p.lcm, b.pairs[best].lcm)
		if order < 0 || order == 0 && size(p.first)+size(p.second) < size(b.pairs[best].first)+size(b.pairs[best].second) {
			best = i
		}
	}
	p := b.pairs[best]
	b.pairs = slices.Delete(b.pairs, best, best+1)
	f := p.first
	if p.second != nil {
		f, _ = b.cancel(b.shift(b.current(f), p.lcm), 0, b.current(p.second))
	}
	f, _ = b.reduce(f, 0, b.basis)
	return b.primitive(f)
}

// current returns the member of a pair as it now stands, with its tail reduced.
func (b *buchberger) current(f poly) poly {
	if i := slices.IndexFunc(b.basis, func(g poly) bool { return slices.Equal(g[0].exp, f[0].exp) }); i >= 0 {
		return b.basis[i]
	}
	return f
}

func lcm(e, f algebra.Exponents) algebra.Exponents {
	l := slices.Clone(e)
	for v, x := range f {
		l[v] = max(l[v], x)
	}
	return l
}

// insert is the update of Gebauer and Moeller.
func (b *buchberger) insert(f poly) {
	lead := f[0].exp
	if lead.Degree() == 0 {
		b.basis, b.pairs = []poly{f}, nil
		return
	}
	b.meter.Tick(4 * (len(b.pairs) + len(b.basis)*len(b.basis)))
	b.pairs = slices.DeleteFunc(b.pairs, func(p pair) bool {
		return p.second != nil && lead.Divides(p.lcm) &&
			!slices.Equal(lcm(lead, p.first[0].exp), p.lcm) && !slices.Equal(lcm(lead, p.second[0].exp), p.lcm)
	})
	var fresh, minimal []pair
	for _, g := range b.basis {
		fresh = append(fresh, pair{lcm(lead, g[0].exp), f, g})
	}
	slices.SortStableFunc(fresh, func(p, q pair) int { return p.lcm.Compare(q.lcm) })
	for _, p := range fresh {
		if !slices.ContainsFunc(minimal, func(q pair) bool { return q.lcm.Divides(p.lcm) }) {
			minimal = append(minimal, p)
			if p.lcm.Degree() < lead.Degree()+p.second[0].exp.Degree() {
				b.pairs = append(b.pairs, p)
			}
		}
	}
	b.basis = append(slices.DeleteFunc(b.basis, func(g poly) bool { return lead.Divides(g[0].exp) }), f)
	for i, g := range b.basis {
		if slices.ContainsFunc(g[1:], func(t term) bool { return lead.Divides(t.exp) }) {
			g, _ = b.reduce(g, 1, b.basis)
			b.basis[i] = b.primitive(g)
		}
	}
}
