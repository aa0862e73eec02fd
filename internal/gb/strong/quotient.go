package strong

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// kernel returns the sum of known and the combinations g of gens with f*g in a.
// Those are the rows (f*g | g) that fall out of the leading column.
func (a *Ideal) kernel(m *work.Meter, f algebra.Poly, gens []algebra.Poly, known *Ideal) *Ideal {
	s := newSpace(m, a.ring, nil)
	shape := general
	if known == a {
		shape = plain
	}
	var rows []vector
	for _, g := range gens {
		m.Tick(f.Len() * g.Len())
		rows = append(rows, s.vector(g, f.Mul(g)))
	}
	return s.lowerIdeal(s.complete(slices.Concat(s.vectors(known.basis, 0), s.vectors(a.basis, 1)), rows, shape))
}

// lowerIdeal returns the part of a module in column 0, given its reduced basis.
func (s *space) lowerIdeal(basis []vector) *Ideal {
	return s.ideal(slices.DeleteFunc(basis, func(g vector) bool { return s.column(g.monomials[0]) == 1 }))
}

// Quotient returns the ideal a : (polys).
func (a *Ideal) Quotient(m *work.Meter, polys ...algebra.Poly) *Ideal {
	q := FromBasis(a.ring, []algebra.Poly{a.ring.One()})
	for _, f := range polys {
		if f = a.NormalForm(m, f); !f.IsZero() {
			q = a.kernel(m, f, q.basis, a)
		}
	}
	return q
}

// Saturate returns a : f^inf, for f the product of the polynomials. The rows (f*g | g) fall out of
// the leading column for the g in a : f, and each of those is entered in the leading column too.
func (a *Ideal) Saturate(m *work.Meter, factors ...algebra.Poly) *Ideal {
	for _, f := range factors {
		s := newSpace(m, a.ring, nil)
		known := slices.Concat(s.vectors(a.basis, 0), s.vectors(a.basis, 1))
		a = s.lowerIdeal(s.complete(known, []vector{s.vector(a.ring.One(), f)}, mirrored))
	}
	return a
}

// Intersect returns the intersection of a and b.
func (a *Ideal) Intersect(m *work.Meter, b *Ideal) *Ideal {
	return a.IntersectOver(m, b, FromBasis(a.ring, nil))
}

// IntersectOver is Intersect for ideals that are known to contain base, which
// keeps the computation small.
func (a *Ideal) IntersectOver(m *work.Meter, b, base *Ideal) *Ideal {
	switch {
	case b.Includes(m, a):
		return a
	case a.Includes(m, b):
		return b
	}
	return a.kernel(m, a.ring.One(), b.basis, base)
}

// Order returns the least positive n with n*f in a; there must be one. Any such n
// makes the leading term of the normal form reducible, which gives a factor of it.
func (a *Ideal) Order(m *work.Meter, f algebra.Poly) algebra.Coef {
	d, order := a.divisors(m), algebra.One
	for v := d.reduce(algebra.One, d.vector(f)); !v.isZero(); {
		g, _ := d.best(v.monomials[0])
		factor := algebra.QuoExact(g.coefs[0], algebra.GCD(g.coefs[0], v.coefs[0]))
		order, v = z.Mul(order, factor), d.reduce(factor, v)
	}
	return order
}

// Denominator returns the least common multiple of the leading coefficients.
// Division by a basis over Q needs no other denominators than its powers.
func Denominator(basis []algebra.Poly) algebra.Coef {
	d := algebra.One
	for _, f := range basis {
		d = algebra.LCM(d, f.Coef(0))
	}
	return d
}
