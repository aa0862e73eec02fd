package modular

import (
	"math/big"

	"primdec/internal/algebra/rare"
	"primdec/internal/gb/f4/crew"
)

// leastMargin is how many bits shorter than the modulus a fraction must be to
// be believed. A false one only costs time, since the proof rejects it.
var leastMargin = rare.Choose(40, 2)

// An integral polynomial is its coefficients by falling monomial.
type integral []big.Int

// A ladder has combiners for longer and longer prefixes of one list of images.
type ladder []*combiner

// reconstruct returns a primitive integer multiple of a monic polynomial, or
// nil if the greatest modulus is too small. The denominator found so far scales
// the remaining coefficients. Most of them then come out as integers, for
// which about half of the primes will do.
func (rungs ladder) reconstruct(h *crew.Hand, poly, margin int) integral {
	top := rungs[len(rungs)-1]
	f := make(integral, len(top.images[0].Coefs[poly]))
	f[0].SetInt64(1)
	top.setScale(&f[0], h.Tick)
	short := top
	isInteger := func(c *combiner, i int) bool {
		c.combine(&f[i], poly, i, h.Tick)
		return f[i].BitLen()+margin <= c.modulus.BitLen()
	}
	var product big.Int
	// The last coefficient tends to be the largest, so a failure comes at once.
	for i := len(f) - 1; i > 0; i-- {
		if short != top && isInteger(short, i) {
			continue
		}
		if !isInteger(top, i) {
			den := fraction(h, &f[i], &top.modulus, margin)
			if den == nil {
				return nil
			}
			f[0].Mul(&f[0], den)
			for j := i + 1; j < len(f); j++ {
				h.Tick(3 + productCost(&f[j], den))
				f[j].Set(product.Mul(&f[j], den))
			}
			top.setScale(&f[0], h.Tick)
		} else if short == top && i < len(f)-1 {
			continue
		}
		short = rungs.lowest(max(f[0].BitLen(), f[i].BitLen()) + 2*margin)
		if short != top {
			short.setScale(&f[0], h.Tick)
		}
	}
	return f
}

// lowest returns the first combiner whose modulus has so many bits, or the last.
func (rungs ladder) lowest(bits int) *combiner {
	for len(rungs) > 1 && rungs[0].modulus.BitLen() < bits {
		rungs = rungs[1:]
	}
	return rungs[0]
}

// fraction finds num/den congruent to x with |num| * den well below the
// modulus. It sets x to num and returns den, or nil if there is none. Such a
// fraction shows in Euclid's algorithm as a large quotient, whatever the
// balance between its two parts (Monagan).
func fraction(h *crew.Hand, x, modulus *big.Int, margin int) *big.Int {
	// Invariant: r = s*x and nextR = nextS*x modulo the modulus.
	r, nextR := new(big.Int).Set(modulus), new(big.Int).Abs(x)
	s, nextS := new(big.Int), big.NewInt(int64(x.Sign()))
	var q, t, u, v big.Int
	for nextR.Sign() != 0 {
		h.Tick(40 + len(modulus.Bits()))
		if nextR.BitLen()+nextS.BitLen()+margin <= modulus.BitLen() {
			x.Set(nextR)
			if nextS.Sign() < 0 {
				x.Neg(x)
			}
			// A common factor divides the modulus, and then the fraction has no residue.
			if t.GCD(nil, nil, nextR, nextS).BitLen() > 1 {
				return nil
			}
			return nextS.Abs(nextS)
		}
		shift := uint(max(r.BitLen()-62, 0))
		a, b, c, d := leadingSteps(t.Rsh(r, shift).Int64(), u.Rsh(nextR, shift).Int64())
		if b == 0 {
			q.QuoRem(r, nextR, &t)
			r.Set(&t)
			s.Sub(s, t.Mul(&q, nextS))
			r, nextR, s, nextS = nextR, r, nextS, s
			continue
		}
		for _, pair := range [][2]*big.Int{{r, nextR}, {s, nextS}} {
			t.Mul(pair[0], q.SetInt64(a))
			u.Mul(pair[1], q.SetInt64(b))
			v.Mul(pair[0], q.SetInt64(c))
			pair[0].Add(&t, &u)
			t.Mul(pair[1], q.SetInt64(d))
			pair[1].Add(&v, &t)
		}
	}
	return nil
}

// leadingSteps is Lehmer's device: it returns the matrix of those steps of
// Euclid's algorithm that the leading bits x >= y of two numbers determine.
// It stops short of any quotient large enough for fraction to want.
func leadingSteps(x, y int64) (a, b, c, d int64) {
	a, d = 1, 1
	large := int64(1) << (leastMargin / 2)
	for y+c > 0 && y+d > 0 {
		q := (x + a) / (y + c)
		if q != (x+b)/(y+d) || q >= large {
			break
		}
		a, b, c, d = c, d, a-q*c, b-q*d
		x, y = y, x-q*y
	}
	return a, b, c, d
}
