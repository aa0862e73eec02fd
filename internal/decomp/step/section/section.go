// Package section learns about an ideal of positive dimension from its
// zero-dimensional sections modulo primes, and so spares a basis over k(U).
package section

import (
	"math/rand/v2"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
)

const (
	// fewestElements is the size of field from which random sections are general.
	fewestElements = 100
	// highestDegree bounds the number of points in a section.
	highestDegree = 2000
	// sectionsTried bounds the sections for one proof, and patience those in a row that teach nothing.
	sectionsTried, patience = 16, 4
	// smallScalar bounds the coefficients of a section over Q.
	smallScalar = 9
	// usualSections prove most primes.
	usualSections = 4
)

// Suits reports whether the field is large enough for this package.
func Suits(k algebra.Field) bool { return k.IsRationals() || k.Word() >= fewestElements }

// A cutter makes sections of one proper ideal, in the variables that occur in it.
type cutter struct {
	meter       *work.Meter
	random      *rand.Rand
	ideal       *ideal.Ideal
	vars        algebra.VarSet
	independent []int // a largest independent set among vars
	degree      int   // 0 if it is too high
}

func newCutter(m *work.Meter, a *ideal.Ideal) cutter {
	c := cutter{meter: m, random: rand.New(rand.NewPCG(7, 8)), ideal: a, vars: a.Support()}
	set := a.IndependentSets(m, a)[0].List()
	for _, u := range set {
		if c.vars[u] {
			c.independent = append(c.independent, u)
		}
	}
	if degree, fits := a.Degree(m, len(set)).Int64(); fits && degree <= highestDegree {
		c.degree = int(degree)
	}
	return c
}

// image returns the ideal, over Q modulo the prime of that number.
func (c cutter) image(primes *lift.PrimeSequence, number int) (*ideal.Ideal, bool) {
	if !c.ideal.Ring().Field.IsRationals() {
		return c.ideal, true
	}
	c.meter.Tick(4 * algebra.Terms(c.ideal.Basis()))
	return c.ideal.Image(primes.Field(number))
}

func (c cutter) scalar(r *algebra.Ring) algebra.Poly {
	if r.Field.IsRationals() {
		return r.Int(c.random.Int64N(2*smallScalar+1) - smallScalar)
	}
	return r.Int(c.random.Int64())
}

// form returns a random linear form in the variables.
func (c cutter) form(r *algebra.Ring, vars algebra.VarSet) algebra.Poly {
	sum := r.Zero()
	for _, v := range vars.List() {
		sum = sum.Add(r.Var(v).Mul(c.scalar(r)))
	}
	return sum
}

// dependent returns the variables that are left in a section.
func (c cutter) dependent() algebra.VarSet {
	vars := c.vars
	for _, u := range c.independent {
		vars = vars.Without(u)
	}
	return vars
}

// cut puts random linear forms, with constant terms if affine, for the independent
// variables. It returns nil unless the result has the ideal's degree for its length.
func (c cutter) cut(r *algebra.Ring, gens []algebra.Poly, affine bool) *ideal.Ideal {
	vars := c.dependent()
	var forms []algebra.Poly
	for _, u := range c.independent {
		form := r.Var(u).Sub(c.form(r, vars))
		if affine {
			form = form.Sub(c.scalar(r))
		}
		forms = append(forms, form)
	}
	a := ideal.New(c.meter, r, append(forms, gens...)...)
	if free := r.N() - len(c.vars.List()); a.Dimension(c.meter) != free || !a.Degree(c.meter, free).Equal(algebra.Integer(int64(c.degree))) {
		return nil
	}
	return a
}

// IsCohenMacaulay reports whether it could prove that the projective closure of
// the proper ideal a has a Cohen-Macaulay ring; then a is unmixed. The test is that
// the forms of top degree, cut down to a point, have the degree for their length.
// A length can only grow modulo a prime, and is never less.
func IsCohenMacaulay(m *work.Meter, a *ideal.Ideal) bool {
	if !Suits(a.Ring().Field) {
		return false
	}
	c := newCutter(m, a)
	image, ok := c.image(lift.SmallPrimes, 0)
	return ok && c.degree > 0 && c.cut(image.Ring(), algebra.Map(image.Basis(), topForm), false) != nil
}

func topForm(f algebra.Poly) algebra.Poly {
	degree := f.Degree()
	return f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		if copy(to, from); from.Degree() < degree {
			return algebra.Coef{}
		}
		return c
	})
}

// LooksPrime reports whether it could prove that a is prime if it is unmixed.
//
// A linear space meets a component, or its reduction modulo a prime, in no more
// isolated points than its degree. So if a section has as many distinct points as
// the degree of a, each component is reduced and owns exactly its degree of them,
// in whole orbits of Frobenius. A few sections leave no degree for a proper part.
//
// It sets doubt once it has taken more sections than a prime mostly needs.
func LooksPrime(m *work.Meter, a *ideal.Ideal, doubt *bool) bool {
	c := newCutter(m, a)
	if c.degree <= 1 || !Suits(a.Ring().Field) {
		return c.degree == 1
	}
	sieve := dense.NewSieve(c.degree)
	for number, misses := 0, 0; number < sectionsTried && misses < patience; number++ {
		*doubt = number >= usualSections
		misses++
		image, ok := c.image(lift.TinyPrimes, number)
		if !ok {
			continue
		}
		points := c.cut(image.Ring(), image.Basis(), true)
		if points == nil {
			continue
		}
		minimal := zerodim.MinimalPolynomial(m, points, c.vars, c.form(image.Ring(), c.dependent()))
		degrees, squareFree := factor.Degrees(m, minimal)
		if !squareFree || minimal.Degree() < c.degree {
			misses++
		} else if misses--; sieve.Restrict(degrees) {
			return true
		}
	}
	return false
}
