package rings

import (
	"maps"
	"slices"
	"strconv"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/staircase"
)

// This file has bases of submodules, with variables e for their positions.

// A formSpace is a free module, held as the forms of one degree d in R[e]/(e)^(d+1). As the e come first,
// a basis is one for the order that compares the monomials of R, and then ranks earlier positions higher.
type formSpace struct {
	rank int
	// variables counts the e: one for each position, or two for any number.
	variables, degree int
	// positions are the monomials of that degree, falling.
	positions []algebra.Exponents
	scalar    *algebra.Ring
	domain    algebra.Domain
}

// maxLinear is the greatest rank at which linear forms are used. On dense matrices of
// rank 4 they are several times faster than binary ones, and on a band of rank 30 several times slower.
const maxLinear = 12

func newFormSpace(d algebra.Domain, rank int) formSpace {
	b := formSpace{rank: rank, variables: rank, degree: 1, scalar: d.Ring, domain: algebra.Domain{Symbols: d.Symbols, Integers: d.Integers}}
	if rank > maxLinear {
		b.variables, b.degree = 2, rank-1
	}
	var names []string
	for i := range b.variables {
		names = append(names, "gen#"+strconv.Itoa(i+1))
	}
	b.positions, b.domain.Ring = monomials(b.variables, b.degree), algebra.NewRing(d.Ring.Field, append(names, d.Ring.Names...)...)
	if !d.Minpoly.IsZero() {
		b.domain.Minpoly = b.times(d.Minpoly, nil)
	}
	for _, e := range monomials(b.variables, b.degree+1) {
		b.domain.Relations = append(b.domain.Relations, b.times(d.Ring.One(), e))
	}
	for _, relation := range d.Relations {
		b.domain.Relations = append(b.domain.Relations, b.multiples(b.times(relation, nil))...)
	}
	return b
}

// monomials returns those of a degree in n variables, falling.
func monomials(n, degree int) (all []algebra.Exponents) {
	if n == 1 {
		return []algebra.Exponents{{int32(degree)}}
	}
	for last := range degree + 1 {
		for _, e := range monomials(n-1, degree-last) {
			all = append(all, append(e, int32(last)))
		}
	}
	return all
}

// times returns a scalar times a monomial in the e, which is nil for 1.
func (b formSpace) times(g algebra.Poly, e algebra.Exponents) algebra.Poly {
	return g.MapTerms(b.domain.Ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, e)
		copy(to[b.variables:], from)
		return c
	})
}

// grade returns the degree in the e of a term of g.
func (b formSpace) grade(g algebra.Poly, term int) int { return g.Exp(term)[:b.variables].Degree() }

// multiples returns the vectors among the products of a form with the monomials in the e.
func (b formSpace) multiples(form algebra.Poly) (vectors []algebra.Poly) {
	if form.IsZero() || b.grade(form, 0) > b.degree {
		return nil
	}
	for _, e := range monomials(b.variables, b.degree-b.grade(form, 0)) {
		vectors = append(vectors, form.MulMonomial(append(e, make(algebra.Exponents, b.scalar.N())...)))
	}
	return vectors
}

// span returns the ideal of the vectors, which have their entries at the rising positions.
func (b formSpace) span(vectors []algebra.SparseVector, positions []int) Problem {
	p := Problem{Domain: b.domain}
	for _, v := range vectors {
		sum := b.domain.Ring.NewBuilder(len(v))
		for _, i := range v.Positions() {
			place, _ := slices.BinarySearch(positions, i)
			sum.AddPoly(b.times(v[i], b.positions[place]))
		}
		p.Generators = append(p.Generators, sum.Poly())
	}
	return p
}

// isVector reports whether an element of a basis of a span stands for a vector.
func (b formSpace) isVector(form algebra.Poly) bool { return b.grade(form, 0) == b.degree }

// vectors undoes span, and drops the other forms.
func (b formSpace) vectors(forms []algebra.Poly, positions []int) (vectors []algebra.SparseVector) {
	for _, form := range forms {
		if !b.isVector(form) {
			continue
		}
		sums, v := map[int]*algebra.Builder{}, algebra.SparseVector{}
		for t := range form.Len() {
			place, _ := slices.BinarySearchFunc(b.positions, form.Exp(t)[:b.variables], func(e, f algebra.Exponents) int { return f.Compare(e) })
			if sums[place] == nil {
				sums[place] = new(b.scalar.NewBuilder(1))
			}
			sums[place].Add(form.Coef(t), form.Exp(t)[b.variables:])
		}
		for place, sum := range sums {
			v[positions[place]] = sum.Poly()
		}
		vectors = append(vectors, v)
	}
	return vectors
}

// order extends an order on the user's variables to the forms, with the positions last.
func (b formSpace) order(scalar algebra.Order) (order algebra.Order) {
	if scalar == nil {
		return nil
	}
	for _, block := range scalar {
		order = append(order, algebra.Block{Vars: shifted(block.Vars, b.variables), Weights: block.Weights})
	}
	return append(order, algebra.Block{Vars: upTo(b.variables)})
}

