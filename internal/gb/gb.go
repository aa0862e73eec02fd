// Package gb computes Groebner bases of ideals and of submodules of free
// modules. It chooses among the kernels in its sub-packages; see choices.go.
// Operations on ideals are in sub-package ideal.
package gb

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/sparse"
)

// A Basis is a reduced Groebner basis, normalised, by rising leading monomial.
type Basis = sparse.Basis

// Options refine Compute.
type Options struct {
	Order algebra.Order
	// Known is a basis in Order of a part of the ideal, which is extended.
	Known *Basis
	// Source is, instead, a basis of a part of the ideal in another order.
	Source *Basis
	// Invertible lets the computation divide by these variables wherever it
	// can. The result lies between the ideal and its saturation by them, and
	// without Known it is saturated by one that comes last in a degree reverse
	// lexicographic order, if the generators are homogeneous.
	Invertible algebra.VarSet
	// Killers promises that each of these variables multiplies the generators into Known.
	Killers algebra.VarSet
}

// Compute returns the reduced basis of the ideal that gens, opts.Known and
// opts.Source generate: opts.Known itself if it contains gens.
func Compute(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, opts Options) *Basis {
	if opts.Order != nil {
		return compute(m, r, gens, opts)
	}
	return Once(m, r, opts.Known, func() *Basis { return compute(m, r, gens, opts) })
}

func compute(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, opts Options) *Basis {
	if slices.ContainsFunc(gens, algebra.Poly.IsZero) {
		gens = slices.DeleteFunc(slices.Clone(gens), algebra.Poly.IsZero)
	}
	all := gens
	if opts.Source != nil {
		all = slices.Concat(gens, opts.Source.Polys)
	}
	problem := sparse.Problem{Ring: r, Order: opts.Order, Modulo: []*Basis{opts.Known}, Invertible: opts.Invertible, Killers: opts.Killers}
	entries := make([]Entry, len(all))
	problem.Rows = make([]Row, len(all))
	for i, f := range all {
		entries[i].Poly = f
		problem.Rows[i] = entries[i : i+1]
	}
	problem.GiveUp = leavesSparseKernel(&problem)
	if opts.Killers != nil && r.Field.IsRationals() {
		// Images would take all the pairs, and their proof would take them again.
		problem.GiveUp = swollen(&problem)
	}
	if b := problem.Ideal(m); b != nil {
		return b
	}
	var hints []algebra.Poly
	if len(gens) > 0 {
		hints = worthKeeping(problem.Found)
	}
	if problem.Divided && r.Field.IsRationals() {
		// These may lie outside the ideal of gens, and over Q the dense kernel does not divide.
		gens, hints = slices.Concat(gens, hints), nil
	}
	return computeDense(m, r, gens, hints, opts)
}

func computeDense(m *work.Meter, r *algebra.Ring, gens, hints []algebra.Poly, opts Options) *Basis {
	b := afterSparseKernel(m, r, gens, hints, opts)
	if opts.Known != nil && slices.EqualFunc(b.Polys, opts.Known.Polys, algebra.Poly.Equal) {
		return opts.Known
	}
	// Divided by their last variable, homogeneous polynomials stay a basis.
	if blocks := opts.Order.Blocks(r.N()); len(blocks) == 1 && Homogeneous(b.Polys) {
		last := blocks[0].Vars[r.N()-1]
		if stripped, changed := Strip(b.Polys, r.Set(last)); changed && opts.Invertible.Has(last) {
			return Assume(r, opts.Order, Rising(stripped, opts.Order)).Reduced(m)
		}
	}
	return b
}

// Quotients returns polynomials that, with known and f - u, generate their saturation
// by u, the last variable, which occurs in neither known nor f. All are homogeneous for the weights of the
// order of known, which is a reverse lexicographic one; so the variable divides a
// polynomial as soon as it divides the leading term (Bayer and Stillman).
func Quotients(m *work.Meter, known *Basis, f algebra.Poly) []algebra.Poly {
	r := known.Ring
	u := r.Var(r.N() - 1)
	last, gens := u.Support(), []algebra.Poly{f.Sub(u)}
	if hasDenseKernel(r.Field) {
		return f4.Problem{Gens: gens, Order: known.Order, Known: known.Polys, Invertible: last, Leads: append(Leads(known), u.Exp(0))}.Quotients(m)
	}
	var quotients []algebra.Poly
	for _, f := range Compute(m, r, gens, Options{Order: known.Order, Known: known}).Polys {
		if stripped, changed := Strip([]algebra.Poly{f}, last); changed {
			quotients = append(quotients, stripped[0])
		}
	}
	return quotients
}

// Strip divides each non-zero polynomial by its monomial factor in vars, and
// reports whether any had one; if not, it returns polys itself.
func Strip(polys []algebra.Poly, vars algebra.VarSet) (stripped []algebra.Poly, changed bool) {
	stripped, list := polys, vars.List()
	for i, f := range polys {
		for _, v := range list {
			power := f.Exp(0)[v]
			for t := 1; power > 0 && t < f.Len(); t++ {
				power = min(power, f.Exp(t)[v])
			}
			if power == 0 {
				continue
			}
			if !changed {
				stripped, changed = slices.Clone(polys), true
			}
			stripped[i] = stripped[i].DivMonomial(f.Ring().VarPower(v, int(power)).Exp(0))
		}
	}
	return stripped, changed
}

// Assume wraps polynomials that are known to be a Basis.
func Assume(r *algebra.Ring, order algebra.Order, polys []algebra.Poly) *Basis {
	return sparse.NewBasis(r, order, polys)
}

// Leads returns the leading monomials of a basis.
func Leads(b *Basis) []algebra.Exponents {
	leads := make([]algebra.Exponents, len(b.Polys))
	for i, f := range b.Polys {
		leads[i] = f.Exp(b.Order.Lead(f))
	}
	return leads
}

// LeadSupport returns the variables that occur in a leading monomial. The
// quotient ring is free over the polynomial ring in all the others.
func LeadSupport(b *Basis) algebra.VarSet {
	seen := make(algebra.Exponents, b.Ring.N())
	for _, f := range b.Polys {
		for v, e := range f.Exp(b.Order.Lead(f)) {
			seen[v] |= e
		}
	}
	return seen.Support()
}

// Homogeneous reports whether every one of the polynomials is.
func Homogeneous(polys []algebra.Poly) bool {
	return !slices.ContainsFunc(polys, func(f algebra.Poly) bool { return !f.IsHomogeneous() })
}

// Rising sorts polys in place by their leading monomials.
func Rising(polys []algebra.Poly, order algebra.Order) []algebra.Poly {
	type keyed struct {
		poly algebra.Poly
		lead algebra.Exponents
	}
	keys := make([]keyed, len(polys))
	for i, f := range polys {
		keys[i] = keyed{f, f.Exp(order.Lead(f))}
	}
	slices.SortStableFunc(keys, func(f, g keyed) int { return order.Compare(f.lead, g.lead) })
	for i, key := range keys {
		polys[i] = key.poly
	}
	return polys
}
