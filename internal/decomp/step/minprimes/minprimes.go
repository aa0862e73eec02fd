// Package minprimes finds the minimal primes of an ideal by Laplagne's
// algorithm (Computation of the Minimal Associated Primes, 2006), with cheap
// splittings in front.
package minprimes

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/shrink"
)

// Of returns the minimal primes of the intersection of the ideals, sorted.
func Of(m *work.Meter, ideals ...*ideal.Ideal) []*ideal.Ideal {
	primes, _ := Large(m, 0, ideals...)
	return primes
}

// Large returns those of them that have at least a dimension, and whether these are known to be all.
func Large(m *work.Meter, minDimension int, ideals ...*ideal.Ideal) (primes []*ideal.Ideal, all bool) {
	s := newBrancher(m, minDimension)
	// Large primes come first, so that what lies on them can be passed over.
	dimensions := map[*ideal.Ideal]int{}
	for _, a := range ideals {
		if len(ideals) > 1 {
			dimensions[a] = a.Dimension(m)
		}
	}
	for _, a := range slices.SortedStableFunc(slices.Values(ideals), func(a, b *ideal.Ideal) int { return dimensions[b] - dimensions[a] }) {
		s.split(a, nil)
	}
	primes = Minimal(m, slices.DeleteFunc(s.found, s.prunes))
	return primes, !s.pruned
}

// Within returns the minimal primes of a that are in the scope, sorted.
func Within(m *work.Meter, a *ideal.Ideal, scope ideal.Scope) []*ideal.Ideal {
	s := newBrancher(m, scope.MinDimension)
	s.split(a, scope.NonZero)
	return Minimal(m, slices.DeleteFunc(s.found, func(prime *ideal.Ideal) bool { return scope.Excludes(m, prime) }))
}

// IsPrime reports whether a is a prime ideal.
func IsPrime(m *work.Meter, a *ideal.Ideal) bool {
	primes := Of(m, a)
	return len(primes) == 1 && primes[0].Equal(a)
}

// Minimal returns the distinct primes that contain no other, sorted.
func Minimal(m *work.Meter, primes []*ideal.Ideal) []*ideal.Ideal {
	if len(primes) < 2 {
		return primes
	}
	primes = slices.Clone(primes)
	slices.SortFunc(primes, (*ideal.Ideal).Compare)
	primes = slices.CompactFunc(primes, (*ideal.Ideal).Equal)
	var minimal []*ideal.Ideal
	for i, below := range ideal.Inclusions(m, primes) {
		if len(below) == 0 {
			minimal = append(minimal, primes[i])
		}
	}
	return minimal
}

// Radical returns the radical of a.
func Radical(m *work.Meter, a *ideal.Ideal) *ideal.Ideal {
	if a.HasSquareFreeLeads() {
		return a
	}
	return ideal.Intersection(m, a.Ring(), Of(m, a))
}

// A brancher gathers primes that contain the ideal, among them all minimal ones of at least a dimension.
type brancher struct {
	meter       *work.Meter
	found       []*ideal.Ideal
	irreducible map[string]bool
	scope       ideal.Scope // has no non-zero polynomials, since those differ between branches
	// pruned is set once something has been passed over for its dimension.
	pruned bool
}

func newBrancher(m *work.Meter, minDimension int) *brancher {
	return &brancher{meter: m, irreducible: map[string]bool{}, scope: ideal.Scope{MinDimension: minDimension}}
}

// prunes reports whether the dimension of a is too low, and notes that.
func (s *brancher) prunes(a *ideal.Ideal) bool {
	low := s.scope.IsAbove(s.meter, a)
	s.pruned = s.pruned || low
	return low
}

// primesOf returns the minimal primes of another ideal, whose dimensions are higher by a shift than what they stand for.
func (s *brancher) primesOf(a *ideal.Ideal, shift int) []*ideal.Ideal {
	primes, all := Large(s.meter, s.scope.Raised(shift).MinDimension, a)
	s.pruned = s.pruned || !all
	return primes
}

// split finds the minimal primes of a that contain none of the excluded
// polynomials, which other branches cover.
func (s *brancher) split(a *ideal.Ideal, excluded []algebra.Poly) {
	m := s.meter
	if a.IsUnit() || s.covered(a, excluded) || s.prunes(a) {
		return
	}
	inverted := a.Ring().Set()
	for _, f := range excluded {
		if v, ok := f.AsVar(); ok {
			inverted[v] = true
		}
	}
	if stripped := a.Stripped(m, inverted); stripped != a {
		s.split(stripped, excluded)
		return
	}
	if factors := s.factorBasis(a); factors != nil {
		for _, f := range factors {
			s.split(a.Add(m, f...), excluded)
			excluded = append(slices.Clip(excluded), f[0])
		}
		return
	}
	if nonlinear(a) <= 1 {
		s.found = append(s.found, a)
		return
	}
	if saturated := a.Saturate(m, excluded...); saturated != a {
		s.split(saturated, excluded)
		return
	}
	if s.byBlocks(a, excluded) {
		return
	}
	// Points cost the same in any variables, and their basis is at hand in these.
	finite := a.Dimension(m) == a.Ring().N()-len(a.Support().List())
	if (finite || !s.shrink(a, inverted)) && !s.binomial(a, excluded) {
		s.settle(a, excluded)
	}
}

