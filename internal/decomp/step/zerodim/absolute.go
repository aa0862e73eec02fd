package zerodim

import (
	"math/rand/v2"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// StaysPrime reports whether it could prove that a prime is still one over the
// algebraic closure of its field.
//
// Over a finite field, the number of conjugates divides the degree of each smooth
// point. Over Q it is enough to show that for an image with the same leading
// monomials, since the fibres of a flat family can only fall apart.
func StaysPrime(m *work.Meter, prime *ideal.Ideal) bool {
	s := algebraSplitter{meter: m, random: rand.New(rand.NewPCG(1, 2))}
	e := ideal.OverBestSet(m, prime.IndependentSets(m, prime), func(set algebra.VarSet) *ideal.Extension { return prime.Extend(m, set) })
	dimension, k := lengthOf(s.meter, e), prime.Ring().Field
	if dimension == 1 {
		return true
	}
	if !e.Independent.Meets(prime.Support()) || dimension > staircase.MaxStandard || !k.IsRationals() && k.Word() == 0 {
		return false
	}
	if k.IsRationals() {
		image, ok := prime.Image(lift.TinyPrimes.Field(0))
		if !ok {
			return false
		}
		e, k = image.Extend(m, e.Independent), image.Ring().Field
		if e.IsUnit() || lengthOf(s.meter, e) != dimension || !e.Contract(m).Equal(image) || !s.provesField(e, dimension) {
			return false
		}
	}
	common := algebra.Integer(int64(dimension))
	for number := 0; number < fibresTried && !common.IsOne(); number++ {
		if f := s.fibre(e, k, fewestPoints*(1+number)); f != nil {
			minimal := s.minimal(f, e.Independent.Complement(), 1<<30)
			if degrees, squareFree := factor.Degrees(m, minimal); squareFree && minimal.Degree() == dimension*f.degree {
				for _, d := range degrees {
					common = algebra.GCD(common, algebra.Integer(int64(d)))
				}
			}
		}
	}
	return common.IsOne()
}
