package rings

import (
	"slices"
	"strconv"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A freeModule is F = R^rank, held as the linear forms of R[e_1..e_rank]/(e)^2. The
// e come first, so that a basis is one for the order that ranks terms above positions.
type freeModule struct {
	rank int
	// scalars is R, and forms is R[e] without the relations of R.
	scalars, forms algebra.Domain
}

func newFreeModule(d algebra.Domain, rank int) freeModule {
	d.Rank = 0
	names := make([]string, rank)
	for i := range names {
		names[i] = "gen#" + strconv.Itoa(i+1)
	}
	f := freeModule{rank: rank, scalars: d, forms: d}
	f.forms.Ring, f.forms.Relations = algebra.NewRing(d.Ring.Field, append(names, d.Ring.Names...)...), nil
	if !d.Minpoly.IsZero() {
		f.forms.Minpoly = f.times(d.Minpoly, -1)
	}
	return f
}

func (p Problem) freeModule() freeModule { return newFreeModule(p.Domain, p.Domain.Rank) }

// times returns the scalar g times the e at a position, or for -1 by itself.
func (f freeModule) times(g algebra.Poly, position int) algebra.Poly {
	return g.MapTerms(f.forms.Ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		if copy(to[f.rank:], from); position >= 0 {
			to[position] = 1
		}
		return c
	})
}

// coefficient undoes times, and drops all other terms.
func (f freeModule) coefficient(form algebra.Poly, position int) algebra.Poly {
	sum := f.scalars.Ring.NewBuilder(0)
	for t := range form.Len() {
		if e := form.Exp(t); e[:f.rank].Degree() <= 1 && slices.Index(e[:f.rank], 1) == position {
			sum.Add(form.Coef(t), e[f.rank:])
		}
	}
	return sum.Poly()
}

// constants returns the ideal of R that is left if the e are put to zero.
func (f freeModule) constants(forms []algebra.Poly) []algebra.Poly {
	return slices.DeleteFunc(algebra.Map(forms, func(g algebra.Poly) algebra.Poly { return f.coefficient(g, -1) }), algebra.Poly.IsZero)
}

// entries returns the vector of the terms that are linear in the e.
func (f freeModule) entries(form algebra.Poly) []algebra.Poly {
	vector := make([]algebra.Poly, f.rank)
	for i := range vector {
		vector[i] = f.coefficient(form, i)
	}
	return vector
}

// units returns the e.
func (f freeModule) units() []algebra.Poly {
	units := make([]algebra.Poly, f.rank)
	for i := range units {
		units[i] = f.forms.Ring.Var(i)
	}
	return units
}

func (f freeModule) linearForms(vectors []algebra.Poly) (forms []algebra.Poly) {
	for vector := range slices.Chunk(vectors, f.rank) {
		sum := f.forms.Ring.NewBuilder(algebra.Terms(vector))
		for i, g := range vector {
			sum.AddPoly(f.times(g, i))
		}
		forms = append(forms, sum.Poly())
	}
	return forms
}

// span returns the ideal whose linear forms are the submodule that the vectors generate.
func (f freeModule) span(vectors []algebra.Poly) Problem {
	p, units := Problem{Domain: f.forms, Generators: f.linearForms(vectors)}, f.units()
	for i, e := range units {
		for _, relation := range f.scalars.Relations {
			p.Generators = append(p.Generators, f.times(relation, i))
		}
		p.Generators = append(p.Generators, algebra.Map(units[i:], e.Mul)...)
	}
	return p
}

// order extends an order on the user's variables to the forms, with the positions last.
func (f freeModule) order(scalar algebra.Order) algebra.Order {
	if scalar == nil {
		return nil
	}
	var order algebra.Order
	for _, b := range scalar {
		order = append(order, algebra.Block{Vars: shifted(b.Vars, f.rank), Weights: b.Weights})
	}
	return append(order, algebra.Block{Vars: make(algebra.VarSet, f.rank).Complement().List()})
}

// isVector reports whether a non-zero form that is homogeneous in the e is linear in them.
func (f freeModule) isVector(form algebra.Poly) bool { return form.Exp(0)[:f.rank].Degree() == 1 }

// basis returns the reduced basis of the submodule that the vectors generate.
func (f freeModule) basis(m *work.Meter, order algebra.Order, vectors []algebra.Poly) (basis []algebra.Poly) {
	for _, form := range f.span(vectors).BasisIn(m, f.order(order)) {
		if f.isVector(form) {
			basis = append(basis, f.entries(form)...)
		}
	}
	return basis
}

// verifyBasis checks the claim with the products of the e that make it one about the span.
func (f freeModule) verifyBasis(m *work.Meter, order algebra.Order, vectors, claimed []algebra.Poly) error {
	span := f.span(vectors)
	products := slices.DeleteFunc(slices.Clone(span.BasisIn(m, f.order(order))), f.isVector)
	return span.VerifyBasisIn(m, f.order(order), append(f.linearForms(claimed), products...))
}

// annihilator returns generators of the ideal of R that kills F modulo the vectors.
func (f freeModule) annihilator(m *work.Meter, vectors []algebra.Poly) []algebra.Poly {
	return f.constants(f.span(vectors).Residues(m).Killers(f.units()))
}

// within returns the reduced basis of the vectors that lie in an ideal above (e)^2.
//
// Modulo (e)^2 the ideal is a submodule of R + F, which its generators and their
// multiples by the e generate. Unless each generator lies in one of the summands,
// the first is eliminated.
func (f freeModule) within(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
	zero, isGraded := f.scalars.Ring.Zero(), true
	var rows []algebra.Poly
	for _, g := range gens {
		constant, vector := f.coefficient(g, -1), f.entries(g)
		rows = append(append(rows, constant), vector...)
		if constant.IsZero() {
			continue
		}
		isGraded = isGraded && algebra.Terms(vector) == 0
		for i := range f.rank {
			multiple := slices.Repeat([]algebra.Poly{zero}, 1+f.rank)
			multiple[1+i] = constant
			rows = append(rows, multiple...)
		}
	}
	if !isGraded {
		sum := newFreeModule(f.scalars, 1+f.rank)
		first := make(algebra.VarSet, len(sum.forms.Variables())).With(0)
		basis := sum.span(rows).BasisIn(m, algebra.Eliminating(first))
		rows = nil
		for _, form := range basis {
			rows = append(rows, sum.entries(form)...)
		}
	}
	var vectors []algebra.Poly
	for row := range slices.Chunk(rows, 1+f.rank) {
		if row[0].IsZero() {
			vectors = append(vectors, row[1:]...)
		}
	}
	return f.basis(m, nil, vectors)
}
