// Package orbits finds and checks the symmetries of an ideal, and the orbits of its components.
package orbits

import (
	"fmt"
	"math/big"

	"primdec/internal/algebra/perm"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/step/symmetry"
	"primdec/internal/gb/ideal"
)

// symmetryBudget is the work that the search for symmetries may take: about half a second.
const symmetryBudget = 30_000_000

// FindGroup searches for the permutations of the variables that fix a, the
// ideal of a problem in a plain ring, and reports whether it has them all.
func FindGroup(m *work.Meter, p rings.Problem, a *ideal.Ideal) (group *perm.Group, complete bool) {
	return symmetry.Find(m, a, p.Generators, symmetryBudget)
}

// A GroupClaim is a group as it was stored, in a plain ring.
type GroupClaim struct {
	Generators []perm.Perm
	// Order is not checked if it is nil.
	Order *big.Int
	// Found says that FindGroup gave the group.
	Found bool
}

// VerifyGroup returns the group if it fixes the input and is as claimed.
func VerifyGroup(m *work.Meter, p rings.Problem, claim GroupClaim) (*perm.Group, error) {
	a := p.Ideal(m, p.Generators)
	for _, g := range claim.Generators {
		if !a.Contains(m, symmetry.Images(m, g, p.Generators...)...) {
			return nil, fmt.Errorf("the permutation %s does not fix the input", g.Format(p.Domain.Variables()))
		}
	}
	group := perm.Generate(m, p.Domain.Ring.N(), claim.Generators...)
	if claim.Order != nil && claim.Order.Cmp(group.Order()) != 0 {
		return nil, fmt.Errorf("the order of the group is %d, not %d", group.Order(), claim.Order)
	}
	if claim.Found {
		if whole, complete := FindGroup(m, p, a); complete && whole.Order().Cmp(group.Order()) != 0 {
			return nil, fmt.Errorf("the group is said to be found, but the search finds one of order %d", whole.Order())
		}
	}
	return group, nil
}

// Images returns the other components in the orbit of c.
func Images(m *work.Meter, p rings.Problem, group *perm.Group, c decomp.Component) []decomp.Component {
	var images []decomp.Component
	for _, g := range symmetry.Orbit(m, group, p.Ideal(m, c.Prime)).Carriers[1:] {
		image := c
		image.Prime, image.Primary, image.Independent = symmetry.Images(m, g, c.Prime...), symmetry.Images(m, g, c.Primary...), nil
		images = append(images, image)
	}
	return images
}

// Verify returns nil if the numbers 1, 2, ... stand for the orbits of the
// primes, and the group permutes the components. Of an incomplete result it
// asks that only for the images that are listed.
func Verify(m *work.Meter, p rings.Problem, group *perm.Group, components []decomp.Component) error {
	primes, primaries, position := make([]*ideal.Ideal, len(components)), make([]*ideal.Ideal, len(components)), map[string]int{}
	for i, c := range components {
		primes[i], primaries[i] = p.Ideal(m, c.Prime), p.Ideal(m, c.Primary)
		position[symmetry.Key(primes[i])] = i
	}
	// first has, for each component, the first one of its orbit.
	first, leaders := map[int]int{}, map[int]int{}
	for i, c := range components {
		if _, met := first[i]; !met {
			for _, member := range symmetry.Orbit(m, group, primes[i]).Members {
				if j, listed := position[symmetry.Key(member)]; listed {
					first[j] = i
				}
			}
			if other, taken := leaders[c.Orbit]; taken {
				return fmt.Errorf("components %d and %d have the same orbit number, but not the same orbit", other+1, i+1)
			}
			leaders[c.Orbit] = i
		}
		if c.Orbit != components[first[i]].Orbit {
			return fmt.Errorf("components %d and %d have the same orbit, but not the same number", first[i]+1, i+1)
		}
		if primaries[i].Equal(primes[i]) {
			continue // its images are checked from the other side, or are prime too
		}
		for _, g := range group.Generators() {
			j, listed := position[symmetry.Key(symmetry.Apply(m, g, primes[i]))]
			if listed && !symmetry.Apply(m, g, primaries[i]).Equal(primaries[j]) {
				return fmt.Errorf("%s takes the prime of component %d to that of %d, but not the component",
					g.Format(p.Domain.Variables()), i+1, j+1)
			}
		}
	}
	for number := 1; number <= len(leaders); number++ {
		if _, used := leaders[number]; !used {
			return fmt.Errorf("no orbit has the number %d", number)
		}
	}
	return nil
}
