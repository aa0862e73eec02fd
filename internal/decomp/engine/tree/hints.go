package tree

import (
	"iter"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

// Hints are what other strategies have learnt about the input. They may be
// changed while no task is running, and tasks that start later then use them.
type Hints struct {
	// Effort is the work that went into the basis, on another meter.
	Effort int64
	// NoneEmbedded says from the start that there is no embedded prime.
	NoneEmbedded bool
	// Deficient, once set, says that the isolated components have been reported, and
	// that each embedded prime contains one of these minimal primes.
	Deficient []*ideal.Ideal
	// MinDimension asks from the start for only the primes of at least that dimension.
	MinDimension int
}

func (h *Hints) areKnown() bool { return h != nil && h.Deficient != nil }

// effort returns the work that has gone into the input so far. Budgets for preparing it grow with that.
func (h *Hints) effort(m *work.Meter) int64 {
	if h == nil {
		return m.Spent()
	}
	return h.Effort + m.Spent()
}

// scope returns the bound on dimensions, in the coordinates of the piece.
func (p piece) scope() ideal.Scope {
	if p.hints == nil {
		return ideal.Scope{}
	}
	return ideal.Scope{MinDimension: p.hints.MinDimension}.Raised(p.Solved())
}

// isTooSmall reports whether the primes of the piece that contain the variables all have too low a dimension.
// They contain the base, and all that is known to kill the module.
func (p piece) isTooSmall(m *work.Meter, vars ...int) bool {
	scope, r := p.scope(), p.Module.Base.Ring()
	if scope.IsWhole() {
		return false
	}
	killers := r.Set(slices.Concat(p.Module.Killers.List(), vars)...)
	return scope.IsAbove(m, ideal.OfVariables(r, killers).AddSaturating(m, p.Inverted, slices.Concat(p.Module.Killing, p.Deferred, p.Module.Base.Basis())...))
}

// survivors yields the deficient primes that may lie in a prime of the piece: their
// positions, and their images in its coordinates.
func (p piece) survivors(m *work.Meter) iter.Seq2[int, *ideal.Ideal] {
	return func(yield func(int, *ideal.Ideal) bool) {
		base := p.Module.Base
		units := slices.Concat(p.Inverted.List(), p.pending)
		for i, prime := range p.hints.Deficient {
			image := p.Image(m, prime)
			if !image.IsUnit() && !slices.ContainsFunc(units, func(v int) bool { return image.Contains(m, base.Ring().Var(v)) }) &&
				image.Contains(m, base.Given()...) && !yield(i, image) {
				return
			}
		}
	}
}

// isSettled reports whether the hints leave no room for an embedded prime in the piece.
func (p piece) isSettled(m *work.Meter) bool {
	if !p.hints.areKnown() {
		return false
	}
	for range p.survivors(m) {
		return false
	}
	return true
}

// isWanted reports whether the piece is to report a prime, given in the input's coordinates.
func (p piece) isWanted(m *work.Meter, prime *ideal.Ideal) bool {
	inside := func(minimal *ideal.Ideal) bool { return prime.Includes(m, minimal) && !prime.Equal(minimal) }
	return !p.hints.areKnown() || !slices.ContainsFunc(p.rivals, inside) && slices.ContainsFunc(p.hints.Deficient, inside)
}

// aboveDeficient takes the place of a leaf that is a whole localisation, and spares
// the large components. The primes that contain P are the associated primes of 0 : P.
func (p piece) aboveDeficient(s *run.Step) {
	for i, image := range p.survivors(s.Meter) {
		s.Spawn(func(s *run.Step) {
			s.Doing("embedded primes", algebra.Terms(p.Module.Base.Basis()))
			stop := s.Time("socles of minimal primes")
			above := p
			above.rivals = slices.Concat(p.rivals, p.hints.Deficient[:i])
			above.Module, _ = above.Module.Socle(s.Meter, image.Generators(s.Meter))
			if stop(); !above.Module.IsZero() {
				above.leaf(s)
			}
		})
	}
}
