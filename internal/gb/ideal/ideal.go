// Package ideal provides operations on polynomial ideals: membership, sums,
// quotients, saturation, intersection, elimination, dimension, and contraction
// from a field of rational functions.
//
// An operation that changes nothing returns its receiver, so comparing
// pointers tells whether an ideal has grown.
package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/staircase"
)

// An Ideal is held as its reduced basis in degree reverse lexicographic order.
// It is immutable and may be shared between goroutines.
type Ideal struct {
	basis *gb.Basis
	given []algebra.Poly // the generators that it was made from, if recorded
}

// New returns the ideal with the given generators.
func New(m *work.Meter, r *algebra.Ring, gens ...algebra.Poly) *Ideal {
	return Present(r, gens...).Ideal(m)
}

// FromBasis returns the ideal whose Basis is known.
func FromBasis(r *algebra.Ring, basis []algebra.Poly) *Ideal {
	return &Ideal{basis: gb.Assume(r, nil, basis)}
}

// Unit returns the whole ring.
func Unit(r *algebra.Ring) *Ideal { return FromBasis(r, []algebra.Poly{r.One()}) }

// OfVariables returns the prime ideal that the variables generate.
func OfVariables(r *algebra.Ring, vars algebra.VarSet) *Ideal {
	var basis []algebra.Poly
	for _, v := range slices.Backward(vars.List()) {
		basis = append(basis, r.Var(v))
	}
	return FromBasis(r, basis)
}

// Ring returns the ring of a.
func (a *Ideal) Ring() *algebra.Ring { return a.basis.Ring }

// Basis returns the reduced basis, normalised, by rising leading monomial.
func (a *Ideal) Basis() []algebra.Poly { return a.basis.Polys }

// Given returns the generators that a was made from, or else its basis.
func (a *Ideal) Given() []algebra.Poly {
	if a.given == nil {
		return a.Basis()
	}
	return a.given
}

// Leads returns the minimal generators of the initial ideal.
func (a *Ideal) Leads() []algebra.Exponents { return gb.Leads(a.basis) }

// Support returns the variables that occur in the basis.
func (a *Ideal) Support() algebra.VarSet { return a.basis.Support() }

// LeadSupport returns the variables that occur in the initial ideal. No
// non-zero polynomial in the others is a zero divisor.
func (a *Ideal) LeadSupport() algebra.VarSet { return gb.LeadSupport(a.basis) }

// IsZero reports whether a is the zero ideal.
func (a *Ideal) IsZero() bool { return len(a.Basis()) == 0 }

// IsUnit reports whether a is the whole ring.
func (a *Ideal) IsUnit() bool { return !a.IsZero() && a.Basis()[0].IsConstant() }

// IsMonomial reports whether monomials generate a.
func (a *Ideal) IsMonomial() bool { return algebra.Terms(a.Basis()) == len(a.Basis()) }

// Equal reports whether a and b are the same ideal.
func (a *Ideal) Equal(b *Ideal) bool {
	return a == b || slices.EqualFunc(a.Basis(), b.Basis(), algebra.Poly.Equal)
}

// Compare is a total order on ideals.
func (a *Ideal) Compare(b *Ideal) int {
	return slices.CompareFunc(a.Basis(), b.Basis(), algebra.Poly.Compare)
}

// Contains reports whether all the polynomials lie in a.
func (a *Ideal) Contains(m *work.Meter, polys ...algebra.Poly) bool {
	return gb.FirstOutside(m, a.basis, polys) < 0
}

// Includes reports whether b lies in a.
func (a *Ideal) Includes(m *work.Meter, b *Ideal) bool {
	// The linear elements come first, and their leads mostly show that it does not.
	next := a.Basis()
	m.Tick(a.Ring().N())
	for _, f := range b.Basis() {
		if f.Degree() != 1 || a.IsUnit() {
			break
		}
		for len(next) > 0 && next[0].Exp(0).Compare(f.Exp(0)) < 0 {
			next = next[1:]
		}
		if len(next) == 0 || !slices.Equal(next[0].Exp(0), f.Exp(0)) {
			return false
		}
	}
	return a.Contains(m, b.Basis()...)
}

// Outside returns the first of the polynomials that is not in a, if there is one.
func (a *Ideal) Outside(m *work.Meter, polys []algebra.Poly) (f algebra.Poly, ok bool) {
	i := gb.FirstOutside(m, a.basis, polys)
	if i < 0 {
		return f, false
	}
	return polys[i], true
}

// NormalForm returns the normal form of f.
func (a *Ideal) NormalForm(m *work.Meter, f algebra.Poly) algebra.Poly {
	return a.NormalForms(m, []algebra.Poly{f})[0]
}

