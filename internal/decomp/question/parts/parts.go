// Package parts finds the equidimensional parts of an ideal or a submodule.
package parts

import (
	"errors"
	"fmt"
	"slices"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/equidim"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
)

// Find returns the equidimensional parts by falling dimension; with hull, only the first.
func Find(m *work.Meter, p rings.Problem, hull bool) []decomp.Part {
	if p.Domain.Rank > 0 {
		return ofSubmodule(m, p, hull)
	} else if p.Domain.Local {
		p = p.Contraction(m)
	}
	if part, ok := p.AsOnePart(m); ok {
		return []decomp.Part{part}
	}
	k, a := p.Field(), p.Ideal(m, p.Generators)
	var found []*ideal.Ideal
	if !hull {
		found = equidim.Parts(m, a)
	} else if !a.IsUnit() {
		found = append(found, equidim.Hull(m, a))
	}
	parts := make([]decomp.Part, len(found))
	for i, b := range found {
		parts[i] = decomp.Part{Dimension: b.Dimension(m) - len(k.Parameters().List()), Ideal: k.Basis(m, b)}
	}
	return parts
}

// Verify returns nil if these are the parts, and otherwise the first fault.
// It compares associated primes, which the search never finds.
func Verify(m *work.Meter, p rings.Problem, hull bool, parts []decomp.Part) error {
	if p.Domain.Rank > 0 {
		return verifySubmodule(m, p, hull, parts)
	} else if p.Domain.Local {
		return p.CheckContraction(m, rings.Problem.ProvedPrimes, func(q rings.Problem) error { return Verify(m, q, hull, parts) })
	}
	if err := verifyPrimes(m, p, hull, parts); err != nil {
		return err
	}
	return verifyMeet(m, p, hull, parts)
}

// verifyPrimes checks that each part has the associated primes of its dimension, and that none is missing.
func verifyPrimes(m *work.Meter, p rings.Problem, hull bool, parts []decomp.Part) error {
	primes, err := p.ProvedPrimes(m)
	if err != nil {
		return err
	}
	var dimensions []int
	for _, c := range primes {
		dimensions = append(dimensions, c.Dimension)
	}
	slices.Sort(dimensions)
	slices.Reverse(dimensions)
	if dimensions = slices.Compact(dimensions); hull {
		dimensions = dimensions[:min(1, len(dimensions))]
	}
	if !slices.EqualFunc(dimensions, parts, func(d int, part decomp.Part) bool { return d == part.Dimension }) {
		return fmt.Errorf("the parts must have the dimensions %v", dimensions)
	}
	for i, part := range parts {
		own := slices.DeleteFunc(slices.Clone(primes), func(c decomp.Component) bool { return c.Dimension != part.Dimension })
		if err := p.HasPrimes(m, part.Ideal, own); err != nil {
			return fmt.Errorf("part %d: %w", i+1, err)
		}
	}
	return nil
}

// verifyMeet checks that unmixed ideals intersect to p; with hull, that the only one differs from it in lower dimensions alone.
func verifyMeet(m *work.Meter, p rings.Problem, hull bool, parts []decomp.Part) error {
	a, ideals := p.Ideal(m, p.Generators), make([]*ideal.Ideal, len(parts))
	for i, part := range parts {
		ideals[i] = p.Ideal(m, part.Ideal)
	}
	if hull && len(parts) > 0 {
		d := parts[0].Dimension + len(p.Field().Parameters().List())
		if !ideals[0].Includes(m, a) || a.Dimension(m) == d && (ideals[0].IsUnit() || !ideals[0].Degree(m, d).Equal(a.Degree(m, d))) {
			return errors.New("it has the primes of the hull, but other components")
		}
		return nil
	}
	return verify.IntersectTo(m, ideals, a)
}
