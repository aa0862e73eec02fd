// Package lift goes from Q to prime fields and back: it supplies primes and random fibres, and
// guesses rational numbers from their images. The caller has to prove a guess.
package lift

import (
	"math/bits"
	"sync"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/rare"
)

// A PrimeSequence lists the primes below a bound, from the top; under the
// tag "rare", all primes from 2 upwards.
type PrimeSequence struct {
	mutex sync.Mutex
	next  uint64 // the next number to test
	found []algebra.Field
}

// The primes for modular images.
var (
	// LargePrimes lie below 2^62.
	LargePrimes = &PrimeSequence{next: rare.Choose[uint64](1<<62-1, 2)}
	// SmallPrimes lie below 2^31, where the dense kernel works.
	SmallPrimes = &PrimeSequence{next: rare.Choose[uint64](1<<31-1, 2)}
	// TinyPrimes lie below 2^15, where factoring is cheap. There are some thousands.
	TinyPrimes = &PrimeSequence{next: rare.Choose[uint64](1<<15-1, 2)}
	// Witnesses test a result that is not proved. They lie below 2^31, far from
	// the primes that results are lifted from, and stay there under the tag "rare".
	Witnesses = &PrimeSequence{next: 1_732_050_807}
)

// Field returns the field of prime number i, counting from 0.
func (s *PrimeSequence) Field(i int) algebra.Field {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for ; len(s.found) <= i; s.next = rare.Choose(s.next-2, s.next+1) {
		if IsPrime(s.next) {
			s.found = append(s.found, algebra.WordField(s.next))
		}
	}
	return s.found[i]
}

// NextPrime returns the least prime above n, for 2 <= n < 2^63 - 25.
func NextPrime(n uint64) finite.Word {
	for n = (n + 1) | 1; !IsPrime(n); n += 2 {
	}
	return finite.Word(n)
}

// No composite below 2^64 is a strong pseudoprime to all of the first twelve primes
// (Sorenson and Webster), and none below 2^32 to all of 2, 7 and 61 (Jaeschke).
var firstPrimes, shortBases = []uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}, []uint64{2, 7, 61}

// IsPrime decides an n below 2^63, by Miller and Rabin's test.
func IsPrime(n uint64) bool {
	for _, q := range firstPrimes {
		if n%q == 0 {
			return n == q
		}
	}
	if n < 37*37 {
		return n > 1
	}
	bases, twos := firstPrimes, bits.TrailingZeros64(n-1)
	if n < 1<<32 {
		bases = shortBases
	}
	for _, base := range bases {
		x := finite.Pow(finite.Word(n), base, (n-1)>>twos)
		if x == 1 {
			continue
		}
		for i := 1; i < twos && x != n-1; i++ {
			x = finite.Word(n).Mul(x, x)
		}
		if x != n-1 {
			return false
		}
	}
	return true
}
