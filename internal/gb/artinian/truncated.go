package artinian

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/indexed"
	"primdec/internal/gb/staircase"
)

// A truncation is a run of Buchberger's algorithm in the local order, modulo the
// monomials of a degree above its bound. Finitely many are left, so division ends
// without Mora's device. No pair with one of the others is needed: the leading term has
// the least degree, so a multiple that leads above the bound vanishes altogether.
type truncation struct {
	*sum
	bound int
	// closed says that all monomials of degree bound are leading monomials.
	closed   bool
	elements []row
	// basis lists the elements whose leading monomials no later one divides.
	basis []int
	pairs []pair
	// reducers has the multiple that reduces a monomial, once one has been found.
	reducers []*row
}

type pair struct {
	first, second int
	lcm           indexed.Monomial
}

// truncate returns the finished run. The bound falls as soon as a lower one is closed.
func truncate(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, bound int) *truncation {
	t := &truncation{sum: newSum(m, r), bound: bound}
	var rows []row
	for _, f := range gens {
		for i := range f.Len() {
			if f.Exp(i).Degree() <= bound {
				t.add(f.Coef(i), monomialRow(t.Of(f.Exp(i))))
			}
		}
		if g := t.remainder(func(indexed.Monomial) row { return row{} }); !g.isZero() {
			rows = append(rows, g)
		}
	}
	slices.SortStableFunc(rows, func(f, g row) int { return t.Compare(g.lead(), f.lead()) })
	for len(rows)+len(t.pairs) > 0 {
		if last := len(t.pairs) - 1; last < 0 || len(rows) > 0 && t.Compare(rows[0].lead(), t.pairs[last].lcm) >= 0 {
			t.add(algebra.One, t.multiple(rows[0], rows[0].lead()))
			rows = rows[1:]
		} else {
			p := t.pairs[last]
			t.pairs = t.pairs[:last]
			t.add(algebra.One, t.multiple(t.elements[p.first], p.lcm))
			t.add(r.Field.Int(-1), t.multiple(t.elements[p.second], p.lcm))
		}
		if f := t.remainder(t.reducer); !f.isZero() {
			t.insert(t.monic(f))
		}
	}
	return t
}

// multiple returns the one of f that leads with a, as far as the bound.
func (t *truncation) multiple(f row, a indexed.Monomial) row {
	n := t.upTo(f, t.bound-t.Degree(a)+t.Degree(f.lead()))
	t.meter.Tick(3 * n)
	monomials := make([]indexed.Monomial, n)
	for i := range monomials {
		monomials[i] = t.Shift(f.monomials[i], f.lead(), a)
	}
	return row{monomials, f.coefs}
}

// upTo counts the terms of f that have at most a degree.
func (t *truncation) upTo(f row, degree int) int {
	n, _ := slices.BinarySearchFunc(f.monomials, degree+1, func(a indexed.Monomial, d int) int { return t.Degree(a) - d })
	return n
}

// reducer takes the shortest element whose leading monomial divides a.
func (t *truncation) reducer(a indexed.Monomial) row {
	if t.reducers = indexed.Cover(t.Table, t.reducers); t.reducers[a] == nil {
		var best row
		t.meter.Tick(len(t.basis) / 4)
		for _, i := range t.basis {
			if g := t.elements[i]; t.Divides(g.lead(), a) && (best.isZero() || len(g.monomials) < len(best.monomials)) {
				best = g
			}
		}
		if best.isZero() {
			return best
		}
		t.reducers[a] = new(t.multiple(best, a))
	}
	return *t.reducers[a]
}

func (t *truncation) insert(f row) {
	t.elements = append(t.elements, f)
	t.updatePairs(len(t.elements) - 1)
	t.basis = append(slices.DeleteFunc(t.basis, func(i int) bool { return t.Divides(f.lead(), t.elements[i].lead()) }), len(t.elements)-1)
	if top, finite := staircase.TopDegree(t.meter, t.ring.N(), t.leads()); finite && top < t.bound {
		if t.closed = true; top+1 < t.bound {
			t.bound = top + 1
			clear(t.reducers)
		}
	}
}

// updatePairs applies the criteria of Gebauer and Moeller, and leaves the greatest pair last.
func (t *truncation) updatePairs(index int) {
	lead := t.elements[index].lead()
	t.meter.Tick(4*len(t.pairs) + len(t.basis)*len(t.basis)/4)
	t.pairs = slices.DeleteFunc(t.pairs, func(p pair) bool {
		return t.Divides(lead, p.lcm) && t.LCM(lead, t.elements[p.first].lead()) != p.lcm && t.LCM(lead, t.elements[p.second].lead()) != p.lcm
	})
	fresh := make([]pair, len(t.basis))
	for at, i := range t.basis {
		fresh[at] = pair{i, index, t.LCM(lead, t.elements[i].lead())}
	}
	isCoprime := func(p pair) bool { return t.Degree(p.lcm) == t.Degree(lead)+t.Degree(t.elements[p.first].lead()) }
	for i, p := range fresh {
		needed := t.Degree(p.lcm) <= t.bound && !isCoprime(p)
		for j := 0; needed && j < len(fresh); j++ {
			q := fresh[j]
			needed = !t.Divides(q.lcm, p.lcm) || q.lcm == p.lcm && j >= i && !isCoprime(q)
		}
		if needed {
			t.pairs = append(t.pairs, p)
		}
	}
	slices.SortStableFunc(t.pairs, func(p, q pair) int { return t.Compare(p.lcm, q.lcm) })
}

func (t *truncation) leads() []algebra.Exponents {
	leads := make([]algebra.Exponents, len(t.basis))
	for at, i := range t.basis {
		leads[at] = t.Exp(t.elements[i].lead())
	}
	return leads
}
