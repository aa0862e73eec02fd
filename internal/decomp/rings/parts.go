package rings

import (
	"errors"
	"fmt"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/equidim"
	"primdec/internal/gb/ideal"
)

// Parts returns the equidimensional parts by falling dimension; with hull, only the first.
func (p Problem) Parts(m *work.Meter, hull bool) []decomp.Part {
	if p.Domain.Local {
		p = p.contraction(m)
	}
	k, a := p.field(), p.Ideal(m, p.Generators)
	var found []*ideal.Ideal
	if !hull {
		found = equidim.Parts(m, a)
	} else if !a.IsUnit() {
		found = append(found, equidim.Hull(m, a))
	}
	parts := make([]decomp.Part, len(found))
	for i, b := range found {
		parts[i] = decomp.Part{Dimension: b.Dimension(m) - len(k.parameters().List()), Ideal: k.basis(m, b)}
	}
	return parts
}

// parameters returns the symbols, unless they are algebraic.
func (k field) parameters() algebra.VarSet {
	if k.hasParameters() {
		return k.symbols()
	}
	return k.Ring.Set()
}

// VerifyParts returns nil if these are the parts, and otherwise the first fault.
// It compares associated primes, which the search never finds.
func (p Problem) VerifyParts(m *work.Meter, hull bool, parts []decomp.Part) error {
	if p.Domain.Local {
		return p.checkContraction(m, Problem.provedPrimes, func(q Problem) error { return q.VerifyParts(m, hull, parts) })
	}
	primes, err := p.provedPrimes(m)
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
		if err := p.hasPrimes(m, part.Ideal, own); err != nil {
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
	return intersectTo(m, ideals, a)
}

// hasPrimes checks that the ideal with the given generators has exactly these associated primes.
func (p Problem) hasPrimes(m *work.Meter, gens []algebra.Poly, primes []decomp.Component) error {
	if err := (Problem{Domain: p.Domain, Generators: gens}).Verify(m, Claim{Result: decomp.Arrange(primes, make([][]int, len(primes)), false)}); err != nil {
		return fmt.Errorf("it does not have the associated primes that it should: %w", err)
	}
	return nil
}

func intersectTo(m *work.Meter, ideals []*ideal.Ideal, a *ideal.Ideal) error {
	if !ideal.Intersection(m, a.Ring(), ideals).Equal(a) {
		return errors.New("the ideals do not intersect to the input")
	}
	return nil
}
