// Package syci decomposes an ideal by the SYCI algorithm of Kawazoe and Noro
// (Algorithms for computing primary ideal decomposition without producing
// intermediate redundant components, 2011), after splitting it into small
// pieces. docs/architecture.md has the proofs.
package syci

import (
	"primdec/internal/decomp"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/shrink"
)

// A piece is a submodule M of a localisation of R/I. Its associated primes are
// associated to I, and it holds the whole socle of R/I at each of them.
//
// For any f, those that contain f are the associated primes of 0 : f, and the
// others those of the localisation of M at f. So splitting meets no prime twice
// and none in vain, and the two halves share nothing.
type piece struct {
	shrink.Piece // its module is never zero
	// noneEmbedded is set if it is known that no associated prime of the module contains another.
	noneEmbedded bool
}

// Split returns the decomposition of a by SYCI on split pieces.
func Split(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		piece{Piece: root(s, a)}.expand(s)
	}
}

// Isolated is Split for a proper ideal that is known to have no embedded prime.
// It starts at the leaf, and spares the proofs that nothing else is left.
func Isolated(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		piece{shrink.Whole(s.Meter, a).Shrunk(s.Meter), true}.leaf(s)
	}
}

// expand drops the piece if it is zero, splits it on a variable, or treats it as a leaf.
func (p piece) expand(s *decomp.Step) {
	if p.Module.IsZero() {
		return
	}
	s.Notes().Count("pieces", 1)
	for _, v := range p.splitters() {
		if !p.Module.IsKilledBy(s.Meter, p.Module.Base.Ring().Var(v)) {
			p.split(s, v)
			return
		}
		p.Module.Killers = p.Module.Killers.With(v)
	}
	p.leaf(s)
}

func (p piece) split(s *decomp.Step, v int) {
	s.Spawn(func(s *decomp.Step) { p.with(s, v) })
	s.Spawn(func(s *decomp.Step) { p.without(s, v) })
}

func (p piece) with(s *decomp.Step, v int) {
	stop := s.Notes().Time("branches with a variable")
	p.Module = p.Module.KilledBy(s.Meter, p.Module.Base.Ring().Var(v))
	stop()
	p.expand(s)
}

func (p piece) without(s *decomp.Step, v int) {
	if p.isNilpotent(s.Meter, v) {
		return
	}
	stop := s.Notes().Time("branches without a variable")
	p.Piece = p.Without(s.Meter, v)
	stop()
	p.expand(s)
}
