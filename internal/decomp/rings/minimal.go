package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/linear"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// minimalGenerators picks them from a homogeneous reduced basis.
//
// In degree d, the elements of lower degree generate their own multiples and the
// remainders of their S-polynomials. Those remainders are combinations of the
// elements of degree d, and each independent one makes an element redundant.
//
// Over Q their rank is no less than modulo a prime. So what is kept there suffices, and
// stands if exact arithmetic takes too long to confirm it.
func (p Problem) minimalGenerators(m *work.Meter, basis []algebra.Poly) []algebra.Poly {
	var gens, images []algebra.Poly
	if len(basis) > 0 && basis[0].Ring().Field.IsRationals() {
		if image, ok := ideal.FromBasis(basis[0].Ring(), basis).Image(lift.SmallPrimes.Field(0)); ok {
			images = image.Basis()
		}
	}
	for start, end := 0, 0; start < len(basis); start = end {
		for end < len(basis) && basis[end].Degree() == basis[start].Degree() {
			end++
		}
		var kept []algebra.Poly
		exactly := func() { kept = essential(m, basis[:start], basis[start:end]) }
		if images == nil {
			exactly()
		} else if kept = withLeads(basis[start:end], essential(m, images[:start], images[start:end])); len(kept) > 0 {
			p.allowance.try(m, basis[:end], exactly)
		}
		gens = append(gens, kept...)
	}
	return gens
}

// withLeads returns the polynomials whose leading monomials are those of the others.
func withLeads(polys, others []algebra.Poly) []algebra.Poly {
	return slices.DeleteFunc(slices.Clone(polys), func(f algebra.Poly) bool {
		return !slices.ContainsFunc(others, func(g algebra.Poly) bool { return slices.Equal(f.Exp(0), g.Exp(0)) })
	})
}

// essential returns as few of the elements of one degree as generate all of them
// together with the lower ones. It keeps the short ones.
func essential(m *work.Meter, lower, elements []algebra.Poly) []algebra.Poly {
	elements = slices.Clone(elements)
	slices.SortStableFunc(elements, func(f, g algebra.Poly) int { return f.Len() - g.Len() })
	// The element that leads a relation is dropped, so the longest come first.
	slices.Reverse(elements)
	column := map[string]int{}
	for i, f := range elements {
		column[string(f.Exp(0).AppendKey(nil))] = i
	}
	rows, rank := make([][]algebra.Coef, len(elements)), 0
	relations := linear.Echelon{Field: elements[0].Ring().Field, Rows: rows, Cost: func(entries int) int { return entries * (1 + elements[0].Bits()/16) }}
	divisors := gb.Assume(elements[0].Ring(), nil, lower)
	for i := 0; i < len(lower) && rank < len(rows); i++ {
		for _, f := range divisors.Remainders(m, sPolynomials(m, lower[:i], lower[i], elements[0].Degree())) {
			row := make([]algebra.Coef, len(rows))
			for t := range f.Len() {
				if at, leads := column[string(f.Exp(t).AppendKey(nil))]; leads {
					row[at] = f.Coef(t)
				}
			}
			if relations.Insert(m, row) {
				rank++
			}
		}
	}
	var kept []algebra.Poly
	for i, f := range elements {
		if rows[i] == nil {
			kept = append(kept, f)
		}
	}
	slices.SortFunc(kept, algebra.Poly.Compare)
	return kept
}

// sPolynomials returns those of g with the others that have the given degree,
// one for each least common multiple of leading monomials that are not coprime.
func sPolynomials(m *work.Meter, others []algebra.Poly, g algebra.Poly, degree int) []algebra.Poly {
	var list []algebra.Poly
	seen := map[string]bool{}
	lcm := make(algebra.Exponents, g.Ring().N())
	for _, f := range others {
		m.Tick(1 + len(lcm)/4)
		for v := range lcm {
			lcm[v] = max(f.Exp(0)[v], g.Exp(0)[v])
		}
		if lcm.Degree() != degree || degree == f.Degree()+g.Degree() || seen[string(lcm.AppendKey(nil))] {
			continue
		}
		seen[string(lcm.AppendKey(nil))] = true
		m.Tick(4 * (f.Len() + g.Len()))
		list = append(list, f.MulMonomial(lcm).DivMonomial(f.Exp(0)).Scale(g.Coef(0)).Sub(g.MulMonomial(lcm).DivMonomial(g.Exp(0)).Scale(f.Coef(0))))
	}
	return slices.DeleteFunc(list, algebra.Poly.IsZero)
}
