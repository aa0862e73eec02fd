// Package algebratest makes seeded random polynomials and ideals for tests.
package algebratest

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"primdec/internal/algebra"
)

// A Source draws from one ring.
type Source struct {
	*rand.Rand
	Ring *algebra.Ring
}

// New returns a source in n variables, at most 8.
func New(seed, characteristic uint64, n int) Source {
	return Source{
		rand.New(rand.NewPCG(seed, characteristic)),
		algebra.NewRing(algebra.WordField(characteristic), strings.Split("xyzwabcd"[:n], "")...),
	}
}

// Coef returns a small non-zero coefficient.
func (s Source) Coef() algebra.Coef {
	for {
		if c := s.Ring.Field.Int(int64(s.IntN(9) - 4)); !c.IsZero() {
			return c
		}
	}
}

// Monomial returns a monomial of the given degree.
func (s Source) Monomial(degree int) algebra.Poly {
	e := make(algebra.Exponents, s.Ring.N())
	for range degree {
		e[s.IntN(len(e))]++
	}
	return s.Ring.Term(algebra.One, e)
}

// Poly returns a polynomial of the given positive degree, with at most so many terms.
func (s Source) Poly(terms, degree int) algebra.Poly {
	for {
		f := s.Monomial(degree).Scale(s.Coef())
		for range terms - 1 {
			f = f.Add(s.Monomial(max(s.IntN(degree+1), s.IntN(degree+1))).Scale(s.Coef()))
		}
		if f.Degree() == degree {
			return f
		}
	}
}

// Polys returns count polynomials, of degrees from 1 to degree.
func (s Source) Polys(count, terms, degree int) []algebra.Poly {
	polys := make([]algebra.Poly, count)
	for i := range polys {
		polys[i] = s.Poly(terms, 1+max(s.IntN(degree), s.IntN(degree)))
	}
	return polys
}

// Change returns a random affine automorphism of the ring, made of so many shears.
func (s Source) Change(shears int) func(algebra.Poly) algebra.Poly {
	n := s.Ring.N()
	vars, values := make([]int, shears), make([]algebra.Poly, shears)
	for i := range shears {
		by := s.Ring.One()
		if vars[i] = s.IntN(n); n > 1 && s.IntN(3) > 0 {
			by = s.Ring.Var((vars[i] + 1 + s.IntN(n-1)) % n)
		}
		values[i] = s.Ring.Var(vars[i]).Add(by.Scale(s.Coef()))
	}
	return func(f algebra.Poly) algebra.Poly {
		for i, v := range vars {
			f = f.Substitute(v, values[i])
		}
		return f
	}
}

// Kinds is the number of kinds of ideal that Ideal makes.
const Kinds = 6

// Ideal returns generators of a small ideal of one of the kinds: sparse, dense,
// binomial, a product, a power, or one of those in other coordinates.
func (s Source) Ideal(kind int) []algebra.Poly {
	n := s.Ring.N()
	switch kind {
	case 0:
		return s.Polys(2+s.IntN(n-1), 2+s.IntN(2), 4)
	case 1:
		return s.Polys(1+s.IntN(n), 6+s.IntN(5), 2+s.IntN(5-min(n, 4)))
	case 2:
		return append(s.Polys(2+s.IntN(n), 2, 4), s.Polys(s.IntN(2), 1, 5)...)
	case 3:
		return Product(s.Polys(1+s.IntN(n), 3, 2), s.Polys(1+s.IntN(n), 2, 2))
	case 4:
		gens := s.Polys(2+s.IntN(2), 2+s.IntN(2), 2)
		if s.IntN(2) == 0 {
			return Product(gens, gens)
		}
		return algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return f.Pow(1 + s.IntN(3)) })
	}
	return algebra.Map(s.Ideal([]int{0, 2, 3, 4}[s.IntN(4)]), s.Change(1+s.IntN(3)))
}

// Dense returns a polynomial with all terms up to the degree, and coefficients of magnitude up to the bound.
func (s Source) Dense(degree int, bound int64) algebra.Poly {
	sum := s.Ring.One()
	for v := range s.Ring.N() {
		sum = sum.Add(s.Ring.Var(v))
	}
	return sum.Pow(degree).MapTerms(s.Ring, func(_ algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, from)
		return s.Ring.Field.Int(s.Int64N(2*bound+1) - bound)
	})
}

// LineAndPoints returns as many equations as variables. They vanish on the last axis, and are otherwise
// general: combinations of the other variables with Dense polynomials.
func (s Source) LineAndPoints(degree int, bound int64) []algebra.Poly {
	return algebra.Map(make([]algebra.Poly, s.Ring.N()), func(algebra.Poly) algebra.Poly {
		f := s.Ring.Zero()
		for v := range s.Ring.N() - 1 {
			f = f.Add(s.Ring.Var(v).Mul(s.Dense(degree, bound)))
		}
		return f
	})
}

// Falling returns as many equations as variables, whose highest terms all vanish on a hyperplane. So degrees fall in their basis.
func (s Source) Falling(degree int, bound int64) []algebra.Poly {
	return algebra.Map(make([]algebra.Poly, s.Ring.N()), func(algebra.Poly) algebra.Poly {
		return s.Ring.Var(0).Mul(s.Dense(degree-1, bound)).Add(s.Dense(degree-1, bound))
	})
}

// Product returns generators of the product of two ideals.
func Product(a, b []algebra.Poly) []algebra.Poly {
	var product []algebra.Poly
	for _, f := range a {
		product = append(product, algebra.Map(b, f.Mul)...)
	}
	return product
}

// Text writes polynomials with commas between them, and 0 for none.
func Text(polys []algebra.Poly) string {
	if len(polys) == 0 {
		return "0"
	}
	texts := make([]string, len(polys))
	for i, f := range polys {
		texts[i] = f.String()
	}
	return strings.Join(texts, ",")
}

// Singular declares the ring R, with the given ordering, and the ideal I.
func (s Source) Singular(ordering string, gens []algebra.Poly) string {
	return fmt.Sprintf("ring R = %s,(%s),%s; ideal I = %s;\n",
		s.Ring.Field.Characteristic(), strings.Join(s.Ring.Names, ","), ordering, Text(gens))
}
