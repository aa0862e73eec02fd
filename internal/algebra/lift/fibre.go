package lift

import (
	"math/rand/v2"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
)

// Scout returns the ring in which searches about r are run: r itself, or over Q its image modulo a prime.
func Scout(r *algebra.Ring) *algebra.Ring {
	if r.Field.IsRationals() {
		return r.Over(SmallPrimes.Field(0))
	}
	return r
}

// A Fibre fixes some variables at a point, whose ring may be a modular image of theirs.
type Fibre struct {
	Ring  *algebra.Ring
	Fixed algebra.VarSet
	Point []algebra.Coef
}

// RandomFibre returns a fibre in the scout's ring.
func RandomFibre(r *algebra.Ring, fixed algebra.VarSet, random *rand.Rand) Fibre {
	f := Fibre{Scout(r), fixed, make([]algebra.Coef, r.N())}
	for v := range f.Point {
		f.Point[v] = f.Ring.Field.Int(random.Int64() >> rare.Choose(0, 62))
	}
	return f
}

// Of restricts polynomials to the fibre. Over Q their coefficients are integers.
func (f Fibre) Of(m *work.Meter, polys ...algebra.Poly) []algebra.Poly {
	m.Tick(algebra.Terms(polys) * (6 + f.Ring.N()/4))
	return algebra.Map(polys, func(g algebra.Poly) algebra.Poly {
		image, _ := g.Image(f.Ring)
		return image.Evaluate(f.Fixed, f.Point)
	})
}
