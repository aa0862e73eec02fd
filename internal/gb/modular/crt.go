package modular

import (
	"math/big"

	"primdec/internal/gb/f4"
	"primdec/internal/gb/f4/lanes"
)

// A remainderer recovers integers from their residues in a list of images, as
// the sum over the lucky primes p of (residue * weight mod p) * modulus/p.
//
// The sum is taken up a binary tree. Node k has the children 2k and 2k+1, the
// root is 1, and the leaves, the upper half of the nodes, are pairs of lanes.
type remainderer struct {
	images   []*f4.Image
	moduli   []*lanes.Moduli
	primes   []lanes.Vector // 1 in unlucky lanes
	weights  []lanes.Vector // the inverse of modulus/p; 0 in unlucky lanes
	products []big.Int      // of the primes under each node
}

const leavesPerImage = lanes.Width / 2

func newRemainderer(images []*f4.Image, tick func(int)) *remainderer {
	leaves := leavesPerImage * len(images)
	r := &remainderer{images: images, products: make([]big.Int, 2*leaves)}
	for i, image := range images {
		primes := image.Primes
		for l, unlucky := range image.Unlucky {
			if unlucky {
				primes[l] = 1
			}
		}
		r.primes, r.moduli = append(r.primes, primes), append(r.moduli, lanes.NewModuli(image.Primes))
		for j := range leavesPerImage {
			r.products[leaves+i*leavesPerImage+j].SetUint64(uint64(primes[2*j]) * uint64(primes[2*j+1]))
		}
	}
	for k := leaves - 1; k > 0; k-- {
		r.products[k].Mul(&r.products[2*k], &r.products[2*k+1])
	}
	r.weights = make([]lanes.Vector, len(images))
	var quotient, remainder, square big.Int
	for i, primes := range r.primes {
		tick(lanes.Width * (20 + leaves/2))
		for l, p := range primes {
			if p != 1 {
				quotient.QuoRem(r.modulus(), square.SetUint64(uint64(p)*uint64(p)), &remainder)
				r.weights[i][l] = lanes.Inverse(uint32(remainder.Uint64()/uint64(p)), p)
			}
		}
	}
	return r
}

func (r *remainderer) modulus() *big.Int { return &r.products[1] }

// A combiner is one goroutine's use of a remainderer. It finds coefficients
// times a scale, which costs nothing once the weights have absorbed it.
type combiner struct {
	*remainderer
	scaled         []lanes.Vector
	sums           []big.Int // by node
	left, quotient big.Int
}

func (r *remainderer) newCombiner() *combiner {
	return &combiner{remainderer: r, scaled: make([]lanes.Vector, len(r.images)), sums: make([]big.Int, len(r.products))}
}

func (c *combiner) resetScale() { copy(c.scaled, c.weights) }

func (c *combiner) scaleBy(factor *big.Int) {
	leaves := c.products[len(c.products)/2:]
	for j := range leaves {
		c.quotient.QuoRem(factor, &leaves[j], &c.left)
		i := j / leavesPerImage
		for l := 2 * (j % leavesPerImage); l < 2*(j%leavesPerImage)+2; l++ {
			c.scaled[i][l] = c.moduli[i].Residue(l, c.left.Uint64()%uint64(c.primes[i][l])*uint64(c.scaled[i][l]))
		}
	}
}

// combine sets z to the integer of least magnitude that is congruent to the
// scale times one coefficient.
func (c *combiner) combine(z *big.Int, poly, term int) {
	leaves := len(c.sums) / 2
	for i, image := range c.images {
		v, w, p := &image.Coefs[poly][term], &c.scaled[i], &c.primes[i]
		for l := 0; l < lanes.Width; l += 2 {
			a := c.moduli[i].Residue(l, uint64(v[l])*uint64(w[l]))
			b := c.moduli[i].Residue(l+1, uint64(v[l+1])*uint64(w[l+1]))
			c.sums[leaves+i*leavesPerImage+l/2].SetUint64(uint64(a)*uint64(p[l+1]) + uint64(b)*uint64(p[l]))
		}
	}
	for k := leaves - 1; k > 0; k-- {
		c.left.Mul(&c.sums[2*k], &c.products[2*k+1])
		c.sums[k].Mul(&c.sums[2*k+1], &c.products[2*k])
		c.sums[k].Add(&c.sums[k], &c.left)
	}
	c.quotient.QuoRem(&c.sums[1], c.modulus(), &c.left)
	if c.quotient.Sub(&c.left, c.modulus()); c.quotient.CmpAbs(&c.left) < 0 {
		z.Set(&c.quotient)
	} else {
		z.Set(&c.left)
	}
}
