package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// order compares by the user's variables first. A basis in it is a basis over K.
func (k field) order() algebra.Order {
	if k.ranking == nil {
		return algebra.Eliminating(k.symbols().Complement())
	} else if k.Symbols == 0 {
		return k.ranking
	}
	return append(slices.Clone(k.ranking), algebra.Block{Vars: k.symbols().List()})
}

// basis returns the canonical reduced basis over K of the image of a, which
// contains the minimal polynomial if there is one.
func (k field) basis(m *work.Meter, a *ideal.Ideal) []algebra.Poly {
	switch {
	case k.Symbols == 0 && k.ranking == nil || a.IsUnit():
		return a.Basis()
	case k.Symbols == 0:
		return algebra.Map(converted(m, a, k.ranking), k.normalised)
	case !k.hasParameters():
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
		} else if _, _, redundant := reducible([]term{g.term}, smaller); redundant {
			continue
		}
		f := k.normalised(k.primitive(m, k.remainder(m, smaller, k.primitive(m, g.poly))))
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
func (k field) overParameters(m *work.Meter, a *ideal.Ideal) []algebra.Poly {
	if k.ranking == nil {
		return a.Extend(m, k.symbols()).Basis
	}
	return a.BasisIn(m, k.order(), k.symbols()).Polys
}

// normalised makes the leading term over K monic modulo a prime; over Q it makes
// that term positive and the coefficients coprime integers.
func (k field) normalised(f algebra.Poly) algebra.Poly { return normalisedIn(k.order(), f) }

func normalisedIn(order algebra.Order, f algebra.Poly) algebra.Poly {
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
func (k field) leads(basis []algebra.Poly) []algebra.Exponents {
	leads, order := make([]algebra.Exponents, len(basis)), k.order()
	for i, f := range basis {
		leads[i] = f.Exp(order.Lead(f))[:k.variables()]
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
func (k field) terms(f algebra.Poly) []term {
	n, indices := k.variables(), make([]int, f.Len())
	for i := range indices {
		indices[i] = i
	}
	slices.SortStableFunc(indices, func(i, j int) int { return k.ranking.Compare(f.Exp(j)[:n], f.Exp(i)[:n]) })
	var terms []term
	e := make(algebra.Exponents, k.Ring.N())
	for len(indices) > 0 {
		monomial, sum := f.Exp(indices[0])[:n], k.Ring.NewBuilder(1)
		for ; len(indices) > 0 && slices.Equal(f.Exp(indices[0])[:n], monomial); indices = indices[1:] {
			copy(e[n:], f.Exp(indices[0])[n:])
			sum.Add(f.Coef(indices[0]), e)
		}
		terms = append(terms, term{monomial, sum.Poly()})
	}
	return terms
}

// leading returns the first of the terms of the non-zero f.
func (k field) leading(f algebra.Poly) term {
	if k.Symbols == 0 && k.ranking == nil {
		return term{f.Exp(0), k.Ring.Constant(f.Coef(0))}
	}
	return k.terms(f)[0]
}

// primitive divides f by the greatest common divisor of its coefficients in the parameters.
func (k field) primitive(m *work.Meter, f algebra.Poly) algebra.Poly {
	if f.IsZero() {
		return f
	}
	terms := k.terms(f)
	slices.SortStableFunc(terms, func(s, t term) int { return s.coefficient.Len() - t.coefficient.Len() })
	content := terms[0].coefficient
	for _, t := range terms[1:] {
		if content.IsConstant() {
			break
		}
		content = factor.GCD(m, content, t.coefficient)
	}
	return quotient(f, content).Normalized()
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

func (k field) divisor(f algebra.Poly) divisor { return divisor{k.leading(f), f} }

func (k field) divisors(basis []algebra.Poly) []divisor {
	divisors := make([]divisor, len(basis))
	for i, f := range basis {
		divisors[i] = k.divisor(f)
	}
	return divisors
}

// remainder returns the normal form of f over k(symbols), up to a factor from
// that field: it multiplies f where it would have to divide.
func (k field) remainder(m *work.Meter, basis []divisor, f algebra.Poly) algebra.Poly {
	for {
		t, g, found := reducible(k.terms(f), basis)
		if !found {
			return f
		}
		common := factor.GCD(m, t.coefficient, g.coefficient)
		u, v := quotient(g.coefficient, common), quotient(t.coefficient, common)
		shift := make(algebra.Exponents, k.Ring.N())
		for i, e := range t.monomial {
			shift[i] = e - g.monomial[i]
		}
		m.Tick((8+u.Len())*f.Len() + v.Len()*g.poly.Len())
		f = f.Mul(u).Sub(g.poly.Mul(v).MulMonomial(shift)).Normalized()
	}
}

// reducible returns the first term that one of the divisors reduces.
func reducible(terms []term, basis []divisor) (t term, g divisor, found bool) {
	for _, t := range terms {
		for _, g := range basis {
			if g.monomial.Divides(t.monomial) {
				return t, g, true
			}
		}
	}
	return t, g, false
}

// contains reports whether the polynomials lie in the ideal with a canonical basis.
func (k field) contains(m *work.Meter, basis []divisor, polys []algebra.Poly) bool {
	if k.hasParameters() {
		return !slices.ContainsFunc(polys, func(f algebra.Poly) bool { return !k.remainder(m, basis, f).IsZero() })
	}
	block := []algebra.Poly{k.Minpoly.Normalized()}
	for _, g := range basis {
		block = append(block, g.poly.Normalized())
	}
	return gb.Assume(k.Ring, k.order(), block).FirstOutside(m, polys) < 0
}
