package decomp

import (
	"cmp"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// Describe returns the component with the given prime. primary is nil if only
// the prime is wanted.
func Describe(m *work.Meter, prime, primary *ideal.Ideal) Component {
	independent := staircase.IndependentSets(m, prime.Ring().N(), prime.Leads(), 1)[0].List()
	c := Component{Prime: prime.Basis(), Dimension: len(independent), Independent: independent}
	c.Degree = prime.Degree(m, c.Dimension).Num()
	if primary != nil {
		c.Primary = primary.Basis()
	}
	return c
}

func compare(c, d Component) int {
	return cmp.Or(c.Level-d.Level, d.Dimension-c.Dimension, slices.CompareFunc(c.Prime, d.Prime, algebra.Poly.Compare))
}

// Partial returns the incomplete result with the given components.
func Partial(components []Component, hasPrimary bool) Result {
	components = slices.Clone(components)
	slices.SortFunc(components, compare)
	return Result{Components: components, HasPrimary: hasPrimary}
}

// Assemble returns the complete result with the given components, one for each
// associated prime: it finds their inclusions, levels and multiplicities.
func Assemble(m *work.Meter, r *algebra.Ring, components []Component, hasPrimary bool) Result {
	// By falling dimension, each prime comes after those that it contains.
	found := Partial(components, hasPrimary).Components
	primes := make([]*ideal.Ideal, len(found))
	for i, c := range found {
		primes[i] = ideal.FromBasis(r, c.Prime)
		if i > 0 && primes[i].Equal(primes[i-1]) {
			panic("decomp: a prime was found twice")
		}
	}
	order := make([]int, len(found))
	for i, below := range ideal.Inclusions(m, primes) {
		c := &found[i]
		c.Below, c.Level, order[i] = below, 1, i
		for _, j := range below {
			c.Level = max(c.Level, found[j].Level+1)
		}
		if c.Level == 1 && hasPrimary {
			degree := ideal.FromBasis(r, c.Primary).Degree(m, c.Dimension)
			c.Multiplicity = algebra.QuoExact(degree, algebra.BigInteger(c.Degree)).Num()
		}
	}
	slices.SortFunc(order, func(i, j int) int { return compare(found[i], found[j]) })
	position := make([]int, len(found))
	for to, from := range order {
		position[from] = to
	}
	result := Result{Components: make([]Component, len(found)), HasPrimary: hasPrimary, Complete: true}
	for from, c := range found {
		for k, j := range c.Below {
			c.Below[k] = position[j]
		}
		slices.Sort(c.Below)
		result.Components[position[from]] = c
	}
	return result
}
