package rings

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/verify"
)

// The checks of this file are for generators whose bases may be out of reach.

// proofTurn is the work that one such check gets before another has its turn.
const proofTurn = 2_000_000

// primeTurn is longer, as the check by bases holds races of its own, which yield only after long rounds.
const primeTurn = 10 * proofTurn

var shortChecks = choice.Declare("verify-short", "solving", "bases")

// verify checks a claim in the straightened coordinates, unless it has figures
// that depend on the coordinates.
func (g Graph) verify(m *work.Meter, claim Claim) error {
	r := &claim.Result
	check := func() error {
		if len(g.solved) == 0 || slices.ContainsFunc(slices.Concat(r.Components, r.Pending), func(c decomp.Component) bool {
			return c.Degree != nil && !g.keepsDegree(c.Dimension) || slices.ContainsFunc(c.Independent, g.isSolved)
		}) {
			return g.whole.verifyOverField(m, claim)
		}
		moved := claim
		moved.Result.Components, moved.Result.Pending = g.straightenAll(m, r.Components), g.straightenAll(m, r.Pending)
		return g.straightened().verifyOverField(m, moved)
	}
	if len(r.Components) != 1 || len(r.Pending) > 0 || !g.whole.Scope.IsWhole() || !g.whole.hasGenerators(r.Components[0].Prime) {
		return check()
	}
	return choice.Race(m, shortChecks, primeTurn,
		choice.Maybe("solving", func() (error, bool) {
			found, ok := g.Base.asPrime(m)
			return nil, ok && g.agrees(*r, g.liftFigures(found))
		}),
		choice.Sure("bases", check))
}

// agrees reports whether the only component of r says no more than that the input
// is the given prime.
func (g Graph) agrees(r decomp.Result, prime decomp.Component) bool {
	c := r.Components[0]
	return (!r.HasPrimary || g.whole.hasGenerators(c.Primary)) && (!r.Complete || c.Level == 1) &&
		c.Degree == nil && c.Dimension == prime.Dimension &&
		(c.Multiplicity == nil || r.HasPrimary && c.Multiplicity.Cmp(big.NewInt(1)) == 0) &&
		(c.Independent == nil || slices.Equal(slices.Sorted(slices.Values(c.Independent)), slices.Sorted(slices.Values(prime.Independent))))
}

func (g Graph) straightenAll(m *work.Meter, components []decomp.Component) []decomp.Component {
	components = slices.Clone(components)
	for i, c := range components {
		components[i].Prime, components[i].Primary = g.straighten(m, c.Prime), g.straighten(m, c.Primary)
	}
	return components
}

var radicalChecks = choice.Declare("verify-radical", "whole", "straightened", "solving")

// verifyRadical cannot tell a basis from short generators, so the checks take turns.
func (g Graph) verifyRadical(m *work.Meter, gens []algebra.Poly) error {
	check := func(p Problem, gens []algebra.Poly) error {
		return verify.Radical(m, p.Ideal(m, p.Generators), p.Ideal(m, gens))
	}
	return choice.Race(m, radicalChecks, proofTurn,
		choice.Sure("whole", func() error { return check(g.whole, gens) }),
		choice.Sure("straightened", func() error { return check(g.straightened(), g.straighten(m, gens)) }).If(!g.keepsDegree(1)),
		choice.Maybe("solving", func() (error, bool) {
			_, ok := g.Base.asPrime(m)
			return nil, ok
		}).If(g.whole.hasGenerators(gens)))
}
