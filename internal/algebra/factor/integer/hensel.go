package integer

import (
	"math/big"

	"primdec/internal/algebra/work"
)

// residues is the ring of polynomials modulo an integer. Its polynomials may
// end in zeros.
type residues struct {
	meter   *work.Meter
	modulus *big.Int
}

func (r residues) reduce(f Poly) Poly {
	r.meter.Tick(len(f) * (4 + len(r.modulus.Bits())))
	return f.mapCoefs(func(z, c *big.Int) *big.Int { return z.Mod(c, r.modulus) })
}

// balance returns the representative of f with the smallest coefficients.
func (r residues) balance(f Poly) Poly {
	f, half := r.reduce(f), new(big.Int).Rsh(r.modulus, 1)
	for _, c := range f {
		if c.Cmp(half) > 0 {
			c.Sub(c, r.modulus)
		}
	}
	return f
}

func (r residues) mul(f, g Poly) Poly {
	product := make(Poly, len(f)+len(g)-1)
	for i := range product {
		c := coefficient(r.meter, f, g, i)
		product[i] = c.Mod(c, r.modulus)
	}
	return product
}

// quoRem divides f by the monic g.
func (r residues) quoRem(f, g Poly) (quotient, rest Poly) {
	d := g.degree()
	if len(f) <= d {
		return nil, f
	}
	quotient, rest = make(Poly, len(f)-d), make(Poly, d)
	for i := len(f) - 1; i >= 0; i-- {
		c := coefficient(r.meter, quotient, g[:d], i)
		c.Mod(c.Sub(f[i], c), r.modulus)
		if i >= d {
			quotient[i-d] = c
		} else {
			rest[i] = c
		}
	}
	return quotient, rest
}

func (r residues) rem(f, g Poly) Poly {
	_, rest := r.quoRem(f, g)
	return rest
}

func (r residues) mulMod(f, g, modulus Poly) Poly { return r.rem(r.mul(f, g), modulus) }

// A localFactor is a monic factor of f modulo a prime power. It is lifted by
// Newton's method, on its own, so that a factor nobody needs costs nothing.
type localFactor struct {
	factor  Poly
	inverse Poly // of f/factor modulo factor, to at least half the precision
}

// lift raises the precision from old to next, which divides its square; f is
// reduced modulo next.
func (l *localFactor) lift(f Poly, old, next residues) {
	quotient, rest := next.quoRem(f, l.factor)
	correction := old.mulMod(old.rem(old.reduce(quotient), l.factor), l.inverse, l.factor).mapCoefs((*big.Int).Neg)
	correction[0].Add(correction[0], big.NewInt(2))
	l.inverse = old.mulMod(l.inverse, correction, l.factor)
	gap := rest.mapCoefs(func(z, c *big.Int) *big.Int { return z.Quo(c, old.modulus) })
	for i, c := range old.mulMod(gap, l.inverse, l.factor) {
		step := new(big.Int).Mul(c, old.modulus)
		l.factor[i] = step.Mod(step.Add(step, l.factor[i]), next.modulus)
	}
}
