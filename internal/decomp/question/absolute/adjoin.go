package absolute

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
	"primdec/internal/gb/staircase"
)

// An adjunction is the user's ring with further variables, for the generators of
// fields. They come after the user's variables, and before the symbols.
type adjunction struct {
	rings.Field
	// a is the position of the first.
	a int
	// places has the position of each variable of the user's ring, and then a.
	places []int
}

func adjoin(k rings.Field, count int) adjunction {
	e := adjunction{a: k.VariableCount()}
	for v := range k.Ring.N() {
		if v >= e.a {
			v += count
		}
		e.places = append(e.places, v)
	}
	e.places = append(e.places, e.a)
	names := k.Ring.Extend(count).Names
	e.Ring = algebra.NewRing(k.Ring.Field, slices.Concat(names[:e.a], names[k.Ring.N():], names[e.a:k.Ring.N()])...)
	if e.Symbols, e.Relations = k.Symbols, algebra.Map(k.Relations, e.enter); !k.Minpoly.IsZero() {
		e.Minpoly = e.enter(k.Minpoly)
	}
	return e
}

// enter takes a polynomial of the user's ring, or of that with a generator as its last variable.
func (e adjunction) enter(f algebra.Poly) algebra.Poly {
	return f.Rename(e.Ring, e.places[:f.Ring().N()])
}

func (e adjunction) problem(gens []algebra.Poly) rings.Problem {
	return rings.Problem{Domain: e.Domain, Generators: gens}
}

// isScalar reports whether f is free of the user's variables.
func (e adjunction) isScalar(f algebra.Poly) bool { return !slices.Contains(f.Support()[:e.a], true) }

// order ranks the user's variables above the one generator.
func (e adjunction) order() algebra.Order {
	return algebra.Order{{Vars: e.Ring.Set().Complement().List()[:e.a]}, {Vars: []int{e.a}}}
}

// overGenerator returns the basis of a prime in that order: the minimal polynomial
// of the generator, and then the reduced basis over its field.
func (e adjunction) overGenerator(m *work.Meter, prime []algebra.Poly) []algebra.Poly {
	return e.problem(prime).BasisIn(m, e.order())
}

// lead returns the leading monomial over the field of the generator.
func (e adjunction) lead(f algebra.Poly) algebra.Exponents {
	lead := f.Exp(0)[:e.a]
	for i := range f.Len() {
		if monomial := f.Exp(i)[:e.a]; monomial.Compare(lead) > 0 {
			lead = monomial
		}
	}
	return lead
}

// degree returns that of a prime over the field of the generator, from overGenerator's basis.
func (e adjunction) degree(m *work.Meter, basis []algebra.Poly, dimension int) *big.Int {
	var leads []algebra.Exponents
	for _, f := range basis[1:] {
		leads = append(leads, e.lead(f))
	}
	return staircase.Degree(m, e.a, leads, dimension).Num()
}
