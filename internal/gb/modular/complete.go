package modular

import (
	"reflect"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/staircase"
)

// The first half of the proof gives a set G in the ideal I of the generators F,
// which modulo the learning prime p is the Groebner basis of F. This file shows
// that G is a basis of I: by Buchberger's criterion, or because p is lucky.
//
// Call p lucky for F if every member of I with coefficients in Z_(p) falls,
// modulo p, into the ideal of F modulo p. Then G is a basis of I. Otherwise
// some non-zero member of I would have no term that G reduces; made primitive,
// it would stay non-zero and irreducible modulo p, yet lie in the ideal there.
//
// Luck does not depend on the order, and p is lucky in each of these cases.
//
//  1. Some Groebner basis of I has leading coefficients prime to p, and modulo p
//     lies in the ideal of F: division by it never divides by p.
//  2. Modulo p, the codimension of F is the number of its members. Then p and F
//     are a regular sequence at every prime that contains them, in any order,
//     and so Z_(p)[x]/(F) has no torsion.
//  3. F is F' and t*f - c, where p is lucky for F', does not divide c, and t is
//     in neither F' nor f. Luck says that the torsion of Z_(p)[x]/(F') is
//     divisible by p, and inverting f preserves that.

// isComplete reports whether basis is proved to be a basis of the whole ideal.
func (s *lifter) isComplete(p problem, basis []algebra.Poly, prime uint32) bool {
	field := algebra.WordField(uint64(prime))
	core := slices.Concat(p.gens[:p.known], withoutInverses(p.gens, p.known, field))
	if len(core) == p.known && p.keepsLeads(field) {
		return true
	}
	if s.isCompleteIntersection(p, basis, field) {
		return true
	}
	if len(core) == len(p.gens) && len(p.order) <= 1 {
		return IsBasisAbove(s.m, basis, p.gens, p.settled(), p.order)
	}
	// Case 1. Division under an elimination order swells, so a second basis in a degree order costs less than the criterion.
	return s.attempt(problem{gens: core}, prime) != nil
}

// isCompleteIntersection is case 2.
func (s *lifter) isCompleteIntersection(p problem, basis []algebra.Poly, field algebra.Field) bool {
	r := basis[0].Ring()
	hasCodimension := func(basis []algebra.Poly, order algebra.Order) bool {
		leads := make([]algebra.Exponents, len(basis))
		for i, f := range basis {
			leads[i] = f.Exp(order.Lead(f))
		}
		return staircase.Dimension(s.m, r.N(), leads) == r.N()-len(p.gens)
	}
	if len(p.gens) > r.N() || !hasCodimension(basis, p.order) {
		return false
	}
	if len(p.hints) == 0 {
		return true
	}
	// Modulo the prime the hints may cut away what the generators do not.
	return hasCodimension(f4.Basis(s.m, images(s.m, field, p.gens), nil), nil)
}

// keepsLeads reports whether the known basis is one modulo the characteristic too.
func (p problem) keepsLeads(field algebra.Field) bool {
	return !slices.ContainsFunc(p.gens[:p.known], func(f algebra.Poly) bool { return vanishesIn(field, f.Coef(p.knownOrder.Lead(f))) })
}

// settled counts the generators that are known to be a basis in the order that is wanted.
func (p problem) settled() int {
	if !reflect.DeepEqual(p.order, p.knownOrder) {
		return 0
	}
	return p.known
}

// settledIn is settled, if those generators are a basis over the field too.
func (p problem) settledIn(field algebra.Field) int {
	if !p.keepsLeads(field) {
		return 0
	}
	return p.settled()
}

// spared counts the generators whose pairs a trace may skip. Under several blocks a basis does not homogenise to one.
func (p problem) spared(field algebra.Field) int {
	if len(p.order) > 1 {
		return 0
	}
	return p.settledIn(field)
}

func vanishesIn(field algebra.Field, integer algebra.Coef) bool {
	image, _ := field.Image(integer)
	return image.IsZero()
}

// withoutInverses returns gens[from:] less the generators that case 3 removes.
func withoutInverses(gens []algebra.Poly, from int, field algebra.Field) []algebra.Poly {
	users := make([]int, gens[0].Ring().N())
	for _, f := range gens {
		for _, v := range f.Support().List() {
			users[v]++
		}
	}
	return slices.DeleteFunc(slices.Clone(gens[from:]), func(f algebra.Poly) bool {
		last := f.Len() - 1
		if f.Exp(last).Degree() > 0 || vanishesIn(field, f.Coef(last)) {
			return false
		}
		return slices.ContainsFunc(f.Support().List(), func(t int) bool {
			inverts := users[t] == 1
			for i := 0; inverts && i < last; i++ {
				inverts = f.Exp(i)[t] == 1
			}
			return inverts
		})
	})
}

// IsBasisAbove reports whether basis is a Groebner basis of an ideal that
// contains gens, by Buchberger's criterion over Z. The first known of gens are a basis already.
func IsBasisAbove(m *work.Meter, basis, gens []algebra.Poly, known int, order algebra.Order) bool {
	coefs, matrices := f4.Criterion(m, basis, gens, known, order)
	r := newReducer(m, integrals(coefs))
	for mat := range matrices {
		if !r.vanishes(mat) {
			return false
		}
	}
	return true
}