// NormalForms returns the normal form of each polynomial.
func (a *Ideal) NormalForms(m *work.Meter, polys []algebra.Poly) []algebra.Poly {
	return gb.NormalForms(m, a.basis, polys)
}

// Remainders returns the distinct non-zero normal forms of the polynomials,
// normalised and rising.
func (a *Ideal) Remainders(m *work.Meter, polys []algebra.Poly) []algebra.Poly {
	return Distinct(gb.Remainders(m, a.basis, polys))
}

// Distinct sorts polys in place and drops repeats.
func Distinct(polys []algebra.Poly) []algebra.Poly {
	slices.SortFunc(polys, algebra.Poly.Compare)
	return slices.CompactFunc(polys, algebra.Poly.Equal)
}

// Power returns a polynomial that is congruent to a constant multiple of f^n, for n >= 1.
func (a *Ideal) Power(m *work.Meter, f algebra.Poly, n int) algebra.Poly {
	if f.Len() == 1 {
		return f.Pow(n)
	}
	power := f
	for range n - 1 {
		power = a.NormalForm(m, power).Normalized()
		m.Tick(power.Len() * f.Len())
		power = power.Mul(f)
	}
	return power
}

// Add returns the ideal that a and the polynomials generate.
func (a *Ideal) Add(m *work.Meter, polys ...algebra.Poly) *Ideal {
	return a.with(gb.Compute(m, a.Ring(), a.divided(m, polys), gb.Options{Known: a.basis}))
}

// longBasis is the number of terms from which it pays to divide by a basis all at once.
const longBasis = 1000

// isFarAbove reports whether the degree of f is so far above that of the basis that dividing it is long work.
func (a *Ideal) isFarAbove(f algebra.Poly) bool {
	return !a.IsZero() && f.Degree() > a.Basis()[len(a.Basis())-1].Degree()+2
}

// divided returns polynomials that generate the same modulo a.
func (a *Ideal) divided(m *work.Meter, polys []algebra.Poly) []algebra.Poly {
	if len(polys) < 2 || algebra.Terms(a.Basis()) < longBasis || slices.ContainsFunc(polys, a.isFarAbove) {
		return polys
	}
	return a.Remainders(m, polys)
}

func (a *Ideal) with(basis *gb.Basis) *Ideal {
	if basis == a.basis {
		return a
	}
	return &Ideal{basis: basis}
}

// Generators returns a subset of the basis that generates a, from which
// elements that earlier ones generate are left out.
func (a *Ideal) Generators(m *work.Meter) []algebra.Poly {
	var gens []algebra.Poly
	part := FromBasis(a.Ring(), nil)
	for _, f := range a.Basis() {
		if f.Degree() == 1 {
			// Its leading variable occurs in no other element.
			gens = append(gens, f)
		} else if larger := part.Add(m, f); larger != part {
			gens, part = append(gens, f), larger
		}
	}
	return gens
}

// Dimension returns the Krull dimension of the quotient ring, -1 for the unit ideal.
func (a *Ideal) Dimension(m *work.Meter) int {
	m.Tick(len(a.Basis()) * (4 + a.Ring().N()/4))
	return staircase.Dimension(m, a.Ring().N(), a.Leads())
}

// Degree returns the degree of the projective closure of a, which has the
// given dimension: the sum of length times degree over the primes of that dimension.
func (a *Ideal) Degree(m *work.Meter, dimension int) algebra.Coef {
	return staircase.Degree(m, a.Ring().N(), a.Leads(), dimension)
}

// Eliminate returns the polynomials of a that are free of the given variables.
func (a *Ideal) Eliminate(m *work.Meter, vars algebra.VarSet) *Ideal {
	b := a.BasisIn(m, algebra.Eliminating(vars), nil)
	return FromBasis(a.Ring(), freeOf(b.Polys, vars))
}

func freeOf(polys []algebra.Poly, vars algebra.VarSet) []algebra.Poly {
	return slices.DeleteFunc(slices.Clone(polys), func(f algebra.Poly) bool { return f.Support().Meets(vars) })
}

// IsEvidentlyUnmixed reports whether a cheap test shows that all associated
// primes of the proper ideal a have one dimension: it is a complete
// intersection, or its quotient is free over a ring of that dimension.
func (a *Ideal) IsEvidentlyUnmixed(m *work.Meter) bool {
	codimension := a.Ring().N() - a.Dimension(m)
	return len(a.Given()) == codimension || len(a.Basis()) == codimension || len(a.LeadSupport().List()) == codimension
}
