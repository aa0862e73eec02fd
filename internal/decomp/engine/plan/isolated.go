package plan

import (
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
)

var isolatedWays = choice.Declare("isolated-component", "germ", "powers")

// Isolated returns the component of an ideal at one of its minimal primes.
func Isolated(m *work.Meter, p ideal.Presentation, prime *ideal.Ideal) *ideal.Ideal {
	if local.IsSmooth(m, p.Gens, prime) {
		return prime
	}
	return choice.Race(m, isolatedWays, turn,
		choice.Sure("germ", func() *ideal.Ideal { return solve.Component(m, p, prime) }),
		choice.Sure("powers", func() *ideal.Ideal {
			if prime.Dimension(m) == 0 {
				return local.AtPoint(m, p.Ideal(m), prime)
			}
			return local.ByPowers(m, p.Gens, prime)
		}))
}
