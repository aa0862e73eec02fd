package rings

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
)

// principal returns the one generator of an ideal over an algebraic extension.
// Its preimage has two, and is much harder than factoring.
func (p Problem) principal(m *work.Meter) (f algebra.Poly, ok bool) {
	if p.Domain.Minpoly.IsZero() {
		return f, false
	}
	gens := Problem{Domain: p.Domain, Generators: withRelations(p.Domain, p.Generators)}.reduced(m).own()
	if len(gens) != 1 {
		return f, false
	}
	return gens[0], true
}

// byFactoring reports a component for each factor of f; with minimal, the prime itself.
func (k Field) byFactoring(s *run.Step, f algebra.Poly, minimal bool) {
	s.Notes().Remark("method: principal ideal, by factoring over the extension")
	s.Doing("factoring", f.Len())
	for _, power := range k.factor(s.Meter, f) {
		if minimal {
			power.Exponent = 1
		}
		s.Report(k.componentOf(s.Meter, power, s.Primary))
	}
}

func (k Field) componentOf(m *work.Meter, power factor.Power, hasPrimary bool) decomp.Component {
	c := k.measure(m, []algebra.Poly{power.Base})
	if hasPrimary {
		c.Primary = []algebra.Poly{k.normalised(k.pow(m, power.Base, power.Exponent))}
	}
	return c
}

// provedPowers returns the factors in the scope of a principal ideal over an extension, once
// all are checked by multiplying out.
func (p Problem) provedPowers(m *work.Meter) (powers []factor.Power, ok bool) {
	f, ok := p.principal(m)
	if !ok {
		return nil, false
	}
	found := p.Factor(m, f)
	return p.powersInScope(m, found.Powers), p.verifyFactorization(m, f, found) == nil
}

func (p Problem) powersInScope(m *work.Meter, powers []factor.Power) []factor.Power {
	return slices.DeleteFunc(slices.Clone(powers), func(power factor.Power) bool { return p.excludes(m, p.Field().componentOf(m, power, false)) })
}

// followsFromFactors reports whether the claim is the complete answer that the
// factors of a principal ideal give. If not, it may still be true.
func (p Problem) followsFromFactors(m *work.Meter, claim Claim) bool {
	r := claim.Result
	if !r.Complete || claim.MinimalOnly && r.HasPrimary {
		return false
	}
	powers, ok := p.provedPowers(m)
	if !ok || len(powers) != len(r.Components) {
		return false
	}
	return !slices.ContainsFunc(powers, func(power factor.Power) bool {
		want := p.Field().componentOf(m, power, r.HasPrimary)
		return !slices.ContainsFunc(r.Components, func(c decomp.Component) bool {
			return SameList(c.Prime, want.Prime) && (!r.HasPrimary || SameList(c.Primary, want.Primary)) &&
				hasFigures(c, want, big.NewInt(int64(power.Exponent)), r.HasPrimary)
		})
	})
}

// squareFreePart returns the product of the bases.
func (k Field) squareFreePart(m *work.Meter, powers []factor.Power) algebra.Poly {
	product := k.Ring.One()
	for _, power := range powers {
		product = k.Mul(m, product, power.Base)
	}
	return k.normalised(product)
}
