// Package conjugates finds the fields over which a prime splits into absolute ones.
//
// Each function has a ring with one more variable than the prime's. That last
// variable generates a finite extension of the prime field. Random choices only
// guide the search.
package conjugates

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/local"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// sections is how many are searched for a smooth point with a small field. Factoring
// over that field costs far more than they do.
const sections = 6

// generator returns an element of the given degree in the field that a maximal
// ideal in vars defines, with its minimal polynomial in the last variable of r. It
// tries the candidates, and then their combinations, among which must be one.
func generator(m *work.Meter, random *rand.Rand, point *ideal.Ideal, vars algebra.VarSet, candidates []algebra.Poly, degree int, r *algebra.Ring) (element, minpoly algebra.Poly) {
	const alone = 4
	for attempt := 0; ; attempt++ {
		if element = candidates[min(attempt, len(candidates)-1)]; attempt >= min(alone, len(candidates)) {
			element = element.Ring().Zero()
			for _, f := range candidates[:min(attempt+1, len(candidates))] {
				element = element.Add(f.Scale(r.Field.Int(random.Int64N(int64(2 + attempt)))))
			}
		}
		if minpoly = zerodim.MinimalPolynomial(m, point, vars, element); minpoly.Degree() == degree {
			return element, minpoly.Rename(r, []int{r.N() - 1}).Normalized()
		}
	}
}

// primitive is generator for the whole field of a maximal ideal.
func primitive(m *work.Meter, random *rand.Rand, point *ideal.Ideal, r *algebra.Ring) (element, minpoly algebra.Poly) {
	all := point.Ring().Set().Complement()
	var monomials []algebra.Poly
	for _, e := range staircase.Standard(m, all, point.Leads()) {
		monomials = append(monomials, point.Ring().Term(algebra.One, e))
	}
	slices.SortFunc(monomials, algebra.Poly.Compare)
	candidates := append(monomials[1:], monomials[0])
	if r.Field.IsRationals() && len(candidates) > 1 {
		// Over an infinite field a linear form will do, and has a smaller minimal polynomial.
		candidates = slices.DeleteFunc(candidates, func(f algebra.Poly) bool { return f.Degree() != 1 })
	}
	return generator(m, random, point, all, candidates, len(monomials), r)
}

// OfPoint returns an absolute prime, in r, above a maximal ideal.
func OfPoint(m *work.Meter, random *rand.Rand, point *ideal.Ideal, r *algebra.Ring) *ideal.Ideal {
	element, _ := primitive(m, random, point, r)
	lifted := algebra.Map(point.Basis(), func(f algebra.Poly) algebra.Poly { return f.In(r) })
	return ideal.FromBasis(r, lifted).Add(m, r.Var(r.N()-1).Sub(element.In(r)))
}

// SmoothFields returns the minimal polynomials, in r, of the fields of some smooth
// points of a prime of positive dimension, by rising degree. A point is smooth if it
// is a simple solution of as many further equations as the dimension.
func SmoothFields(m *work.Meter, random *rand.Rand, prime *ideal.Ideal, r *algebra.Ring) (fields []algebra.Poly) {
	independent := prime.IndependentSets(m, prime)[0].List()
	for attempt := 0; fields == nil || attempt < sections && fields[0].Degree() > 1; attempt++ {
		var cuts []algebra.Poly
		for _, u := range independent {
			cuts = append(cuts, cut(random, prime.Ring(), u, attempt))
		}
		section := prime.Add(m, cuts...)
		if section.Dimension(m) != 0 {
			continue
		}
		for _, point := range minprimes.Of(m, section) {
			if local.IsSmooth(m, section.Basis(), point) || local.AtPoint(m, section, point).Equal(point) {
				_, minpoly := primitive(m, random, point, r)
				fields = append(fields, integral(minpoly))
			}
		}
		fields = ideal.Distinct(fields)
		slices.SortStableFunc(fields, func(f, g algebra.Poly) int { return cmp.Or(f.Degree()-g.Degree(), f.Bits()-g.Bits()) })
	}
	return fields
}

