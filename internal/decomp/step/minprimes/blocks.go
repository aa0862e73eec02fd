package minprimes

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
)

// byBlocks reports whether it has dealt with a, by way of basis elements in disjoint variables.
// It branches on the primes of a block. A sum of primes is prime if all but one stay so over
// the algebraic closure. Linear elements do not count, for each only gives its leading variable.
func (s *brancher) byBlocks(a *ideal.Ideal, excluded []algebra.Poly) bool {
	m, r := s.meter, a.Ring()
	m.Tick(algebra.Terms(a.Basis()))
	blocks := ideal.Present(r, slices.DeleteFunc(slices.Clone(a.Basis()), func(f algebra.Poly) bool { return f.Degree() == 1 })...).Blocks()
	if len(blocks) < 2 {
		return false
	}
	parts := make([]*ideal.Ideal, len(blocks))
	for i, block := range blocks {
		parts[i] = ideal.FromBasis(r, ideal.Distinct(block.Gens))
		if primes := s.primesOf(parts[i], 0); len(primes) != 1 || !primes[0].Equal(parts[i]) {
			for _, prime := range primes {
				s.split(a.Add(m, prime.Basis()...), excluded)
			}
			return true
		}
	}
	doubtful := 0
	for i, part := range parts {
		if (doubtful > 0 || i < len(parts)-1) && !zerodim.StaysPrime(m, part) {
			if doubtful++; doubtful > 1 {
				return false
			}
		}
	}
	s.found = append(s.found, a)
	return true
}
