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
	patience = 4
)

// fibre specialises U to a random point, and over Q reduces modulo a prime. It
// returns nil if a leading coefficient vanishes there. Otherwise the basis
// specialises to a basis, and the fibre has the dimension of the extension.
func (s *search) fibre(e *ideal.Extension, number int) *finiteAlgebra {
	r := e.Source().Ring()
	if r.Field.IsRationals() {
		r = r.Over(algebra.WordField(algebra.LargePrime(number)))
	}
	point := make([]algebra.Coef, r.N())
	for u := range point {
		point[u] = r.Field.Int(s.random.Int64())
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
		a := s.fibre(e, number)
		if a == nil {
			continue
		}
		r := a.basis.Ring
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
	return false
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
