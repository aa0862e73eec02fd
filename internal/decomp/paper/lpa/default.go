package lpa

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/shrink"
)

// These were set on BenchmarkLocate, and on every prime of its ideals.
const (
	// firstBudget is enough for the branch of most primes.
	firstBudget = 1_000_000
	// statusBudget is enough for the first test of isolation at most primes.
	statusBudget = 50_000
)

var ways = choice.Declare("lpa", "branch", "sparser-or-nodiq", "powers", "decomposition")

// alternate follows the prime's branch, and lets its rivals take turns when
// that is slow. So it costs a bounded multiple of the quickest.
func alternate(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) Answer {
	if isSmooth(m, gens, prime) {
		return Answer{decomp.Isolated, prime}
	}
	return choice.Race(m, ways, firstBudget,
		choice.Sure("branch", func() Answer { return followBranch(m, gens, prime) }),
		choice.Sure("sparser-or-nodiq", func() Answer { return rival(m, gens, prime) }),
		choice.Sure("powers", func() Answer { return Answer{decomp.Isolated, local.ByPowers(m, gens, prime)} }),
		choice.Sure("decomposition", func() Answer { return amongAll(m, gens, prime) }))
}

// amongAll looks the prime up in a whole decomposition. That is the quickest
// way where the other components are easy, and dividing them out leaves this one.
func amongAll(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) Answer {
	r, answer, status := prime.Ring(), notAssociated, decomp.Isolated
	for _, c := range run.Inline(m, plan.Goal{}.Task(ideal.Present(r, gens...)), true) {
		if other := ideal.FromBasis(r, c.Prime); other.Equal(prime) {
			answer.Component = ideal.FromBasis(r, c.Primary)
		} else if prime.Includes(m, other) {
			status = decomp.Embedded
		}
	}
	if answer.Component != nil {
		answer.Status = status
	}
	return answer
}

// rival follows the branch after an affine change of coordinates, if a short
// search finds one that shortens the generators, and otherwise runs NoDIQ.
func rival(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) Answer {
	piece, ok := shrink.Sparsified(m, prime.Ring(), nonZero(gens), firstBudget)
	if !ok {
		return NoDIQ.Locate(m, gens, prime)
	}
	answer := followBranch(m, piece.Module.Base.Basis(), piece.Image(m, prime))
	if answer.Component != nil {
		answer.Component = piece.Lift(m, answer.Component)
	}
	return answer
}

var smoothness = choice.Declare("lpa-smooth", "jacobian", "general")

// isSmooth looks for a quick proof that the prime is its own component.
func isSmooth(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) (smooth bool) {
	smoothness.Try(m, firstBudget, func() { smooth = local.IsSmooth(m, gens, prime) })
	return smooth
}
