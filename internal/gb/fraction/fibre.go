package fraction

import (
	"math/rand/v2"
	"sync"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/gb"
	"primdec/internal/gb/staircase"
)

// specialisation returns the map to one point of U, over Q modulo a prime, for polynomials with integer coefficients.
func (r ring) specialisation() (image *algebra.Ring, at func(algebra.Poly) algebra.Poly) {
	if image = r.Ring; r.Field.IsRationals() {
		image = r.Over(lift.SmallPrimes.Field(0))
	}
	random, point := rand.New(rand.NewPCG(3, 4)), make([]algebra.Coef, r.N())
	for u := range point {
		point[u] = image.Field.Int(random.Int64())
	}
	return image, func(f algebra.Poly) algebra.Poly {
		r.meter.Tick(10 * f.Len())
		f, _ = f.Image(image)
		return f.Evaluate(r.independent, point)
	}
}

// completeness returns a test that some elements of the ideal of gens are a basis of it. It spares the pairs
// that reduce to zero at the end, which have the longest coefficients.
//
// Let there be as many generators as unknowns, and finitely many solutions above one point of U, with
// total length l. There the generators are a regular sequence, so the family is flat and quasi-finite, and
// the ideal has length at least l over k(U). Elements whose leading monomials leave only l are then a basis.
func (r ring) completeness(gens []algebra.Poly) func(basis []poly) bool {
	unknowns := r.Support(gens)
	for _, u := range r.independent.List() {
		unknowns[u] = false
	}
	free := r.N() - len(unknowns.List())
	length := func(leads []algebra.Exponents) (l algebra.Coef, finite bool) {
		if len(leads) < len(gens) || staircase.Dimension(r.meter, r.N(), leads) != free {
			return l, false
		}
		return staircase.Degree(r.meter, r.N(), leads, free), true
	}
	special := sync.OnceValues(func() (algebra.Coef, bool) {
		image, at := r.specialisation()
		return length(gb.Leads(gb.Compute(r.meter, image, algebra.Map(gens, at), gb.Options{})))
	})
	return func(basis []poly) bool {
		if len(gens) != r.N()-free {
			return false
		}
		leads := make([]algebra.Exponents, len(basis))
		for i, f := range basis {
			leads[i] = f[0].exp
		}
		most, finite := length(leads)
		if !finite {
			return false
		}
		least, finite := special()
		return finite && least.Equal(most)
	}
}
