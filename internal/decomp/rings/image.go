package rings

import (
	"maps"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
)

// Image returns the problem modulo a prime, unless it is not over Q or rational functions over Q,
// or that prime divides a denominator. A minimal polynomial might factor there.
func (p Problem) Image() (image Problem, ok bool) {
	if !p.Domain.Ring.Field.IsRationals() || p.Domain.Integers || !p.Domain.Minpoly.IsZero() {
		return image, false
	}
	r := lift.Scout(p.Domain.Ring)
	image, ok = p, true
	reduced := func(f algebra.Poly) algebra.Poly {
		g, defined := f.Image(r)
		ok = ok && defined
		return g
	}
	image.Domain.Ring, image.Domain.Relations = r, algebra.Map(p.Domain.Relations, reduced)
	image.Generators, image.Scope.NonZero = algebra.Map(p.Generators, reduced), algebra.Map(p.Scope.NonZero, reduced)
	image.Vectors = slices.Clone(p.Vectors)
	for at, v := range p.Vectors {
		image.Vectors[at] = algebra.SparseVector{}
		for i, f := range v {
			image.Vectors[at][i] = reduced(f)
		}
		maps.DeleteFunc(image.Vectors[at], func(_ int, f algebra.Poly) bool { return f.IsZero() })
	}
	return image, ok
}
