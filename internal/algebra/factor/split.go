package factor

import (
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/factor/integer"
	"primdec/internal/algebra/factor/sparse"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/rare"
)

// An outcome is how one attempt at factoring ended.
type outcome int

const (
	proved       outcome = iota
	repeatedRoot         // the image in one variable was not square-free
	unlucky
)

// trySplit factors f, which is primitive in x, from its image at one point.
//
// Every factor of f has a positive degree in x and keeps it in the image. So
// once the image is divided into parts that no factor of f can cut, any
// factorisation of f with those images is the complete one.
func (s factorizer) trySplit(f algebra.Poly, x, attempt int) ([]algebra.Poly, outcome) {
	switch k := f.Ring().Field; {
	case k.Word() != 0:
		return splitOver(s, over(s, evaluationField(f.Ring(), attempt)), f, x)
	case !k.IsRationals():
		return splitOver(s, over(s, finite.Wide(k.Characteristic())), f, x)
	}
	return s.splitOverQ(f, x, attempt)
}

// sieveProves reports whether the degree patterns of a few images, each over
// the field that next returns, leave no room for a factor.
func sieveProves[E comparable](f algebra.Poly, x int, next func() dense.Ring[E]) bool {
	const images = 6
	sieve := dense.NewSieve(f.DegreeIn(x))
	for i, misses := 0, 0; i < images && misses < 2; i++ {
		r := next()
		image, full := sparse.Image(r, f, x, finite.RandomUnits(r.K, r.Rand, f.Ring().N()))
		if !full || !r.IsSquareFree(image) {
			misses++
		} else if sieve.Restrict(r.DistinctDegrees(image).Degrees()) {
			return true
		}
	}
	return false
}

func splitOver[E comparable](s factorizer, r dense.Ring[E], f algebra.Poly, x int) ([]algebra.Poly, outcome) {
	n := f.Ring().N()
	if n > 1 && sieveProves(f, x, func() dense.Ring[E] { return r }) {
		return []algebra.Poly{f}, proved
	}
	point := finite.RandomUnits(r.K, r.Rand, n)
	image, full := sparse.Image(r, f, x, point)
	if !full {
		return nil, unlucky
	}
	if !r.IsSquareFree(image) {
		return nil, repeatedRoot
	}
	parts := r.DistinctDegrees(image).Factors()
	// One plane is not enough: x^2 - y^2 z splits in it whenever z is a square.
	for y := 0; y < n && len(parts) > 1; y++ {
		if y != x {
			parts = r.Recombine(sparse.PlaneImage(r, f, x, y, point), point[y], parts)
		}
	}
	if len(parts) == 1 {
		return []algebra.Poly{f}, proved
	}
	factors, ok := sparse.Factors(r, f.Ring(), f, x, point, parts)
	if !ok || !s.isProduct(f, factors) {
		return nil, unlucky
	}
	return factors, proved
}

func (s factorizer) splitOverQ(f algebra.Poly, x, attempt int) ([]algebra.Poly, outcome) {
	n := f.Ring().N()
	// Small primes keep the powers of Frobenius short.
	small := finite.Word(100)
	if n > 1 && attempt == 0 && sieveProves(f, x, func() dense.Ring[uint64] {
		small = lift.NextPrime(uint64(small))
		return over(s, small)
	}) {
		return []algebra.Poly{f}, proved
	}
	// By Hilbert's theorem, factors stay irreducible at almost all large points.
	point := make([]algebra.Coef, n)
	for v := range point {
		point[v] = algebra.Integer(2 + s.rng.Int64N(1<<min(rare.Choose(10+4*attempt, attempt), 60)))
	}
	image := s.integerImage(f, x, point)
	p := s.largePrime(attempt)
	if reduced := image.Modulo(p); len(reduced) < len(image) {
		return nil, unlucky
	} else if !over(s, p).IsSquareFree(reduced) {
		return nil, repeatedRoot
	}
	parts := integer.Factor(s.meter, s.rng, image)
	if len(parts) == 1 {
		return []algebra.Poly{f}, proved
	}
	if n == 1 {
		return fromIntegers(f.Ring(), parts), proved
	}
	factors, ok := s.reconstruct(f, attempt, func(r dense.Ring[uint64], modular *algebra.Ring) ([]algebra.Poly, bool) {
		p := finite.Word(modular.Field.Word())
		at, images := make([]uint64, n), make([][]uint64, len(parts))
		for v, c := range point {
			at[v] = p.Embed(c)
		}
		for i, part := range parts {
			images[i] = part.Modulo(p)
		}
		if p.Reduce(image[len(image)-1]) == 0 {
			return nil, false
		}
		return sparse.Factors(r, modular, f, x, at, images)
	})
	// With as many factors as the image has, none can split further.
	if !ok || len(factors) != len(parts) || !s.isProduct(f, factors) {
		return nil, unlucky
	}
	return factors, proved
}

// integerImage sets all variables but x to integers. It keeps a leading zero.
func (s factorizer) integerImage(f algebra.Poly, x int, point []algebra.Coef) integer.Poly {
	degrees := degreesIn(f)
	dense.Reserve(s.meter, 4*degrees.Degree())
	image := make(integer.Poly, degrees[x]+1)
	for i := range image {
		image[i] = new(big.Int)
	}
	powers := make([]map[int32]*big.Int, len(point))
	for v := range powers {
		powers[v] = map[int32]*big.Int{}
	}
	term, spare := new(big.Int), new(big.Int)
	for i := range f.Len() {
		term.Set(f.Coef(i).Num())
		for v, e := range f.Exp(i) {
			if v == x || e == 0 {
				continue
			}
			if powers[v][e] == nil {
				powers[v][e] = new(big.Int).Exp(point[v].Num(), big.NewInt(int64(e)), nil)
			}
			term, spare = spare.Mul(term, powers[v][e]), term
		}
		s.meter.Tick(len(point) * (2 + len(term.Bits())))
		sum := image[f.Exp(i)[x]]
		sum.Add(sum, term)
	}
	return image
}

func fromIntegers(ring *algebra.Ring, polys []integer.Poly) []algebra.Poly {
	converted := make([]algebra.Poly, len(polys))
	for i, f := range polys {
		b := ring.NewBuilder(len(f))
		for e := len(f) - 1; e >= 0; e-- {
			b.Add(algebra.BigInteger(f[e]), algebra.Exponents{int32(e)})
		}
		converted[i] = b.Poly()
	}
	return converted
}

// isProduct reports whether f is the product of the normalised factors.
func (s factorizer) isProduct(f algebra.Poly, factors []algebra.Poly) bool {
	product := factors[0]
	for i, g := range factors[1:] {
		if i+2 == len(factors) && fitsTable(f, product, g) {
			return s.isProductInTable(f, product, g)
		}
		product = s.mul(product, g)
	}
	return product.Equal(f)
}
