package algebraic

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/gb"
)

// order ranks the generator below all other variables, so that a basis in it is one over the field.
func (k Field) order() algebra.Order { return algebra.Eliminating(k.ring.Set(k.a).Complement()) }

// gcd returns the monic greatest common divisor of the monic f and of h.
func (k Field) gcd(f, h algebra.Poly) algebra.Poly {
	known := []algebra.Poly{k.minpoly.Normalized(), f.Normalized()}
	remainders := gb.Assume(k.ring, k.order(), known).Remainders(k.meter, []algebra.Poly{h})
	if len(remainders) == 0 || remainders[0].IsZero() {
		return f
	}
	h = remainders[0]
	switch vars := k.variablesOf(f); {
	case len(vars) > 1:
		return k.quotient(f, k.quotient(k.lcm(f, h), k.monic(h)))
	case k.ring.Field.IsRationals():
		return k.gcdByImages(f, h, vars[0])
	}
	return k.monic(k.Basis([]algebra.Poly{f, h}, k.order())[0])
}

// gcdByImages is gcd for polynomials in x alone over a number field, after Encarnación.
//
// Modulo a prime that divides no denominator, the basis of f, h and the minimal polynomial mostly has
// one further element, monic in x. No common divisor has a higher degree than that: its
// coefficients are integral at the prime, as f is monic. So a common divisor of that degree is the greatest.
func (k Field) gcdByImages(f, h algebra.Poly, x int) algebra.Poly {
	var residues lift.Residues
	least := f.DegreeIn(x) + 1
	for i := 0; ; i++ {
		r := k.ring.Over(lift.LargePrimes.Field(i))
		g, ok := k.gcdModulo(r, f, h)
		if !ok || g.DegreeIn(x) > least {
			continue
		} else if g.DegreeIn(x) < least {
			least, residues = g.DegreeIn(x), lift.Residues{}
		}
		image := make([]algebra.Coef, (least+1)*k.degree)
		for t := range g.Len() {
			image[int(g.Exp(t)[x])*k.degree+int(g.Exp(t)[k.a])] = g.Coef(t)
		}
		residues.Add(k.meter, image, r.Field)
		coefs := residues.Fractions(k.meter)
		if coefs == nil {
			continue
		}
		sum, e := k.ring.NewBuilder(len(coefs)), make(algebra.Exponents, k.ring.N())
		for place, c := range coefs {
			e[x], e[k.a] = int32(place/k.degree), int32(place%k.degree)
			sum.Add(c, e)
		}
		if g = k.monic(sum.Poly()); k.remainder(f, g, x).IsZero() && k.remainder(h, g, x).IsZero() {
			return g
		}
	}
}

// gcdModulo returns the monic generator of the images of f and h in r, modulo the minimal polynomial, if there is one.
func (k Field) gcdModulo(r *algebra.Ring, f, h algebra.Poly) (g algebra.Poly, ok bool) {
	gens := []algebra.Poly{k.minpoly, f, h}
	for i := range gens {
		if gens[i], ok = gens[i].Image(r); !ok {
			return g, false
		}
	}
	basis := gb.Compute(k.meter, r, gens, gb.Options{Order: k.order()}).Polys
	if basis[0].IsConstant() {
		return basis[0], true
	}
	g = basis[len(basis)-1]
	return g.Scale(r.Field.Inv(g.Coef(k.order().Lead(g)))), len(basis) == 2 && basis[0].Equal(gens[0])
}

// lcm returns the monic generator of the intersection of (f) and (h): the part of (t*f, t*h - h) without t.
func (k Field) lcm(f, h algebra.Poly) algebra.Poly {
	r := k.ring.Extend(1)
	t := r.N() - 1
	order := algebra.Order{{Vars: []int{t}}, {Vars: k.ring.Set(k.a).Complement().List()}, {Vars: []int{k.a}}}
	gens := []algebra.Poly{k.minpoly.In(r), f.In(r).Mul(r.Var(t)), h.In(r).Mul(r.Var(t).Sub(r.One()))}
	// The minimal polynomial comes first.
	return k.monic(gb.Compute(k.meter, r, gens, gb.Options{Order: order}).Polys[1].In(k.ring))
}

func (k Field) variablesOf(f algebra.Poly) []int {
	return slices.DeleteFunc(f.Support().List(), func(v int) bool { return v == k.a })
}
