// Package blocks decomposes a sum of ideals in disjoint variables, each of them once.
//
// Tensoring over the field is exact, so the sums of one component from each
// block intersect to the whole. Such a sum is unmixed, its primes are the minimal
// primes of the sum of the blocks' primes, and no two sums share one.
package blocks

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
)

// Combine returns the decomposition of the sum of the blocks, given a way to
// decompose one. The last keeps its tree of tasks; the others are done first.
//
// Only primes of at least a dimension are reported. Codimensions add up, and each block has at least 1.
func Combine(blocks []ideal.Presentation, minDimension int, decompose func(ideal.Presentation) run.Task) run.Task {
	return func(s *run.Step) {
		last := len(blocks) - 1
		r, others, doubtful := blocks[0].Ring, make([][]term, last), false
		taken := 0 // the least codimension of the blocks that are done
		bounded := func(i int) ideal.Presentation {
			b := blocks[i]
			if minDimension > 0 {
				b.MinDimension = minDimension + taken + last - i
			}
			return b
		}
		for i := range last {
			for _, c := range run.Inline(s.Meter, decompose(bounded(i)), s.Primary) {
				t := newTerm(s.Meter, r, c)
				others[i], doubtful = append(others[i], t), doubtful || !t.absolute
			}
			if len(others[i]) == 0 {
				return
			}
			taken += leastCodimension(r, others[i])
		}
		run.Relay(decompose(bounded(last)), func(s *run.Step, c decomp.Component) {
			t := term{Component: c}
			if doubtful {
				t = newTerm(s.Meter, r, c)
			}
			sums(s, r, others, []term{t}, c.Dimension-taken-minDimension)
		})(s)
	}
}

func leastCodimension(r *algebra.Ring, terms []term) int {
	return r.N() - slices.MaxFunc(terms, func(s, t term) int { return s.Dimension - t.Dimension }).Dimension
}

// sums reports the sum of the chosen components with each choice from the rest, as long
// as those exceed the least codimensions of their blocks by no more than the slack in all.
func sums(s *run.Step, r *algebra.Ring, rest [][]term, chosen []term, slack int) {
	if slack < 0 {
		return
	} else if len(rest) > 0 {
		least := leastCodimension(r, rest[0])
		for _, c := range rest[0] {
			sums(s, r, rest[1:], append(chosen, c), slack-(r.N()-c.Dimension-least))
		}
		return
	}
	// Bases in disjoint variables are a basis together.
	sum := func(of func(term) []algebra.Poly) *ideal.Ideal {
		var basis []algebra.Poly
		for _, c := range chosen {
			basis = append(basis, of(c)...)
		}
		s.Tick(algebra.Terms(basis))
		return ideal.FromBasis(r, ideal.Distinct(basis))
	}
	radical := sum(func(c term) []algebra.Poly { return c.Prime })
	primes := []*ideal.Ideal{radical}
	if len(slices.DeleteFunc(slices.Clone(chosen), func(t term) bool { return t.absolute })) > 1 {
		primes = minprimes.Of(s.Meter, radical)
	}
	components := primes
	if s.Primary {
		// The field is perfect, so a sum of radical ideals in disjoint variables is radical.
		if unmixed := sum(func(c term) []algebra.Poly { return c.Primary }); !unmixed.Equal(radical) {
			components = separate.Unmixed(s.Meter, unmixed, primes)
		}
	}
	for i, prime := range primes {
		s.Emit(prime, components[i])
	}
}

// A term is a component of one block.
type term struct {
	decomp.Component
	// absolute is set if the prime is known to be one over the algebraic closure.
	// A sum of primes is prime if all but one are.
	absolute bool
}

func newTerm(m *work.Meter, r *algebra.Ring, c decomp.Component) term {
	return term{c, c.Degree.IsInt64() && c.Degree.Int64() == 1 || zerodim.StaysPrime(m, ideal.FromBasis(r, c.Prime))}
}
