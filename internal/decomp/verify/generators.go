package verify

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/embedded"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
)

// The proofs of this file use the generators of the input and never its basis,
// which may be out of reach. A failure of one proves nothing.

// basisTurn is the work that a basis gets before such a proof has its first turn.
const basisTurn = 20_000_000

var basisOrProof = choice.Declare("verify-without-basis", "basis", "generators")

// basisUnless returns the input with its basis, or nil if the proof succeeds first.
func basisUnless(m *work.Meter, input ideal.Presentation, proof func() bool) *ideal.Ideal {
	return choice.Race(m, basisOrProof, basisTurn,
		choice.Sure("basis", func() *ideal.Ideal { return input.Ideal(m) }),
		choice.Maybe("generators", func() (*ideal.Ideal, bool) { return nil, proof() }))
}

// coversBySolving reports whether each minimal prime contains a claimed one.
func coversBySolving(m *work.Meter, input ideal.Presentation, parts []part) bool {
	claimed := primesOf(parts)
	slices.SortFunc(claimed, (*ideal.Ideal).Compare)
	return !slices.ContainsFunc(solve.MinimalPrimes(m, input), func(prime *ideal.Ideal) bool {
		_, found := slices.BinarySearchFunc(claimed, prime, (*ideal.Ideal).Compare)
		return !found && !slices.ContainsFunc(claimed, func(q *ideal.Ideal) bool { return prime.Includes(m, q) })
	})
}

// isCompleteIntersection proves that the claimed primes are all the associated
// ones, if each has the codimension that Krull's theorem allows at most: an ideal
// with only such minimal primes is unmixed (Macaulay). It also does if all have the least dimension in the scope.
func isCompleteIntersection(m *work.Meter, input ideal.Presentation, parts []part) bool {
	hasRoom := slices.ContainsFunc(parts, func(p part) bool { return input.HasRoomAbove(m, p.Prime) })
	return (!hasRoom || len(deficient(m, input, parts)) == 0) && coversBySolving(m, input, parts)
}

// deficient returns the primes whose codimension is not the number of generators.
func deficient(m *work.Meter, input ideal.Presentation, parts []part) []*ideal.Ideal {
	return slices.DeleteFunc(primesOf(parts), func(prime *ideal.Ideal) bool { return input.Ring.N()-prime.Dimension(m) == len(input.Gens) })
}

// areIsolatedAndAll proves a decomposition that has no embedded component. One could only
// lie above a deficient prime; there each chart is checked to be the intersection of its isolated components.
func areIsolatedAndAll(m *work.Meter, input ideal.Presentation, parts []part) bool {
	below := slices.DeleteFunc(deficient(m, input, parts), func(prime *ideal.Ideal) bool { return !input.HasRoomAbove(m, prime) })
	if len(below) > 0 && (input.HasParameters() || slices.ContainsFunc(ideal.Inclusions(m, primesOf(parts)), func(inside []int) bool { return len(inside) > 0 })) ||
		!coversBySolving(m, input, parts) || !areIsolated(m, input, parts) {
		return false
	}
	charts, ok := embedded.Charts(m, input, below)
	return ok && !slices.ContainsFunc(charts, func(chart ideal.Presentation) bool {
		var own []part
		for _, c := range run.Inline(m, solve.Isolated(chart, solve.Options{}), true) {
			own = append(own, part{Prime: ideal.FromBasis(chart.Ring, c.Prime), Primary: ideal.FromBasis(chart.Ring, c.Primary)})
		}
		return decomposes(m, chart, own) != nil
	})
}

// areIsolated proves that each primary ideal Q is the localisation of the input I
// at its prime P: by the Jacobian criterion, or by Nakayama's lemma, since Q is
// the hull of I + P*Q.
func areIsolated(m *work.Meter, input ideal.Presentation, parts []part) bool {
	return !slices.ContainsFunc(parts, func(p part) bool {
		if p.Primary.Equal(p.Prime) && local.IsSmooth(m, input.Gens, p.Prime) {
			return false
		}
		gens, factors := slices.Clone(input.Gens), p.Primary.Generators(m)
		for _, f := range p.Prime.Generators(m) {
			m.Tick(f.Len() * algebra.Terms(factors))
			gens = append(gens, algebra.Map(factors, f.Mul)...)
		}
		return !ideal.New(m, input.Ring, gens...).ContractAt(m, p.Prime).Equal(p.Primary)
	})
}
