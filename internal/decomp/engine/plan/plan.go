// Package plan chooses how to decompose an ideal. Structure that the generators
// show is used first; otherwise the ways in the table of race.go take turns.
package plan

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/blocks"
	"primdec/internal/decomp/engine/monomials"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

// A Goal says what is wanted of an ideal.
type Goal struct {
	// Minimal asks for the minimal primes alone, each as its own component.
	Minimal bool
	// Short allows an ideal that is prime to be reported by its generators, without a degree.
	Short bool

	// undivided keeps the search of the strata within the race.
	undivided bool
	// ShortPrimary allows as well that a primary complete intersection has its generators for its component.
	ShortPrimary bool
}

// Decompose returns the decomposition of an ideal that has its basis.
func Decompose(a *ideal.Ideal) run.Task { return Goal{}.Task(a.Presented()) }

// Task returns the tasks that reach the goal, within the scope of p.
func (g Goal) Task(p ideal.Presentation) run.Task {
	return func(s *run.Step) {
		if len(p.Gens) == 1 && !p.Gens[0].IsConstant() {
			s.Notes().Remark("method: principal ideal, by factoring")
			g.principal(s, p.Ideal(s.Meter).Basis()[0], p.Scope)
		} else if parts := p.Blocks(); len(parts) > 1 && algebra.Terms(p.Gens) > len(p.Gens) {
			s.Notes().Remark("method: blocks of disjoint variables, each on its own")
			blocks.Combine(parts, p.MinDimension, Goal{Minimal: g.Minimal}.Task)(s)
		} else {
			g.raceOnce(s, p)
		}
	}
}

func (g Goal) principal(s *run.Step, f algebra.Poly, scope ideal.Scope) {
	if scope.MinDimension >= f.Ring().N() {
		return
	}
	s.Doing("factoring", f.Len())
	for _, power := range factor.Factor(s.Meter, f) {
		prime := ideal.FromBasis(f.Ring(), []algebra.Poly{power.Base})
		if g.Minimal || !s.Primary {
			s.Emit(prime, prime)
		} else {
			s.Emit(prime, ideal.New(s.Meter, f.Ring(), power.Base.Pow(power.Exponent)))
		}
	}
}

// evident returns the one way to the goal that the basis suggests, if no other is worth a race.
func (g Goal) evident(m *work.Meter, a *ideal.Ideal, scope ideal.Scope) (shape string, task run.Task) {
	switch {
	case a.IsUnit():
		return "unit ideal, no components", func(*run.Step) {}
	case scope.IsAbove(m, a):
		return "too high a codimension, no components", func(*run.Step) {}
	case len(a.Basis()) == 1:
		return "principal ideal, by factoring", func(s *run.Step) { g.principal(s, a.Basis()[0], scope) }
	case a.IsMonomial() && g.Minimal:
		return "monomial ideal, by its vertex covers", monomials.MinimalPrimes(a, scope.MinDimension)
	case a.IsMonomial():
		return "monomial ideal, by its irreducible components", monomial(a, scope.MinDimension)
	}
	return "", nil
}

// MinimalPrimes returns the minimal primes, in an order that depends on nothing but the ideal's generators.
func MinimalPrimes(m *work.Meter, p ideal.Presentation) []*ideal.Ideal {
	var primes []*ideal.Ideal
	for _, c := range run.Inline(m, Goal{Minimal: true}.Task(p), false) {
		primes = append(primes, ideal.FromBasis(p.Ring, c.Prime))
	}
	return primes
}

var radicalWays = choice.Declare("radical", "basis", "solving")

// Radical returns the radical.
func Radical(m *work.Meter, p ideal.Presentation) *ideal.Ideal {
	return choice.Race(m, radicalWays, headStart+turn,
		choice.Sure("basis", func() *ideal.Ideal { return radicalOf(m, p.Ideal(m), p) }),
		choice.Sure("solving", func() *ideal.Ideal { return ideal.Intersection(m, p.Ring, solve.MinimalPrimes(m, p)) }))
}

func radicalOf(m *work.Meter, a *ideal.Ideal, p ideal.Presentation) *ideal.Ideal {
	switch {
	case a.HasSquareFreeLeads():
		return a
	case a.IsMonomial():
		return ideal.New(m, a.Ring(), algebra.Map(a.Basis(), func(f algebra.Poly) algebra.Poly {
			return f.MapTerms(a.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
				for v, e := range from {
					to[v] = min(e, 1)
				}
				return c
			})
		})...)
	}
	return ideal.Intersection(m, a.Ring(), MinimalPrimes(m, p.Knowing(a)))
}
