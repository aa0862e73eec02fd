// Package lanes does eight row reductions modulo primes below 2^31 in step:
// eight rows at one prime, or one row at eight primes.
//
// The routines do not check that column indices lie within the accumulator.
package lanes

import "math/bits"

// Width is the number of lanes; one Cell then fills a cache line.
const Width = 8

// A Vector has one residue, in [0, p), for each lane.
type Vector [Width]uint32

// A Cell is one column of an accumulator. Reduction is delayed: a lane holds
// any value below p * 2^32. Adding a product, which is below p * 2^31, cannot
// overflow, and one conditional subtraction in the upper half restores the bound.
type Cell [Width]uint64

// Moduli has the prime of each lane and the constants for dividing by it.
// The assembly knows the order of the fields.
type Moduli struct {
	prime     Cell
	bound     Cell // p * 2^32
	wrap      Cell // 2^32 mod p
	wrapRatio Cell // floor(wrap * 2^32 / p)
	unitRatio Cell // floor(2^32 / p)
}

// NewModuli prepares arithmetic modulo the given primes.
func NewModuli(primes Vector) *Moduli {
	q := new(Moduli)
	for l, prime := range primes {
		p := uint64(prime)
		q.prime[l], q.bound[l] = p, p<<32
		q.unitRatio[l], q.wrap[l] = 1<<32/p, 1<<32%p
		q.wrapRatio[l] = q.wrap[l] << 32 / p
	}
	return q
}

// Repeat returns x in every lane.
func Repeat(x uint32) Vector { return Vector{x, x, x, x, x, x, x, x} }

// Set stores v in c.
func (c *Cell) Set(v *Vector) {
	for l, x := range v {
		c[l] = uint64(x)
	}
}

// Residue reduces x, which is below p * 2^32, modulo the prime of lane l.
// Each half is reduced to [0, 2p) with an estimated quotient, after Shoup.
func (q *Moduli) Residue(l int, x uint64) uint32 {
	p, high, low := q.prime[l], x>>32, x&(1<<32-1)
	high = high*q.wrap[l] - high*q.wrapRatio[l]>>32*p
	low -= low * q.unitRatio[l] >> 32 * p
	sum := min(high, high-p) + min(low, low-p)
	return uint32(min(sum, sum-p))
}

// Inverse returns 1/a modulo the prime p, and 0 for 0.
func Inverse(a, p uint32) uint32 {
	r, s, x, y := p, a, int64(0), int64(1)
	for s != 0 {
		q := r / s
		r, s, x, y = s, r-q*s, y, x-int64(q)*y
	}
	if x < 0 {
		x += int64(p)
	}
	return uint32(x)
}

func (q *Moduli) takePortable(acc []Cell, out *Vector) int {
	for i := range acc {
		c := &acc[i]
		if c[0]|c[1]|c[2]|c[3]|c[4]|c[5]|c[6]|c[7] == 0 {
			continue
		}
		for l, x := range c {
			out[l] = q.Residue(l, x)
		}
		*c = Cell{}
		if *out != (Vector{}) {
			return i
		}
	}
	return len(acc)
}

func (q *Moduli) drainPortable(acc []Cell, out []Vector) {
	for i := range out {
		for l, x := range &acc[i] {
			out[i][l] = q.Residue(l, x)
		}
		acc[i] = Cell{}
	}
}

// fold brings x from below 2 * bound to below bound.
func fold(x, bound uint64) uint64 {
	difference, borrow := bits.Sub64(x, bound, 0)
	return difference + bound&-borrow
}

func (q *Moduli) subRowPortable(acc []Cell, cols []int32, coefs []uint32, factor *Vector) {
	for l, f := range factor {
		if f == 0 {
			continue
		}
		opposite, bound := q.prime[l]-uint64(f), q.bound[l]
		for i, col := range cols {
			x := &acc[col][l]
			*x = fold(*x+opposite*uint64(coefs[i]), bound)
		}
	}
}

func (q *Moduli) subRowsPortable(acc []Cell, cols []int32, coefs []Vector, factor *Vector) {
	var opposite Cell
	for l, f := range factor {
		opposite[l] = q.prime[l] - uint64(f)
	}
	for i, col := range cols {
		c := &acc[col]
		for l, x := range &coefs[i] {
			c[l] = fold(c[l]+opposite[l]*uint64(x), q.bound[l])
		}
	}
}

func (q *Moduli) addDigitsPortable(acc *Cell, digits []uint32, powers []Cell) {
	for l := range acc {
		var sum uint64
		for i, digit := range digits {
			sum += uint64(digit) * powers[i][l]
		}
		acc[l] = fold(acc[l]+sum, q.bound[l])
	}
}
