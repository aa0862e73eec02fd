// Package rings is the way from an ideal in any of the user's rings to the
// algorithms, which know only polynomial rings over prime fields, and back.
// docs/rings.md describes the reduction, and the shorter ways that some rings have.
//
// Every polynomial that goes in or comes out belongs to Domain.Ring, and what
// comes out is in the user's terms: reduced bases, dimensions and degrees over
// the user's coefficients.
package rings

import (
	"errors"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/rings/integers"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/strong"
)

// ErrNeedsField is the failure of Ideal and Describe over the integers.
var ErrNeedsField = errors.New("this needs a field of coefficients; over the integers use decompose, gtz, ass, minass or radical")

// A Problem is an ideal in the user's ring. If Domain.Rank is set it is a submodule,
// which has only the tasks, Assemble, Verify, Absolute, BasisIn, VerifyBasisIn, and what says so.
type Problem struct {
	Domain     algebra.Domain
	Generators []algebra.Poly
	// Vectors are further generators of a submodule, for one with too many entries to list.
	Vectors []algebra.SparseVector
	// ByGenerators lets an ideal that is prime be reported by its generators; see Graph.
	ByGenerators bool
	// Scope has dimensions as the user sees them. The tasks, Radical and the checks of these heed it; Task
	// and GTZ take no bound on dimensions. For any other question, pose the problem that is Saturated.
	Scope ideal.Scope
	// allowance is set while the components of a result are shortened.
	allowance *allowance
}

// Task returns the decomposition by the given algorithm, which is ignored over
// the integers.
func (p Problem) Task(algorithm run.Algorithm) run.Task {
	if p.Domain.Rank > 0 {
		return p.moduleTask(func(q Problem) run.Task { return q.Task(algorithm) })
	} else if p.Domain.Integers {
		return p.Decompose()
	}
	return p.By(WithBasis(algorithm))
}

// A Method is an algorithm that starts from generators, not from a basis.
type Method func(ideal.Presentation) run.Task

// By returns the tasks of a method, over a field.
func (p Problem) By(method Method) run.Task {
	if p.Domain.Rank > 0 {
		return p.moduleTask(func(q Problem) run.Task { return q.By(method) })
	} else if p.Domain.Local {
		return p.localBy(method)
	}
	return p.onPreimage(method)
}

// Decompose returns the decomposition by whichever way is quickest.
func (p Problem) Decompose() run.Task {
	if p.Domain.Rank > 0 {
		return p.moduleTask(Problem.Decompose)
	} else if p.Domain.Integers {
		return func(s *run.Step) {
			integers.Decompose(p.Domain.Ring, p.integerGenerators(s), p.Scope.MinDimension)(s)
		}
	} else if p.Domain.Local {
		return p.localReach(plan.Goal{})
	}
	return p.reach(plan.Goal{})
}

// DecomposeToPrint is Decompose for a caller that needs no basis of a component. If the
// problem is ByGenerators, a primary complete intersection may then be reported by those too.
func (p Problem) DecomposeToPrint() run.Task {
	if !p.ByGenerators || !p.Domain.IsPlain() {
		return p.Decompose()
	}
	return p.reach(plan.Goal{ShortPrimary: true})
}

// MinimalPrimes reports the minimal primes, each as its own component.
func (p Problem) MinimalPrimes() run.Task {
	if p.Domain.Rank > 0 {
		return func(s *run.Step) { p.support(s.Meter).MinimalPrimes()(s) }
	} else if p.Domain.Integers {
		return p.integerTask(func(a *strong.Ideal) run.Task { return integers.MinimalPrimes(a, p.Scope.MinDimension) })
	} else if p.Domain.Local {
		return p.localReach(plan.Goal{Minimal: true})
	}
	return p.reach(plan.Goal{Minimal: true})
}

func (p Problem) reach(goal plan.Goal) run.Task {
	goal.Short = p.ByGenerators && p.Domain.IsPlain()
	return func(s *run.Step) {
		if f, ok := p.principal(s.Meter); ok {
			p.filtered(func(s *run.Step) { p.Field().byFactoring(s, f, goal.Minimal) })(s)
		} else if p.Field().HasParameters() {
			p.withParameters(goal)(s)
		} else {
			p.By(goal.Task)(s)
		}
	}
}

