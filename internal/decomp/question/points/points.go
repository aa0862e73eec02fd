// Package points finds the isolated solutions of an ideal over Q, as decimals.
package points

import (
	"fmt"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/coordinates"
	"primdec/internal/gb/ideal"
)

// Find returns the isolated solutions of an ideal over Q.
func Find(m *work.Meter, p rings.Problem, digits int, realOnly bool) decomp.Solutions {
	primes := decomp.Partial(run.Inline(m, p.MinimalPrimes(), false), false).Components
	return solutions(m, p, withLengths(m, p, primes), coordinates.Options{Digits: digits, RealOnly: realOnly})
}

// FindShort is Find on the base of a graph. The second result is the same, but
// for the primes, which have the numbers that they have with short generators.
func FindShort(m *work.Meter, p rings.Problem, digits int, realOnly bool) (found, renumbered decomp.Solutions) {
	g := p.Graph(m)
	short := g.LiftResult(decomp.Partial(run.Inline(m, g.Base.MinimalPrimes(), false), false)).Components
	for i, c := range short {
		if c.Dimension == 0 {
			short[i] = p.Describe(m, p.Ideal(m, c.Prime), nil)
		}
	}
	primes := decomp.Partial(short, false).Components
	found = solutions(m, p, withLengths(m, p, primes), coordinates.Options{Digits: digits, RealOnly: realOnly})
	renumbered = found
	renumbered.Points = slices.Clone(found.Points)
	for i, point := range found.Points {
		renumbered.Points[i].Prime = 1 + slices.IndexFunc(short, func(c decomp.Component) bool {
			return slices.EqualFunc(c.Prime, primes[point.Prime-1].Prime, algebra.Poly.Equal)
		})
	}
	return found, renumbered
}

// withLengths gives the minimal primes of dimension 0 their components and multiplicities.
func withLengths(m *work.Meter, p rings.Problem, primes []decomp.Component) []decomp.Component {
	input := p.Field().Presentation(m, p.Generators)
	for i, c := range primes {
		if c.Dimension == 0 {
			primary := plan.Isolated(m, input, ideal.FromBasis(input.Ring, c.Prime))
			primes[i].Primary = primary.Basis()
			primes[i].Multiplicity = algebra.QuoExact(primary.Degree(m, 0), algebra.BigInteger(c.Degree)).Num()
		}
	}
	return primes
}

func solutions(m *work.Meter, p rings.Problem, primes []decomp.Component, opts coordinates.Options) decomp.Solutions {
	r, s := p.Domain.Ring, decomp.Solutions{Digits: opts.Digits, RealOnly: opts.RealOnly}
	if p.Domain.IsPlain() && p.Scope.IsWhole() && coordinates.AreLow(p.Generators) {
		opts.System = &coordinates.System{Equations: p.Generators}
		for _, c := range primes {
			opts.System.Primes = append(opts.System.Primes, ideal.FromBasis(r, algebra.Map(c.Prime, algebra.Poly.Normalized)))
		}
	}
	for i, c := range primes {
		if c.Dimension > 0 {
			s.Higher++
			continue
		}
		for _, point := range coordinates.Of(m, ideal.FromBasis(r, c.Prime), opts) {
			point.Prime, point.Multiplicity = i+1, c.Multiplicity
			s.Points = append(s.Points, point)
		}
	}
	return s
}

// Verify returns nil if these are the solutions, in their order, and otherwise
// the first fault. It proves the primes and their components, and then finds the
// digits again from the roots of another polynomial.
func Verify(m *work.Meter, p rings.Problem, claim decomp.Solutions) error {
	primes, err := p.ProvedMinimalPrimes(m)
	if err != nil {
		return err
	}
	primes = withLengths(m, p, primes)
	isolated := slices.DeleteFunc(slices.Clone(primes), func(c decomp.Component) bool { return c.Dimension > 0 })
	for i := range isolated {
		isolated[i].Level = 0
	}
	if err := p.Verify(m, rings.Claim{Result: decomp.Partial(isolated, true)}); err != nil {
		return err
	}
	found := solutions(m, p, primes, coordinates.Options{Digits: claim.Digits, RealOnly: claim.RealOnly, Skip: 2})
	switch {
	case found.Higher != claim.Higher:
		return fmt.Errorf("there are %d components of positive dimension, not %d", found.Higher, claim.Higher)
	case len(found.Points) != len(claim.Points):
		return fmt.Errorf("there are %d points, not %d", len(found.Points), len(claim.Points))
	}
	for i, want := range found.Points {
		switch got := claim.Points[i]; {
		case !slices.Equal(got.Coordinates, want.Coordinates):
			return fmt.Errorf("point %d has other coordinates", i+1)
		case got.Prime != want.Prime || got.Real != want.Real || got.Multiplicity.Cmp(want.Multiplicity) != 0:
			return fmt.Errorf("point %d has prime %d, multiplicity %s and real %t", i+1, want.Prime, want.Multiplicity, want.Real)
		}
	}
	return nil
}
