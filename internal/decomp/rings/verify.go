package rings

import (
	"fmt"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings/integers"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/strong"
)

// A Claim is a result as it was stored.
type Claim = verify.Claim

// Verify returns nil if the claim is true, and otherwise its first fault. Of an
// incomplete result it proves that what is listed is part of an answer, and not
// that nothing is missing.
func (p Problem) Verify(m *work.Meter, claim Claim) error {
	switch {
	case p.Domain.Rank > 0:
		return p.verifyModule(m, claim)
	case p.Domain.Local:
		return p.verifyAtOrigin(m, claim)
	case p.Domain.Integers:
		ring := integerRing{integers.Polynomials{Ring: p.Domain.Ring, Scope: p.Scope}, p}
		return verifyIn(m, ring, withRelations(p.Domain, p.Saturated(m).Generators), claim)
	}
	if p.followsFromFactors(m, claim) || p.followsFromEliminant(m, claim.Result) {
		return nil
	}
	return p.orOverParameters(m, func(a *ideal.Extension) bool { return p.isClaimOver(m, a, claim) }, func() error { return p.verifyPreimages(m, claim) })
}

func (p Problem) verifyPreimages(m *work.Meter, claim Claim) error {
	if slices.ContainsFunc(slices.Concat(claim.Result.Components, claim.Result.Pending), func(c decomp.Component) bool { return c.Degree == nil }) {
		return p.Graph(m).verify(m, claim)
	}
	return p.verifyOverField(m, claim)
}

func (p Problem) verifyOverField(m *work.Meter, claim Claim) error {
	k := p.Field()
	return verifyIn(m, fieldRing{verify.Polynomials{Ring: k.Ring, Present: k.Presentation, Scope: p.preimageScope()}, k}, p.Generators, claim)
}

// hasFigures reports whether what c says of an isolated prime is as wanted.
func hasFigures(c, want decomp.Component, multiplicity *big.Int, hasPrimary bool) bool {
	return c.Level == 1 && c.Dimension == want.Dimension && (c.Degree == nil || c.Degree.Cmp(want.Degree) == 0) &&
		(c.Independent == nil || slices.Equal(c.Independent, want.Independent)) &&
		(c.Multiplicity == nil || hasPrimary && c.Multiplicity.Cmp(multiplicity) == 0)
}

// verifyIn adds to verify.Result what a stopped run says of its primes. The
// pending ones are numbered after the components.
func verifyIn[I verify.Ideal[I]](m *work.Meter, ring verify.Ring[I], gens []algebra.Poly, claim Claim) error {
	r := claim.Result
	if err := verify.Result(m, ring, gens, claim); err != nil || len(r.Pending) == 0 && !r.MinimalComplete {
		return err
	}
	var known []decomp.Component
	for _, c := range slices.Concat(r.Components, r.Pending) {
		known = append(known, c.PrimeOnly())
	}
	if len(r.Pending) > 0 {
		err := verify.Result(m, ring, gens, Claim{Result: decomp.Result{Components: known}, MinimalOnly: claim.MinimalOnly})
		if err != nil || !r.MinimalComplete {
			return err
		}
	}
	primes := make([]I, len(known))
	for i, c := range known {
		primes[i] = ring.Ideal(m, c.Prime)
	}
	var lowest []verify.Part[I]
	for i, below := range ring.Inclusions(m, primes) {
		if len(below) == 0 {
			lowest = append(lowest, verify.Part[I]{Index: i, Prime: primes[i], Primary: primes[i]})
		}
	}
	if !ring.Cover(m, gens, lowest) {
		return fmt.Errorf("the minimal primes are said to be complete, but %w", verify.ErrMissing)
	}
	return nil
}

// VerifyRadical returns nil if the polynomials generate the radical, and otherwise why not.
func (p Problem) VerifyRadical(m *work.Meter, basis []algebra.Poly) error {
	if p = p.Saturated(m); p.Domain.Local {
		return p.CheckContraction(m, Problem.ProvedMinimalPrimes, func(q Problem) error { return q.VerifyRadical(m, basis) })
	} else if p.Domain.Integers {
		return integers.VerifyRadical(m, p.integral(m, p.Generators), p.integral(m, basis))
	}
	if powers, ok := p.provedPowers(m); ok && len(basis) == 1 && basis[0].Equal(p.Field().squareFreePart(m, powers)) {
		return nil
	}
	return p.orOverParameters(m, func(a *ideal.Extension) bool { return p.Field().isRadicalOver(m, a, basis) },
		func() error { return p.Graph(m).verifyRadical(m, basis) })
}

// A fieldRing proves things about preimages, and measures them over the user's field.
type fieldRing struct {
	verify.Polynomials
	field Field
}

func (r fieldRing) Measure(m *work.Meter, prime *ideal.Ideal) decomp.Component {
	return r.field.Describe(m, prime, nil)
}

// IsIndependent needs no care over an algebraic extension, which does not change it.
func (r fieldRing) IsIndependent(m *work.Meter, prime *ideal.Ideal, vars []int) bool {
	if slices.ContainsFunc(vars, r.field.SymbolSet().Has) {
		return false
	}
	if r.field.HasParameters() {
		vars = slices.Concat(vars, r.field.SymbolSet().List())
	}
	return r.Polynomials.IsIndependent(m, prime, vars)
}

// An integerRing adds the relations to what is stored.
type integerRing struct {
	integers.Polynomials
	problem Problem
}

func (r integerRing) Ideal(m *work.Meter, gens []algebra.Poly) *strong.Ideal {
	return r.problem.integral(m, gens)
}

// Alone is the claim that c is part of an answer.
func Alone(c decomp.Component, hasPrimary bool) Claim {
	return Claim{Result: decomp.Result{Components: []decomp.Component{c}, HasPrimary: hasPrimary}}
}
