package minprimes

import (
	"cmp"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/section"
	"primdec/internal/gb/ideal"
)

var settling = choice.Declare("unsplit-ideal", "laplagne", "sections", "arcs")

// sectionsWait is the work that Laplagne's loop gets before sections have their first turn.
const sectionsWait = 400_000

// A verdict is the minimal primes of an ideal, or else polynomials to split it by.
type verdict struct {
	primes    []*ideal.Ideal
	splitters []algebra.Poly
	// outside is the saturation by the first of them.
	outside *ideal.Ideal
	// topIsPrime says instead that the largest component is a prime, and the only one of its dimension.
	topIsPrime bool
}

// settle deals with an ideal that shows no splitting. Laplagne's loop needs bases
// over k(U), and so takes turns with a look at sections.
func (s *brancher) settle(a *ideal.Ideal, excluded []algebra.Poly) {
	m := s.meter
	byLaplagne := func() verdict { return verdict{primes: s.laplagne(a)} }
	hasSections := section.Suits(a.Ring().Field) && a.Dimension(m) > a.Ring().N()-len(a.Support().List())
	doubt := false
	v := choice.Race(m, settling, sectionsWait,
		choice.Sure("laplagne", byLaplagne),
		choice.Maybe("sections", func() (verdict, bool) {
			if section.LooksPrime(m, a, &doubt) {
				return verdict{topIsPrime: true}, true
			}
			doubt = true
			return bySplitters(m, a, section.Splitters)
		}).If(hasSections),
		choice.Maybe("arcs", func() (verdict, bool) { return bySplitters(m, a, section.ArcSplitters) }).If(hasSections).After(func() bool { return doubt }))
	if v.topIsPrime {
		v = belowTop(m, a, byLaplagne)
	}
	if s.found = append(s.found, v.primes...); v.splitters == nil {
		return
	}
	s.divide(a, v.splitters, v.outside, excluded)
}

// divide splits a by each of the polynomials in turn. outside is nil, or the
// saturation by the first. The large components, on which all vanish, come first,
// so that what lies on them can be passed over.
func (s *brancher) divide(a *ideal.Ideal, splitters []algebra.Poly, outside *ideal.Ideal, excluded []algebra.Poly) {
	if len(splitters) == 0 {
		s.split(a, excluded)
		return
	}
	larger := a.Add(s.meter, splitters[0])
	if s.divide(larger, splitters[1:], nil, excluded); larger != a {
		s.split(cmp.Or(outside, a), append(slices.Clip(excluded), splitters[0]))
	}
}

// bySplitters declines if the sections show nothing.
func bySplitters(m *work.Meter, a *ideal.Ideal, guess func(*work.Meter, *ideal.Ideal) []algebra.Poly) (v verdict, ok bool) {
	// Both halves must be larger than a, or the search might never end.
	if splitters := guess(m, a); len(splitters) > 0 {
		if outside := a.Saturate(m, splitters[0]); outside != a {
			return verdict{splitters: splitters, outside: outside}, true
		}
	}
	return v, false
}

var lowering = choice.Declare("below-top-prime", "splitters", "contraction")

// belowTop goes on with an ideal that is prime if it is unmixed.
func belowTop(m *work.Meter, a *ideal.Ideal, byLaplagne func() verdict) verdict {
	prime := verdict{primes: []*ideal.Ideal{a}}
	if a.IsEvidentlyUnmixed(m) || section.IsCohenMacaulay(m, a) {
		return prime
	}
	return choice.Race(m, lowering, sectionsWait,
		choice.Maybe("splitters", func() (verdict, bool) { return bySplitters(m, a, section.Splitters) }),
		choice.Sure("contraction", func() verdict {
			// Over Q, a submodule of lower dimension would show in the image.
			image, ok := a, true
			if a.Ring().Field.IsRationals() {
				image, ok = a.Image(lift.SmallPrimes.Field(0))
			}
			if ok && image.ContractAt(m, image).Equal(image) {
				return prime
			}
			return byLaplagne()
		}))
}
