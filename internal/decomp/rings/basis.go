package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/fraction"
	"primdec/internal/gb/ideal"
)

// order compares by the user's variables first. A basis in it is a basis over K.
func (k Field) order() algebra.Order {
	if k.ranking == nil {
		return algebra.Eliminating(k.SymbolSet().Complement())
	} else if k.Symbols == 0 {
		return k.ranking
	}
	return append(slices.Clone(k.ranking), algebra.Block{Vars: k.SymbolSet().List()})
}

// Basis returns the canonical reduced basis over K of the image of a, which
// contains the minimal polynomial if there is one.
func (k Field) Basis(m *work.Meter, a *ideal.Ideal) []algebra.Poly {
	switch {
	case k.Symbols == 0 && k.ranking == nil || a.IsUnit():
		return a.Basis()
	case k.Symbols == 0:
		return algebra.Map(converted(m, a, k.ranking), k.normalised)
	case !k.HasParameters():
		// The first element is the minimal polynomial. As K is a field, the others
		// have leading monomials free of the generator.
		return algebra.Map(a.BasisIn(m, k.order(), nil).Polys[1:], k.normalised)
	}
	var basis []algebra.Poly
	var smaller []divisor
	// Only smaller leading monomials can divide a term of the tail.
	found := k.divisors(k.overParameters(m, a))
	slices.SortStableFunc(found, func(f, g divisor) int { return k.ranking.Compare(f.monomial, g.monomial) })
	for _, g := range found {
		if g.monomial.Degree() == 0 {
			return []algebra.Poly{k.Ring.One()}
		} else if isReducible(smaller, g.term) {
			continue
		}
		f := k.normalised(fraction.Remainders(m, k.Ring, k.SymbolSet(), k.ranking, basis, fraction.Primitive(m, g.poly, k.SymbolSet()))[0])
		basis, smaller = append(basis, f), append(smaller, k.divisor(f))
	}
	return basis
}

var conversion = choice.Declare("change-of-order", "kernels", "linear-algebra")

// conversionTrial is the work in which the kernels finish a sparse change of order,
// before a zero-dimensional ideal goes to linear algebra: some hundredths of a second.
// They also get what one dense elimination would take.
const conversionTrial = 2_000_000

// converted returns the reduced basis in another order.
func converted(m *work.Meter, a *ideal.Ideal, order algebra.Order) (basis []algebra.Poly) {
	byKernels := func() { basis = a.BasisIn(m, order, nil).Polys }
	if a.Dimension(m) == 0 {
		if n, small := a.Degree(m, 0).Int64(); small && n < 1<<20 && conversion.Try(m, conversionTrial+n*n*n/8, byKernels) {
			return basis
		}
	}
	basis, ok := a.ByLinearAlgebra(m, order)
	if !ok {
		byKernels()
	}
	return basis
}

// overParameters returns some basis of a over the field of the parameters.
func (k Field) overParameters(m *work.Meter, a *ideal.Ideal) []algebra.Poly {
	if k.ranking == nil {
		return a.Extend(m, k.SymbolSet()).Basis
	}
	return a.BasisIn(m, k.order(), k.SymbolSet()).Polys
}

// normalised makes the leading term over K monic modulo a prime; over Q it makes
// that term positive and the coefficients coprime integers.
func (k Field) normalised(f algebra.Poly) algebra.Poly { return NormalisedIn(k.order(), f) }

// NormalisedIn scales f as an element of a basis in that order.
func NormalisedIn(order algebra.Order, f algebra.Poly) algebra.Poly {
	f = f.Normalized()
	c := f.Coef(order.Lead(f))
	switch k := f.Ring().Field; {
	case !k.IsRationals():
		return f.Scale(k.Inv(c))
	case c.Sign() < 0:
		return f.Neg()
	}
	return f
}

// leads returns the leading monomials over K, in the user's variables alone.
func (k Field) leads(basis []algebra.Poly) []algebra.Exponents {
	leads, order := make([]algebra.Exponents, len(basis)), k.order()
	for i, f := range basis {
		leads[i] = f.Exp(order.Lead(f))[:k.VariableCount()]
	}
	return leads
}

// A term is a monomial in the user's variables with its coefficient, a
// polynomial in the symbols.
type term struct {
	monomial    algebra.Exponents
	coefficient algebra.Poly
}

// terms returns the terms of f over K, falling.
func (k Field) terms(f algebra.Poly) (terms []term) {
	for monomial, coefficient := range fraction.Terms(f, k.SymbolSet(), k.ranking) {
		terms = append(terms, term{monomial[:k.VariableCount()], coefficient})
	}
	return terms
}

// leading returns the first of the terms of the non-zero f.
func (k Field) leading(f algebra.Poly) term {
	if k.Symbols == 0 && k.ranking == nil {
		return term{f.Exp(0), k.Ring.Constant(f.Coef(0))}
	}
	return k.terms(f)[0]
}

// quotient returns f/g, where g divides f.
func quotient(f, g algebra.Poly) algebra.Poly {
	q, _ := f.DivExact(g)
	return q
}

// A divisor is an element of a basis over K, with its leading term.
type divisor struct {
	term
	poly algebra.Poly
}

func (k Field) divisor(f algebra.Poly) divisor { return divisor{k.leading(f), f} }

func (k Field) divisors(basis []algebra.Poly) []divisor {
	divisors := make([]divisor, len(basis))
	for i, f := range basis {
		divisors[i] = k.divisor(f)
	}
	return divisors
}

// isReducible reports whether one of the divisors reduces one of the terms.
func isReducible(basis []divisor, terms ...term) bool {
	return slices.ContainsFunc(terms, func(t term) bool {
		return slices.ContainsFunc(basis, func(g divisor) bool { return g.monomial.Divides(t.monomial) })
	})
}

// inside returns the test of whether polynomials lie in the ideal with a canonical basis.
func (k Field) inside(m *work.Meter, basis []algebra.Poly) func(...algebra.Poly) bool {
	if k.HasParameters() {
		return fraction.Membership(m, k.Ring, k.SymbolSet(), k.ranking, basis)
	}
	block := gb.Assume(k.Ring, k.order(), algebra.Map(slices.Concat([]algebra.Poly{k.Minpoly}, basis), algebra.Poly.Normalized))
	return func(polys ...algebra.Poly) bool { return block.FirstOutside(m, polys) < 0 }
}
