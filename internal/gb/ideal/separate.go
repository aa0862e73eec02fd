package ideal

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/modular"
)

// A Separation is an ideal over Q, modulo one prime, as the intersection of two others: the
// part near the zeros of some polynomials with short coefficients, and the part far from them.
// No associated prime of either part contains the other part.
type Separation struct {
	whole     *Ideal
	near, far *Ideal // modulo the prime
	// The cutters are over Q, and so is the killer: a product of them that takes the far part into the whole.
	cutters []algebra.Poly
	killer  algebra.Poly
	// finite is set if the far part is zero-dimensional in the variables that occur.
	finite bool
	// degree is that of the elements of the far part that are inverted in the near one.
	degree int
	// vertex is 0, unless the whole is a cone that is the intersection of its parts only from that degree on.
	vertex int
}

// mostDegrees bounds the attempts at the near part, which all fail if an embedded prime lies on both.
const mostDegrees = 3

// Separate looks for one, and returns nil if it finds none. It asks for one cutter
// after another, each for the image that is left, until there are no more.
func (a *Ideal) Separate(m *work.Meter, cutter func(far *Ideal) (f algebra.Poly, ok bool)) *Separation {
	image, ok := a.Image(lift.SmallPrimes.Field(0))
	if !ok {
		return nil
	}
	s := &Separation{whole: a, far: image}
	for f, ok := cutter(image); ok; f, ok = cutter(s.far) {
		far := s.far.Saturate(m, Images(image.Ring(), []algebra.Poly{f})...)
		if far == s.far || far.IsUnit() {
			break
		}
		s.far, s.cutters = far, append(s.cutters, f)
	}
	if s.cutters == nil {
		return nil
	}
	s.killer = a.Ring().One()
	for i, n := range image.Span(m, s.far.Basis()...).killing(m, Images(image.Ring(), s.cutters)) {
		s.killer = timesPower(m, s.killer, s.cutters[i], n)
	}
	s.finite = s.far.Dimension(m) == a.Ring().N()-len(a.Support().List())
	// The elements of least degree often vanish on the near part too.
	failures := 0
	for _, f := range s.far.Basis() {
		if f.Degree() == s.degree || !s.finite && image.Contains(m, f) {
			continue
		}
		s.degree = f.Degree()
		if s.near = s.nearPart(m, image, s.far); s.finite {
			return s
		}
		if s.vertex, ok = s.covers(m, image); ok {
			return s
		}
		if failures++; failures == mostDegrees {
			break
		}
	}
	return nil
}

// covers reports whether the parts meet in the image, from some degree on if it is a cone. That degree is returned, or else 0.
func (s *Separation) covers(m *work.Meter, image *Ideal) (vertex int, ok bool) {
	if s.near.IsUnit() {
		return 0, false
	}
	both := s.far.Intersect(m, s.near)
	if both.Equal(image) {
		return 0, true
	}
	vertex, ok = image.differsAtVertex(m, both)
	return vertex, ok && image.areCones(s.whole, s.near, s.far) && image.exceedsBelow(m, vertex, s.near, s.far)
}

// Vertex returns nil if the lifted parts meet in the ideal. Otherwise that has one more associated prime,
// the vertex of a cone, and this is a component there. An intersection is no larger over Q than modulo the prime, in any degree.
func (s *Separation) Vertex(m *work.Meter) (prime, component *Ideal) {
	if s.vertex == 0 {
		return nil, nil
	}
	return OfVariables(s.whole.Ring(), s.whole.Support()), s.whole.truncated(m, s.vertex)
}

