// Package sparse recovers factors and common divisors of polynomials in many
// variables over a finite field from their dense images in one and two.
// What it recovers is probable, and for the caller to verify.
//
// Polynomials come in with integer coefficients.
package sparse

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
)

// tabulated bounds the exponents whose powers are remembered.
const tabulated = 16

// powers evaluates monomials at a point.
type powers[E comparable] struct {
	k     finite.Field[E]
	point []E
	known []E // a row for each variable; zero until needed
}

func newPowers[E comparable](k finite.Field[E], point []E) powers[E] {
	return powers[E]{k, point, make([]E, len(point)*tabulated)}
}

// times returns c times the n-th power of variable v.
func (p powers[E]) times(c E, v int, n int32) E {
	var zero E
	switch {
	case n == 0:
		return c
	case n >= tabulated:
		return p.k.Mul(c, finite.Pow(p.k, p.point[v], uint64(n)))
	}
	power := &p.known[v*tabulated+int(n)]
	if *power == zero {
		*power = finite.Pow(p.k, p.point[v], uint64(n))
	}
	return p.k.Mul(c, *power)
}

// timesAll multiplies c by the monomial e, leaving out variables x and y.
func (p powers[E]) timesAll(c E, e algebra.Exponents, x, y int) E {
	for v, n := range e {
		if n != 0 && v != x && v != y {
			c = p.times(c, v, n)
		}
	}
	return c
}

// Image returns f with each variable but x set to its value in point; ok is
// false if that lowers the degree in x.
func Image[E comparable](r dense.Ring[E], f algebra.Poly, x int, point []E) (image []E, ok bool) {
	length := f.DegreeIn(x) + 1
	dense.Reserve(r.Meter, length)
	r.Count(8 * f.Len() * len(point))
	image = make([]E, length)
	at := newPowers(r.K, point)
	for i := range f.Len() {
		e := f.Exp(i)
		image[e[x]] = r.K.Add(image[e[x]], at.timesAll(r.K.Embed(f.Coef(i)), e, x, x))
	}
	image = dense.Trim(image)
	return image, len(image) == length
}

// PlaneImage is Image with the variable y left free as well.
func PlaneImage[E comparable](r dense.Ring[E], f algebra.Poly, x, y int, point []E) dense.Bivariate[E] {
	r.Count(8 * f.Len() * len(point))
	image := r.Table(f.DegreeIn(x)+1, f.DegreeIn(y)+1)
	at := newPowers(r.K, point)
	for i := range f.Len() {
		e := f.Exp(i)
		cell := &image[e[x]][e[y]]
		*cell = r.K.Add(*cell, at.timesAll(r.K.Embed(f.Coef(i)), e, x, y))
	}
	return trimRows(image)
}

func trimRows[E comparable](table [][]E) dense.Bivariate[E] {
	for i, row := range table {
		table[i] = dense.Trim(row)
	}
	return table
}
