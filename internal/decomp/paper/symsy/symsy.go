// Package symsy decomposes an ideal that a group of permutations fixes, by the
// symmetric Shimoyama-Yokoyama algorithm of Ishihara (2024, Algorithm 4). It
// computes one component for each orbit of associated primes, and the others
// by permuting variables. docs/local-and-symmetric.md says where it departs
// from the paper.
package symsy

import (
	"slices"

	"primdec/internal/algebra/perm"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/symmetry"
	"primdec/internal/gb/ideal"
)

// A branch is one call of the paper's recursion. Its ideal, module.Base, has
// associated primes that the input has not, so the branch also keeps the part
// of R/I that still needs components, as a submodule of its own quotient ring.
//
// The associated primes of that module are associated to I, it holds the whole
// socle of R/I at each, and its support is that of the ideal. So every isolated
// component of the ideal is a component of I, and no prime is met twice.
type branch struct {
	module ideal.Subquotient
	// primes are the minimal primes of the ideal.
	primes []*ideal.Ideal
	// group fixes the ideal and the module.
	group *perm.Group
}

// A decomposer reports the components of one ideal.
type decomposer struct {
	*run.Step
	// group is the whole group; orbits counts those reported so far.
	group  *perm.Group
	orbits int
}

// Decompose returns the decomposition of a, which the group must fix. The group
// permutes the components. Those of one orbit share their Orbit number; see Renumber.
func Decompose(a *ideal.Ideal, group *perm.Group) run.Task {
	return func(s *run.Step) {
		if a.IsUnit() {
			return
		}
		r := decomposer{Step: s, group: group}
		r.decompose(branch{a.Span(s.Meter, a.Ring().One()), r.minimalPrimes(a, group), group})
	}
}

// decompose is Algorithm 4. Where the paper gives up the group for a prime that
// it moves, this goes on with the prime's stabiliser.
func (r *decomposer) decompose(b branch) {
	m, a := r.Meter, b.module.Base
	unmixed := a.HasSquareFreeLeads() || a.IsEvidentlyUnmixed(m)
	var pseudoPrimaries []*ideal.Ideal
	for _, orbit := range orbits(m, b.group, b.primes) {
		prime, stabiliser := orbit.Members[0], orbit.Stabiliser(m)
		stop := r.Time("pseudo-primary components")
		pseudoPrimary := pseudoPrimaryComponent(m, a, prime, b.primes, stabiliser)
		stop()
		if unmixed {
			r.report(prime, pseudoPrimary)
			continue
		}
		isolated := pseudoPrimary.ContractAt(m, prime)
		r.report(prime, isolated)
		if !isolated.Equal(pseudoPrimary) {
			r.descend(b.module.Modulo(m, pseudoPrimary).Within(m, isolated), stabiliser)
		}
		for _, carrier := range orbit.Carriers {
			pseudoPrimaries = append(pseudoPrimaries, symmetry.Apply(m, carrier, pseudoPrimary))
		}
	}
	if !unmixed {
		r.descend(r.remaining(b.module, pseudoPrimaries), b.group)
	}
}

// remaining returns the elements of the module that lie in all the ideals, which
// it sorts: neighbours then share generators, and the partial intersections stay
// simple. Orbit by orbit, the paper's I_9 can take over a hundred times as long.
func (r *decomposer) remaining(module ideal.Subquotient, ideals []*ideal.Ideal) ideal.Subquotient {
	defer r.Time("remaining components")()
	slices.SortFunc(ideals, (*ideal.Ideal).Compare)
	for _, a := range ideals {
		module = module.Within(r.Meter, a)
	}
	return module
}

// descend goes on with a submodule that the group fixes, in the sum of its base
// and an invariant saturated separating ideal.
func (r *decomposer) descend(module ideal.Subquotient, group *perm.Group) {
	if module.IsZero() {
		return
	}
	primes := r.minimalPrimes(module.Annihilator(r.Meter), group)
	stop := r.Time("separating ideals")
	separated := addSeparatingIdeal(r.Meter, module, primes, group)
	stop()
	r.decompose(branch{module.Modulo(r.Meter, separated), primes, group})
}

func (r *decomposer) minimalPrimes(a *ideal.Ideal, group *perm.Group) []*ideal.Ideal {
	defer r.Time("minimal primes")()
	return minimalPrimes(r.Meter, a, group)
}

// report carries a component round the orbit of its prime under the whole
// group. The images are components by Theorem 3.1.8, and any choice of one for
// each prime is a minimal decomposition by Proposition 3.1.7.
func (r *decomposer) report(prime, primary *ideal.Ideal) {
	defer r.Time("orbits")()
	r.orbits++
	orbit := symmetry.Orbit(r.Meter, r.group, prime)
	for i, member := range orbit.Members {
		image := member
		if !primary.Equal(prime) {
			image = symmetry.Apply(r.Meter, orbit.Carriers[i], primary)
		}
		c := decomp.Describe(r.Meter, member, image)
		c.Orbit = r.orbits
		r.Report(c)
	}
}

// Renumber numbers the orbits from 1, in the order in which they first appear.
func Renumber(components []decomp.Component) {
	var seen []int
	for i, c := range components {
		if !slices.Contains(seen, c.Orbit) {
			seen = append(seen, c.Orbit)
		}
		components[i].Orbit = slices.Index(seen, c.Orbit) + 1
	}
}
