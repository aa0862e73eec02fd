package integers

import (
	"math/big"
	"slices"

	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
)

const (
	// trialLimit bounds trial division.
	trialLimit = 1 << 12
	// rhoSteps bounds Pollard's walk, which finds factors of up to some ten
	// digits. Elliptic curves are quicker beyond that.
	rhoSteps = 1 << 17
	// rhoBatch is the number of differences that share one gcd.
	rhoBatch = 64
)

var one = big.NewInt(1)

// isPrime is the test that the characteristic of a field must pass.
func isPrime(n *big.Int) bool { return n.ProbablyPrime(20) }

// PrimeFactors returns the distinct primes that divide the positive n, rising.
func PrimeFactors(m *work.Meter, n *big.Int) []*big.Int {
	var primes []*big.Int
	n = new(big.Int).Set(n)
	divideOut := func(p *big.Int) {
		times := 0
		for q, r := new(big.Int), new(big.Int); ; times++ {
			m.Tick(len(n.Bits()))
			if q.QuoRem(n, p, r); r.Sign() != 0 {
				break
			}
			n.Set(q)
		}
		if times > 0 {
			primes = append(primes, p)
		}
	}
	for d := int64(2); d < trialLimit && n.Cmp(one) > 0; d++ {
		divideOut(big.NewInt(d))
	}
	for n.Cmp(one) > 0 {
		p := new(big.Int).Set(n)
		for !isPrime(p) {
			p = divisor(m, p)
		}
		divideOut(p)
	}
	slices.SortFunc(primes, (*big.Int).Cmp)
	return primes
}

// divisor returns a proper divisor of a composite n without small factors.
func divisor(m *work.Meter, n *big.Int) *big.Int {
	d := root(m, n)
	if d == nil {
		d = rho(m, n)
	}
	for curve := int64(0); d == nil; curve++ {
		d = ellipticDivisor(m, n, curve)
	}
	return d
}

// root returns a number of which n is a power, or nil. The other methods would
// take as long on the square of a prime as on a product of two.
func root(m *work.Meter, n *big.Int) *big.Int {
	for k := int64(2); 1<<min(int64(n.BitLen())/k+1, 32) > int64(trialLimit); k++ {
		if !lift.IsPrime(uint64(k)) {
			continue
		}
		// Newton's iteration falls to the integer part of the root.
		x := new(big.Int).Lsh(one, uint(int64(n.BitLen())/k+1))
		for {
			m.Tick(multiplicationCost(n))
			power := new(big.Int).Exp(x, big.NewInt(k-1), nil)
			y := new(big.Int).Quo(n, power)
			if y.Add(y, new(big.Int).Mul(x, big.NewInt(k-1))).Quo(y, big.NewInt(k)).Cmp(x) < 0 {
				x = y
			} else if power.Mul(power, x).Cmp(n) == 0 {
				return x
			} else {
				break
			}
		}
	}
	return nil
}

func multiplicationCost(n *big.Int) int { return 10 + len(n.Bits())*len(n.Bits()) }

// properGCD returns the greatest common divisor if it is neither 1 nor n, and otherwise nil.
func properGCD(x, n *big.Int) *big.Int {
	if d := new(big.Int).GCD(nil, nil, x, n); d.Cmp(one) != 0 && d.Cmp(n) != 0 {
		return d
	}
	return nil
}

// rho is Pollard's method with Brent's cycle search. It returns nil if it gives up.
func rho(m *work.Meter, n *big.Int) *big.Int {
	x, anchor, product, difference := big.NewInt(2), big.NewInt(2), big.NewInt(1), new(big.Int)
	for step := 1; step <= rhoSteps; step++ {
		m.Tick(2 * multiplicationCost(n))
		x.Mul(x, x).Add(x, one).Mod(x, n)
		before := new(big.Int).Set(product)
		if product.Mul(product, difference.Sub(x, anchor)).Mod(product, n).Sign() == 0 {
			return properGCD(before, n)
		}
		if step%rhoBatch == 0 {
			if d := properGCD(product, n); d != nil {
				return d
			}
		}
		if step&(step-1) == 0 {
			anchor.Set(x)
		}
	}
	return nil
}
