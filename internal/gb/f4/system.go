package f4

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A system is the part of a computation that does not involve coefficients:
// the supports of numbered polynomials, the critical pairs among them, and the
// matrices that they give.
type system struct {
	m    *work.Meter
	ring *algebra.Ring
	// The table has one variable more than the ring if the input is homogenised.
	*table

	supports [][]monomial // each in falling order
	active   []divisor    // the basis so far; no lead divides another
	pairs    []pair
	waiting  []int32 // generators that have not been in a matrix
	// The polynomials numbered below known formed a basis from the start.
	known int32
	// settled are the leading monomials of generators that form a basis among
	// themselves. Two elements with such leads need no pair, whatever their tails.
	settled    map[monomial]bool
	invertible []int
	// divided are the polynomials that have lost a factor in the invertible variables.
	divided []int32
	module  *rules // nil for an ideal

	kept     int     // the size of the table when it last forgot
	columnOf []int32 // by monomial; zero between matrices
	arena    arena
	reducers reducers
	seen     []monomial
	wave     []multiple
	update   updateScratch
}

// A divisor is a basis element.
type divisor struct {
	lead monomial
	poly int32
}

// newSystem prepares for polynomials like gens. The degree that orders the
// steps is one for which gens are homogeneous, if the total degree or the
// order's weights give one.
//
// Otherwise, if homogenise is set, a new last variable makes them so. It forms
// a last block, so the terms of a polynomial keep their order.
func newSystem(m *work.Meter, gens []algebra.Poly, order algebra.Order, homogenise bool) *system {
	ring := gens[0].Ring()
	blocks := order.Blocks(ring.N())
	weights := make([]int, ring.N())
	for _, b := range blocks {
		for i, v := range b.Vars {
			weights[v] = b.Weight(i)
		}
	}
	if !homogeneous(gens, weights) {
		if !slices.ContainsFunc(gens, func(f algebra.Poly) bool { return !f.IsHomogeneous() }) {
			weights = slices.Repeat([]int{1}, ring.N())
		} else if homogenise {
			blocks = append(slices.Clip(blocks), algebra.Block{Vars: []int{ring.N()}})
			weights = append(weights, 1)
		}
	}
	return &system{m: m, ring: ring, table: newTable(blocks, weights)}
}

func homogeneous(gens []algebra.Poly, grading []int) bool {
	for _, f := range gens {
		for i := 1; i < f.Len(); i++ {
			if weigh(f.Exp(i), grading) != weigh(f.Exp(0), grading) {
				return false
			}
		}
	}
	return true
}

func (s *system) homogenised() bool { return s.n > s.ring.N() }

func (s *system) lead(poly int32) monomial { return s.supports[poly][0] }

// add gives f the next number and returns its coefficients by falling monomial.
func (s *system) add(f algebra.Poly) []algebra.Coef {
	s.m.Tick(f.Len() * (8 + s.n))
	var top int64
	for i := 0; s.homogenised() && i < f.Len(); i++ {
		top = max(top, weigh(f.Exp(i), s.grading))
	}
	type term struct{ u, index int32 }
	terms := make([]term, f.Len())
	for i := range terms {
		copy(s.exp, f.Exp(i))
		if s.homogenised() {
			gap := top - weigh(f.Exp(i), s.grading)
			if gap > algebra.MaxExponent {
				work.Fail(algebra.ErrDegreeOverflow)
			}
			s.exp[s.n-1] = int32(gap)
		}
		terms[i] = term{s.intern(s.exp), int32(i)}
	}
	slices.SortFunc(terms, func(a, b term) int { return s.compare(b.u, a.u) })
	support, coefs := make([]monomial, len(terms)), make([]algebra.Coef, len(terms))
	for i, t := range terms {
		support[i], coefs[i] = t.u, f.Coef(int(t.index))
	}
	s.supports = append(s.supports, support)
	return coefs
}

// addGenerators adds polynomials that will be reduced before they join the basis.
func (s *system) addGenerators(gens []algebra.Poly) [][]algebra.Coef {
	coefs := make([][]algebra.Coef, len(gens))
	for i, f := range gens {
		s.waiting = append(s.waiting, int32(len(s.supports)))
		coefs[i] = s.add(f)
	}
	return coefs
}

