package tree

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/local"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/ideal"
)

// leaf is one round of Algorithm 6 on the piece. The minimal primes of the
// module are associated. Each gets its component, and the next round takes the
// submodule of the elements that vanish at all of them. The shortcuts, none of
// which changes a prime, are in shortcuts.go.
func (p piece) leaf(s *run.Step) {
	if p.isFree() {
		p.component(s, ideal.OfVariables(p.Module.Base.Ring(), p.Module.Killers))
		return
	}
	p.Module = p.Module.Remembering(s.Meter)
	r := p.newRound(s)
	defer s.Time("localisations")()
	if len(r.primes) == 0 || r.takeShortcuts(s) {
		return
	}
	for i, separated := range local.Separate(s.Meter, r.Module, r.open, r.primes) {
		part := r.localise(s.Meter, separated, r.open[i])
		s.Spawn(func(s *run.Step) { part.component(s, r.open[i]) })
	}
	if !r.last && !r.noneEmbedded && slices.ContainsFunc(r.primes, func(prime *ideal.Ideal) bool { return r.scope().HasRoomAbove(s.Meter, prime) }) {
		s.Spawn(func(s *run.Step) { r.remainder(s, r.kernels) })
	}
}

// A round is the work on the minimal primes of one piece.
type round struct {
	piece
	// factors are a filtration of the module, and primes its minimal primes of a wanted
	// dimension. The others, being lower than each of these, are removed as embedded ones are.
	factors, primes []*ideal.Ideal
	// open are the primes that have to be localised.
	open []*ideal.Ideal
	// kernels has, for each of the others, the elements that vanish there.
	kernels []*ideal.Ideal
	// last is set once it is known that the module has no further prime.
	last bool
	// whole is set if primes has all the minimal ones.
	whole bool
}

func (p piece) newRound(s *run.Step) *round {
	s.Doing("minimal primes", algebra.Terms(p.Module.Base.Basis()))
	defer s.Time("minimal primes")()
	r := &round{piece: p, factors: p.Filtration(s.Meter)}
	if r.primes, r.whole = minprimes.Large(s.Meter, p.scope().MinDimension, r.factors...); len(r.primes) == 0 {
		return r
	}
	r.open, r.last = r.primes, r.whole && p.noneEmbedded || r.evidentlyLast(s.Meter)
	r.keepSocle(s)
	s.Doing("localising", algebra.Terms(p.Module.Base.Basis()))
	return r
}

// localise returns the piece with one prime alone, given the module without the other minimal ones.
func (r *round) localise(m *work.Meter, separated ideal.Subquotient, prime *ideal.Ideal) piece {
	part := r.piece
	if part.Module = separated; !r.last {
		factors := r.factors
		if separated.Base != r.Module.Base {
			factors = part.Module.Filtration(m)
		}
		part.Module = local.TorsionFree(m, part.Module, factors, prime)
	}
	r.kernels, r.last = append(r.kernels, part.Module.Base), r.last || part.Module.Base == r.Module.Base
	return part
}

// remainder goes on with the elements that lie in all the kernels.
func (p piece) remainder(s *run.Step, kernels []*ideal.Ideal) {
	stop := s.Time("remainders")
	p.Module = p.Module.Remembering(s.Meter)
	for _, kernel := range kernels {
		p.Module = p.Module.Within(s.Meter, kernel)
	}
	stop()
	p.expand(s)
}

// component reports the only associated prime of the piece.
func (p piece) component(s *run.Step, prime *ideal.Ideal) {
	p.emit(s, prime, func(described decomp.Component) *ideal.Ideal {
		s.AnnounceComponent(described)
		s.Doing("component", algebra.Terms(p.Module.Base.Basis()))
		defer s.Time("components")()
		return local.Component(s.Meter, p.Truncated(s.Meter), prime)
	})
}

// emit reports a prime of the piece, and then its component if that is wanted.
func (p piece) emit(s *run.Step, prime *ideal.Ideal, component func(decomp.Component) *ideal.Ideal) {
	if p.scope().IsAbove(s.Meter, prime) {
		return
	}
	lifted := p.lift(s, prime)
	if !p.isWanted(s.Meter, lifted) {
		return
	}
	described := decomp.Describe(s.Meter, lifted, nil)
	if s.Primary {
		if primary := component(described); primary.Equal(prime) {
			described.Primary = described.Prime
		} else {
			described.Primary = p.lift(s, primary).Basis()
		}
	}
	s.Report(described)
}

func (p piece) lift(s *run.Step, a *ideal.Ideal) *ideal.Ideal {
	s.Doing("lifting", algebra.Terms(a.Basis()))
	defer s.Time("lifting")()
	return p.Lift(s.Meter, a)
}
