package algebra

import (
	"math/big"
	"sync"
)

var largePrimes struct {
	sync.Mutex
	found []uint64
}

// LargePrime returns prime number i, counting from 0 downwards from 2^62.
func LargePrime(i int) uint64 {
	largePrimes.Lock()
	defer largePrimes.Unlock()
	for len(largePrimes.found) <= i {
		n := uint64(1<<62 - 1)
		if last := len(largePrimes.found); last > 0 {
			n = largePrimes.found[last-1] - 2
		}
		// The Baillie-PSW test has no exception below 2^64.
		for !new(big.Int).SetUint64(n).ProbablyPrime(0) {
			n -= 2
		}
		largePrimes.found = append(largePrimes.found, n)
	}
	return largePrimes.found[i]
}