// settle notes that the first count of the waiting generators form a basis.
func (s *system) settle(count int) {
	s.settled = make(map[monomial]bool, count)
	for _, g := range s.waiting[:count] {
		s.settled[s.lead(g)] = true
	}
}

// forget drops the monomials that were only columns of earlier matrices, and renumbers the others.
func (s *system) forget() {
	old, renamed := s.table, make([]monomial, s.size()) // 1 + the new number, or 0
	s.table, s.columnOf, s.seen = newTable(old.blocks, old.grading), nil, nil
	s.repack(old.width)
	keep := func(u *monomial) {
		if renamed[*u] == 0 {
			s.m.Tick(10)
			copy(s.key, old.keyOf(*u))
			renamed[*u] = 1 + s.internKey()
		}
		*u = renamed[*u] - 1
	}
	for _, support := range s.supports {
		s.m.Tick(len(support) / 2)
		for i := range support {
			keep(&support[i])
		}
	}
	for i := range s.active {
		keep(&s.active[i].lead)
	}
	for i := range s.pairs {
		keep(&s.pairs[i].lcm)
	}
	// These lead generators, and so have their new numbers.
	settled := make(map[monomial]bool, len(s.settled))
	for u := range s.settled {
		settled[renamed[u]-1] = true
	}
	s.settled, s.kept = settled, s.size()
}

// strip divides the terms by their greatest common divisor in the invertible
// variables, and reports whether that was not 1.
func (s *system) strip(terms []monomial) (divided bool) {
	for _, v := range s.invertible {
		power := s.exponents(terms[len(terms)-1])[v]
		for i := 0; power > 0 && i < len(terms); i++ {
			power = min(power, s.exponents(terms[i])[v])
		}
		if power == 0 {
			continue
		}
		s.m.Tick(len(terms) * (4 + s.n/2))
		for i, u := range terms {
			copy(s.exp, s.exponents(u))
			s.exp[v] -= power
			terms[i], divided = s.intern(s.exp), true
		}
	}
	return divided
}

// affine returns the exponents of u in the variables of the ring.
func (s *system) affine(u monomial) algebra.Exponents { return s.exponents(u)[:s.ring.N()] }

// hasUnit reports whether the newest element shows the ideal to be the whole ring.
func (s *system) hasUnit() bool {
	return len(s.active) > 0 && s.affine(s.active[len(s.active)-1].lead).Degree() == 0
}

// minimise ends the computation. It sets the homogenising variable to 1, which
// takes a basis to a basis, and leaves active a minimal one, by rising lead.
func (s *system) minimise() {
	strip := func(u monomial) monomial {
		clear(s.exp)
		copy(s.exp, s.affine(u))
		return s.intern(s.exp)
	}
	for i, d := range s.active {
		lead := strip(d.lead)
		s.active[i] = divisor{lead, d.poly}
	}
	slices.SortStableFunc(s.active, func(a, b divisor) int { return s.compare(a.lead, b.lead) })
	if !s.homogenised() {
		return
	}
	all := s.active
	s.active = nil
	for _, d := range all {
		if !slices.ContainsFunc(s.active, func(kept divisor) bool { return s.divides(kept.lead, d.lead) }) {
			s.active = append(s.active, d)
			for i, u := range s.supports[d.poly] {
				s.supports[d.poly][i] = strip(u)
			}
			s.m.Tick(len(s.supports[d.poly]) * s.n / 2)
		}
	}
}

// poly returns the normalised polynomial with the given entries in a row of mat.
func (s *system) poly(mat *Matrix, cols []int32, coef func(i int) algebra.Coef) algebra.Poly {
	return s.entries(mat, cols, coef).Normalized()
}

func (s *system) entries(mat *Matrix, cols []int32, coef func(i int) algebra.Coef) algebra.Poly {
	s.m.Tick(len(cols) * (8 + s.n))
	b := s.ring.NewBuilder(len(cols))
	for i, c := range cols {
		b.Add(coef(i), s.affine(mat.monomials[c]))
	}
	return b.Poly()
}
