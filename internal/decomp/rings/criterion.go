package rings

import (
	"errors"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/textbook"
)

// textbookBudget is the work that each half of VerifyBasis may take in the
// textbook's own way: about half a second.
const textbookBudget = 50_000_000

// VerifyBasis returns nil if the polynomials are the reduced basis, in any order
// and up to constant factors, and otherwise why not.
//
// Division shows that they are a basis of an ideal that contains the input. The
// other inclusion takes a computation. Where the textbook's is too slow, the
// kernels make one that the search did not: in other coordinates.
func (p Problem) VerifyBasis(m *work.Meter, basis []algebra.Poly) error {
	if !p.Domain.IsPlain() {
		return p.VerifyBasisIn(m, nil, basis)
	}
	return p.verifyBasis(m, basis, textbookBudget)
}

// VerifyBasisIn is VerifyBasis for an order on the user's variables. The kernels
// check that the polynomials generate the ideal, and are their own reduced basis.
func (p Problem) VerifyBasisIn(m *work.Meter, order algebra.Order, basis []algebra.Poly) error {
	if p.Domain.Rank > 0 {
		return p.freeModule().verifyBasis(m, order, p.vectors(m), basis)
	} else if order == nil && p.Domain.IsPlain() {
		return p.VerifyBasis(m, basis)
	}
	claimed, k := Problem{Domain: p.Domain, Generators: basis}, Field{p.Domain, order}
	if claimed.Domain.Relations = nil; k.HasParameters() {
		return p.verifyByDivision(m, k, basis)
	} else if !SameList(claimed.Basis(m), p.Basis(m)) {
		return errOtherIdeal
	}
	var reduced []algebra.Poly
	if p.Domain.IsPlain() {
		reduced = gb.Compute(m, p.Domain.Ring, basis, gb.Options{Order: order}).Polys
	} else {
		reduced = claimed.BasisIn(m, order)
	}
	canonical := func(polys []algebra.Poly) []algebra.Poly {
		return slices.SortedFunc(slices.Values(algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
			if f = k.reduce(m, f); f.IsZero() {
				return f
			}
			return p.tidy(f)
		})), algebra.Poly.Compare)
	}
	if !SameList(canonical(reduced), canonical(basis)) {
		return errNotReduced
	}
	return nil
}

var (
	errOtherIdeal = errors.New("the basis generates another ideal than the input")
	errNotReduced = errors.New("it is not the reduced basis of the ideal")
)

// verifyByDivision is Buchberger's criterion over a field of parameters. The kernels
// would also resolve the special fibres of the basis, which can be far harder than the input.
func (p Problem) verifyByDivision(m *work.Meter, k Field, basis []algebra.Poly) error {
	if slices.ContainsFunc(basis, algebra.Poly.IsZero) {
		return errNotReduced
	} else if _, outside := ShortestOutside(basis, p.Inside(m, p.Basis(m))); outside {
		return errOtherIdeal
	}
	divisors, inside := k.divisors(basis), k.inside(m, basis)
	for i, f := range divisors {
		if isReducible(slices.Delete(slices.Clone(divisors), i, i+1), k.terms(f.poly)...) {
			return errNotReduced
		}
		for _, g := range divisors[:i] {
			if f.monomial.Support().Meets(g.monomial.Support()) && !inside(k.sPolynomial(m, f, g)) {
				return errNotReduced
			}
		}
	}
	if !inside(withRelations(p.Domain, p.Generators)...) {
		return errOtherIdeal
	}
	return nil
}

func (k Field) sPolynomial(m *work.Meter, f, g divisor) algebra.Poly {
	multiple := func(f, g divisor) algebra.Poly {
		shift := make(algebra.Exponents, k.Ring.N())
		for v, e := range g.monomial {
			shift[v] = max(0, e-f.monomial[v])
		}
		return k.Mul(m, f.poly, g.coefficient).MulMonomial(shift)
	}
	return multiple(f, g).Sub(multiple(g, f))
}

// SameList reports whether two lists are equal, as the reduced bases of equal ideals are.
func SameList(a, b []algebra.Poly) bool { return slices.EqualFunc(a, b, algebra.Poly.Equal) }

var generation = choice.Declare("verify-generation", "textbook", "moved-basis")

func (p Problem) verifyBasis(m *work.Meter, basis []algebra.Poly, budget int64) error {
	r := p.Domain.Ring
	if err := textbook.CheckBasis(m, r, basis, p.Generators, budget); err != nil {
		return err
	}
	var generates bool
	if !generation.Try(m, budget, func() { generates = textbook.Generates(m, r, p.Generators, basis) }) {
		sorted := func(polys []algebra.Poly) []algebra.Poly {
			return slices.SortedFunc(slices.Values(polys), algebra.Poly.Compare)
		}
		again := ideal.New(m, r, algebra.Map(p.Generators, moved)...).Basis()
		generates = slices.EqualFunc(sorted(again), sorted(algebra.Map(basis, moved)), algebra.Poly.Equal)
	}
	if !generates {
		return errors.New("the basis generates a larger ideal than the input")
	}
	return nil
}

// moved returns f, normalised, with 2x for its last variable x, or with x+1 in
// characteristic 2. Either takes a monomial to itself and its divisors, and so
// a reduced basis to a reduced basis.
func moved(f algebra.Poly) algebra.Poly {
	r := f.Ring()
	k, last := r.Field, r.N()-1
	if k.Int(2).IsZero() {
		return f.Substitute(last, r.Var(last).Add(r.One()))
	}
	return f.MapTerms(r, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, from)
		return k.Mul(c, k.Pow(k.Int(2), int(from[last])))
	}).Normalized()
}
