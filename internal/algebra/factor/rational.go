package factor

import (
	"math/big"
	"math/bits"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/rare"
)

// firstPrime is the least prime above 2^62. Starting from it spares most calls
// a search for one.
const firstPrime finite.Word = 1<<62 + 135

func (s search) largePrime(attempt int) finite.Word {
	if rare.On {
		return finite.NextPrime(37 << min(attempt, 56))
	}
	if attempt == 0 {
		return firstPrime
	}
	return finite.NextPrime(1<<62 + s.rng.Uint64N(1<<61))
}

// A modularGuess returns monic polynomials of the given ring over the field of r.
type modularGuess func(r dense.Ring[uint64], modular *algebra.Ring) ([]algebra.Poly, bool)

// reconstruct returns probable normalised divisors of f over Q from their
// images modulo enough primes. It fails if the images disagree in shape, or
// outgrow every divisor of f.
func (s search) reconstruct(f algebra.Poly, attempt int, guess modularGuess) ([]algebra.Poly, bool) {
	var shapes []algebra.Poly
	var residues [][]big.Int
	p, modulus := s.largePrime(attempt), big.NewInt(1)
	for count, due := 1, 1; ; count, p = count+1, finite.NextPrime(uint64(p)) {
		images, ok := guess(over(s, p), f.Ring().Over(algebra.WordField(uint64(p))))
		if !ok || count > 1 && !slices.EqualFunc(shapes, images, sameMonomials) {
			return nil, false
		}
		if count == 1 {
			shapes = images
			for _, image := range images {
				residues = append(residues, make([]big.Int, image.Len()))
			}
		}
		s.meter.Tick(algebra.Terms(images) * (8 + count))
		extendResidues(residues, modulus, images, p)
		// Trying after every prime would cost more than the primes do.
		if count < due {
			continue
		}
		due += 1 + due/4
		found := make([]algebra.Poly, len(shapes))
		for i := 0; i < len(shapes) && ok; i++ {
			found[i], ok = s.rationalPoly(f.Ring(), shapes[i], residues[i], modulus)
		}
		if ok || modulus.BitLen() > 2*divisorBits(f)+128 {
			return found, ok
		}
	}
}

// divisorBits is Gelfond's bound on the coefficients of the divisors of f.
func divisorBits(f algebra.Poly) int {
	return f.Bits() + bits.Len(uint(f.Len())) + degreesIn(f).Degree()
}

func sameMonomials(f, g algebra.Poly) bool {
	same := f.Len() == g.Len()
	for i := 0; same && i < f.Len(); i++ {
		same = slices.Equal(f.Exp(i), g.Exp(i))
	}
	return same
}

// extendResidues applies the Chinese remainder theorem, and multiplies the modulus by p.
func extendResidues(residues [][]big.Int, modulus *big.Int, images []algebra.Poly, p finite.Word) {
	inverse := p.Inv(p.Reduce(modulus))
	var digit, step big.Int
	for i, image := range images {
		for j := range residues[i] {
			c := &residues[i][j]
			digit.SetUint64(p.Mul(p.Sub(p.Embed(image.Coef(j)), p.Reduce(c)), inverse))
			c.Add(c, step.Mul(&digit, modulus))
		}
	}
	modulus.Mul(modulus, p.Order())
}

// rationalPoly puts small fractions with the given residues on the monomials of shape.
func (s search) rationalPoly(ring *algebra.Ring, shape algebra.Poly, residues []big.Int, modulus *big.Int) (algebra.Poly, bool) {
	b := ring.NewBuilder(len(residues))
	// Once the common denominator is known, the other numerators cost one product each.
	common := big.NewInt(1)
	for i := range residues {
		c := new(big.Int).Mul(&residues[i], common)
		num, den, ok := s.smallFraction(c.Mod(c, modulus), modulus)
		if !ok || common.Mul(common, den).BitLen() > modulus.BitLen()/2 {
			return algebra.Poly{}, false
		}
		b.Add(algebra.Rationals.Div(algebra.BigInteger(num), algebra.BigInteger(common)), shape.Exp(i))
	}
	return b.Poly().Normalized(), true
}

// smallFraction returns the first fraction congruent to c, in Euclid's
// algorithm, that is too small to be a likely accident. It overwrites c.
func (s search) smallFraction(c, modulus *big.Int) (num, den *big.Int, ok bool) {
	room := modulus.BitLen() - rare.Choose(max(20, 4+bits.Len(uint(modulus.BitLen()))), modulus.BitLen()/8)
	previous, previousDen, q := new(big.Int).Set(modulus), new(big.Int), new(big.Int)
	num, den = c, big.NewInt(1)
	for num.BitLen()+den.BitLen() > room {
		if 2*den.BitLen() > room {
			return nil, nil, false
		}
		s.meter.Tick(8 + room/256)
		q.QuoRem(previous, num, previous)
		previousDen.Sub(previousDen, q.Mul(q, den))
		previous, num, previousDen, den = num, previous, den, previousDen
	}
	// A common factor divides the modulus, and then the fraction has no residue.
	return num, den, num.Sign() != 0 && q.GCD(nil, nil, num, den).BitLen() == 1
}
