package integer

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
)

// Factor returns the primitive irreducible factors of the non-constant,
// square-free f, with any signs.
func Factor(m *work.Meter, rng *rand.Rand, f Poly) []Poly {
	f = f.primitive()
	switch {
	case f.degree() == 1:
		return []Poly{f}
	case f[0].Sign() == 0:
		return append(Factor(m, rng, f[1:]), Poly{new(big.Int), one})
	}
	if factors, ok := cyclotomicFactors(m, f); ok {
		return factors
	}
	if centred, centre, ok := recentre(m, f); ok {
		factors := Factor(m, rng, centred)
		for i, g := range factors {
			factors[i] = g.translate(m, new(big.Int).Neg(centre))
		}
		return factors
	}
	return factorByLifting(m, rng, f)
}

// recentre moves the mean of the roots to 0, if that is an integer and the
// coefficients shrink: the cost of lifting grows with their size.
func recentre(m *work.Meter, f Poly) (centred Poly, centre *big.Int, ok bool) {
	n := f.degree()
	centre, rest := new(big.Int).QuoRem(f[n-1], new(big.Int).Mul(f[n], big.NewInt(int64(-n))), new(big.Int))
	if rest.Sign() != 0 || centre.Sign() == 0 || (centre.BitLen()-1)*n > f.bits() {
		return nil, nil, false
	}
	centred = f.translate(m, centre)
	return centred, centre, centred.bits() < f.bits()
}

// factorByLifting looks at f modulo a few primes. Their degree patterns often
// prove it irreducible; otherwise the one with fewest factors is lifted.
func factorByLifting(m *work.Meter, rng *rand.Rand, f Poly) []Poly {
	const (
		primes = 5
		// With so few local factors, lifting settles the matter sooner than another prime.
		few = 3
	)
	sieve := dense.NewSieve(f.degree())
	var best dense.Splitting[uint64]
	var bestPrime finite.Word
	fewest := len(f)
	for p, tried := lift.NextPrime(37), 0; tried < primes && (tried < 3 || fewest > few); p = lift.NextPrime(uint64(p)) {
		r := dense.Ring[uint64]{K: p, Meter: m, Rand: rng}
		image := f.Modulo(p)
		if len(image) < len(f) || image[0] == 0 || !r.IsSquareFree(image) {
			continue
		}
		tried++
		splitting := r.DistinctDegrees(image)
		degrees := splitting.Degrees()
		if sieve.Restrict(degrees) {
			return []Poly{f}
		}
		if len(degrees) < fewest {
			best, bestPrime, fewest = splitting, p, len(degrees)
		}
	}
	return recombine(dense.Ring[uint64]{K: bestPrime, Meter: m, Rand: rng}, bestPrime, f, best.Factors())
}

// cyclotomicFactors factors x^n - 1 and x^n + 1, which have the most local
// factors for their size.
func cyclotomicFactors(m *work.Meter, f Poly) (factors []Poly, ok bool) {
	n := f.degree()
	if f[0].CmpAbs(f[n]) != 0 || slices.ContainsFunc(f[1:n], func(c *big.Int) bool { return c.Sign() != 0 }) {
		return nil, false
	}
	plus := f[0].Sign() == f[n].Sign()
	for d := 1; d <= 2*n; d++ {
		if 2*n%d == 0 && (n%d != 0) == plus {
			factors = append(factors, cyclotomic(m, d))
		}
	}
	return factors, true
}

// cyclotomic returns, up to sign, the n-th cyclotomic polynomial: the product
// of (1 - x^(n/d))^mu(d) over the square-free divisors d, as a power series.
func cyclotomic(m *work.Meter, n int) Poly {
	degree := n
	above, below := []int{n}, []int(nil)
	for p, rest := 2, n; rest > 1; p++ {
		if rest%p != 0 {
			continue
		}
		for rest%p == 0 {
			rest /= p
		}
		degree -= degree / p
		oldAbove, oldBelow := above, below
		for _, step := range oldAbove {
			below = append(below, step/p)
		}
		for _, step := range oldBelow {
			above = append(above, step/p)
		}
	}
	f := make(Poly, degree+1).mapCoefs(func(z, _ *big.Int) *big.Int { return z })
	f[0].SetInt64(1)
	for i, step := range above {
		m.Tick(2 * degree)
		for j := degree; j >= step; j-- {
			f[j].Sub(f[j], f[j-step])
		}
		if i < len(below) {
			for j := below[i]; j <= degree; j++ {
				f[j].Add(f[j], f[j-below[i]])
			}
		}
	}
	return f
}
