// Package syci decomposes an ideal by the SYCI algorithm of Kawazoe and Noro
// (Algorithms for computing primary ideal decomposition without producing
// intermediate redundant components, 2011), after splitting it into small
// pieces. docs/architecture.md has the proofs.
package syci

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/gb/ideal"
)

// A piece is a submodule M of a localisation of R/I. Its associated primes are
// associated to I, and it holds the whole socle of R/I at each of them.
//
// For any f, those that contain f are the associated primes of 0 : f, and the
// others those of the localisation of M at f. So splitting meets no prime twice
// and none in vain, and the two halves share nothing.
type piece struct {
	module ideal.Subquotient // never zero
	// inverted variables are no zero divisors modulo module.Base.
	inverted algebra.VarSet
	// noneEmbedded is set if the input is known to have no embedded prime.
	noneEmbedded bool
	// trail leads back to the coordinates of the input.
	trail *step
}

// Split returns the decomposition of a by SYCI on split pieces.
func Split(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		if !a.IsUnit() {
			root(s, a).expand(s)
		}
	}
}

// Isolated is Split for a proper ideal that is known to have no embedded prime.
// It starts at the leaf, and spares the proofs that nothing else is left.
func Isolated(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		p := root(s, a)
		p.noneEmbedded = true
		p.leaf(s)
	}
}

func root(s *decomp.Step, a *ideal.Ideal) piece {
	return piece{module: a.Span(s.Meter, a.Ring().One()), inverted: a.Ring().Set()}.shrunk(s.Meter)
}

// expand splits the piece on a variable, or treats it as a leaf.
func (p piece) expand(s *decomp.Step) {
	s.Notes().Count("pieces", 1)
	r := p.module.Base.Ring()
	for _, v := range p.splitters() {
		x := r.Var(v)
		if p.module.IsKilledBy(s.Meter, x) {
			p.module.Killers = p.module.Killers.With(v)
			continue
		}
		s.Spawn(func(s *decomp.Step) { p.with(s, x) })
		if !p.isNilpotent(s, v) {
			s.Spawn(func(s *decomp.Step) { p.without(s, v) })
		}
		return
	}
	p.leaf(s)
}

// isNilpotent looks for a cheap proof that the branch without v is empty.
func (p piece) isNilpotent(s *decomp.Step, v int) (nilpotent bool) {
	exponent := 1
	for _, lead := range p.module.Base.Leads() {
		exponent = max(exponent, int(lead[v]))
	}
	s.Try(nilpotencyBudget*int64(algebra.Terms(p.module.Base.Basis())), func() {
		nilpotent = p.module.IsKilledBy(s.Meter, p.module.Base.Ring().VarPower(v, exponent+1))
	})
	return nilpotent
}

func (p piece) with(s *decomp.Step, f algebra.Poly) {
	stop := s.Notes().Time("branches with a variable")
	p.module = p.module.KilledBy(s.Meter, f)
	stop()
	if !p.module.IsZero() {
		p.expand(s)
	}
}

func (p piece) without(s *decomp.Step, v int) {
	stop := s.Notes().Time("branches without a variable")
	p = p.invert(s.Meter, v)
	stop()
	if !p.module.IsZero() {
		p.expand(s)
	}
}

// splitters lists the open variables, first those that occur in the most terms.
// A variable in no leading term is no zero divisor, and not worth a split.
func (p piece) splitters() []int {
	base := p.module.Base
	terms := make([]int, base.Ring().N())
	for _, f := range base.Basis() {
		for i := range f.Len() {
			for v, e := range f.Exp(i) {
				terms[v] += int(min(e, 1))
			}
		}
	}
	open := slices.DeleteFunc(p.evident().List(), func(v int) bool { return p.inverted[v] || p.module.Killers[v] })
	slices.SortStableFunc(open, func(v, w int) int { return terms[w] - terms[v] })
	return open
}

const (
	nilpotencyBudget = 200
	sparseLength     = 3
)

// evident returns the variables that there is reason to split on.
func (p piece) evident() algebra.VarSet {
	base := p.module.Base
	if algebra.Terms(base.Basis()) <= sparseLength*len(base.Basis()) || slices.Contains(p.module.Killers, true) {
		return base.LeadSupport()
	}
	vars := base.Ring().Set()
	for _, f := range base.Basis() {
		for v, e := range f.MonomialContent() {
			vars[v] = vars[v] || e > 0
		}
	}
	return vars
}
