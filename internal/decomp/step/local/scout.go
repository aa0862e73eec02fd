package local

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

const (
	// A base with more than scoutedTerms, and scoutedLength for each element, is searched on a fibre.
	scoutedTerms, scoutedLength = 100, 4
	// fewestElements is the size of field in which a random fibre is likely to be general.
	fewestElements = 1000
)

var exponentWays = choice.Declare("exponents", "fibre", "exact")

// scoutBudget is the work after which the scout is taken to be lost.
var scoutBudget = rare.Choose[int64](5_000_000_000, 200_000)

func hasGeneralFibres(k algebra.Field) bool {
	return k.IsRationals() || k.Word() >= rare.Choose[uint64](fewestElements, 2)
}

func isWorthScouting(base *ideal.Ideal) bool {
	return hasGeneralFibres(base.Ring().Field) && (rare.On || algebra.Terms(base.Basis()) > scoutedTerms+scoutedLength*len(base.Basis()))
}

// scouted finds the exponents on a fibre, and then makes the one component. It returns nil if the fibre was unlucky.
//
// The fibre only guides. Let the prime be the only one associated to the module, and Q the hull of the base plus any
// powers of the roots. Q is primary and contains the base, so it serves exactly if the module embeds
// in R/Q (docs/method.md, "Components"); and that is tested over the ring's own field.
func scouted(m *work.Meter, module ideal.Subquotient, prime *ideal.Ideal, roots []algebra.Poly) *ideal.Ideal {
	var exponents []int
	// Where a fibre is unlucky, the search need not end.
	exponentWays.Try(m, scoutBudget, func() { exponents = onFibre(m, module, prime, roots) })
	if exponents == nil {
		return nil
	}
	if q := hull(m, module.Base.Given(), prime, roots, exponents); q != nil && module.Avoids(m, q) {
		return q
	}
	return nil
}

// onFibre runs the search at a random point of the prime's independent variables, over Q modulo a prime.
func onFibre(m *work.Meter, module ideal.Subquotient, prime *ideal.Ideal, roots []algebra.Poly) []int {
	at := lift.RandomFibre(prime.Ring(), prime.IndependentSets(m, module.Base)[0], rand.New(rand.NewPCG(11, 12)))
	r := at.Ring
	specialise := func(polys []algebra.Poly) []algebra.Poly {
		return at.Of(m, algebra.Map(polys, algebra.Poly.Normalized)...)
	}
	fibre, points := ideal.New(m, r, specialise(module.Base.Basis())...).Span(m, specialise(module.Gens)...), specialise(roots)
	if fibre.Killers = module.Killers; fibre.IsZero() || slices.ContainsFunc(points, algebra.Poly.IsConstant) {
		return nil
	}
	_, exponents := separating(m, fibre, ideal.New(m, r, points...), points)
	return exponents
}
