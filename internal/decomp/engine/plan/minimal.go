package plan

import (
	"primdec/internal/algebra"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/ideal"
)

// Laplagne reports the minimal primes of at least a dimension by Laplagne's algorithm, each as its own component.
func Laplagne(a *ideal.Ideal, minDimension int) run.Task {
	return func(s *run.Step) {
		s.Doing("minimal primes", algebra.Terms(a.Basis()))
		defer s.Time("minimal primes")()
		for _, prime := range minprimes.Within(s.Meter, a, ideal.Scope{MinDimension: minDimension}) {
			s.Emit(prime, prime)
		}
	}
}

// leastOfTree does the same by way of all associated primes. Branching on factors
// meets redundant primes, which can outnumber those.
func leastOfTree(a *ideal.Ideal, hints *tree.Hints) run.Task {
	return func(s *run.Step) {
		var primes []*ideal.Ideal
		for _, c := range run.Inline(s.Meter, tree.Guided(a, hints), false) {
			primes = append(primes, ideal.FromBasis(a.Ring(), c.Prime))
		}
		for _, prime := range minprimes.Minimal(s.Meter, primes) {
			s.Emit(prime, prime)
		}
	}
}
