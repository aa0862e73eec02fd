// Package zerodim finds the primes of an ideal that is zero-dimensional over a
// field of rational functions k(U), or over k itself when U is empty.
//
// The quotient is a finite algebra. An element whose minimal polynomial
// factors splits it, one whose minimal polynomial has a repeated factor
// yields a nilpotent, and one whose minimal polynomial is irreducible and of
// full degree proves it a field. Elements are tried until one of the three
// happens, so chance decides the time and never the answer.
package zerodim

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// Primes returns, contracted to the polynomial ring and sorted, the primes of
// an extension that is zero-dimensional.
func Primes(m *work.Meter, e *ideal.Extension) []*ideal.Ideal { return primes(m, e, new(proofs)) }

func primes(m *work.Meter, e *ideal.Extension, running *proofs) (found []*ideal.Ideal) {
	newAlgebraSplitter(m, running, func(field *ideal.Extension) {
		if prime := field.Contract(m); !slices.ContainsFunc(found, prime.Equal) {
			found = append(found, prime)
		}
	}).decompose(e)
	slices.SortFunc(found, (*ideal.Ideal).Compare)
	return found
}

// Reduce returns a zero-dimensional extension of the proper ideal a, and its
// primes. Finding them is the step whose cost depends most on the independent
// set, so it is part of the race between sets.
func Reduce(m *work.Meter, a *ideal.Ideal) (*ideal.Extension, []*ideal.Ideal) {
	type outcome struct {
		extension *ideal.Extension
		primes    []*ideal.Ideal
	}
	running := new(proofs)
	winner := ideal.OverBestSet(m, a.IndependentSets(m, a), func(set algebra.VarSet) outcome {
		e := a.Extend(m, set)
		return outcome{e, primes(m, e, running)}
	})
	return winner.extension, winner.primes
}

type algebraSplitter struct {
	meter   *work.Meter
	random  *rand.Rand
	running *proofs
	// accept is told each prime, maybe more than once and over another U.
	accept func(*ideal.Extension)
}

func newAlgebraSplitter(m *work.Meter, running *proofs, accept func(*ideal.Extension)) *algebraSplitter {
	return &algebraSplitter{m, rand.New(rand.NewPCG(1, 2)), running, accept}
}

// A part is a polynomial that cuts some primes out of an algebra.
type part struct {
	poly algebra.Poly
	// cut, if set, is the sum of the ideal and poly, which may then be missing.
	cut *ideal.Ideal
	// degree is that of the irreducible polynomial whose value poly is. If the
	// algebra modulo poly has this dimension, it is a field.
	degree int
	// least is a length that the algebra modulo poly is known to reach.
	least int
}

// lengthOf returns the dimension of the algebra over k(U).
func lengthOf(m *work.Meter, e *ideal.Extension) int {
	d, fits := staircase.Degree(m, len(e.Independent), e.Leads, len(e.Independent.List())).Int64()
	if !fits {
		return 1<<63 - 1
	}
	return int(d)
}

func (s *algebraSplitter) decompose(e *ideal.Extension) {
	if e.IsUnit() {
		return
	}
	dimension := lengthOf(s.meter, e)
	if dimension == 1 {
		s.accept(e)
		return
	}
	if s.splitByBasis(e, dimension) || s.splitCheaply(e, dimension) {
		return
	}
	if s.running.inTurn(s.meter, dimension, func() bool { return s.provesField(e, dimension) }) {
		s.accept(e)
		return
	}
	s.splitByElements(e, dimension)
}

// splitCheaply tries what costs less than a proof that the algebra is a field, and reports whether that settled it.
func (s *algebraSplitter) splitCheaply(e *ideal.Extension, dimension int) bool {
	if e.Source() == nil {
		return s.splitByVariables(e, dimension)
	}
	return dimension >= worthLowering && s.lowers(e)
}

func (s *algebraSplitter) split(e *ideal.Extension, parts []part) {
	for _, p := range parts {
		var smaller *ideal.Extension
		switch {
		case p.cut != nil:
			smaller = p.cut.Extend(s.meter, e.Independent)
		case e.Source() == nil:
			smaller = e.AddOver(s.meter, p.least, p.poly)
		default:
			smaller = e.Add(s.meter, p.poly)
		}
		if !smaller.IsUnit() && lengthOf(s.meter, smaller) == p.degree {
			s.accept(smaller)
		} else {
			s.decompose(smaller)
		}
	}
}

// splitByBasis factors the basis, and reports whether that settled the algebra.
func (s *algebraSplitter) splitByBasis(e *ideal.Extension, dimension int) bool {
	for _, f := range e.Basis {
		if degreeOver(f, e.Independent) == 1 {
			continue
		}
		var parts []part
		factors := 0
		for _, power := range factor.Factor(s.meter, f) {
			p := part{poly: power.Base}
			if vars := varsOver(p.poly.Support(), e.Independent); len(vars) == 0 {
				continue
			} else if len(vars) == 1 {
				p.degree = p.poly.DegreeIn(vars[0])
			}
			parts, factors = append(parts, p), factors+power.Exponent
		}
		if factors > 1 {
			s.split(e, parts)
			return true
		}
		if parts[0].degree == dimension {
			s.accept(e)
			return true
		}
	}
	return false
}