// integral returns the monic minimal polynomial of a root times the leading
// coefficient. Arithmetic modulo that one has no fractions.
func integral(minpoly algebra.Poly) algebra.Poly {
	r := minpoly.Ring()
	return minpoly.Substitute(r.N()-1, r.Var(r.N()-1).Scale(r.Field.Inv(minpoly.Coef(0)))).Normalized()
}

// cut returns an equation that mostly fixes the variable u. Small values come first, since
// their points often have small fields. A finite field may have too few of them, or be
// inseparable over these variables; so there the equations come to have ever more terms.
func cut(random *rand.Rand, r *algebra.Ring, u, attempt int) algebra.Poly {
	small := func() algebra.Poly { return r.Int(random.Int64N(int64(2*attempt+1)) - int64(attempt)) }
	f := r.Var(u).Add(small())
	if r.Field.IsRationals() {
		return f
	}
	for range attempt - sections {
		term := small()
		for range 1 + random.IntN(attempt/sections) {
			term = term.Mul(r.Var(random.IntN(r.N())))
		}
		f = f.Add(term)
	}
	return f
}

// Descend rewrites polynomials over the field of minpoly in terms of the subfield
// that their coefficients generate, and returns its minimal polynomial.
func Descend(m *work.Meter, random *rand.Rand, minpoly algebra.Poly, polys []algebra.Poly) (smaller algebra.Poly, rewritten []algebra.Poly) {
	r := minpoly.Ring()
	a, field := r.N()-1, ideal.New(m, r, minpoly)
	basis := subfield(m, field, coefficients(polys, a))
	if len(basis) == minpoly.Degree() {
		return minpoly, polys
	}
	element, smaller := generator(m, random, field, r.Set(a), basis, len(basis), r)
	// Modulo this ideal, with a above the new generator, each coefficient reduces to a polynomial in that.
	s := r.Extend(1)
	change := ideal.New(m, s, minpoly.In(s), s.Var(a+1).Sub(element.In(s))).BasisIn(m, algebra.Eliminating(s.Set(a)), nil)
	target := append(r.Set().Complement().List(), a)
	gens := change.NormalForms(m, algebra.Map(polys, func(f algebra.Poly) algebra.Poly { return f.In(s) }))
	return smaller, algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return f.Rename(r, target) })
}

// coefficients returns the distinct ones of the polynomials, as polynomials in the last variable a, up to constants.
func coefficients(polys []algebra.Poly, a int) []algebra.Poly {
	var all []algebra.Poly
	for _, f := range polys {
		sums := map[string]algebra.Poly{}
		for t := range f.Len() {
			key, term := string(f.Exp(t)[:a].AppendKey(nil)), f.Ring().VarPower(a, int(f.Exp(t)[a])).Scale(f.Coef(t))
			if sum, ok := sums[key]; ok {
				term = term.Add(sum)
			}
			sums[key] = term
		}
		for _, sum := range sums {
			all = append(all, sum.Normalized())
		}
	}
	return ideal.Distinct(all)
}

// subfield returns a basis of the subfield that the elements generate, with 1 last.
func subfield(m *work.Meter, field *ideal.Ideal, elements []algebra.Poly) []algebra.Poly {
	basis := []algebra.Poly{field.Ring().One()}
	for i := 0; i < len(basis) && len(basis) < field.Basis()[0].Degree(); i++ {
		for _, f := range elements {
			f = field.NormalForm(m, f.Mul(basis[i]))
			for !f.IsZero() {
				at := slices.IndexFunc(basis, func(g algebra.Poly) bool { return g.Degree() == f.Degree() })
				if at < 0 {
					basis = append(basis, f.Normalized())
					break
				}
				m.Tick(f.Len() * (4 + f.Bits()/16))
				f = f.Normalized()
				f = f.Scale(basis[at].Coef(0)).Sub(basis[at].Scale(f.Coef(0)))
			}
		}
	}
	return append(basis[1:], basis[0])
}
