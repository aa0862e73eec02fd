package decomp

import (
	"cmp"
	"math/big"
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

// Result returns the incomplete result that says all that f does. Where only
// primes are wanted, one that was announced lacks nothing.
func (f Findings) Result(hasPrimary bool) Result {
	r := Partial(f.Components, hasPrimary)
	announced := slices.CompactFunc(slices.SortedFunc(slices.Values(f.Announced), compare),
		func(c, d Component) bool { return compare(c, d) == 0 })
	for _, c := range announced {
		if _, known := slices.BinarySearchFunc(r.Components, c, compare); !known {
			r.Pending = append(r.Pending, c)
		}
	}
	if !hasPrimary {
		r = Partial(append(r.Components, r.Pending...), false)
	}
	r.MinimalComplete = f.MinimalComplete
	return r
}

// Assemble returns the complete result with the given components, one for each
// associated prime: it finds their inclusions, levels and multiplicities.
func Assemble(m *work.Meter, r *algebra.Ring, components []Component, hasPrimary bool) Result {
	found := Partial(components, hasPrimary).Components
	primes := make([]*ideal.Ideal, len(found))
	for i, c := range found {
		primes[i] = ideal.FromBasis(r, c.Prime)
		if i > 0 && primes[i].Equal(primes[i-1]) {
			panic("decomp: a prime was found twice")
		}
	}
	below := ideal.Inclusions(m, primes)
	for i := range found {
		if c := &found[i]; len(below[i]) == 0 && hasPrimary {
			c.Multiplicity = c.length(m, r)
		}
	}
	return Arrange(found, below, hasPrimary)
}

// length returns the multiplicity of an isolated component.
func (c Component) length(m *work.Meter, r *algebra.Ring) *big.Int {
	if slices.EqualFunc(c.Prime, c.Primary, algebra.Poly.Equal) {
		return big.NewInt(1)
	}
	degree := ideal.FromBasis(r, c.Primary).Degree(m, c.Dimension)
	return algebra.QuoExact(degree, algebra.BigInteger(c.Degree)).Num()
}

// Arrange returns the complete result with the given components, of which
// below[i] lists those whose primes lie properly inside that of component i.
// Embedded components lose their multiplicities.
func Arrange(components []Component, below [][]int, hasPrimary bool) Result {
	components = slices.Clone(components)
	order := make([]int, len(components))
	for i, level := range Levels(below) {
		components[i].Level, order[i] = level, i
		if level > 1 {
			components[i].Multiplicity = nil
		}
	}
	slices.SortFunc(order, func(i, j int) int { return compare(components[i], components[j]) })
	position := make([]int, len(order))
	for to, from := range order {
		position[from] = to
	}
	result := Result{Components: make([]Component, len(order)), HasPrimary: hasPrimary, Complete: true}
	for from, c := range components {
		c.Below = nil
		for _, j := range below[from] {
			c.Below = append(c.Below, position[j])
		}
		slices.Sort(c.Below)
		result.Components[position[from]] = c
	}
	return result
}

// Levels returns the level of each prime, given those that it properly contains.
func Levels(below [][]int) []int {
	levels := make([]int, len(below))
	var level func(i int) int
	level = func(i int) int {
		if levels[i] == 0 {
			levels[i] = 1
			for _, j := range below[i] {
				levels[i] = max(levels[i], level(j)+1)
			}
		}
		return levels[i]
	}
	for i := range below {
		level(i)
	}
	return levels
}
