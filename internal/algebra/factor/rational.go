package factor

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/rare"
)

// firstPrime is the least prime above 2^62. Starting from it spares most calls
// a search for one.
const firstPrime finite.Word = 1<<62 + 135

func (s factorizer) largePrime(attempt int) finite.Word {
	if rare.On {
		return lift.NextPrime(37 << min(attempt, 56))
	}
	if attempt == 0 {
		return firstPrime
	}
	return lift.NextPrime(1<<62 + s.rng.Uint64N(1<<61))
}

// A modularGuess returns monic polynomials of the given ring over the field of r.
type modularGuess func(r dense.Ring[uint64], modular *algebra.Ring) ([]algebra.Poly, bool)

// reconstruct returns probable normalised divisors of f over Q from their
// images modulo enough primes. It fails if the images disagree in shape, or
// outgrow every divisor of f.
func (s factorizer) reconstruct(f algebra.Poly, attempt int, guess modularGuess) ([]algebra.Poly, bool) {
	var shapes []algebra.Poly
	var residues []lift.Residues
	p := s.largePrime(attempt)
	for count, due := 1, 1; ; count, p = count+1, lift.NextPrime(uint64(p)) {
		images, ok := guess(over(s, p), f.Ring().Over(algebra.WordField(uint64(p))))
		if !ok || count > 1 && !slices.EqualFunc(shapes, images, sameMonomials) {
			return nil, false
		}
		if count == 1 {
			shapes, residues = images, make([]lift.Residues, len(images))
		}
		s.meter.Tick(algebra.Terms(images) * (8 + count))
		for i, image := range images {
			residues[i].Combine(risingCoefs(image), p)
		}
		// Trying after every prime would cost more than the primes do.
		if count < due {
			continue
		}
		due += 1 + due/4
		found := make([]algebra.Poly, len(shapes))
		for i := 0; i < len(shapes) && ok; i++ {
			found[i], ok = s.rationalPoly(f.Ring(), shapes[i], &residues[i])
		}
		if ok || residues[0].Bits() > 2*divisorBits(f)+128 {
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

// risingCoefs lists those of f so that reconstruction, which starts from the end, meets the leading one first.
func risingCoefs(f algebra.Poly) []algebra.Coef {
	coefs := make([]algebra.Coef, f.Len())
	for i := range coefs {
		coefs[i] = f.Coef(f.Len() - 1 - i)
	}
	return coefs
}

// rationalPoly puts small fractions with the given residues on the monomials of shape.
// A false guess costs a whole attempt, so the margin is wide.
func (s factorizer) rationalPoly(ring *algebra.Ring, shape algebra.Poly, residues *lift.Residues) (algebra.Poly, bool) {
	margin := rare.Choose(max(20, 4+bits.Len(uint(residues.Bits()))), residues.Bits()/8)
	fractions := residues.Reconstruct(s.meter, margin, true)
	if fractions == nil {
		return algebra.Poly{}, false
	}
	b := ring.NewBuilder(len(fractions))
	for i := range fractions {
		b.Add(fractions[len(fractions)-1-i], shape.Exp(i))
	}
	return b.Poly().Normalized(), true
}
