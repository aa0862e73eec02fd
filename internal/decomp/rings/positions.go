package rings

import (
	"maps"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/staircase"
)

// This file has bases of submodules, with two variables for all positions.

// A binaryForms is a free module of rank r, held as the forms of degree r-1 in R[s,t]/(s,t)^r:
// position i is s^(r-1-i)*t^i. As s and t come first, a basis is one for the order that compares
// the monomials of R, and then ranks earlier positions higher.
type binaryForms struct {
	rank   int
	scalar *algebra.Ring
	domain algebra.Domain
}

func newBinaryForms(d algebra.Domain, rank int) binaryForms {
	b := binaryForms{rank, d.Ring, algebra.Domain{Symbols: d.Symbols, Integers: d.Integers}}
	b.domain.Ring = algebra.NewRing(d.Ring.Field, slices.Concat([]string{"s#", "t#"}, d.Ring.Names)...)
	if !d.Minpoly.IsZero() {
		b.domain.Minpoly = b.times(d.Minpoly, 0, 0)
	}
	for i := range rank + 1 {
		b.domain.Relations = append(b.domain.Relations, b.times(d.Ring.One(), rank-i, i))
	}
	for i := range rank {
		for _, relation := range d.Relations {
			b.domain.Relations = append(b.domain.Relations, b.times(relation, rank-1-i, i))
		}
	}
	return b
}

func (b binaryForms) times(g algebra.Poly, s, t int) algebra.Poly {
	return g.MapTerms(b.domain.Ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		to[0], to[1] = int32(s), int32(t)
		copy(to[2:], from)
		return c
	})
}

// span returns the ideal of the vectors, which have their entries at the rising positions.
func (b binaryForms) span(vectors []algebra.SparseVector, positions []int) Problem {
	p := Problem{Domain: b.domain}
	for _, v := range vectors {
		sum := b.domain.Ring.NewBuilder(len(v))
		for _, i := range v.Positions() {
			place, _ := slices.BinarySearch(positions, i)
			sum.AddPoly(b.times(v[i], b.rank-1-place, place))
		}
		p.Generators = append(p.Generators, sum.Poly())
	}
	return p
}

// isVector reports whether an element of a basis of a span stands for a vector.
func (b binaryForms) isVector(form algebra.Poly) bool {
	return form.Exp(0)[:2].Degree() < b.rank
}

// vectors undoes span, and drops the other forms.
func (b binaryForms) vectors(forms []algebra.Poly, positions []int) (vectors []algebra.SparseVector) {
	for _, form := range forms {
		if !b.isVector(form) {
			continue
		}
		sums, v := map[int]*algebra.Builder{}, algebra.SparseVector{}
		for t := range form.Len() {
			i := positions[form.Exp(t)[1]]
			if sums[i] == nil {
				sums[i] = new(b.scalar.NewBuilder(1))
			}
			sums[i].Add(form.Coef(t), form.Exp(t)[2:])
		}
		for i, sum := range sums {
			v[i] = sum.Poly()
		}
		vectors = append(vectors, v)
	}
	return vectors
}

// withPositions extends an order on the user's variables to the forms, with the positions last.
func withPositions(scalar algebra.Order) (order algebra.Order) {
	if scalar == nil {
		return nil
	}
	for _, b := range scalar {
		order = append(order, algebra.Block{Vars: shifted(b.Vars, 2), Weights: b.Weights})
	}
	return append(order, algebra.Block{Vars: []int{0, 1}})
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
		forms, key := newBinaryForms(f.scalars, len(block.positions)), block.key()
		m.Tick(len(key))
		if known[key] == nil {
			known[key] = forms.span(block.lists[0], block.positions).BasisIn(m, withPositions(order))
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
		forms := newBinaryForms(f.scalars, len(block.positions))
		span := forms.span(block.lists[0], block.positions)
		rest := slices.DeleteFunc(slices.Clone(span.BasisIn(m, withPositions(order))), forms.isVector)
		if err := span.VerifyBasisIn(m, withPositions(order), append(forms.span(block.lists[1], block.positions).Generators, rest...)); err != nil {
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
		forms := newBinaryForms(f.scalars, len(block.positions))
		span := forms.span(block.lists[0], block.positions)
		kept = append(kept, forms.vectors(span.choose(m, span.Generators), block.positions)...)
	}
	return listed(f.scalars.Ring, kept, f.rank)
}
