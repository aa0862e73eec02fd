// Package parts finds the equidimensional parts of an ideal.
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
	if p.Domain.Local {
		p = p.Contraction(m)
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
	if p.Domain.Local {
		return p.CheckContraction(m, rings.Problem.ProvedPrimes, func(q rings.Problem) error { return Verify(m, q, hull, parts) })
	}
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
	a, ideals := p.Ideal(m, p.Generators), make([]*ideal.Ideal, len(parts))
	for i, part := range parts {
		own := slices.DeleteFunc(slices.Clone(primes), func(c decomp.Component) bool { return c.Dimension != part.Dimension })
		if err := p.HasPrimes(m, part.Ideal, own); err != nil {
			return fmt.Errorf("part %d: %w", i+1, err)
		}
		ideals[i] = p.Ideal(m, part.Ideal)
	}
	if hull && len(parts) > 0 {
		if d := a.Dimension(m); !ideals[0].Includes(m, a) || !ideals[0].Degree(m, d).Equal(a.Degree(m, d)) {
			return errors.New("it has the primes of the hull, but other components")
		}
		return nil
	}
	return verify.IntersectTo(m, ideals, a)
}
