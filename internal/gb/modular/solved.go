package modular

import (
	"slices"

	"primdec/internal/algebra"
)

// solvedOrder returns an order in which the generators are evidently a basis, also over the
// field. That is so if each of those that are not known gives a variable in terms of the later
// ones, as in the graph of a polynomial map: its lead is then coprime to all others.
func (p problem) solvedOrder(field algebra.Field) (order algebra.Order, ok bool) {
	if p.known == len(p.gens) || p.knownOrder != nil {
		return nil, false
	}
	r, open := p.gens[0].Ring(), slices.Clone(p.gens[p.known:])
	users, solved := make([]int, r.N()), r.Set()
	count := func(f algebra.Poly, n int) {
		for _, v := range f.Support().List() {
			users[v] += n
		}
	}
	for _, f := range p.gens {
		count(f, 1)
	}
	for len(open) > 0 {
		var v int
		at := slices.IndexFunc(open, func(f algebra.Poly) bool {
			lone := f.LoneVariables()
			i := slices.IndexFunc(lone, func(w int) bool { return users[w] == 1 })
			if i >= 0 {
				v = lone[i]
			}
			return i >= 0
		})
		if at < 0 {
			return nil, false
		}
		count(open[at], -1)
		order, open, solved[v] = append(order, algebra.Block{Vars: []int{v}}), slices.Delete(open, at, at+1), true
	}
	if rest := solved.Complement().List(); len(rest) > 0 {
		order = append(order, algebra.Block{Vars: rest})
	}
	p.known, p.knownOrder = len(p.gens), order
	return order, p.keepsLeads(field)
}
