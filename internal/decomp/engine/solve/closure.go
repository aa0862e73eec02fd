package solve

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// A prime is a minimal prime, as the steps that led to it and the prime in the
// variables that they left.
type prime struct {
	lineage
	residual    *ideal.Ideal
	codimension int
	// reduced is set if it is known to be its own component.
	reduced bool
	// isInput is set if it is known to be the whole ideal, and is not to be closed.
	isInput bool
	gens    []algebra.Poly // of the input
	closed  *ideal.Ideal   // the prime in the whole ring, if known
}

func (t *step) equation() algebra.Poly { return t.pivot.Mul(t.pivot.Ring().Var(t.x)).Sub(t.value) }

// with returns generators of what an ideal of the remaining variables stands for, where the pivots are not zero.
func (t *step) with(a *ideal.Ideal) []algebra.Poly {
	equations := slices.Clone(a.Basis())
	for ; t != nil; t = t.earlier {
		equations = append(equations, t.equation())
	}
	return equations
}

func (p *prime) equations() []algebra.Poly { return p.steps.with(p.residual) }

// independent returns a largest independent set.
func (p *prime) independent(m *work.Meter) []int {
	set := p.residual.IndependentSets(m, p.residual)[0]
	for t := p.steps; t != nil; t = t.earlier {
		set[t.x] = false
	}
	return set.List()
}

const (
	// quickClosure is the work that an exact closure gets before another way is taken.
	quickClosure = 100_000
	// closureTurn is a turn in the races between ways to the same ideal. Both were set on
	// the geometry theorems of SymbolicData and on testdata/practice.
	closureTurn = 1_000_000
)

var closureWays = choice.Declare("closure", "exact", "images")

// ideal returns the prime in the whole ring.
func (p *prime) ideal(m *work.Meter) *ideal.Ideal {
	if p.closed != nil {
		return p.closed
	}
	// Anything larger than a prime has a lower dimension.
	return p.steps.closure(m, p.residual, p.gens, func(a *ideal.Ideal) bool { return a.Ring().N()-a.Dimension(m) == p.codimension })
}

// closure is undo, over Q modulo primes unless that is quick. isExact has to prove that an ideal above the result is no larger.
//
// The result Q is the saturation of some equations by the pivots. A candidate J is considered if its generators are a
// Groebner basis, and it contains the equations. Modulo a prime that divides no leading coefficient, J is an ideal that is saturated by
// the pivots, and so they are no zero divisors modulo J either: a primitive witness would have a non-zero image. Hence J contains Q.
func (t *step) closure(m *work.Meter, a *ideal.Ideal, gens []algebra.Poly, isExact func(*ideal.Ideal) bool) (closed *ideal.Ideal) {
	exactly := func() { closed = t.undo(m, a, gens) }
	if !a.Ring().Field.IsRationals() {
		exactly()
		return closed
	}
	if closureWays.Try(m, rare.Choose[int64](quickClosure, 0), exactly) {
		return closed
	}
	return ideal.FromImages(m, a.Ring(),
		func(modular *algebra.Ring) (*ideal.Ideal, bool) {
			residual, ok := a.Image(modular.Field)
			steps, stepsOK := t.image(modular)
			if !ok || !stepsOK {
				return nil, false
			}
			return steps.undo(m, residual, ideal.Images(modular, gens)), true
		},
		func(candidate *ideal.Ideal) bool { return isExact(candidate) && candidate.IsBasisAbove(m, t.with(a)) })
}

// image returns the steps up to t, which may be nil, modulo a prime; unless that divides a pivot.
func (t *step) image(r *algebra.Ring) (image *step, ok bool) {
	if t == nil {
		return nil, true
	}
	image = &step{x: t.x, count: t.count, factors: ideal.Images(r, t.factors), equations: ideal.Images(r, t.equations)}
	image.pivot, _ = t.pivot.Image(r)
	image.value, _ = t.value.Image(r)
	image.earlier, ok = t.earlier.image(r)
	return image, ok && !image.pivot.IsZero()
}

// undo takes a prime or primary ideal back through the steps up to t, which may
// be nil, saturating by their pivots. The result is known to contain gens.
func (t *step) undo(m *work.Meter, a *ideal.Ideal, gens []algebra.Poly) *ideal.Ideal {
	var waiting []algebra.Poly
	for ; t != nil; t = t.earlier {
		waiting = append(waiting, t.equation())
		if len(t.factors) > 0 {
			// These lie in the result, and cut away much of what has to be saturated out.
			waiting = append(waiting, t.equations...)
			if t.earlier == nil {
				waiting = append(waiting, gens...)
			}
			a, waiting = a.Add(m, waiting...).Saturate(m, t.factors...), nil
		}
	}
	return a.Add(m, waiting...)
}
