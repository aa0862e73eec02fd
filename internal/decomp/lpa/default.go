package lpa

import (
	"math"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/local"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/shrink"
)

// These were set on BenchmarkLocate, and on every prime of its ideals.
const (
	// firstBudget is enough for the branch of most primes.
	firstBudget = 1_000_000
	// budgetGrowth is steep because a strategy starts afresh in each round.
	budgetGrowth = 8
	// branchShare is how many times more work the branch gets than another algorithm.
	branchShare = 4
	// statusBudget is enough for the first test of isolation at most primes.
	statusBudget = 50_000
)

// alternate follows the prime's branch, and lets its rivals take turns when
// that is slow. So it costs a bounded multiple of the quickest.
func alternate(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) Answer {
	if isSmooth(m, gens, prime) {
		return Answer{decomp.Isolated, prime}
	}
	for budget := int64(firstBudget); ; budget = min(budget, math.MaxInt64/budgetGrowth) * budgetGrowth {
		share := budget / branchShare
		for _, turn := range []struct {
			budget int64
			// locate returns no status if it does not apply.
			locate func() Answer
		}{
			{budget, func() Answer { return followBranch(m, gens, prime) }},
			{budget, func() Answer { return inSparserCoordinates(m, gens, prime, share) }},
			{share, func() Answer { return Answer{decomp.Isolated, local.ByPowers(m, gens, prime)} }},
			{share, func() Answer { return NoDIQ.Locate(m, gens, prime) }},
		} {
			var answer Answer
			if m.Try(turn.budget, func() { answer = turn.locate() }) && answer.Status != "" {
				return answer
			}
		}
	}
}

// inSparserCoordinates follows the branch after an affine change of coordinates,
// if a search within the budget finds one that shortens the generators.
func inSparserCoordinates(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal, budget int64) Answer {
	piece, ok := shrink.Sparsified(m, prime.Ring(), nonZero(gens), budget)
	if !ok {
		return Answer{}
	}
	answer := followBranch(m, piece.Module.Base.Basis(), piece.Image(m, prime))
	if answer.Component != nil {
		answer.Component = piece.Lift(m, answer.Component)
	}
	return answer
}

// isSmooth looks for a quick proof that the prime is its own component.
func isSmooth(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) (smooth bool) {
	m.Try(firstBudget, func() { smooth = local.IsSmooth(m, gens, prime) })
	return smooth
}
