package section

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
)

const (
	// mostMonomials bounds the terms of a splitter, and with them the linear algebra.
	mostMonomials = 1200
	// mostSplitters are returned at once.
	mostSplitters = 8
	// mostPrimes may be spent on the coefficients of splitters over Q.
	mostPrimes = 40
)

// Splitters guesses polynomials of least degree that are not in the proper ideal
// a, yet vanish on some of its largest components: on those that project onto one
// independent set, and have one multiplicity. Nothing about them is proved, and
// nothing need be, since any polynomial divides a variety in two.
func Splitters(m *work.Meter, a *ideal.Ideal) []algebra.Poly {
	if !Suits(a.Ring().Field) {
		return nil
	}
	c := newCutter(m, a)
	return lifted(m, a, func(image *ideal.Ideal) []algebra.Poly { return c.onFibres(image, c.fibre) })
}

// ShortSplitter guesses a polynomial of r, over Q, from one image of an ideal: which has to show its coefficients.
// It vanishes on the largest components of one multiplicity; but not on all of a radical ideal of finitely many points.
func ShortSplitter(m *work.Meter, r *algebra.Ring, image *ideal.Ideal) (f algebra.Poly, ok bool) {
	c := newCutter(m, image)
	if c.degree == 0 || !Suits(image.Ring().Field) {
		return f, false
	}
	for _, splitter := range c.onFibres(image, c.section) {
		if f, ok = lift.Poly(m, r, splitter); ok {
			break
		}
	}
	return f, ok
}

// onFibres returns the splitters of an image that vanish on the fibres that are drawn.
func (c cutter) onFibres(image *ideal.Ideal, draw func(*ideal.Ideal) (fibre, bool)) []algebra.Poly {
	var fibres []fibre
	return c.interpolate(image, func(monomials []algebra.Poly, i int) [][]algebra.Coef {
		if i == len(fibres) {
			at, ok := draw(image)
			if !ok {
				return nil
			}
			fibres = append(fibres, at)
		}
		values := algebra.Map(monomials, func(f algebra.Poly) algebra.Poly { return f.Evaluate(fibres[i].fixed, fibres[i].values) })
		c.meter.Tick(20 * len(values))
		return coefficientRows(c.meter, fibres[i].points.NormalForms(c.meter, values))
	})
}

// ArcSplitters guesses such polynomials for a single reduced component. It follows the points of the
// smallest prime of one section along an arc, and needs no basis over k(U).
func ArcSplitters(m *work.Meter, a *ideal.Ideal) []algebra.Poly {
	c := newCutter(m, a)
	if !Suits(a.Ring().Field) || c.degree == 0 || a.Basis()[len(a.Basis())-1].Degree() > highestDegree {
		return nil
	}
	var points *ideal.Ideal
	for try := 0; points == nil; try++ {
		if try == patience {
			return nil
		}
		points = c.cut(a.Ring(), a.Basis(), true)
	}
	primes := zerodim.Primes(m, points.Extend(m, c.vars.Complement()))
	if len(primes) == 1 {
		return nil
	}
	return c.alongArc(slices.MinFunc(primes, func(p, q *ideal.Ideal) int { return length(m, p) - length(m, q) }))
}

func (c cutter) alongArc(points *ideal.Ideal) []algebra.Poly {
	return lifted(c.meter, c.ideal, func(image *ideal.Ideal) []algebra.Poly {
		if start, ok := points.Image(image.Ring().Field); ok {
			if w := c.newArc(image, start); w != nil {
				return c.interpolate(image, w.conditions)
			}
		}
		return nil
	})
}

// length counts some points.
func length(m *work.Meter, points *ideal.Ideal) int {
	n, _ := points.Degree(m, points.Dimension(m)).Int64()
	return int(n)
}

