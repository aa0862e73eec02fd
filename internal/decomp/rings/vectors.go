package rings

import (
	"slices"
	"strconv"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A freeModule is F = R^rank.
type freeModule struct {
	rank int
	// scalars is R.
	scalars algebra.Domain
}

func (p Problem) freeModule() freeModule {
	f := freeModule{p.Domain.Rank, p.Domain}
	f.scalars.Rank = 0
	return f
}

// A linearForms is a free module, held as the linear forms of R[e_1..e_rank]/(e)^2.
type linearForms struct {
	freeModule
	// forms is R[e] without the relations of R.
	forms algebra.Domain
}

func newLinearForms(d algebra.Domain, rank int) linearForms {
	names := make([]string, rank)
	for i := range names {
		names[i] = "gen#" + strconv.Itoa(i+1)
	}
	f := linearForms{freeModule{rank, d}, d}
	f.forms.Ring, f.forms.Relations = algebra.NewRing(d.Ring.Field, append(names, d.Ring.Names...)...), nil
	if !d.Minpoly.IsZero() {
		f.forms.Minpoly = f.times(d.Minpoly, -1)
	}
	return f
}

// maxLinked bounds the variables e: their products are generators, each with an exponent for all of them.
const maxLinked = 256

const errLinked work.Limit = "more than 256 positions of the submodule are linked by vectors that have no unit among their entries"

func (p Problem) linearForms() linearForms {
	if p.Domain.Rank > maxLinked {
		work.Fail(errLinked)
	}
	return newLinearForms(p.freeModule().scalars, p.Domain.Rank)
}

// times returns the scalar g times the e at a position, or for -1 by itself.
func (f linearForms) times(g algebra.Poly, position int) algebra.Poly {
	return g.MapTerms(f.forms.Ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		if copy(to[f.rank:], from); position >= 0 {
			to[position] = 1
		}
		return c
	})
}

// coefficient undoes times, and drops all other terms.
func (f linearForms) coefficient(form algebra.Poly, position int) algebra.Poly {
	sum := f.scalars.Ring.NewBuilder(0)
	for t := range form.Len() {
		if e := form.Exp(t); e[:f.rank].Degree() <= 1 && slices.Index(e[:f.rank], 1) == position {
			sum.Add(form.Coef(t), e[f.rank:])
		}
	}
	return sum.Poly()
}

// constants returns the ideal of R that is left if the e are put to zero.
func (f linearForms) constants(forms []algebra.Poly) []algebra.Poly {
	return slices.DeleteFunc(algebra.Map(forms, func(g algebra.Poly) algebra.Poly { return f.coefficient(g, -1) }), algebra.Poly.IsZero)
}

// entries returns the vector of the terms that are linear in the e.
func (f linearForms) entries(form algebra.Poly) []algebra.Poly {
	vector := make([]algebra.Poly, f.rank)
	for i := range vector {
		vector[i] = f.coefficient(form, i)
	}
	return vector
}

// units returns the e.
func (f linearForms) units() []algebra.Poly {
	units := make([]algebra.Poly, f.rank)
	for i := range units {
		units[i] = f.forms.Ring.Var(i)
	}
	return units
}

func (f linearForms) formsOf(vectors []algebra.Poly) (forms []algebra.Poly) {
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
func (f linearForms) span(vectors []algebra.Poly) Problem {
	p, units := Problem{Domain: f.forms, Generators: f.formsOf(vectors)}, f.units()
	for i, e := range units {
		for _, relation := range f.scalars.Relations {
			p.Generators = append(p.Generators, f.times(relation, i))
		}
		p.Generators = append(p.Generators, algebra.Map(units[i:], e.Mul)...)
	}
	return p
}

// annihilator returns generators of the ideal of R that kills F modulo the vectors.
func (f linearForms) annihilator(m *work.Meter, vectors []algebra.Poly) []algebra.Poly {
	return f.constants(f.span(vectors).Residues(m).Killers(f.units()))
}

// within returns the reduced basis of the vectors that lie in an ideal above (e)^2.
//
// Modulo (e)^2 the ideal is a submodule of R + F, which its generators and their
// multiples by the e generate. Unless each generator lies in one of the summands,
// the first is eliminated.
func (f linearForms) within(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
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
		sum := newLinearForms(f.scalars, 1+f.rank)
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
	return f.basis(m, vectors)
}
