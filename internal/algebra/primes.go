package algebra

import (
	"math/big"
	"sync"
)

// A PrimeSequence lists the primes below a bound, from the top.
type PrimeSequence struct {
	mutex sync.Mutex
	next  uint64 // the next odd number to test
	found []Field
}

// The primes for modular images.
var (
	// LargePrimes lie below 2^62.
	LargePrimes = &PrimeSequence{next: 1<<62 - 1}
	// SmallPrimes lie below 2^31, where the dense kernel works.
	SmallPrimes = &PrimeSequence{next: 1<<31 - 1}
	// TinyPrimes lie below 2^15, where factoring is cheap. There are some thousands.
	TinyPrimes = &PrimeSequence{next: 1<<15 - 1}
)

// Field returns the field of prime number i, counting from 0.
func (s *PrimeSequence) Field(i int) Field {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for ; len(s.found) <= i; s.next -= 2 {
		// The Baillie-PSW test has no exception below 2^64.
		if new(big.Int).SetUint64(s.next).ProbablyPrime(0) {
			s.found = append(s.found, WordField(s.next))
		}
	}
	return s.found[i]
}
