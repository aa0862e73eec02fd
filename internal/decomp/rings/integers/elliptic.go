package integers

import (
	"math/big"
	"math/bits"

	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
)

const (
	// The first curve has the smoothness bound firstBound, and each later one
	// boundStep more, so that a factor of any size is met by fitting bounds.
	firstBound = 1000
	boundStep  = 200
	// The second stage reaches secondStage times as far, in strides of wheel.
	secondStage = 50
	wheel       = 210
)

// A curve is Montgomery's B*y^2 = x^3 + A*x^2 + x modulo n, with (A + 2)/4 = a24.
type curve struct {
	meter  *work.Meter
	n, a24 *big.Int
}

// A point is (x : z); its sign is not known.
type point struct{ x, z *big.Int }

func (c curve) mul(a, b *big.Int) *big.Int {
	c.meter.Tick(multiplicationCost(c.n))
	product := new(big.Int).Mul(a, b)
	return product.Mod(product, c.n)
}

func (c curve) square(a *big.Int) *big.Int { return c.mul(a, a) }

func add(a, b *big.Int) *big.Int { return new(big.Int).Add(a, b) }
func sub(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }

func (c curve) double(p point) point {
	s, d := c.square(add(p.x, p.z)), c.square(sub(p.x, p.z))
	return point{c.mul(s, d), c.mul(sub(s, d), add(d, c.mul(c.a24, sub(s, d))))}
}

// sum returns p + q, given p - q.
func (c curve) sum(p, q, difference point) point {
	u, v := c.mul(sub(p.x, p.z), add(q.x, q.z)), c.mul(add(p.x, p.z), sub(q.x, q.z))
	return point{c.mul(difference.z, c.square(add(u, v))), c.mul(difference.x, c.square(sub(u, v)))}
}

// times returns k*p for a positive k, by Montgomery's ladder.
func (c curve) times(k int64, p point) point {
	low, high := p, c.double(p)
	for bit := bits.Len64(uint64(k)) - 2; bit >= 0; bit-- {
		if k>>bit&1 == 1 {
			low, high = c.sum(high, low, p), c.double(high)
		} else {
			low, high = c.double(low), c.sum(high, low, p)
		}
	}
	return low
}

// ellipticDivisor is Lenstra's method on curve number index of Suyama's family.
// It returns a proper divisor of n, or nil.
func ellipticDivisor(m *work.Meter, n *big.Int, index int64) *big.Int {
	c, sigma := curve{meter: m, n: n}, big.NewInt(index+6)
	u, v := sub(c.square(sigma), big.NewInt(5)), c.mul(sigma, big.NewInt(4))
	cube := func(a *big.Int) *big.Int { return c.mul(a, c.square(a)) }
	p := point{cube(u), cube(v)}
	denominator := c.mul(big.NewInt(16), c.mul(p.x, v))
	inverse := new(big.Int).ModInverse(denominator, n)
	if inverse == nil {
		return properGCD(denominator, n)
	}
	c.a24 = c.mul(inverse, c.mul(cube(sub(v, u)), add(c.mul(big.NewInt(3), u), v)))
	bound := firstBound + boundStep*index
	for q := int64(2); q <= bound; q++ {
		if !lift.IsPrime(uint64(q)) {
			continue
		}
		// A gcd after every step keeps small factors from vanishing together.
		for power := q; power <= bound; power *= q {
			p = c.times(q, p)
			if d := properGCD(p.z, n); d != nil {
				return d
			}
		}
	}
	return properGCD(c.continuation(p, bound), n)
}

// continuation returns a number that vanishes modulo each factor for which the
// order of p is a prime i*wheel +- j of the second stage: the x-coordinates of
// i*wheel*p and j*p agree there.
func (c curve) continuation(p point, bound int64) *big.Int {
	var near []point
	for j := int64(1); j < wheel/2; j += 2 {
		if j%3 != 0 && j%5 != 0 && j%7 != 0 {
			near = append(near, c.times(j, p))
		}
	}
	stride, first := c.times(wheel, p), bound/wheel
	far, next, product := c.times(first, stride), c.times(first+1, stride), one
	for range secondStage * first {
		for _, q := range near {
			product = c.mul(product, sub(c.mul(far.x, q.z), c.mul(q.x, far.z)))
		}
		far, next = next, c.sum(next, stride, far)
	}
	return product
}
