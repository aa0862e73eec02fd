// Package factor factors polynomials, and finds their greatest common divisors,
// over Q and over every prime field.
//
// Every answer is proved: a factor by exact multiplication or division, its
// irreducibility by an image that cannot split further. Random choices only
// guide the search, and start from the same seed in every call.
package factor

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/factor/sparse"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
)

// A Power is a factor with its multiplicity.
type Power struct {
	Base     algebra.Poly
	Exponent int
}

// A factorizer holds the means of one call. Its methods take normalised
// polynomials, so that over Q all coefficients are integers.
type factorizer struct {
	meter *work.Meter
	rng   *rand.Rand
}

func newFactorizer(m *work.Meter) factorizer { return factorizer{m, rand.New(rand.NewPCG(1, 2))} }

func over[E comparable](s factorizer, k finite.Field[E]) dense.Ring[E] {
	return dense.Ring[E]{K: k, Meter: s.meter, Rand: s.rng}
}

// Factor returns the irreducible factors of the non-zero f, normalised and
// sorted by Poly.Compare. The constant factor is dropped.
func Factor(m *work.Meter, f algebra.Poly) []Power {
	m.Tick(1 + f.Len()*f.Ring().N()/8)
	f, content := withoutMonomial(f)
	powers := variablePowers(f.Ring(), content)
	switch {
	case f.Len() == 1:
	// Longer ones are tested once the absent variables are out of the way.
	case f.Len() <= 6 && HasIndecomposablePolytope(f):
		powers = append(powers, Power{f.Normalized(), 1})
	default:
		powers = append(powers, newFactorizer(m).factor(f.Normalized())...)
	}
	slices.SortFunc(powers, func(a, b Power) int { return a.Base.Compare(b.Base) })
	return powers
}

// Degrees returns, in rising order, the degrees of the irreducible factors of
// f, a non-zero polynomial in one variable over a word-sized prime field. It
// returns nil and false if f is not square-free.
func Degrees(m *work.Meter, f algebra.Poly) (degrees []int, squareFree bool) {
	if f.IsConstant() {
		return nil, true
	}
	r := over(newFactorizer(m), finite.Word(f.Ring().Field.Word()))
	x := slices.IndexFunc(f.Exp(0), func(e int32) bool { return e != 0 })
	image, _ := sparse.Image(r, f, x, make([]uint64, f.Ring().N()))
	if !r.IsSquareFree(image) {
		return nil, false
	}
	return r.DistinctDegrees(image).Degrees(), true
}

// factor returns the distinct irreducible factors of f, which no variable divides.
func (s factorizer) factor(f algebra.Poly) []Power {
	s.meter.Tick(1 + f.Len()*f.Ring().N())
	if f.IsConstant() {
		return nil
	}
	if frame, ok := newFrame(f); ok {
		powers := s.factor(frame.enter(f))
		if len(powers) == 1 && powers[0].Exponent == 1 {
			powers[0].Base = f
			return powers
		}
		return mapBases(powers, frame.leave)
	}
	if HasIndecomposablePolytope(f) {
		return []Power{{f, 1}}
	}
	if root, p, ok := frobeniusRoot(f); ok {
		return raise(s.factor(root), p)
	}
	n := f.Ring().N()
	if n == 1 {
		return s.factorPrimitive(f, 0)
	}
	if line, ok := newLine(f); ok {
		return mapBases(s.factor(line.enter(f)), line.leave)
	}
	if f.IsHomogeneous() {
		return s.factorHomogeneous(f)
	}
	x := mainVariable(f)
	if f.DegreeIn(x) >= costlyDegree && s.isIrreducibleRadical(f) {
		return []Power{{f, 1}}
	}
	if isSparse(f, x) {
		return s.factorSparse(f, x)
	}
	return s.factorByImages(f, x)
}

func (s factorizer) factorByImages(f algebra.Poly, x int) []Power {
	content := s.content(f, x)
	return append(s.factor(content), s.factorPrimitive(s.quotient(f, content), x)...)
}

// From costlyDegree on, factoring an image takes longer than a square-free
// decomposition of the coefficients.
const costlyDegree = 8

// isIrreducibleRadical looks for a variable in which f is a*x^n + b, with a and b
// coprime. By the Newton polygon at a prime that divides ab exactly e times,
// n/gcd(n, e) divides the degree in x of every factor.
func (s factorizer) isIrreducibleRadical(f algebra.Poly) bool {
	for x, n := range degreesIn(f) {
		if hasPowerBelow(f, x, n) || !s.content(f, x).IsConstant() {
			continue
		}
		for _, end := range coefficients(f, x) {
			for _, part := range SquareFree(s.meter, end) {
				n = gcdInt(n, int32(part.Exponent))
			}
		}
		if n == 1 {
			return true
		}
	}
	return false
}

// factorHomogeneous sets the variable of highest degree to 1.
func (s factorizer) factorHomogeneous(f algebra.Poly) []Power {
	degrees := degreesIn(f)
	h := slices.Index(degrees, slices.Max(degrees))
	affine := f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, from)
		to[h] = 0
		return c
	})
	return mapBases(s.factor(affine.Normalized()), func(g algebra.Poly) algebra.Poly {
		degree := g.Degree()
		return g.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			copy(to, from)
			to[h] = int32(degree - from.Degree())
			return c
		}).Normalized()
	})
}

// mainVariable returns the variable of least degree among those by which the
// derivative is not zero. There is one unless f is a p-th power.
func mainVariable(f algebra.Poly) int {
	x, degrees := -1, degreesIn(f)
	for v, d := range degrees {
		if (x < 0 || d < degrees[x]) && hasDerivative(f, v) {
			x = v
		}
	}
	return x
}

// factorPrimitive factors f, which is primitive in x and has a non-zero derivative by it.
func (s factorizer) factorPrimitive(f algebra.Poly, x int) []Power {
	if f.DegreeIn(x) == 1 {
		return []Power{{f, 1}}
	}
	separable := false
	for attempt := 0; ; attempt++ {
		factors, result := s.trySplit(f, x, attempt)
		if result == proved {
			powers := make([]Power, len(factors))
			for i, g := range factors {
				powers[i] = Power{g.Normalized(), 1}
			}
			return powers
		}
		if result == repeatedRoot && !separable {
			if common := s.gcd(f, f.Derivative(x).Normalized()); !common.IsConstant() {
				return s.factorRepeated(s.quotient(f, common), common)
			}
			separable = true
		}
	}
}

// factorRepeated factors the product of the square-free simple and of rest.
func (s factorizer) factorRepeated(simple, rest algebra.Poly) []Power {
	powers := s.factor(simple)
	for i, power := range powers {
		for {
			quotient, ok := s.divide(rest, power.Base)
			if !ok {
				break
			}
			rest = quotient
			powers[i].Exponent++
		}
	}
	return append(powers, s.factor(rest)...)
}

func mapBases(powers []Power, image func(algebra.Poly) algebra.Poly) []Power {
	for i := range powers {
		powers[i].Base = image(powers[i].Base)
	}
	return powers
}

func raise(powers []Power, n int) []Power {
	for i := range powers {
		powers[i].Exponent *= n
	}
	return powers
}
