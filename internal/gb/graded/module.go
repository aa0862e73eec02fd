// Package graded holds submodules of a quotient ring R/I by generators and relations of their own.
//
// Within R/I a submodule has a basis as long as that of I, and every step divides by both. Yet the
// one that a variable annihilates mostly has a few generators of low degree, with short relations: it
// knows nothing of the components on which the variable is not zero.
//
// A module is an ideal of R[a, b, h]. The variable h makes it homogeneous. Its generators are named by monomials in a
// and b, none of which divides another, and whose degrees differ as theirs do; a and b multiply each into the ideal.
// These two come first, so the order is by degree, then by term, then by name.
package graded

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// A Module stands for a submodule of R/I at the primes that contain none of its units.
type Module struct {
	// Base has the relations, and Gens are the names. There are none if the module is zero.
	ideal.Subquotient
	// Linear are forms that annihilate the submodule. The leading variable of each is
	// in no relation, unit or later form; so the primes of the Subquotient lack them.
	Linear []algebra.Poly
	// Units are irreducible unless a linear form has been put into them.
	Units []algebra.Poly
	// elements are the polynomials of R that the names stand for.
	elements []algebra.Poly
	outer    *algebra.Ring
}

// nameVariables is the number of those in front of the variables of R.
const nameVariables = 2

// Suits reports whether modules can be presented over the field.
func Suits(k algebra.Field) bool { return k.IsRationals() || k.Word() != 0 }

// Whole returns the quotient by a proper ideal that is not zero.
func Whole(a *ideal.Ideal) Module {
	r := a.Ring().Extend(nameVariables + 1)
	name := r.Var(0)
	u := Module{elements: []algebra.Poly{a.Ring().One()}, outer: a.Ring()}
	u.Subquotient = ideal.Subquotient{Base: ideal.Unit(r), Gens: []algebra.Poly{name}, Killers: r.Set(0, 1)}
	basis := append(algebra.Map(a.Basis(), func(f algebra.Poly) algebra.Poly { return u.Form(f).Mul(name) }), name.Mul(name), name.Mul(r.Var(1)))
	u.Base = ideal.FromBasis(r, gb.Rising(basis, nil))
	if !gb.Homogeneous(a.Basis()) {
		u.Units = []algebra.Poly{r.Var(r.N() - 1)}
	}
	return u
}

// Form returns a polynomial of R as a form in the variables of the relations, normalised. It may be zero.
func (u Module) Form(f algebra.Poly) algebra.Poly {
	degree := f.Degree()
	return u.Reduced(f.MapTerms(u.Base.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to[nameVariables:], from)
		to[len(to)-1] = int32(degree - from.Degree())
		return c
	}))
}

// Reduced returns a form without the leading variables of the linear ones, normalised.
func (u Module) Reduced(f algebra.Poly) algebra.Poly {
	for _, l := range u.Linear {
		v := slices.Index(l.Exp(0), 1)
		f = f.Substitute(v, l.Ring().Var(v).Sub(l.Monic()))
	}
	return f.Normalized()
}

// Affine returns a form as a polynomial of R, with 1 for h.
func (u Module) Affine(f algebra.Poly) algebra.Poly {
	return f.MapTerms(u.outer, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, from[nameVariables:])
		return c
	})
}

// Prime returns the prime of R that an associated prime of the Subquotient stands for.
func (u Module) Prime(m *work.Meter, prime *ideal.Ideal) *ideal.Ideal {
	forms := slices.DeleteFunc(slices.Clone(prime.Basis()), func(f algebra.Poly) bool { return f.Support().Meets(u.Killers) })
	return ideal.New(m, u.outer, algebra.Map(append(forms, u.Linear...), u.Affine)...)
}

// Padding returns by how much the dimension of a prime of forms, without a and b, exceeds that of the prime of R.
func (u Module) Padding() int { return nameVariables + 1 + len(u.Linear) }

// Entries returns the coefficient of each name in a combination of them; or nil for
// one of the monomials by which a and b annihilate the names.
func (u Module) Entries(f algebra.Poly) []algebra.Poly {
	builders := make([]algebra.Builder, len(u.Gens))
	for i := range builders {
		builders[i] = f.Ring().NewBuilder(0)
	}
	e := make(algebra.Exponents, f.Ring().N())
	for t := range f.Len() {
		term := f.Exp(t)
		i := len(u.Gens) - 1 - int(term[1])
		if i < 0 || u.Gens[i].Exp(0)[0] != term[0] {
			return nil
		}
		copy(e[nameVariables:], term[nameVariables:])
		builders[i].Add(f.Coef(t), e)
	}
	entries := make([]algebra.Poly, len(builders))
	for i := range builders {
		entries[i] = builders[i].Poly()
	}
	return entries
}

// Elements returns the polynomials of R that combinations of the names stand for.
func (u Module) Elements(m *work.Meter, combinations []algebra.Poly) []algebra.Poly {
	return algebra.Map(combinations, func(f algebra.Poly) algebra.Poly {
		return combine(m, algebra.Map(u.Entries(f), u.Affine), u.elements)
	})
}

func combine(m *work.Meter, coefficients, polys []algebra.Poly) algebra.Poly {
	for i, c := range coefficients {
		m.Tick(1 + 4*c.Len()*polys[i].Len())
	}
	return polys[0].Ring().SumOfProducts(coefficients, polys)
}

func (u Module) adding(m *work.Meter, polys []algebra.Poly) *ideal.Ideal {
	r := u.Base.Ring()
	return ideal.FromBasis(r, gb.Compute(m, r, polys, gb.Options{Known: gb.Assume(r, nil, u.Base.Basis()), Killers: u.Killers}).Polys)
}

// namesFor returns monomials for generators that do not fall in degree.
func namesFor(gens []algebra.Poly) []algebra.Poly {
	names := make([]algebra.Poly, len(gens))
	for i, g := range gens {
		names[i] = g.Ring().VarPower(0, g.Degree()-gens[0].Degree()+i+1).Mul(g.Ring().VarPower(1, len(gens)-1-i))
	}
	return names
}

// named returns the module with some names, and no relations but that the forms annihilate them.
func named(m *work.Meter, names []algebra.Poly, forms ...algebra.Poly) Module {
	r := names[0].Ring()
	var zeros []algebra.Poly
	for _, f := range append([]algebra.Poly{r.Var(0), r.Var(1)}, forms...) {
		zeros = append(zeros, algebra.Map(names, f.Mul)...)
	}
	return Module{Subquotient: ideal.Subquotient{Base: ideal.New(m, r, zeros...), Gens: names, Killers: r.Set(0, 1)}}
}

// sub returns the submodule that has these generators and relations, and which the linear forms annihilate.
func (u Module) sub(m *work.Meter, p presentation, linear []algebra.Poly) Module {
	if len(p.gens) == 0 {
		u.Gens = nil
		return u
	}
	u.elements = u.Elements(m, p.gens)
	u.Subquotient = named(m, namesFor(p.gens)).Subquotient
	u.Base = u.adding(m, p.relations)
	u.Linear = slices.Concat(u.Linear, linear)
	u.Units = algebra.Map(u.Units, u.Reduced)
	return u
}
