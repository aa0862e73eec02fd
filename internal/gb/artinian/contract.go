package artinian

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/indexed"
	"primdec/internal/gb/staircase"
)

// Contraction returns the ideal of the polynomials that lie in a.
func (a Ideal) Contraction() *ideal.Ideal {
	r, basis := a.t.ring, a.StandardBasis()
	// With the same leading monomials in both orders, it leaves as many standard ones as the length.
	if gb.Homogeneous(basis) {
		return ideal.FromBasis(r, gb.Rising(basis, nil))
	} else if a.Length().Compare(algebra.Integer(staircase.MaxStandard)) > 0 {
		return ideal.New(a.t.meter, r, append(basis, a.powers()...)...)
	}
	return ideal.FromBasis(r, a.t.convert())
}

// powers returns a power of each variable that lies in a.
func (a Ideal) powers() []algebra.Poly {
	powers := make([]algebra.Poly, a.t.ring.N())
	for v := range powers {
		powers[v] = a.t.ring.VarPower(v, a.t.bound)
	}
	return powers
}

// convert is the algorithm of Faugère, Gianni, Lazard and Mora on sparse rows.
//
// It goes up through the monomials in degree reverse lexicographic order. Each one that is not
// standard in the local order gives the row of itself less its normal form, and these are kept in
// echelon form. An element of the reduced basis is a combination of the rows of its own
// monomials, which all come no later than its leading one: so by then a row leads with that.
func (t *truncation) convert() (basis []algebra.Poly) {
	global := newSum(t.meter, t.ring, nil)
	var pivots []*row
	pivot := func(a indexed.Monomial) row {
		if pivots = indexed.Cover(global.Table, pivots); pivots[a] == nil {
			return row{}
		}
		return *pivots[a]
	}
	var leads []indexed.Monomial
	for layer := []indexed.Monomial{global.Of(make(algebra.Exponents, t.ring.N()))}; len(layer) > 0; {
		var standard []indexed.Monomial
		for _, a := range layer {
			t.meter.Tick(4 + len(leads)/4)
			if slices.ContainsFunc(leads, func(lead indexed.Monomial) bool { return global.Divides(lead, a) }) {
				continue
			}
			if t.addRelation(global, a) {
				f := global.monic(global.remainder(pivot))
				pivots[f.lead()] = &f
			}
			if f := pivot(a); f.isZero() {
				standard = append(standard, a)
			} else {
				*pivots[a] = global.reduceTail(f, pivot)
				leads, basis = append(leads, a), append(basis, global.poly(*pivots[a]))
			}
		}
		layer = above(global.Table, standard)
	}
	return basis
}

// addRelation adds a less its normal form to a sum in another order, unless a is standard.
func (t *truncation) addRelation(global *sum, a indexed.Monomial) bool {
	local := t.Of(global.Exp(a))
	if t.reducer(local).isZero() {
		return false
	}
	f := t.reduceTail(t.reducer(local), t.reducer)
	t.reducers[local] = &f
	monomials := make([]indexed.Monomial, len(f.monomials))
	for i, b := range f.monomials {
		monomials[i] = global.Of(t.Exp(b))
	}
	global.add(algebra.One, row{monomials, f.coefs})
	return true
}

// above returns the products of the monomials with a variable, rising.
func above(table *indexed.Table, monomials []indexed.Monomial) (products []indexed.Monomial) {
	var e algebra.Exponents
	for _, a := range monomials {
		// Each product arises once, by its last variable.
		e = append(e[:0], table.Exp(a)...)
		for v := len(e) - 1; v >= 0; v-- {
			e[v]++
			products = append(products, table.Of(e))
			if e[v]--; e[v] > 0 {
				break
			}
		}
	}
	slices.SortFunc(products, table.Compare)
	return products
}
