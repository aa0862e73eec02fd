package lift

import (
	"math/big"
	"math/bits"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
)

// Residues gathers the images of a rational vector modulo distinct primes below
// 2^63. The zero value has none.
type Residues struct {
	values  []big.Int
	modulus *big.Int
	// failed is the length of the modulus at the last attempt in vain.
	failed int
}

// Len returns the length of the vector.
func (r *Residues) Len() int { return len(r.values) }

// Bits returns the length of the product of the primes, of which there is at least one.
func (r *Residues) Bits() int { return r.modulus.BitLen() }

// Add is Combine, with its work counted.
func (r *Residues) Add(m *work.Meter, image []algebra.Coef, k algebra.Field) {
	cost := 16
	if r.modulus != nil {
		cost += r.Bits() / 64
	}
	m.Tick(len(image) * cost)
	r.Combine(image, finite.Word(k.Word()))
}

// Combine takes in the image modulo a further prime, by the Chinese remainder theorem.
// An image may be longer than those before, which are padded with zeros.
func (r *Residues) Combine(image []algebra.Coef, p finite.Word) {
	if r.modulus == nil {
		r.modulus = big.NewInt(1)
	}
	r.values = append(r.values, make([]big.Int, len(image)-len(r.values))...)
	inverse := p.Inv(p.Reduce(r.modulus))
	var digit, step big.Int
	for i, c := range image {
		value := &r.values[i]
		digit.SetUint64(p.Mul(p.Sub(p.Embed(c), p.Reduce(value)), inverse))
		value.Add(value, step.Mul(&digit, r.modulus))
	}
	r.modulus.Mul(r.modulus, p.Order())
}

// Fractions is Reconstruct for a guess that is cheap to refute. The margin grows with the
// number of steps in Euclid's algorithm, any of which may show a short fraction by accident.
// An attempt costs far more than an image, so after a failure it waits for a modulus longer by an eighth.
func (r *Residues) Fractions(m *work.Meter) []algebra.Coef {
	if r.Bits() < r.failed+r.failed/8 {
		return nil
	}
	fractions := r.Reconstruct(m, rare.Choose(max(12, 4+bits.Len(uint(r.Bits()))), r.Bits()/16), false)
	if fractions == nil {
		r.failed = r.Bits()
	}
	return fractions
}

// Reconstruct guesses the vector, or returns nil. Its entries mostly share their denominators,
// so each, from the last, is first multiplied by those found. It must then be a fraction that is
// shorter than the modulus by margin bits. If balanced is set, denominators get half of the bits at most.
//
// A guess has all the images that were added: no prime of the modulus divides a denominator.
func (r *Residues) Reconstruct(m *work.Meter, margin int, balanced bool) []algebra.Coef {
	room := r.Bits() - margin
	denominatorBits, commonBits := r.Bits(), r.Bits()
	if balanced {
		denominatorBits, commonBits = room/2, r.Bits()/2
	}
	fractions, common := make([]algebra.Coef, len(r.values)), big.NewInt(1)
	for i := len(r.values) - 1; i >= 0; i-- {
		c := new(big.Int).Mul(&r.values[i], common)
		num, den := fraction(m, c.Mod(c, r.modulus), r.modulus, room, denominatorBits)
		if den == nil {
			return nil
		}
		common.Mul(common, den)
		if common.BitLen() > commonBits {
			return nil
		}
		fractions[i] = algebra.Rationals.Div(algebra.BigInteger(num), algebra.BigInteger(common))
	}
	return fractions
}

// fraction returns the first one in Euclid's algorithm that is congruent to c and has at most
// room bits in all; or nil, at the latest once the denominators outgrow their bound. It overwrites c.
func fraction(m *work.Meter, c, modulus *big.Int, room, denominatorBits int) (num, den *big.Int) {
	previous, previousDen, q := new(big.Int).Set(modulus), new(big.Int), new(big.Int)
	for num, den = c, big.NewInt(1); num.BitLen()+den.BitLen() > room; {
		if num.Sign() == 0 || den.BitLen() > denominatorBits {
			return nil, nil
		}
		m.Tick(8 + modulus.BitLen()/256)
		q.QuoRem(previous, num, previous)
		previousDen.Sub(previousDen, q.Mul(q, den))
		previous, num, previousDen, den = num, previous, den, previousDen
	}
	// The two share exactly the factors that den shares with the modulus, and then the fraction has no residue.
	if den.BitLen() > 1 && q.GCD(nil, nil, num, den).BitLen() > 1 {
		return nil, nil
	}
	return num, den
}

// Poly guesses a normalised polynomial of r, over Q, from its monic image modulo one prime.
func Poly(m *work.Meter, r *algebra.Ring, image algebra.Poly) (f algebra.Poly, ok bool) {
	b := r.NewBuilder(image.Len())
	for t := range image.Len() {
		var residue Residues
		residue.Add(m, []algebra.Coef{image.Coef(t)}, image.Ring().Field)
		fraction := residue.Reconstruct(m, shortMargin, false)
		if fraction == nil {
			return f, false
		}
		b.Add(fraction[0], image.Exp(t))
	}
	return b.Poly().Normalized(), true
}

// shortMargin leaves a fraction 23 bits of a prime of 31. One residue in twenty then passes by accident.
const shortMargin = 8
