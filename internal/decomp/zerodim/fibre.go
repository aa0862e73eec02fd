package zerodim

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

const (
	// fibresTried bounds the fibres that are looked at for one proof.
	fibresTried = 12
	// patience is how many fibres in a row may teach nothing.
	patience = 3
	// smallPoints bounds the coordinates of a rational fibre.
	smallPoints = 30
)

// fibre specialises U to a random point of r, which is the extension's ring or
// a modular image. It returns nil if a leading coefficient vanishes there.
// Otherwise the basis specialises to a basis, and the fibre has the dimension of
// the extension.
func (s *search) fibre(e *ideal.Extension, r *algebra.Ring) *finiteAlgebra {
	point := make([]algebra.Coef, r.N())
	for u := range point {
		if point[u] = r.Field.Int(s.random.Int64()); r.Field.IsRationals() {
			point[u] = r.Field.Int(2 + s.random.Int64N(smallPoints))
		}
	}
	specialise := func(f algebra.Poly) algebra.Poly {
		s.meter.Tick(10 * f.Len())
		image, _ := f.Image(r) // the coefficients are integers
		return image.Evaluate(e.Independent, point)
	}
	if slices.ContainsFunc(algebra.Map(e.Coefficients, specialise), algebra.Poly.IsZero) {
		return nil
	}
	return newFiniteAlgebra(s.meter, gb.Assume(r, nil, algebra.Map(e.Basis, specialise)), e.Independent.Complement())
}

// provesField reports whether the fibres prove that the algebra over k(U), of
// the given dimension, is a field.
//
// The algebra is free over a localisation of k[U], or of Z[U]. Where an element
// has a square-free minimal polynomial of full degree, it is etale, hence normal,
// and holds all idempotents. So if it has a factor of dimension d, the degrees of
// some irreducible factors of that polynomial sum to d, in every such fibre.
// When no d is left it is a field.
func (s *search) provesField(e *ideal.Extension, dimension int) bool {
	k := e.Source().Ring().Field
	if !k.IsRationals() && (k.Word() == 0 || len(e.Independent.List()) == 0) {
		return false
	}
	// Bit d is set while d could be the dimension of a factor.
	possible := new(big.Int).Lsh(big.NewInt(1), uint(dimension))
	possible.Sub(possible, big.NewInt(2))
	for number, idle := 0, 0; number < fibresTried && idle < patience; number++ {
		idle++
		r := e.Source().Ring()
		if k.IsRationals() {
			r = r.Over(algebra.SmallPrimes.Field(number))
		}
		a := s.fibre(e, r)
		if a == nil {
			continue
		}
		minimal := a.multiplication(s.meter, s.linearForm(r, e.Independent.Complement(), 1<<30)).Orbit(s.meter).Minimal
		degrees, squareFree := factor.Degrees(s.meter, univariate(r.Field, minimal))
		if len(minimal) <= dimension || !squareFree {
			if k.IsRationals() || k.Word() > 1<<10 {
				return false // almost surely not reduced
			}
			continue
		}
		sums := big.NewInt(1)
		for _, d := range degrees {
			sums.Or(sums, new(big.Int).Lsh(sums, uint(d)))
		}
		if sums.And(sums, possible).Cmp(possible) != 0 {
			possible, idle = sums, 0
		}
		if possible.Sign() == 0 {
			return true
		}
	}
	return k.IsRationals() && e.Independent.Meets(e.Source().Ring().Support(e.Basis)) && s.hasRationalField(e, dimension)
}

// hasRationalField looks at one fibre over Q. A small Galois group makes every
// modular fibre split, but by Hilbert's theorem few rational ones.
func (s *search) hasRationalField(e *ideal.Extension, dimension int) bool {
	r := e.Source().Ring()
	a := s.fibre(e, r)
	if a == nil {
		return false
	}
	minimal := a.multiplication(s.meter, s.linearForm(r, e.Independent.Complement(), smallPoints)).Orbit(s.meter).Minimal
	return factor.Factor(s.meter, univariate(r.Field, minimal))[0].Base.Degree() == dimension
}

// linearForm returns a random combination of the variables, with coefficients
// of magnitude up to bound.
func (s *search) linearForm(r *algebra.Ring, vars algebra.VarSet, bound int64) algebra.Poly {
	form := r.Zero()
	for _, v := range vars.List() {
		form = form.Add(r.Var(v).Scale(r.Field.Int(s.random.Int64N(2*bound+1) - bound)))
	}
	return form
}