// lifted returns what is found on a, or over Q what is found on its images.
func lifted(m *work.Meter, a *ideal.Ideal, find func(*ideal.Ideal) []algebra.Poly) []algebra.Poly {
	if !a.Ring().Field.IsRationals() {
		return find(a)
	}
	tried := 0
	guess := ideal.Guess(m, a.Ring(), func(r *algebra.Ring) (*ideal.Ideal, bool) {
		var polys []algebra.Poly
		if tried++; tried <= mostPrimes {
			image, ok := a.Image(r.Field)
			if !ok {
				return nil, false
			}
			polys = find(image)
		}
		return ideal.FromBasis(r, polys), true
	}, func(*ideal.Ideal) bool { return true })
	return guess.Basis()
}

// A fibre is some reduced points at which the fixed variables have their values.
type fibre struct {
	points *ideal.Ideal
	fixed  algebra.VarSet
	values []algebra.Coef
}

// fibre returns one over a random point of the independent variables, unless a few tries find none.
func (c cutter) fibre(a *ideal.Ideal) (fibre, bool) {
	r := a.Ring()
	for range patience {
		at := lift.RandomFibre(r, r.Set(c.independent...), c.random)
		points := ideal.New(c.meter, r, at.Of(c.meter, a.Basis()...)...)
		if free := r.N() - len(c.dependent().List()); points.Dimension(c.meter) == free && points.Degree(c.meter, free).Compare(algebra.Integer(highestDegree)) <= 0 {
			return fibre{zerodim.FewestPoints(c.meter, points, c.dependent(), c.form(r, c.dependent())), at.Fixed, at.Point}, true
		}
	}
	return fibre{}, false
}

// section returns a fibre in a random linear space, which meets all of the largest components; unless that would be all of a.
func (c cutter) section(a *ideal.Ideal) (fibre, bool) {
	r, points := a.Ring(), a
	if len(c.independent) > 0 {
		points = c.cut(r, a.Basis(), true)
	}
	if points == nil {
		return fibre{}, false
	}
	points = zerodim.FewestPoints(c.meter, points, c.vars, c.form(r, c.dependent()))
	return fibre{points, r.Set(), make([]algebra.Coef, r.N())}, points != a
}

// interpolate works over a finite field, degree by degree. The polynomials are combinations
// of the monomials that a leaves standard, in reduced echelon form. It takes the sets of
// conditions in turn, until one is no news; a set that is nil ends the search.
func (c cutter) interpolate(a *ideal.Ideal, conditions func(monomials []algebra.Poly, i int) [][]algebra.Coef) []algebra.Poly {
	r := a.Ring()
	monomials, newest := []algebra.Poly{r.One()}, []algebra.Poly{r.One()}
	// A splitter of higher degree than the basis is seldom of any use.
	for range a.Basis()[len(a.Basis())-1].Degree() {
		newest = c.higher(a, newest)
		if monomials = append(monomials, newest...); len(monomials) > mostMonomials || len(newest) == 0 {
			return nil
		}
		relations := newRelations(r.Field, len(monomials))
		for i := 0; len(relations.free()) > 0; i++ {
			rows := conditions(monomials, i)
			if rows == nil {
				return nil
			}
			if !relations.require(c.meter, rows) {
				return combinations(monomials, relations.solutions(mostSplitters))
			}
		}
	}
	return nil
}

func combinations(monomials []algebra.Poly, vectors [][]algebra.Coef) []algebra.Poly {
	polys := make([]algebra.Poly, len(vectors))
	for i, coefs := range vectors {
		sum := monomials[0].Ring().NewBuilder(len(coefs))
		for j, c := range coefs {
			sum.Add(c, monomials[j].Exp(0))
		}
		polys[i] = sum.Poly()
	}
	return polys
}

// higher returns, rising, the standard monomials of the next degree.
func (c cutter) higher(a *ideal.Ideal, monomials []algebra.Poly) []algebra.Poly {
	var next []algebra.Poly
	leads, vars := a.Leads(), c.vars.List()
	for _, f := range monomials {
		c.meter.Tick(len(vars) * (10 + len(leads)))
		for _, v := range vars {
			if g := f.Mul(a.Ring().Var(v)); !slices.ContainsFunc(leads, func(lead algebra.Exponents) bool { return lead.Divides(g.Exp(0)) }) {
				next = append(next, g)
			}
		}
	}
	return ideal.Distinct(next)
}