// nearPart returns that of an image, given the far one unless that is finite.
//
// The ideal is the intersection of the far part and its sum with the killer. If the former is finite, the killer
// is a unit on it, and so the two are comaximal. Otherwise the sum has components on the far part, which have to go.
func (s *Separation) nearPart(m *work.Meter, image, far *Ideal) *Ideal {
	sum := image.Add(m, Images(image.Ring(), []algebra.Poly{s.killer})...)
	if s.finite {
		return sum
	}
	general, random := image.Ring().Zero(), rand.New(rand.NewPCG(5, 6))
	for _, f := range far.Basis() {
		if f.Degree() <= s.degree {
			m.Tick(4 * (f.Len() + general.Len()))
			general = general.Add(f.Mul(image.Ring().Int(random.Int64())))
		}
	}
	if general = sum.NormalForm(m, general); general.IsZero() {
		return Unit(image.Ring())
	}
	return sum.Saturate(m, general)
}

// Lift returns the two parts over Q, unless the prime was unlucky or the near one is long too. Each associated prime of
// the ideal, but for a Vertex, is one of exactly one part, and contains none of the other's. So their decompositions together are one of the ideal.
//
// Both are proved to be bases above the ideal, with the images that were found. A primitive polynomial in both,
// or in the quotient of one by the other, would be so modulo the prime. So all three facts hold over Q as they do there.
func (s *Separation) Lift(m *work.Meter, budget int64) (near, far *Ideal, ok bool) {
	a := s.whole
	if near = s.liftNear(m); near == nil {
		return nil, nil, false
	}
	// The quotient by an element that takes the far part into the ideal, and is regular on it, is that part.
	image, _ := a.Image(s.far.Ring().Field)
	multipliers := append(slices.Clip(near.Basis()), s.killer)
	at := slices.IndexFunc(Images(image.Ring(), multipliers), func(f algebra.Poly) bool {
		return s.isRegular(m, f) && (s.vertex == 0 || image.Span(m, s.far.Basis()...).IsKilledBy(m, f))
	})
	if at < 0 {
		return nil, nil, false
	}
	conditions := []f4.Condition{{Basis: a.Basis(), Multiplier: multipliers[at]}}
	far, fresh := a.meeting(m, budget, func() []f4.Condition { return conditions }, s.far)
	switch {
	case far == nil || !far.hasImage(s.far) || s.vertex > 0 && !a.areCones(near, far):
		return nil, nil, false
	case conditions[0].Multiplier.Degree() <= shallowDegree:
		// See enlargement.
		return near, far, modular.Meet(m, conditions, fresh)
	}
	return near, far, far.IsBasisAbove(m, a.Given())
}

// shallowDegree is that of a multiplier up to which a division of the products costs less than Buchberger's criterion.
const shallowDegree = 2

// isRegular reports whether f is no zero divisor modulo the image of the far part.
func (s *Separation) isRegular(m *work.Meter, f algebra.Poly) bool {
	return !s.far.Contains(m, f) && s.far.Saturate(m, f) == s.far
}

// liftNear gives up once the part has a quarter of the length of the whole.
func (s *Separation) liftNear(m *work.Meter) *Ideal {
	a, longest := s.whole, 0
	for _, f := range a.Basis() {
		longest = max(longest, f.Bits())
	}
	g := gathering{ring: a.Ring()}
	g.next(m)
	for result, bits := s.near, 0; bits <= longest/2+fewestBits; bits += result.Ring().Field.Characteristic().BitLen() {
		if near := g.add(m, result); near != nil && near.hasImage(s.near) && near.IsBasisAbove(m, a.Given()) {
			return near
		}
		image, ok := a.Image(g.next(m).Field)
		if !ok {
			return nil
		}
		far := s.far
		if !s.finite {
			far = image.Saturate(m, Images(image.Ring(), s.cutters)...)
		}
		result = s.nearPart(m, image, far)
	}
	return nil
}

// fewestBits of primes may always be spent on the near part.
const fewestBits = 200

// hasImage reports whether the basis of a, which is over Q, reduces to that of b.
func (a *Ideal) hasImage(b *Ideal) bool {
	image, ok := a.Image(b.Ring().Field)
	return ok && image.Equal(b)
}
