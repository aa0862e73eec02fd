// Package tree decomposes an ideal by the SYCI algorithm of Kawazoe and Noro
// (Algorithms for computing primary ideal decomposition without producing
// intermediate redundant components, 2011), after splitting it into small
// pieces. docs/method.md has the proofs.
package tree

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/decomp/run"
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
	// pending variables are in no associated prime, but not yet inverted.
	pending []int
	ranking ranking
	// hints may be nil.
	hints *Hints
	// rivals are primes of the input. Another piece reports those that contain one of them.
	rivals []*ideal.Ideal
}

// Split returns the decomposition of a by SYCI on split pieces.
func Split(a *ideal.Ideal) run.Task { return Guided(a, nil) }

// Guided is Split, making use of hints.
func Guided(a *ideal.Ideal, hints *Hints) run.Task {
	return func(s *run.Step) {
		p := piece{Piece: root(s, a, hints), hints: hints, noneEmbedded: hints != nil && hints.NoneEmbedded}
		if group := symmetries(s, a, p); group != nil {
			p.splitOrbits(s, group)
		} else {
			p.expand(s)
		}
	}
}

// Isolated is Split for a proper ideal that is known to have no embedded prime.
// It starts at the leaf, with the basis as it is, and spares the proofs that nothing else is left.
func Isolated(a *ideal.Ideal) run.Task {
	return func(s *run.Step) {
		piece{Piece: shrink.Whole(s.Meter, a), noneEmbedded: true}.leaf(s)
	}
}

// Within reports the associated primes of a module, each with a primary ideal above
// its base that meets the socle of the module at that prime in zero. It leaves out those below a dimension.
func Within(module ideal.Subquotient, minDimension int) run.Task {
	return func(s *run.Step) {
		p := piece{Piece: shrink.Whole(s.Meter, module.Base), hints: &Hints{MinDimension: minDimension}}
		p.Module = module
		p.expand(s)
	}
}

// expand drops the piece if it has no wanted prime, splits it on a variable, or treats it as a leaf.
func (p piece) expand(s *run.Step) {
	if p.Module.IsZero() || p.isTooSmall(s.Meter) {
		return
	}
	s.Notes().Count("pieces", 1)
	p.Module = p.Module.Remembering(s.Meter)
	switch v, ok := p.nextSplitter(s); {
	case ok:
		p.split(s, v)
	case len(p.pending) > 0:
		p.invert(s)
	case p.hints.areKnown() && p.Module.Gens[0].IsConstant():
		p.aboveDeficient(s)
	default:
		p.leaf(s)
	}
}

// nextSplitter returns the first open variable that does not kill the module, and notes those that do.
func (p *piece) nextSplitter(s *run.Step) (v int, ok bool) {
	if p.ranking.base != p.Module.Base {
		p.ranking = rank(s.Meter, p.Module.Base)
	}
	for _, v := range p.ranking.vars {
		if p.Inverted[v] || p.Module.Killers[v] || slices.Contains(p.pending, v) {
			continue
		}
		if !p.Module.IsKilledBy(s.Meter, p.Module.Base.Ring().Var(v)) {
			return v, true
		}
		p.Module.Killers = p.Module.Killers.With(v)
	}
	return 0, false
}

// split leaves the two halves to other tasks. If the half with v is empty, the
// module stays as it is, and v waits to be inverted together with the next.
func (p piece) split(s *run.Step, v int) {
	if p.isTooSmall(s.Meter, v) {
		p.pending = append(slices.Clip(p.pending), v)
		s.Spawn(p.invert)
		return
	}
	with := p.with(s, v)
	p.pending = append(slices.Clip(p.pending), v)
	if with.Module.IsZero() {
		s.Spawn(p.expand)
		return
	}
	s.Spawn(with.expand)
	s.Spawn(p.invert)
}

// with returns the piece of the primes that contain all the variables.
func (p piece) with(s *run.Step, vars ...int) piece {
	s.Doing("splitting", algebra.Terms(p.Module.Base.Basis()))
	defer s.Time("branches with a variable")()
	for _, v := range vars {
		p.Module = p.Module.KilledBy(s.Meter, p.Module.Base.Ring().Var(v))
	}
	return p
}

func (p piece) invert(s *run.Step) {
	if p.isSettled(s.Meter) || len(p.Deferred) > 0 && p.isTooSmall(s.Meter) {
		return
	}
	s.Doing("localising", algebra.Terms(p.Module.Base.Basis()))
	stop := s.Time("branches without a variable")
	p.Piece, p.pending = p.Without(s.Meter, p.pending...), nil
	stop()
	if len(p.Deferred) > 0 {
		stop = s.Time("branches with a variable")
		p.Piece = p.Settled(s.Meter)
		stop()
	}
	p.expand(s)
}
