package modular

import (
	"primdec/internal/algebra/lift"
	"primdec/internal/gb/f4/lanes"
)

// A primeSource yields lift.SmallPrimes in turn, or else the witnesses. Its zero value is ready.
type primeSource struct {
	taken     int
	witnesses bool
}

func (s *primeSource) next() uint32 {
	primes := lift.SmallPrimes
	if s.witnesses {
		primes = lift.Witnesses
	}
	s.taken++
	return uint32(primes.Field(s.taken - 1).Word())
}

func (s *primeSource) vector() (primes lanes.Vector) {
	for l := range primes {
		primes[l] = s.next()
	}
	return primes
}