// lead returns the leading monomial of a vector, in the user's variables, and its position.
func (f freeModule) lead(order algebra.Order, v algebra.SparseVector) (lead algebra.Exponents, position int) {
	k := Field{f.scalars, order}
	for _, i := range v.Positions() {
		if e := k.leading(v[i]).monomial; lead == nil || order.Compare(e, lead) > 0 {
			lead, position = e, i
		}
	}
	return lead, position
}

// sparseBasis returns the reduced basis of a submodule, which is the union of those of its blocks.
func (f freeModule) sparseBasis(m *work.Meter, order algebra.Order, vectors []algebra.SparseVector) (basis []algebra.SparseVector) {
	type element struct {
		vector   algebra.SparseVector
		lead     algebra.Exponents
		position int
	}
	var elements []element
	known := map[string][]algebra.Poly{}
	for _, block := range blocks(upTo(f.rank), vectors) {
		forms, key := newFormSpace(f.scalars, len(block.positions)), block.key()
		m.Tick(len(key))
		if known[key] == nil {
			known[key] = forms.span(block.lists[0], block.positions).BasisIn(m, forms.order(order))
		}
		for _, v := range forms.vectors(known[key], block.positions) {
			lead, position := f.lead(order, v)
			elements = append(elements, element{v, lead, position})
		}
	}
	slices.SortFunc(elements, func(a, b element) int {
		if c := order.Compare(a.lead, b.lead); c != 0 {
			return c
		}
		return b.position - a.position
	})
	for _, e := range elements {
		basis = append(basis, e.vector)
	}
	return basis
}

// basis returns the reduced basis of the submodule that the vectors generate.
func (f freeModule) basis(m *work.Meter, vectors []algebra.Poly) []algebra.Poly {
	return listed(f.scalars.Ring, f.sparseBasis(m, nil, sparseVectors(m, f.rank, vectors)), f.rank)
}

// verifyBasis checks the claim in each block, with the forms that make it one about the span.
func (f freeModule) verifyBasis(m *work.Meter, order algebra.Order, vectors []algebra.SparseVector, claimed []algebra.Poly) error {
	basis := sparseVectors(m, f.rank, claimed)
	if len(basis)*f.rank < len(claimed) {
		return errNotReduced
	}
	for _, block := range blocks(upTo(f.rank), vectors, basis) {
		forms := newFormSpace(f.scalars, len(block.positions))
		span := forms.span(block.lists[0], block.positions)
		rest := slices.DeleteFunc(slices.Clone(span.BasisIn(m, forms.order(order))), forms.isVector)
		if err := span.VerifyBasisIn(m, forms.order(order), append(forms.span(block.lists[1], block.positions).Generators, rest...)); err != nil {
			return err
		}
	}
	return nil
}

// LiesIn reports whether the submodule lies in the one that the listed vectors generate.
func (p Problem) LiesIn(m *work.Meter, entries []algebra.Poly) bool {
	f := p.freeModule()
	vectors := sparseVectors(m, f.rank, entries)
	return slices.EqualFunc(f.sparseBasis(m, nil, vectors), f.sparseBasis(m, nil, append(p.vectors(m), vectors...)),
		func(v, w algebra.SparseVector) bool { return maps.EqualFunc(v, w, algebra.Poly.Equal) })
}

// IsWhole reports whether the submodule is all of the free module.
func (p Problem) IsWhole(m *work.Meter) bool {
	f := p.freeModule()
	basis := f.sparseBasis(m, nil, p.vectors(m))
	return len(basis) == f.rank && !slices.ContainsFunc(basis, func(v algebra.SparseVector) bool {
		return len(v) > 1 || !IsUnit([]algebra.Poly{v[v.Positions()[0]]})
	})
}

// degree returns that of F modulo a submodule of a dimension, over a field, given its basis.
func (f freeModule) degree(m *work.Meter, basis []algebra.Poly, dimension int) (sum algebra.Coef) {
	leads := make([][]algebra.Exponents, f.rank)
	for _, v := range sparseVectors(m, f.rank, basis) {
		lead, position := f.lead(nil, v)
		leads[position] = append(leads[position], lead)
	}
	for _, list := range leads {
		if len(list) == 0 || list[0].Degree() > 0 {
			sum = algebra.Rationals.Add(sum, staircase.Degree(m, len(f.scalars.Variables()), list, dimension))
		}
	}
	return sum
}

// short picks generators of a submodule from its basis, as Problem.choose does for an ideal.
func (f freeModule) short(m *work.Meter, basis []algebra.Poly) []algebra.Poly {
	var kept []algebra.SparseVector
	for _, block := range blocks(upTo(f.rank), sparseVectors(m, f.rank, basis)) {
		forms := newFormSpace(f.scalars, len(block.positions))
		span := forms.span(block.lists[0], block.positions)
		kept = append(kept, forms.vectors(span.choose(m, span.Generators), block.positions)...)
	}
	return listed(f.scalars.Ring, kept, f.rank)
}
