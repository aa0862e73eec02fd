package modular

import (
	"math/big"

	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/lanes"
)

// A remainderer recovers integers from their residues in a list of images, as
// the sum over the lucky primes p of (residue * weight mod p) * modulus/p. It
// takes the lanes in pairs, since two primes fill a word.
type remainderer struct {
	images    []*f4.Image
	moduli    []*lanes.Moduli
	primes    []lanes.Vector // 1 in unlucky lanes
	weights   []lanes.Vector // the inverse of modulus/p; 0 in unlucky lanes
	pairs     []big.Int      // products of adjacent primes
	cofactors []big.Int      // the modulus over each pair
	modulus   big.Int
}

const pairsPerImage = lanes.Width / 2

func newRemainderer(images []*f4.Image, tick func(int)) *remainderer {
	pairs := pairsPerImage * len(images)
	r := &remainderer{
		images: images, weights: make([]lanes.Vector, len(images)),
		pairs: make([]big.Int, pairs), cofactors: make([]big.Int, pairs),
	}
	r.modulus.SetInt64(1)
	for i, image := range images {
		primes := image.Primes
		for l, unlucky := range image.Unlucky {
			if unlucky {
				primes[l] = 1
			}
		}
		r.primes, r.moduli = append(r.primes, primes), append(r.moduli, lanes.NewModuli(image.Primes))
		for j := range pairsPerImage {
			r.modulus.Mul(&r.modulus, r.pairs[i*pairsPerImage+j].SetUint64(uint64(primes[2*j])*uint64(primes[2*j+1])))
		}
	}
	var quotient, rest big.Int
	for j := range pairs {
		tick(60 + pairs)
		r.cofactors[j].Quo(&r.modulus, &r.pairs[j])
		quotient.QuoRem(&r.cofactors[j], &r.pairs[j], &rest)
		i, first := j/pairsPerImage, 2*(j%pairsPerImage)
		for l := first; l < first+2; l++ {
			p, partner := uint64(r.primes[i][l]), uint64(r.primes[i][l^1])
			r.weights[i][l] = lanes.Inverse(uint32(rest.Uint64()%p*partner%p), uint32(p))
		}
	}
	return r
}

// A combiner is one goroutine's use of a remainderer. It finds coefficients
// times a scale, which costs nothing once the weights have absorbed it.
type combiner struct {
	*remainderer
	scaled                []lanes.Vector
	sum                   sum
	value, quotient, rest big.Int
}

func (r *remainderer) newCombiner() *combiner {
	return &combiner{remainderer: r, scaled: make([]lanes.Vector, len(r.images))}
}

func (c *combiner) resetScale() { copy(c.scaled, c.weights) }

func (c *combiner) scaleBy(factor *big.Int) {
	for j := range c.pairs {
		c.quotient.QuoRem(factor, &c.pairs[j], &c.rest)
		i, first := j/pairsPerImage, 2*(j%pairsPerImage)
		for l := first; l < first+2; l++ {
			c.scaled[i][l] = c.moduli[i].Residue(l, c.rest.Uint64()%uint64(c.primes[i][l])*uint64(c.scaled[i][l]))
		}
	}
}

// combine sets z to the integer of least magnitude that is congruent to the
// scale times one coefficient.
func (c *combiner) combine(z *big.Int, poly, term int) {
	for i, image := range c.images {
		v, w, p := &image.Coefs[poly][term], &c.scaled[i], &c.primes[i]
		for l := 0; l < lanes.Width; l += 2 {
			a := c.moduli[i].Residue(l, uint64(v[l])*uint64(w[l]))
			b := c.moduli[i].Residue(l+1, uint64(v[l+1])*uint64(w[l+1]))
			c.value.SetUint64(uint64(a)*uint64(p[l+1]) + uint64(b)*uint64(p[l]))
			c.sum.add(&c.cofactors[i*pairsPerImage+l/2], &c.value)
		}
	}
	c.sum.take(&c.value)
	c.quotient.QuoRem(&c.value, &c.modulus, &c.rest)
	if c.value.Sub(&c.rest, &c.modulus); c.value.CmpAbs(&c.rest) < 0 {
		z.Set(&c.value)
	} else {
		z.Set(&c.rest)
	}
}
