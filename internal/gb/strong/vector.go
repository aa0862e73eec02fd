package strong

import (
	"cmp"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// z does the arithmetic. Integers stay integers under all but its division.
var z = algebra.Rationals

// A term belongs to a free module of rank two; column 1 leads.
type term struct {
	coef   algebra.Coef
	exp    algebra.Exponents
	column int
}

// A vector is a list of falling terms. Neither it nor its exponents are ever changed.
type vector []term

// spans reports whether the monomial of t divides that of u.
func (t term) spans(u term) bool { return t.column == u.column && t.exp.Divides(u.exp) }

// divides reports whether t, with its positive coefficient, divides u.
func (t term) divides(u term) bool {
	return t.spans(u) && algebra.GCD(t.coef, u.coef).Equal(t.coef)
}

func (t term) equal(u term) bool {
	return t.column == u.column && t.coef.Equal(u.coef) && slices.Equal(t.exp, u.exp)
}

// lcm returns the least common multiple of two positive terms of one column.
func (t term) lcm(u term) term {
	e := slices.Clone(t.exp)
	for v, x := range u.exp {
		e[v] = max(e[v], x)
	}
	return term{algebra.LCM(t.coef, u.coef), e, t.column}
}

// nearestQuotient returns the q for which c - q*a lies in (-a/2, a/2]; a is positive.
func nearestQuotient(c, a algebra.Coef) algebra.Coef {
	if a.IsOne() {
		return c
	}
	q, r := new(big.Int).DivMod(c.Num(), a.Num(), new(big.Int))
	if r.Lsh(r, 1).Cmp(a.Num()) > 0 {
		q.Add(q, big.NewInt(1))
	}
	return algebra.BigInteger(q)
}

// A space computes with the vectors of one ring in one order.
type space struct {
	meter *work.Meter
	ring  *algebra.Ring
	order algebra.Order
}

func (s space) compare(t, u term) int {
	if t.column != u.column {
		return cmp.Compare(t.column, u.column)
	}
	n := s.ring.N() // a homogenising variable follows, and breaks no tie
	return s.order.Compare(t.exp[:n], u.exp[:n])
}

func (s space) vector(f algebra.Poly, column int) vector {
	v := make(vector, f.Len())
	for i := range v {
		if !f.Coef(i).IsInteger() {
			work.Fail(ErrFraction)
		}
		v[i] = term{f.Coef(i), f.Exp(i), column}
	}
	if s.order != nil {
		slices.SortFunc(v, func(t, u term) int { return s.compare(u, t) })
	}
	return v
}

func (s space) vectors(polys []algebra.Poly, column int) []vector {
	vectors := make([]vector, len(polys))
	for i, f := range polys {
		vectors[i] = s.vector(f, column)
	}
	return vectors
}

func (s space) polys(vectors []vector) []algebra.Poly {
	var polys []algebra.Poly
	for _, v := range vectors {
		b := s.ring.NewBuilder(len(v))
		for _, t := range v {
			b.Add(t.coef, t.exp)
		}
		polys = append(polys, b.Poly())
	}
	return polys
}

// addMultiple returns f plus the multiple of g that leads with the monomial at
// and has c times its coefficients.
func (s space) addMultiple(f vector, c algebra.Coef, at algebra.Exponents, g vector) vector {
	if c.IsZero() {
		return f
	}
	n := len(at)
	s.meter.Tick(len(f))
	words := 1 + c.Bits()/64
	sum, exps := make(vector, 0, len(f)+len(g)), make(algebra.Exponents, n*len(g))
	for j, t := range g {
		e := exps[j*n : (j+1)*n]
		for v := range e {
			if e[v] = at[v] - g[0].exp[v] + t.exp[v]; e[v] < 0 {
				work.Fail(algebra.ErrExponentOverflow)
			}
		}
		s.meter.Tick(4 + words*(1+t.coef.Bits()/64)/4)
		t.coef, t.exp = z.Mul(c, t.coef), e
		for len(f) > 0 {
			order := s.compare(f[0], t)
			if order < 0 {
				break
			}
			if order > 0 {
				sum = append(sum, f[0])
			} else {
				t.coef = z.Add(t.coef, f[0].coef)
			}
			f = f[1:]
		}
		if !t.coef.IsZero() {
			sum = append(sum, t)
		}
	}
	return append(sum, f...)
}

// reducer returns, of the vectors whose leading monomials divide that of t, the
// shortest with the least leading coefficient; nil if there is none. In a strong
// basis that coefficient divides all the others.
func reducer(basis []vector, t term) vector {
	var best vector
	for _, g := range basis {
		if g[0].spans(t) && (best == nil || cmp.Or(g[0].coef.Compare(best[0].coef), len(g)-len(best)) < 0) {
			best = g
		}
	}
	return best
}

// reduce makes every coefficient of f as small as the basis allows. By a strong
// basis, that is a normal form.
func (s space) reduce(basis []vector, f vector) vector {
	var done vector
	for len(f) > 0 {
		s.meter.Tick(1 + len(basis)/4)
		t := f[0]
		if g := reducer(basis, t); g != nil {
			f = s.addMultiple(f, z.Neg(nearestQuotient(t.coef, g[0].coef)), t.exp, g)
		}
		if len(f) > 0 && s.compare(f[0], t) == 0 {
			done, f = append(done, f[0]), f[1:]
		}
	}
	return done
}

// reduceTail keeps the leading term of f.
func (s space) reduceTail(basis []vector, f vector) vector {
	return append(f[:1:1], s.reduce(basis, f[1:])...)
}
