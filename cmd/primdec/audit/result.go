package audit

import (
	"errors"
	"fmt"

	"primdec/cmd/primdec/exit"
	"primdec/internal/algebra/perm"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/absolute"
	"primdec/internal/decomp/question/orbits"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
	"primdec/internal/output/stored"
)

// checkResult checks a list of primes or components.
func (a audit) checkResult() (string, error) {
	result, err := a.result()
	if err != nil {
		return "", err
	}
	var group *perm.Group
	if a.Symmetry != nil {
		if group, err = a.checkGroup(&result); err != nil {
			return "", err
		}
	}
	claim := rings.Claim{Result: result, MinimalOnly: a.Command == report.MinimalPrimesCommand}
	if err = a.problem.Verify(a.meter, claim); err == nil && group != nil {
		err = orbits.Verify(a.meter, a.problem, group, result.Components)
	}
	if err == nil {
		err = absolute.Verify(a.meter, a.problem, result.Components)
	}
	switch {
	case err != nil:
		return "", err
	case !result.Complete:
		return "", errors.New("what is listed is right, but the result is incomplete")
	case group != nil:
		return "this is a minimal primary decomposition, and these are its orbits", nil
	case result.HasPrimary:
		return "this is a minimal primary decomposition", nil
	case claim.MinimalOnly:
		return "these are the minimal primes", nil
	}
	return "these are the associated primes", nil
}

func (a audit) result() (decomp.Result, error) {
	r := decomp.Result{Complete: a.Complete, HasPrimary: a.hasPrimary(), MinimalComplete: a.MinimalComplete != nil && *a.MinimalComplete}
	// Level 0 is the flat list of an incomplete result.
	for level, components := range append([][]stored.Component{a.Components}, a.Levels...) {
		for _, stored := range components {
			c, err := a.component(len(r.Components)+1, stored)
			if err != nil {
				return r, err
			}
			c.Level = level
			r.Components = append(r.Components, c)
		}
	}
	for i, stored := range a.Pending {
		c, err := a.component(len(r.Components)+i+1, stored)
		if err != nil {
			return r, err
		}
		r.Pending = append(r.Pending, c)
	}
	return r, nil
}

// checkGroup returns the stored group. If r is complete and has only
// representatives, their images join it.
func (a audit) checkGroup(r *decomp.Result) (*perm.Group, error) {
	claim := orbits.GroupClaim{Order: a.Symmetry.Order, Found: a.Symmetry.Found}
	for _, text := range a.Symmetry.Generators {
		gens, err := perm.Parse(text, a.problem.Domain.Variables())
		if err != nil {
			return nil, exit.Usagef(`"group": %w`, err)
		}
		claim.Generators = append(claim.Generators, gens...)
	}
	group, err := orbits.VerifyGroup(a.meter, a.problem, claim)
	if err != nil || !a.Symmetry.Representatives {
		return group, err
	}
	for i, stored := range a.Listed() {
		images := orbits.Images(a.meter, a.problem, group, r.Components[i])
		// A stopped run counts only the components that it has.
		if size := *stored.OrbitSize; size < 1 || size > 1+len(images) || r.Complete && size <= len(images) {
			return nil, fmt.Errorf("component %d: its orbit has size %d, not %d", i+1, 1+len(images), size)
		}
		if r.Complete {
			r.Components = append(r.Components, images...)
		}
	}
	return group, nil
}

func (a audit) component(number int, s stored.Component) (c decomp.Component, err error) {
	if s.Dimension == nil {
		return c, exit.Usagef(`component %d lacks "dimension"`, number)
	}
	c = decomp.Component{Dimension: *s.Dimension, Degree: s.Degree, Multiplicity: s.Multiplicity}
	if s.Orbit != nil {
		c.Orbit = *s.Orbit
	}
	if c.Independent, err = a.variables(fmt.Sprint("component ", number), s.Independent); err != nil {
		return c, err
	}
	if s.Absolute != nil {
		if c.Absolute, err = a.absolute(fmt.Sprint("absolute prime ", number), *s.Absolute); err != nil {
			return c, err
		}
	}
	if c.Prime, err = a.polys(fmt.Sprint("prime ", number), s.Prime); err != nil {
		return c, err
	}
	c.Primary, err = a.members(fmt.Sprint("component ", number), s.Primary)
	return c, err
}
