package modular

import (
	"math/big"

	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/lanes"
)

const (
	pairsPerImage = lanes.Width / 2
	// groupPairs bounds the quadratic table of cofactors.
	groupPairs = 256
)

// A remainderer recovers integers from their residues in a list of images, as
// the sum over the lucky primes p of (residue * weight mod p) * modulus/p. It
// takes the lanes in pairs, since two primes fill a word, and the pairs in groups.
// lift.Residues does not serve here: it would pass over every long integer once for each prime.
type remainderer struct {
	images    []*f4.Image
	moduli    []*lanes.Moduli
	primes    []lanes.Vector // 1 in unlucky lanes
	weights   []lanes.Vector // the inverse of modulus/p; 0 in unlucky lanes
	pairs     []big.Int      // products of adjacent primes
	cofactors []big.Int      // by pair: the product of the rest of its group
	others    []big.Int      // by group: the product of the other groups
	modulus   big.Int
}

// locate returns the image of pair j, and the first of its two lanes.
func locate(j int) (image, lane int) { return j / pairsPerImage, 2 * (j % pairsPerImage) }

func newRemainderer(images []*f4.Image, tick func(int)) *remainderer {
	pairs := pairsPerImage * len(images)
	groups := make([]big.Int, (pairs+groupPairs-1)/groupPairs)
	r := &remainderer{
		images: images, weights: make([]lanes.Vector, len(images)),
		pairs: make([]big.Int, pairs), cofactors: make([]big.Int, pairs), others: make([]big.Int, len(groups)),
	}
	for _, image := range images {
		primes := image.Primes
		for l, unlucky := range image.Unlucky {
			if unlucky {
				primes[l] = 1
			}
		}
		r.primes, r.moduli = append(r.primes, primes), append(r.moduli, lanes.NewModuli(image.Primes))
	}
	r.modulus.SetInt64(1)
	for g := range groups {
		groups[g].SetInt64(1)
		for j := g * groupPairs; j < min(pairs, (g+1)*groupPairs); j++ {
			i, l := locate(j)
			groups[g].Mul(&groups[g], r.pairs[j].SetUint64(uint64(r.primes[i][l])*uint64(r.primes[i][l+1])))
		}
		tick(productCost(&r.modulus, &groups[g]))
		r.modulus.Mul(&r.modulus, &groups[g])
	}
	for j := range pairs {
		tick(80 + pairs/2)
		g := j / groupPairs
		if j%groupPairs == 0 {
			r.others[g].Quo(&r.modulus, &groups[g])
		}
		r.cofactors[j].Quo(&groups[g], &r.pairs[j])
		r.setWeights(j)
	}
	return r
}

func (r *remainderer) setWeights(j int) {
	var inner, outer big.Int
	inner.Rem(&r.cofactors[j], &r.pairs[j])
	outer.Rem(&r.others[j/groupPairs], &r.pairs[j])
	i, first := locate(j)
	for l := first; l < first+2; l++ {
		p, partner := uint64(r.primes[i][l]), uint64(r.primes[i][l^1])
		r.weights[i][l] = lanes.Inverse(uint32(inner.Uint64()%p*(outer.Uint64()%p)%p*partner%p), uint32(p))
	}
}

// A combiner is one goroutine's use of a remainderer. It finds coefficients
// times a scale, which costs nothing once the weights have absorbed it.
type combiner struct {
	*remainderer
	scaled                []lanes.Vector
	group, total          sum
	value, quotient, rest big.Int
}

func (r *remainderer) newCombiner() *combiner {
	return &combiner{remainderer: r, scaled: make([]lanes.Vector, len(r.images))}
}

func (c *combiner) setScale(scale *big.Int, tick func(int)) {
	for j := range c.pairs {
		tick(6 + len(scale.Bits())/2)
		c.quotient.QuoRem(scale, &c.pairs[j], &c.rest)
		i, first := locate(j)
		for l := first; l < first+2; l++ {
			c.scaled[i][l] = c.moduli[i].Residue(l, c.rest.Uint64()%uint64(c.primes[i][l])*uint64(c.weights[i][l]))
		}
	}
}

// combine sets z to the integer of least magnitude that is congruent to the
// scale times one coefficient.
func (c *combiner) combine(z *big.Int, poly, term int, tick func(int)) {
	for g := range c.others {
		end := min(len(c.pairs), (g+1)*groupPairs)
		for j := g * groupPairs; j < end; j++ {
			i, l := locate(j)
			v, w, p := &c.images[i].Coefs[poly][term], &c.scaled[i], &c.primes[i]
			a := c.moduli[i].Residue(l, uint64(v[l])*uint64(w[l]))
			b := c.moduli[i].Residue(l+1, uint64(v[l+1])*uint64(w[l+1]))
			c.group.add(&c.cofactors[j], c.value.SetUint64(uint64(a)*uint64(p[l+1])+uint64(b)*uint64(p[l])))
		}
		c.group.take(&c.value)
		c.total.add(&c.value, &c.others[g])
		size := end - g*groupPairs
		tick(25 + 3*size + size*size/16 + productCost(&c.value, &c.others[g]))
	}
	c.total.take(&c.value)
	c.quotient.QuoRem(&c.value, &c.modulus, &c.rest)
	c.value.Sub(&c.rest, &c.modulus)
	if c.value.CmpAbs(&c.rest) < 0 {
		z.Set(&c.value)
	} else {
		z.Set(&c.rest)
	}
}