// Assemble returns the complete result with the components that a task reported.
func (p Problem) Assemble(m *work.Meter, found []decomp.Component, hasPrimary bool) decomp.Result {
	if p.Domain.Rank > 0 {
		return p.assembleModule(m, found, hasPrimary)
	} else if p.Domain.Integers {
		return integers.Assemble(m, p.Domain.Ring, found, hasPrimary)
	}
	if p.areSimplePoints(found) {
		return arrangeSimple(found, hasPrimary)
	}
	length := p.lengthWithPowers(m, found)
	if len(found) == 1 && p.IsByGenerators(found[0]) {
		length = big.NewInt(1)
	} else if len(found) == 1 && p.isOwnComponent(found[0]) {
		length = solve.Multiplicity(m, ideal.Present(p.Domain.Ring, p.Generators...), ideal.FromBasis(p.Domain.Ring, found[0].Prime)).Num()
	}
	if length != nil {
		c := found[0]
		if hasPrimary {
			c.Multiplicity = length
		}
		return decomp.Arrange([]decomp.Component{c}, [][]int{nil}, hasPrimary)
	}
	return p.Field().assemble(m, found, hasPrimary)
}

// Radical returns the reduced basis of the radical.
func (p Problem) Radical(m *work.Meter) []algebra.Poly {
	if p.Domain.Local {
		return p.localRadical(m)
	} else if p.Domain.Integers {
		return integers.Radical(m, p.integral(m, p.Saturated(m).Generators)).Basis()
	}
	k := p.Field()
	if f, ok := p.principal(m); ok {
		return []algebra.Poly{k.squareFreePart(m, p.powersInScope(m, k.factor(m, f)))}
	}
	return k.radical(m, p.presentation(m))
}

// Basis returns the reduced basis of the ideal, with the relations of a quotient ring.
// It is one in the polynomial ring, even if the user's ring is local.
func (p Problem) Basis(m *work.Meter) []algebra.Poly { return p.BasisIn(m, nil) }

// BasisIn is Basis for an order on the user's variables.
func (p Problem) BasisIn(m *work.Meter, order algebra.Order) []algebra.Poly {
	if p.Domain.Rank > 0 {
		return listed(p.Domain.Ring, p.freeModule().sparseBasis(m, order, p.vectors(m)), p.Domain.Rank)
	} else if p.Domain.Integers {
		return p.integral(m, p.Generators).BasisIn(m, order)
	}
	k := Field{p.Domain, order}
	if !k.Minpoly.IsZero() {
		return k.algebraicBasis(m, p.Generators)
	} else if k.HasParameters() {
		return k.basisOverParameters(m, k.Presentation(m, p.Generators))
	}
	return k.Basis(m, k.present(m, p.Generators))
}

// Intersect returns the reduced basis of the intersection of two ideals.
func Intersect(m *work.Meter, domain algebra.Domain, a, b []algebra.Poly) []algebra.Poly {
	p := Problem{Domain: domain}
	if domain.Integers {
		return p.integral(m, a).Intersect(m, p.integral(m, b)).Basis()
	}
	k := p.Field()
	return k.Basis(m, k.Ideal(m, a).Intersect(m, k.Ideal(m, b)))
}

// Ideal returns the ideal of Domain.Ring that stands for the one that gens
// generate in the user's ring: its preimage.
func (p Problem) Ideal(m *work.Meter, gens []algebra.Poly) *ideal.Ideal {
	return p.Field().Ideal(m, gens)
}

// Describe returns the component that two such preimages stand for. primary is
// nil if only the prime is wanted.
func (p Problem) Describe(m *work.Meter, prime, primary *ideal.Ideal) decomp.Component {
	return p.Field().Describe(m, prime, primary)
}

// Field returns the domain, and fails over the integers.
func (p Problem) Field() Field {
	if p.Domain.Integers {
		work.Fail(ErrNeedsField)
	}
	return Field{Domain: p.Domain}
}

// integral is Ideal over the integers.
func (p Problem) integral(m *work.Meter, gens []algebra.Poly) *strong.Ideal {
	return strong.New(m, p.Domain.Ring, withRelations(p.Domain, gens)...)
}

func (p Problem) integerTask(algorithm func(*strong.Ideal) run.Task) run.Task {
	return func(s *run.Step) {
		algorithm(integers.Basis(s, p.Domain.Ring, p.integerGenerators(s)))(s)
	}
}

// integerGenerators returns those of the preimage of the saturation.
func (p Problem) integerGenerators(s *run.Step) []algebra.Poly {
	s.Doing("saturation", algebra.Terms(p.Generators))
	return withRelations(p.Domain, p.Saturated(s.Meter).Generators)
}

// withRelations returns generators of the preimage in the polynomial ring over
// the user's coefficients.
func withRelations(d algebra.Domain, gens []algebra.Poly) []algebra.Poly {
	return slices.Concat(gens, d.Relations)
}
