package sparse

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/monomial"
	"primdec/internal/algebra/work"
)

// Ideal solves a problem for its lowest column, whose known basis must be reduced and
// rise. It returns the reduced basis, by rising leading monomial; that is the
// known basis itself if the rows add nothing. It returns nil if p gave up.
func (p *Problem) Ideal(m *work.Meter) *Basis {
	var b *Basis
	p.solve(m, func(e *engine) { b = e.reducedIdeal() })
	return b
}

func (e *engine) reducedIdeal() *Basis {
	c, known := &e.columns[0], e.Modulo[0]
	if c.own == nil {
		if known == nil {
			return NewBasis(e.Ring, e.Order, nil)
		}
		return known
	}
	// Only a smaller lead divides a term, so each element needs those before it only.
	live := e.rising(c)
	reduced := newTable(e.space, len(live))
	e.reducer.columns = []column{{own: reduced}}
	polys := make([]algebra.Poly, 0, len(live))
	for _, r := range live {
		v := c.element(r).vector
		if r < 0 && !c.own.reducible(v) {
			polys = append(polys, known.Polys[^r])
			reduced.adopt(c.known, int(^r))
			continue
		}
		v = e.reducer.reduceTail(v)
		polys = append(polys, e.poly(v).Normalized())
		reduced.add(v, e.surplus(v))
	}
	e.meter.Tick(lookupCost * len(polys))
	b := &Basis{Ring: e.Ring, Order: e.Order, Polys: polys}
	b.support, b.degree = reduced.extent()
	b.packed.Store(reduced)
	return b
}

// extent is that of the elements, read off their packed form; the degree is weighted.
func (t *table) extent() (support algebra.VarSet, degree int) {
	seen := make(monomial.Packed, t.w)
	for i, e := range t.elements {
		degree = max(degree, t.layout.Degree(t.lead(i))+e.surplus)
		for words := e.words; len(words) > 0; words = words[t.w:] {
			for w := range seen {
				seen[w] |= words[w]
			}
		}
	}
	exponents := make(algebra.Exponents, t.ring.N())
	t.layout.Unpack(exponents, seen)
	return exponents.Support(), degree
}

func (e *engine) rising(c *column) []ref {
	// The known elements come first, and rise already.
	live := c.live()
	known, own := live, live
	if i := slices.IndexFunc(own, func(r ref) bool { return r >= 0 }); i >= 0 {
		known, own = known[:i], own[i:]
	}
	compare := func(a, b ref) int { return e.layout.Compare(c.lead(a), c.lead(b)) }
	slices.SortFunc(own, compare)
	merged := make([]ref, 0, len(live))
	for len(known) > 0 && len(own) > 0 {
		if compare(known[0], own[0]) < 0 {
			merged, known = append(merged, known[0]), known[1:]
		} else {
			merged, own = append(merged, own[0]), own[1:]
		}
	}
	return append(append(merged, known...), own...)
}

func (r *reducer) reduceTail(v vector) vector {
	if len(v.coefs) == 1 {
		return v
	}
	r.load(v, 1)
	r.reduce(false)
	if slices.Equal(r.result.words, v.words) && slices.EqualFunc(r.result.coefs, v.coefs, algebra.Coef.Equal) {
		return v
	}
	v = r.arena.clone(r.result, r.w)
	r.normalize(v)
	return v
}

// Module solves the problem and returns, for the given number of low columns,
// the rows that lead there. Together with the known bases they are a reduced
// basis, except in the columns that only collect. ok is false if p gave up.
func (p *Problem) Module(m *work.Meter, columns int) (rows []Row, ok bool) {
	ok = p.solve(m, func(e *engine) {
		rows = nil
		for number := range columns {
			c := &e.columns[number]
			if c.own == nil {
				continue
			}
			for i, element := range c.own.elements {
				if number < e.Collect || (shelf{superseded: c.superseded[1]}).isLive(i) {
					rows = append(rows, e.unpack(e.reducer.reduceTail(element.vector)))
				}
			}
		}
	})
	return rows, ok
}

// Reduced returns the reduced basis of a basis whose leading monomials rise.
func (b *Basis) Reduced(m *work.Meter) *Basis {
	var polys []algebra.Poly
	withSpace(b.Ring, b.Order, slices.Values(b.Polys), nil, func(s *space) {
		reduced := &table{space: s}
		r := newReducer(m, s, []column{{own: reduced}})
		defer r.release()
		polys = nil
		for _, f := range b.Polys {
			v, _ := s.pack(&r.arena, Entry{Poly: f})
			if !reduced.reduces(s.monomial(v, 0)) {
				s.normalize(v)
				v = r.reduceTail(v)
				reduced.add(v, 0)
				polys = append(polys, s.poly(v).Normalized())
			}
		}
	})
	return NewBasis(b.Ring, b.Order, polys)
}
