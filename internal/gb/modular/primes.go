package modular

import (
	"primdec/internal/algebra/lift"
	"primdec/internal/gb/f4/lanes"
)

// A primeSource yields lift.SmallPrimes in turn. Its zero value is ready.
type primeSource struct{ taken int }

func (s *primeSource) next() uint32 {
	s.taken++
	return uint32(lift.SmallPrimes.Field(s.taken - 1).Word())
}

func (s *primeSource) vector() (primes lanes.Vector) {
	for l := range primes {
		primes[l] = s.next()
	}
	return primes
}
