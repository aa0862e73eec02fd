// Package property says whether an ideal is prime, primary or radical.
package property

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
)

const (
	// partnerBudget is the work that the second half of a witness may take: some
	// hundredths of a second, so that a "no" never waits for a hard basis.
	partnerBudget = 1_500_000
	// leadsBudget is the work for a basis whose leading monomials may show that the ideal is radical.
	leadsBudget = 20_000_000
	// witnessTurn is the work of one turn of each way to a witness, or to check one.
	witnessTurn = 2_000_000
)

var partnerWays = choice.Declare("partner", "quotient", "none")

// Decide says whether the ideal has a property. It runs the plan of a
// decomposition, and stops at the first prime or component that tells against it.
func Decide(m *work.Meter, p rings.Problem, property decomp.Property) decomp.Decision {
	if p.Domain.Local {
		p = p.Contraction(m)
	}
	// The two quotient rings differ by free variables, which occur in no witness.
	p, _ = p.OnBase(m, nil)
	if property == decomp.Radical {
		return decideRadical(m, p)
	}
	p.ByGenerators = true
	var first *decomp.Component
	var f algebra.Poly
	refuted := false
	// Each element of an associated prime is a zero divisor. One outside a component
	// is not zero, and one outside another prime is not nilpotent.
	run.Until(m, p.Decompose(), property == decomp.Prime, func(c run.Finding) bool {
		if first == nil {
			first = &c.Component
		}
		switch {
		case p.IsByGenerators(c.Component):
			return true
		case !rings.SameList(c.Prime, first.Prime):
			small, large := first.Prime, c.Prime
			if first.Dimension < c.Dimension {
				small, large = large, small
			}
			f, refuted = rings.ShortestOutside(large, p.Inside(m, small))
		case c.HasPrimary && !rings.SameList(c.Prime, c.Primary):
			f, refuted = rings.ShortestOutside(c.Prime, p.Inside(m, c.Primary))
		}
		return refuted
	})
	switch {
	case first == nil:
		return decomp.Decision{Witness: []algebra.Poly{p.Domain.Ring.One()}}
	case !refuted:
		return decomp.Decision{Holds: true}
	}
	witness := []algebra.Poly{f}
	partnerWays.Try(m, partnerBudget, func() {
		g, _ := p.Residues(m).Partner(f)
		witness = append(witness, g)
	})
	return decomp.Decision{Witness: witness}
}

var radicalWays = choice.Declare("is-radical", "leads", "decomposition")

var witnessWays = choice.Declare("nilpotent-witness", "socle", "isolated")

func decideRadical(m *work.Meter, p rings.Problem) decomp.Decision {
	evident := false
	if !p.Domain.Integers && !p.Field().HasParameters() && len(p.Generators) > 1 {
		radicalWays.Try(m, leadsBudget, func() { evident = p.Ideal(m, p.Generators).HasSquareFreeLeads() })
	}
	if evident {
		return decomp.Decision{Holds: true}
	}
	p.ByGenerators = true
	var earlier []decomp.Component
	var flaw *run.Finding
	run.Until(m, p.Decompose(), true, func(c run.Finding) bool {
		if c.HasPrimary && !rings.SameList(c.Prime, c.Primary) || !c.HasPrimary && isEmbedded(m, p, c.Component, earlier) {
			flaw = &c
		}
		earlier = append(earlier, c.PrimeOnly())
		return flaw != nil
	})
	if flaw == nil {
		return decomp.Decision{Holds: true}
	}
	// The localisation at this prime is no field, so its socle lies in its maximal ideal.
	f := choice.Race(m, witnessWays, witnessTurn,
		choice.Sure("socle", func() algebra.Poly {
			f, _ := p.Residues(m).Socle(flaw.Prime)
			return f
		}),
		choice.Maybe("isolated", func() (algebra.Poly, bool) { return nilpotentAtIsolated(m, p, *flaw) }))
	return decomp.Decision{Witness: []algebra.Poly{f}}
}

// isEmbedded reports whether a prime properly contains one of the others.
func isEmbedded(m *work.Meter, p rings.Problem, c decomp.Component, others []decomp.Component) bool {
	inside := p.Inside(m, c.Prime)
	return slices.ContainsFunc(others, func(d decomp.Component) bool {
		return d.Dimension > c.Dimension && !slices.ContainsFunc(d.Prime, func(f algebra.Poly) bool { return !inside(f) })
	})
}

// nilpotentAtIsolated needs no basis of the ideal. It multiplies an element of an
// isolated prime that is not in its component by one from each other minimal
// prime. It declines if the prime is embedded.
func nilpotentAtIsolated(m *work.Meter, p rings.Problem, c run.Finding) (f algebra.Poly, ok bool) {
	if !c.HasPrimary {
		return f, false
	}
	p.ByGenerators = false
	f, _ = rings.ShortestOutside(c.Prime, p.Inside(m, c.Primary))
	inside := p.Inside(m, c.Prime)
	for _, other := range run.Inline(m, p.MinimalPrimes(), false) {
		if p.Inside(m, other.Prime)(f) {
			continue
		}
		g, ok := rings.ShortestOutside(other.Prime, inside)
		if !ok {
			return f, false
		}
		f = rings.Field{Domain: p.Domain}.Mul(m, f, g)
	}
	return f, true
}
