// Package strong provides ideals of polynomial rings over the integers, held as
// strong Groebner bases: the leading term of every element of the ideal, with its
// coefficient, is a multiple of that of one basis element.
//
// Polynomials belong to a ring over Q and have integer coefficients.
package strong

import (
	"errors"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// ErrFraction is what work.Run returns when a polynomial is not over the integers.
var ErrFraction = errors.New("a coefficient is not an integer")

// An Ideal is held as its reduced strong basis in degree reverse lexicographic
// order. It is immutable and may be shared between goroutines.
type Ideal struct {
	ring  *algebra.Ring
	basis []algebra.Poly
}

// New returns the ideal with the given generators.
func New(m *work.Meter, r *algebra.Ring, gens ...algebra.Poly) *Ideal {
	return FromBasis(r, nil).Add(m, gens...)
}

// FromBasis returns the ideal whose Basis is known.
func FromBasis(r *algebra.Ring, basis []algebra.Poly) *Ideal { return &Ideal{r, basis} }

// divisors returns the basis, in a new space.
func (a *Ideal) divisors(m *work.Meter) *divisors {
	s := newSpace(m, a.ring, nil)
	return s.divisors(s.vectors(a.basis, 0))
}

func (s *space) ideal(basis []vector) *Ideal { return FromBasis(s.ring, s.polys(basis)) }

// Ring returns the ring, over Q, of the polynomials of a.
func (a *Ideal) Ring() *algebra.Ring { return a.ring }

// Basis returns the reduced basis, by rising leading monomial. Leading
// coefficients are positive, and every other is of least magnitude in its class,
// the positive one if there are two. That makes it unique.
func (a *Ideal) Basis() []algebra.Poly { return a.basis }

// BasisIn returns the reduced basis in another order.
func (a *Ideal) BasisIn(m *work.Meter, order algebra.Order) []algebra.Poly {
	if order == nil {
		return a.basis
	}
	s := newSpace(m, a.ring, order)
	return s.polys(s.complete(nil, s.vectors(a.basis, 0), plain))
}

// Characteristic returns the non-negative generator of the integers in a.
func (a *Ideal) Characteristic() algebra.Coef {
	if len(a.basis) == 0 || !a.basis[0].IsConstant() {
		return algebra.Coef{}
	}
	return a.basis[0].Coef(0)
}

// Equal reports whether a and b are the same ideal.
func (a *Ideal) Equal(b *Ideal) bool { return slices.EqualFunc(a.basis, b.basis, algebra.Poly.Equal) }

// NormalForm returns the normal form of f.
func (a *Ideal) NormalForm(m *work.Meter, f algebra.Poly) algebra.Poly {
	d := a.divisors(m)
	return d.poly(d.reduce(algebra.One, d.vector(f)))
}

// Contains reports whether all the polynomials lie in a.
func (a *Ideal) Contains(m *work.Meter, polys ...algebra.Poly) bool {
	d := a.divisors(m)
	return !slices.ContainsFunc(polys, func(f algebra.Poly) bool { return !d.reduce(algebra.One, d.vector(f)).isZero() })
}

// Includes reports whether b lies in a.
func (a *Ideal) Includes(m *work.Meter, b *Ideal) bool { return a.Contains(m, b.basis...) }

// Add returns the ideal that a and the polynomials generate.
func (a *Ideal) Add(m *work.Meter, polys ...algebra.Poly) *Ideal {
	s := newSpace(m, a.ring, nil)
	return s.ideal(s.complete(s.vectors(a.basis, 0), s.vectors(polys, 0), plain))
}

// LeadingCoefficients returns those of a basis of a over Z[U], for the given set U.
func (a *Ideal) LeadingCoefficients(m *work.Meter, independent algebra.VarSet) []algebra.Poly {
	s := newSpace(m, a.ring, algebra.Eliminating(independent.Complement()))
	var coefficients []algebra.Poly
	e := make(algebra.Exponents, a.ring.N())
	for _, g := range s.complete(nil, s.vectors(a.basis, 0), plain) {
		sum := a.ring.NewBuilder(1)
		for i, monomial := range g.monomials {
			leading := true
			for v, x := range s.Exp(monomial)[:len(e)] {
				if e[v] = x; !independent[v] {
					e[v], leading = 0, leading && x == s.Exp(g.monomials[0])[v]
				}
			}
			if leading {
				sum.Add(g.coefs[i], e)
			}
		}
		coefficients = append(coefficients, sum.Poly())
	}
	return coefficients
}
