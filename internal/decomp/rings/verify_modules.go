package rings

import (
	"errors"
	"fmt"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/verify"
)

// verifyModule checks a claim about a submodule: summand by summand if it is complete.
func (p Problem) verifyModule(m *work.Meter, claim Claim) error {
	if claim.MinimalOnly && !claim.Result.HasPrimary {
		return p.support(m).Verify(m, claim)
	}
	err := errUndecided
	if claim.Result.Complete && !claim.MinimalOnly {
		err = p.verifySummands(m, claim.Result)
	}
	if errors.Is(err, errUndecided) {
		err = p.verifyIdealisation(m, claim)
	}
	if err != nil {
		return err
	}
	return p.verifyLengths(m, claim.Result)
}

// errUndecided leaves a claim to the check of the whole.
var errUndecided = errors.New("the summands do not decide the claim")

// verifySummands uses that the primes of a direct sum are those of its summands, and that direct
// sums of their components are components. A component may also be smaller than a summand needs.
func (p Problem) verifySummands(m *work.Meter, r decomp.Result) error {
	scalars := Problem{Domain: p.freeModule().scalars}
	var others [][]algebra.Poly
	for i := 0; r.HasPrimary && i < len(r.Components); i++ {
		others = append(others, r.Components[i].Primary)
	}
	sum := p.Sum(m, others...)
	if sum.isTrivial() {
		return errUndecided
	}
	primes := make([]decomp.Component, len(r.Components))
	var seen decomp.PrimeSet
	for i, c := range r.Components {
		primes[i] = c.PrimeOnly()
		if err := (Problem{Domain: scalars.Domain, Generators: c.Prime}).Verify(m, Alone(primes[i], false)); err != nil {
			return renumbered(err, []int{i})
		}
		if primes[i].Prime = (Problem{Domain: scalars.Domain, Generators: c.Prime}).Basis(m); !seen.Add(primes[i].Prime) {
			return &verify.Fault{Index: i, Cause: verify.ErrRepeated}
		} else if r.HasPrimary && !p.LiesIn(m, c.Primary) {
			return &verify.Fault{Index: i, Cause: verify.ErrNotContaining}
		}
	}
	used := make([]bool, len(primes))
	for _, s := range sum.Summands {
		own, claim := s.share(m, primes, r.HasPrimary)
		if err := s.verifyIdealisation(m, claim); r.HasPrimary && errors.Is(err, verify.ErrNotAssociated) {
			return errUndecided
		} else if err != nil {
			return renumbered(err, own)
		}
		for _, i := range own {
			used[i] = true
		}
	}
	if i := slices.Index(used, false); i >= 0 && r.HasPrimary {
		return &verify.Fault{Index: i, Cause: verify.ErrNotPrimary}
	} else if i >= 0 {
		return &verify.Fault{Index: i, Cause: verify.ErrNotAssociated}
	}
	for i, c := range scalars.levelled(m, primes) {
		if stored := r.Components[i].Level; stored != c.Level {
			return &verify.Fault{Index: i, Cause: fmt.Errorf("%w: the level is %d, not %d", verify.ErrFigure, c.Level, stored)}
		}
	}
	return nil
}

// share returns the numbers of the primes that should be the summand's, and that claim.
// They are those whose components do not contain it, or without components those that a search finds.
func (s Summand) share(m *work.Meter, primes []decomp.Component, hasPrimary bool) (own []int, claim Claim) {
	var found decomp.PrimeSet
	if !hasPrimary {
		for _, c := range run.Inline(m, s.Decompose(), false) {
			found.Add(c.Prime)
		}
	}
	var listed []decomp.Component
	for i, c := range primes {
		if hasPrimary {
			c.Primary = s.Others[i]
		}
		if found.Has(c.Prime) || hasPrimary && !(Problem{Domain: s.Domain, Generators: c.Primary}).IsWhole(m) {
			own, listed = append(own, i), append(listed, c)
		}
	}
	listed = Problem{Domain: s.freeModule().scalars}.levelled(m, listed)
	return own, Claim{Result: decomp.Result{Components: listed, HasPrimary: hasPrimary, Complete: true}}
}

// levelled returns the components, whose primes are distinct reduced bases, in their order and with their levels.
func (p Problem) levelled(m *work.Meter, components []decomp.Component) []decomp.Component {
	components = slices.Clone(components)
	for _, c := range p.Assemble(m, components, false).Components {
		components[slices.IndexFunc(components, func(d decomp.Component) bool { return SameList(c.Prime, d.Prime) })].Level = c.Level
	}
	return components
}

// renumbered returns the fault of a part of a claim, with the component's number in the whole.
func renumbered(err error, numbers []int) error {
	if fault, ok := errors.AsType[*verify.Fault](err); ok {
		return &verify.Fault{Index: numbers[fault.Index], Cause: fault.Cause}
	}
	return err
}

// verifyIdealisation checks the claim about the idealisations, but for its multiplicities. They have
// the primes of their submodules, and those of some submodules intersect to that of their intersection.
func (p Problem) verifyIdealisation(m *work.Meter, claim Claim) error {
	b, r := p.formSpace(), &claim.Result
	raise := func(components []decomp.Component, hasPrimary bool) []decomp.Component {
		components = slices.Clone(components)
		for i, c := range components {
			c.Prime, c.Independent, c.Multiplicity = b.above(withRelations(p.Domain, c.Prime)), shifted(c.Independent, b.variables), nil
			if hasPrimary {
				c.Primary = Problem{Domain: p.Domain, Generators: c.Primary}.Idealisation(m).Generators
			}
			components[i] = c
		}
		return components
	}
	r.Components, r.Pending = raise(r.Components, r.HasPrimary), raise(r.Pending, false)
	return p.Idealisation(m).Verify(m, claim)
}

// verifyLengths checks the multiplicities of a result that is otherwise right.
func (p Problem) verifyLengths(m *work.Meter, r decomp.Result) error {
	f := p.freeModule()
	for i, c := range r.Components {
		if c.Multiplicity == nil {
			continue
		}
		minimal := Alone(c.PrimeOnly(), false)
		minimal.MinimalOnly = true
		if !r.HasPrimary || c.Level > 1 || !r.Complete && p.support(m).Verify(m, minimal) != nil {
			return &verify.Fault{Index: i, Cause: fmt.Errorf("%w: only an isolated component has a multiplicity", verify.ErrFigure)}
		}
		c.Prime, c.Primary = Problem{Domain: f.scalars, Generators: c.Prime}.Basis(m), f.basis(m, c.Primary)
		if length := f.length(m, c); length.Cmp(c.Multiplicity) != 0 {
			return &verify.Fault{Index: i, Cause: fmt.Errorf("%w: the multiplicity is %d, not %d", verify.ErrFigure, length, c.Multiplicity)}
		}
	}
	return nil
}
