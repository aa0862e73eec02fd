package rings

import (
	"errors"
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/staircase"
)

// This file has standard bases of ideals of the local ring, in algebra.LocalOrder.

// locally returns the field with the local order.
func (p Problem) locally() Field {
	return Field{p.Domain, algebra.LocalOrder(p.Field().VariableCount())}
}

var standardWays = choice.Declare("standard-basis", "truncation", "homogenised")

// StandardBasis returns a minimal one, by falling leading monomial. Its tails are not reduced.
func (p Problem) StandardBasis(m *work.Meter) []algebra.Poly {
	k := p.locally()
	if p.missesOrigin(m, withRelations(p.Domain, p.Generators)) {
		return []algebra.Poly{k.Ring.One()}
	} else if p.axisOrders(m) == nil {
		return p.withoutUnits(m).byHomogenising(m)
	}
	basis := choice.Race(m, standardWays, truncationTurn,
		choice.Maybe("truncation", func() (func() []algebra.Poly, bool) {
			a, ok := p.artinian(m)
			return a.StandardBasis, ok
		}).If(k.Symbols == 0),
		choice.Sure("homogenised", func() func() []algebra.Poly {
			basis := p.withoutUnits(m).byHomogenising(m)
			return func() []algebra.Poly { return basis }
		}))
	return algebra.Map(basis(), k.normalised)
}

// byHomogenising is Lazard's method. Among the terms of a homogeneous polynomial, the highest power
// of the new variable marks the lowest degree in the others.
func (p Problem) byHomogenising(m *work.Meter) []algebra.Poly {
	k := p.locally()
	r, n := k.Ring, k.VariableCount()
	wider := algebra.NewRing(r.Field, slices.Insert(slices.Clone(r.Names), 0, "homogenising#")...)
	homogenise := func(f algebra.Poly) algebra.Poly {
		degree := 0
		for t := range f.Len() {
			degree = max(degree, f.Exp(t)[:n].Degree())
		}
		return f.MapTerms(wider, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			copy(to[1:], from)
			to[0] = int32(degree - from[:n].Degree())
			return c
		})
	}
	cone := Problem{Domain: algebra.Domain{Ring: wider, Symbols: k.Symbols}, Generators: algebra.Map(withRelations(p.Domain, p.Generators), homogenise)}
	if !k.Minpoly.IsZero() {
		cone.Domain.Minpoly = homogenise(k.Minpoly)
	}
	places := shifted(make(algebra.VarSet, 1+r.N()).Complement().List(), -1)
	found := algebra.Map(cone.BasisIn(m, algebra.Eliminating(make(algebra.VarSet, 1+n).With(0))), func(f algebra.Poly) algebra.Poly { return f.Rename(r, places) })
	divisors := k.divisors(found)
	slices.SortStableFunc(divisors, func(f, g divisor) int { return k.ranking.Compare(g.monomial, f.monomial) })
	var basis []algebra.Poly
	for i, f := range divisors {
		if !isReducible(divisors[:i], f.term) {
			basis = append(basis, k.normalised(f.poly))
		}
	}
	return basis
}

// LocalLength returns the length of the local ring modulo the ideal with a standard basis, or nil if it is infinite.
func (p Problem) LocalLength(m *work.Meter, basis []algebra.Poly) *big.Int {
	k := p.locally()
	leads := k.leads(basis)
	switch staircase.Dimension(m, k.VariableCount(), leads) {
	case -1:
		return new(big.Int)
	case 0:
		return staircase.Degree(m, k.VariableCount(), leads, 0).Num()
	}
	return nil
}

var errNotStandard = errors.New("its leading monomials are not those of a minimal standard basis of the ideal")

// VerifyStandardBasis returns nil if the polynomials are a minimal standard basis, and otherwise why not.
// They lie in the ideal if adding them leaves its leading monomials as they are.
func (p Problem) VerifyStandardBasis(m *work.Meter, basis []algebra.Poly) error {
	k, found := p.locally(), p.StandardBasis(m)
	basis = algebra.Map(basis, func(f algebra.Poly) algebra.Poly { return k.reduce(m, f) })
	hasLeads := func(polys []algebra.Poly) bool {
		leads := k.leads(polys)
		slices.SortFunc(leads, func(e, f algebra.Exponents) int { return k.ranking.Compare(f, e) })
		return slices.EqualFunc(leads, k.leads(found), slices.Equal)
	}
	if slices.ContainsFunc(basis, algebra.Poly.IsZero) || !hasLeads(basis) {
		return errNotStandard
	} else if SameList(algebra.Map(basis, k.normalised), found) {
		return nil
	}
	if p.Generators = slices.Concat(found, basis); !hasLeads(p.StandardBasis(m)) {
		return errOtherIdeal
	}
	return nil
}
