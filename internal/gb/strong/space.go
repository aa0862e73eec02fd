package strong

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/indexed"
)

// z does the arithmetic. Integers stay integers under all but its division.
var z = algebra.Rationals

// A term belongs to a free module of rank two; column 1 leads.
type term struct {
	coef     algebra.Coef
	monomial indexed.Monomial
}

// A vector is a list of falling terms. It is never changed.
type vector struct {
	coefs     []algebra.Coef
	monomials []indexed.Monomial
}

func (f vector) isZero() bool { return len(f.coefs) == 0 }

func (f vector) lead() term { return term{f.coefs[0], f.monomials[0]} }

func (f vector) tail() vector { return vector{f.coefs[1:], f.monomials[1:]} }

func (f vector) with(c algebra.Coef, a indexed.Monomial) vector {
	return vector{append(f.coefs, c), append(f.monomials, a)}
}

// A space computes with the vectors of one ring in one order. Its monomials have two
// exponents after those of the ring: one that homogenises and breaks no tie, and the column.
type space struct {
	*indexed.Table
	meter *work.Meter
	ring  *algebra.Ring
	sum   sum
}

func newSpace(m *work.Meter, r *algebra.Ring, order algebra.Order) *space {
	n := r.N()
	table := indexed.NewTable(n+2, slices.Concat(algebra.Order{{Vars: []int{n + 1}}}, order.Blocks(n), algebra.Order{{Vars: []int{n}}}))
	return &space{table, m, r, sum{table: table, queue: table.NewQueue(), meter: m}}
}

func (s *space) column(a indexed.Monomial) int { return int(s.Exp(a)[s.ring.N()+1]) }

func (s *space) degree(a indexed.Monomial) int { return s.Degree(a) - s.column(a) }

// highest returns the greatest degree of a term.
func (s *space) highest(f vector) (d int) {
	for _, a := range f.monomials {
		d = max(d, s.degree(a))
	}
	return d
}

// spans reports whether a divides b, in one column.
func (s *space) spans(a, b indexed.Monomial) bool {
	return s.Divides(a, b) && s.column(a) == s.column(b)
}

// divides reports whether t, with its positive coefficient, divides u.
func (s *space) divides(t, u term) bool {
	return s.spans(t.monomial, u.monomial) && s.sum.divides(t.coef, u.coef)
}

func (t term) equal(u term) bool { return t.monomial == u.monomial && t.coef.Equal(u.coef) }

// lcm returns the least common multiple of two positive terms of one column.
func (s *space) lcm(t, u term) term {
	return term{algebra.LCM(t.coef, u.coef), s.LCM(t.monomial, u.monomial)}
}

// multiple returns the one of f that leads with the monomial a.
func (s *space) multiple(f vector, a indexed.Monomial) vector {
	if f.monomials[0] == a {
		return f
	}
	s.meter.Tick(3 * len(f.coefs))
	monomials := make([]indexed.Monomial, len(f.coefs))
	for i, b := range f.monomials {
		monomials[i] = s.Shift(b, f.monomials[0], a)
	}
	return vector{f.coefs, monomials}
}

// raised returns a vector of column 0 in column 1.
func (s *space) raised(f vector) vector {
	e := make(algebra.Exponents, s.ring.N()+2)
	low := s.Of(e)
	e[len(e)-1] = 1
	return s.multiple(f, s.Shift(f.monomials[0], low, s.Of(e)))
}

// vector returns the one with the given entries, from column 0 up.
func (s *space) vector(entries ...algebra.Poly) (v vector) {
	e := make(algebra.Exponents, s.ring.N()+2)
	for column, f := range entries {
		s.meter.Tick(4 * f.Len())
		for i := range f.Len() {
			if !f.Coef(i).IsInteger() {
				work.Fail(ErrFraction)
			}
			copy(e, f.Exp(i))
			e[len(e)-1] = int32(column)
			v = v.with(f.Coef(i), s.Of(e))
		}
	}
	if slices.IsSortedFunc(v.monomials, func(a, b indexed.Monomial) int { return s.Compare(b, a) }) {
		return v
	}
	s.sum.add(algebra.One, v)
	return s.divisors(nil).remainder()
}

func (s *space) vectors(polys []algebra.Poly, column int) []vector {
	vectors, entries := make([]vector, len(polys)), make([]algebra.Poly, column+1)
	for i, f := range polys {
		entries[column] = f
		vectors[i] = s.vector(entries...)
	}
	return vectors
}

func (s *space) poly(f vector) algebra.Poly {
	b := s.ring.NewBuilder(len(f.coefs))
	for i, a := range f.monomials {
		b.Add(f.coefs[i], s.Exp(a)[:s.ring.N()])
	}
	return b.Poly()
}

func (s *space) polys(vectors []vector) (polys []algebra.Poly) {
	for _, f := range vectors {
		polys = append(polys, s.poly(f))
	}
	return polys
}
