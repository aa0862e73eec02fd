package factor

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/factor/sparse"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
)

// GCD returns the normalised greatest common divisor of f and g; that of 0 and 0 is 0.
func GCD(m *work.Meter, f, g algebra.Poly) algebra.Poly {
	switch {
	case f.IsZero():
		return g.Normalized()
	case g.IsZero():
		return f.Normalized()
	}
	return newFactorizer(m).gcd(f.Normalized(), g.Normalized())
}

func (s factorizer) gcd(f, g algebra.Poly) algebra.Poly {
	s.meter.Tick(1 + (f.Len()+g.Len())*f.Ring().N()/2)
	f, common := withoutMonomial(f)
	g, other := withoutMonomial(g)
	for v, e := range other {
		common[v] = min(common[v], e)
	}
	gcd := s.gcdWithoutMonomials(f, g)
	if common.Degree() == 0 {
		return gcd
	}
	return gcd.MulMonomial(common)
}

// gcdOf returns the greatest common divisor of non-zero polynomials that have
// no common monomial factor and need not be normalised. It reorders them.
func (s factorizer) gcdOf(polys []algebra.Poly) algebra.Poly {
	slices.SortStableFunc(polys, func(f, g algebra.Poly) int { return f.Len() - g.Len() })
	if polys[0].Len() == 1 {
		return polys[0].Ring().One()
	}
	gcd, _ := withoutMonomial(polys[0].Normalized())
	for i := 1; i < len(polys) && !gcd.IsConstant(); i++ {
		gcd = s.gcd(gcd, polys[i].Normalized())
	}
	return gcd
}

func (s factorizer) gcdWithoutMonomials(f, g algebra.Poly) algebra.Poly {
	if f.Len() > g.Len() {
		f, g = g, f
	}
	if f.Len() == 1 || f.Equal(g) {
		return f
	}
	inF, inG := degreesIn(f), degreesIn(g)
	x, shared := -1, false
	for v := range inF {
		shared = shared || min(inF[v], inG[v]) > 0
		if max(inF[v], inG[v]) > 0 && (x < 0 || inF[v]+inG[v] < inF[x]+inG[x]) {
			x = v
		}
	}
	if !shared {
		return f.Ring().One()
	}
	if HasIndecomposablePolytope(f) && (!inF.Divides(inG) || f.Len() == 2 && g.Len() == 2 && HasIndecomposablePolytope(g)) {
		return f.Ring().One()
	}
	if frame, ok := newFrame(f, g); ok {
		return frame.leave(s.gcdWithoutMonomials(frame.enter(f), frame.enter(g)))
	}
	for v := range inF {
		if min(inF[v], inG[v]) == 0 {
			return s.gcdFreeOf(f, g, v)
		}
	}
	if inF[x] > inG[x] {
		f, g = g, f
	}
	for attempt := 0; ; attempt++ {
		found, kind := s.guessDivisor(f, g, x, attempt)
		if kind == noDivisorInX {
			return s.gcdFreeOf(f, g, x)
		}
		// Whatever was guessed, a common divisor can be taken out.
		if divisor, restF, ok := s.confirm(f, x, found, kind); ok {
			if restG, ok := s.divide(g, divisor); ok {
				return s.mul(divisor, s.gcdWithoutMonomials(restF, restG))
			}
		}
	}
}

// A guessKind says what an attempt at gcd(f, g) has found.
type guessKind int

const (
	noGuess          guessKind = iota
	noDivisorInX               // a proof that x does not occur in the gcd
	probableGCD                // its part that is primitive in x
	probableCofactor           // the same part of f/gcd
)

// confirm turns a guess into f = divisor * rest, with x occurring in divisor.
func (s factorizer) confirm(f algebra.Poly, x int, found algebra.Poly, kind guessKind) (divisor, rest algebra.Poly, ok bool) {
	if kind == noGuess {
		return divisor, rest, false
	}
	other, ok := s.divide(f, found)
	if !ok || kind == probableGCD {
		return found, other, ok
	}
	content := s.content(other, x)
	return s.quotient(other, content), s.mul(found, content), true
}

// content returns the gcd of the coefficients in x of f, which no variable divides.
func (s factorizer) content(f algebra.Poly, x int) algebra.Poly {
	if hasMonomialCoefficient(f, x) {
		return f.Ring().One()
	}
	return s.gcdOf(coefficients(f, x))
}

// gcdFreeOf returns gcd(f, g), in which x is known not to occur.
func (s factorizer) gcdFreeOf(f, g algebra.Poly, x int) algebra.Poly {
	if hasMonomialCoefficient(f, x) || hasMonomialCoefficient(g, x) {
		return f.Ring().One()
	}
	return s.gcdOf(append(coefficients(f, x), coefficients(g, x)...))
}

func (s factorizer) guessDivisor(f, g algebra.Poly, x, attempt int) (algebra.Poly, guessKind) {
	ring := f.Ring()
	switch k := ring.Field; {
	case k.Word() != 0:
		return guessDivisorOver(over(s, evaluationField(ring, attempt)), ring, f, g, x)
	case !k.IsRationals():
		return guessDivisorOver(over(s, finite.Wide(k.Characteristic())), ring, f, g, x)
	}
	kind := noGuess
	found, ok := s.reconstruct(f, attempt, func(r dense.Ring[uint64], modular *algebra.Ring) ([]algebra.Poly, bool) {
		image, next := guessDivisorOver(r, modular, f, g, x)
		agrees := kind == noGuess || kind == next
		kind = next
		return []algebra.Poly{image}, agrees && kind >= probableGCD
	})
	switch {
	case ok:
		return found[0], kind
	case kind == noDivisorInX:
		return algebra.Poly{}, kind
	}
	return algebra.Poly{}, noGuess
}

// guessDivisorOver interpolates the gcd or its cofactor, whichever has the lower degree.
func guessDivisorOver[E comparable](r dense.Ring[E], ring *algebra.Ring, f, g algebra.Poly, x int) (algebra.Poly, guessKind) {
	point := finite.RandomUnits(r.K, r.Rand, ring.N())
	imageF, fullF := sparse.Image(r, f, x, point)
	imageG, fullG := sparse.Image(r, g, x, point)
	if !fullF || !fullG {
		return algebra.Poly{}, noGuess
	}
	// The leading coefficients survive, so the true divisor keeps its degree.
	image := r.GCD(imageF, imageG)
	goal, kind := r.GuessGCD, probableGCD
	switch {
	case len(image) == 1:
		return algebra.Poly{}, noDivisorInX
	case len(image) == len(imageF):
		return ring.One(), probableCofactor
	case 2*len(image) > len(imageF)+1:
		goal, kind, image = r.GuessCofactor, probableCofactor, r.Quo(imageF, image)
	}
	found, ok := sparse.Divisor(r, ring, goal, f, g, x, point, image)
	if !ok {
		return algebra.Poly{}, noGuess
	}
	return found, kind
}

// evaluationField returns a field for the points of a ring of word-sized
// characteristic. Small fields are faster, so they grow only as attempts fail.
func evaluationField(ring *algebra.Ring, attempt int) finite.Field[uint64] {
	if ring.N() == 1 {
		return finite.Word(ring.Field.Word())
	}
	return finite.Extension(ring.Field.Word(), 8+8*attempt)
}