// covered reports whether every prime of a is excluded, or contains one that has been found.
func (s *brancher) covered(a *ideal.Ideal, excluded []algebra.Poly) bool {
	return slices.ContainsFunc(excluded, func(f algebra.Poly) bool { return a.Contains(s.meter, f) }) ||
		slices.ContainsFunc(s.found, func(prime *ideal.Ideal) bool { return a.Includes(s.meter, prime) })
}

func nonlinear(a *ideal.Ideal) int {
	n := 0
	for _, f := range a.Basis() {
		if f.Degree() > 1 {
			n++
		}
	}
	return n
}

// factorBasis returns the branches that factoring the basis gives, each as the
// polynomials to add, or nil if all elements are irreducible. Powers come
// first, since they need no branching; then the element with the fewest factors.
func (s *brancher) factorBasis(a *ideal.Ideal) [][]algebra.Poly {
	var roots []algebra.Poly
	var best []factor.Power
	// Monomial factors are seen at a glance, and spare factoring the rest.
	for _, glance := range []bool{true, false} {
		for _, f := range a.Basis() {
			if f.Degree() == 1 || glance != (f.MonomialContent().Degree() > 0) {
				continue
			}
			if !glance && (best != nil || roots != nil) {
				break
			}
			switch powers := s.factors(f); {
			case len(powers) == 1 && powers[0].Exponent > 1:
				roots = append(roots, powers[0].Base)
			case len(powers) > 1 && (best == nil || len(powers) < len(best)):
				best = powers
			}
		}
	}
	if roots != nil {
		return [][]algebra.Poly{roots}
	}
	var branches [][]algebra.Poly
	for _, power := range best {
		branches = append(branches, []algebra.Poly{power.Base})
	}
	return branches
}

// factors returns the factors of f, or nil if it is known to be irreducible.
func (s *brancher) factors(f algebra.Poly) []factor.Power {
	key := f.String()
	if s.irreducible[key] {
		return nil
	}
	powers := factor.Factor(s.meter, f)
	s.irreducible[key] = len(powers) == 1 && powers[0].Exponent == 1
	return powers
}

// shrink removes variables from a, which is saturated by the inverted
// ones, and reports whether that was worth it. The primes of what is
// left correspond to those of a.
func (s *brancher) shrink(a *ideal.Ideal, inverted algebra.VarSet) bool {
	m := s.meter
	p := shrink.Whole(m, a)
	p.Freely, p.Inverted = true, a.LeadSupport().Complement()
	for _, v := range inverted.List() {
		p.Inverted[v] = true
	}
	if p = p.Shrunk(m); !p.IsReduction() {
		return false
	}
	for _, prime := range s.primesOf(p.Module.Base, p.Solved()) {
		s.found = append(s.found, p.Lift(m, prime))
	}
	return true
}

// laplagne is Algorithm 2 of the paper. Saturating by a polynomial that lies in
// all the primes found, and not in the radical, leaves only new minimal primes.
func (s *brancher) laplagne(a *ideal.Ideal) (found []*ideal.Ideal) {
	m, intersection := s.meter, ideal.Unit(a.Ring())
	for rest := a; rest != nil; rest = s.beyond(a, intersection) {
		e, primes := zerodim.Reduce(m, rest)
		found = append(found, primes...)
		contraction := primes[0]
		if len(primes) > 1 || !contraction.Equal(a) {
			contraction = e.Contract(m)
		}
		if contraction.Equal(a) {
			break
		}
		if len(primes) == 1 {
			contraction = primes[0]
		}
		// The contraction has the radical of the primes' intersection, which is all that matters.
		intersection = intersection.Intersect(m, contraction)
	}
	return found
}

// beyond returns a : g^inf for a generator g of b outside some wanted prime of a, or nil if there is none.
func (s *brancher) beyond(a, b *ideal.Ideal) *ideal.Ideal {
	for _, g := range a.Remainders(s.meter, b.Basis()) {
		if rest := a.Saturate(s.meter, g); !rest.IsUnit() && !s.prunes(rest) {
			return rest
		}
	}
	return nil
}
