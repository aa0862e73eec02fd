package factor

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/factor/finite"
	"primdec/internal/algebra/factor/sparse"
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
	return newSearch(m).gcd(f.Normalized(), g.Normalized())
}

func (s search) gcd(f, g algebra.Poly) algebra.Poly {
	s.meter.Tick(1 + (f.Len()+g.Len())*f.Ring().N()/2)
	f, common := withoutMonomial(f)
	g, other := withoutMonomial(g)
	for v, e := range other {
		common[v] = min(common[v], e)
	}
	return s.gcdWithoutMonomials(f, g).MulMonomial(common)
}

// gcdOf returns the greatest common divisor of non-zero polynomials that have
// no common monomial factor and need not be normalised. It reorders them.
func (s search) gcdOf(polys []algebra.Poly) algebra.Poly {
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

func (s search) gcdWithoutMonomials(f, g algebra.Poly) algebra.Poly {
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
	if hasIndecomposablePolytope(f) && (!inF.Divides(inG) || f.Len() == 2 && g.Len() == 2 && hasIndecomposablePolytope(g)) {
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
	for attempt := 0; ; attempt++ {
		divisor, ok := s.guessDivisor(f, g, x, attempt)
		if !ok {
			continue
		}
		if divisor.IsConstant() {
			return s.gcdFreeOf(f, g, x)
		}
		// Whatever was guessed, a common divisor can be taken out.
		if restF, ok := s.divide(f, divisor); ok {
			if restG, ok := s.divide(g, divisor); ok {
				return s.mul(divisor, s.gcdWithoutMonomials(restF, restG))
			}
		}
	}
}

// gcdFreeOf returns gcd(f, g), in which x is known not to occur.
func (s search) gcdFreeOf(f, g algebra.Poly, x int) algebra.Poly {
	if f.Ring().N() == 1 {
		return f.Ring().One()
	}
	return s.gcdOf(append(coefficients(f, x), coefficients(g, x)...))
}

// guessDivisor returns the probable part of gcd(f, g) that is primitive in x.
// A constant answer is proved.
func (s search) guessDivisor(f, g algebra.Poly, x, attempt int) (divisor algebra.Poly, ok bool) {
	ring := f.Ring()
	switch k := ring.Field; {
	case k.Word() != 0:
		return guessDivisorOver(over(s, evaluationField(ring, attempt)), ring, f, g, x)
	case !k.IsRationals():
		return guessDivisorOver(over(s, finite.Wide(k.Characteristic())), ring, f, g, x)
	}
	found, ok := s.reconstruct(f, attempt, func(r dense.Ring[uint64], modular *algebra.Ring) ([]algebra.Poly, bool) {
		divisor, ok := guessDivisorOver(r, modular, f, g, x)
		return []algebra.Poly{divisor}, ok
	})
	if !ok {
		return algebra.Poly{}, false
	}
	return found[0], true
}

func guessDivisorOver[E comparable](r dense.Ring[E], ring *algebra.Ring, f, g algebra.Poly, x int) (algebra.Poly, bool) {
	point := finite.RandomUnits(r.K, r.Rand, ring.N())
	imageF, fullF := sparse.Image(r, f, x, point)
	imageG, fullG := sparse.Image(r, g, x, point)
	if !fullF || !fullG {
		return algebra.Poly{}, false
	}
	// The leading coefficients survive, so the true divisor keeps its degree.
	image := r.GCD(imageF, imageG)
	if len(image) == 1 {
		return ring.One(), true
	}
	return sparse.GCD(r, ring, f, g, x, point, image)
}

// evaluationField returns a field for the points of a ring of word-sized
// characteristic. Small fields are faster, so they grow only as attempts fail.
func evaluationField(ring *algebra.Ring, attempt int) finite.Field[uint64] {
	if ring.N() == 1 {
		return finite.Word(ring.Field.Word())
	}
	return finite.Extension(ring.Field.Word(), 8+8*attempt)
}