func varsOver(vars, independent algebra.VarSet) []int {
	return slices.DeleteFunc(vars.List(), independent.Has)
}

func degreeOver(f algebra.Poly, independent algebra.VarSet) int {
	degree := 0
	for i := range f.Len() {
		d := 0
		for v, x := range f.Exp(i) {
			if !independent[v] {
				d += int(x)
			}
		}
		degree = max(degree, d)
	}
	return degree
}

// splitByElements tries the variables, and then ever more general elements.
//
// Once each variable has a separable, irreducible minimal polynomial, the
// algebra is a product of separable field extensions (Seidenberg). A general
// element then generates it, or over a finite field splits it.
func (s *algebraSplitter) splitByElements(e *ideal.Extension, dimension int) {
	r := e.Ring()
	// A variable that leads a basis element is a polynomial in the others.
	vars := r.Set()
	for _, lead := range e.Leads {
		for v, x := range lead {
			vars[v] = vars[v] || x > 1
		}
	}
	factorise := s.minimalPolynomials(e)
	settles := func(element algebra.Poly) bool {
		parts, irreducible := factorise(element)
		switch {
		case !irreducible:
			s.split(e, parts)
		case parts[0].degree == dimension:
			s.accept(e)
		default:
			return s.exchanges(e, element, parts[0].poly)
		}
		return true
	}
	for _, v := range slices.Backward(vars.List()) {
		if settles(r.Var(v)) {
			return
		}
	}
	for attempt := 0; !settles(s.element(e, vars, attempt)); attempt++ {
		s.meter.Tick(1)
	}
}

// exchanges deals with a variable x whose irreducible minimal polynomial f is
// inseparable. As k is perfect, f is separable in some u of U, and putting x
// in the place of u lowers the inseparable degree of every residue field (Mac
// Lane).
func (s *algebraSplitter) exchanges(e *ideal.Extension, element, f algebra.Poly) bool {
	x, isVar := element.AsVar()
	if !isVar || f.IsZero() || !f.Derivative(x).IsZero() {
		return false
	}
	for _, u := range e.Independent.List() {
		if !f.Derivative(u).IsZero() {
			s.exchange(e, x, u)
			return true
		}
	}
	panic("zerodim: an irreducible polynomial is a p-th power")
}

// exchange goes on with x independent in the place of u. The two must occur in
// an irreducible polynomial of the ideal in x and U, so that all its primes stay.
func (s *algebraSplitter) exchange(e *ideal.Extension, x, u int) {
	s.decompose(e.Contract(s.meter).Extend(s.meter, e.Independent.With(x).Without(u)))
}

// worthLowering is the dimension from which a smaller one repays a contraction.
const worthLowering = 16

// lowers makes an exchange that lowers the dimension, if the basis, which has no
// repeated factor, shows one. It keeps to separable ones, which never undo the work
// of exchanges.
func (s *algebraSplitter) lowers(e *ideal.Extension) bool {
	for _, f := range e.Basis {
		vars := varsOver(f.Support(), e.Independent)
		if len(vars) != 1 || f.DegreeIn(vars[0]) == 1 {
			continue
		}
		best := vars[0]
		for _, u := range e.Independent.List() {
			if f.DegreeIn(u) < f.DegreeIn(best) && !f.Derivative(u).IsZero() {
				best = u
			}
		}
		if best != vars[0] && len(factor.Factor(s.meter, f)) == 1 {
			s.exchange(e, vars[0], best)
			return true
		}
	}
	return false
}

// element returns a random element, the more general the higher the attempt. A
// small field has too few linear forms, so later ones have terms of higher
// degree, in U too.
func (s *algebraSplitter) element(e *ideal.Extension, vars algebra.VarSet, attempt int) algebra.Poly {
	r := e.Ring()
	if list := vars.List(); attempt < len(list)-1 && e.Independent.Meets(r.Support(e.Basis)) {
		// Over k(U), every further variable and digit lengthens the minimal polynomial.
		return r.Var(list[len(list)-2-attempt]).Add(r.Var(list[len(list)-1]))
	}
	element := s.linearForm(r, vars, 1, int64(2+attempt*attempt))
	if r.Field.IsRationals() {
		return element
	}
	pool := vars.List()
	for _, u := range e.Independent.List() {
		if r.Support(e.Basis)[u] {
			pool = append(pool, u)
		}
	}
	for range attempt / 2 {
		term := r.One()
		for range 2 + s.random.IntN(attempt/2) {
			term = term.Mul(r.Var(pool[s.random.IntN(len(pool))]))
		}
		element = element.Add(term)
	}
	return element
}
