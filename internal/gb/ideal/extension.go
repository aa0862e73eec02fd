package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/fraction"
	"primdec/internal/gb/staircase"
)

const (
	// setsConsidered bounds the independent sets that are ranked, and setsTried
	// those of them that take turns. The time can differ a thousandfold between two.
	setsConsidered = 48
	setsTried      = 2
	// firstBudget is the work that the best-ranked set gets before another is tried.
	firstBudget = 2_000_000
	// blockBudget is the work that a block order gets before k(U) itself is tried.
	blockBudget = 200_000
)

// An Extension is the ideal that an Ideal generates in k(U)[X - U].
type Extension struct {
	// Independent is the set U.
	Independent algebra.VarSet
	// Basis is a minimal Groebner basis over k(U), with polynomial coefficients.
	Basis []algebra.Poly
	// Leads are its leading monomials in X - U, and Coefficients their
	// coefficients in k[U].
	Leads        []algebra.Exponents
	Coefficients []algebra.Poly

	ring *algebra.Ring
	// source is nil for an ideal that was made over k(U). Its basis is then the reduced one.
	source *Ideal
	// nearSource says that a monomial in U multiplies the basis into the source.
	nearSource bool
}

// IndependentSets returns some largest independent sets of the proper ideal a:
// first those for which the basis of b is nearest to one over k(U).
func (a *Ideal) IndependentSets(m *work.Meter, b *Ideal) []algebra.VarSet {
	sets := staircase.IndependentSets(m, a.Ring().N(), a.Leads(), setsConsidered)
	if len(sets) == 1 {
		return sets
	}
	type ranked struct {
		set  algebra.VarSet
		cost int
	}
	ranking := make([]ranked, len(sets))
	leads := b.LeadSupport()
	for i, set := range sets {
		if !set.Meets(leads) {
			return sets[i : i+1]
		}
		m.Tick(algebra.Terms(b.Basis()))
		ranking[i] = ranked{set, -agreeing(b.Basis(), algebra.Eliminating(set.Complement()))}
	}
	slices.SortStableFunc(ranking, func(s, t ranked) int { return s.cost - t.cost })
	for i, entry := range ranking {
		sets[i] = entry.set
	}
	return sets[:min(len(sets), setsTried)]
}

var setWays = choice.Declare("independent-set", "first", "second")

// OverBestSet calls f on the independent sets in a race,
// and returns the first result.
func OverBestSet[T any](m *work.Meter, sets []algebra.VarSet, f func(algebra.VarSet) T) T {
	rivals := make([]choice.Rival[T], len(sets))
	for i, set := range sets {
		rivals[i] = choice.Sure(setWays.Ways[i], func() T { return f(set) })
	}
	return choice.Race(m, setWays, firstBudget, rivals...)
}

// Extend returns the extension of a to k(U)[X - U].
//
// A basis in a block order is one over k(U), and the kernels find it fast when
// it is small. But it also resolves every special fibre, and can be a thousand
// times the size of what is needed; so it takes turns with a computation over k(U).
func (a *Ideal) Extend(m *work.Meter, independent algebra.VarSet) *Extension {
	e := &Extension{Independent: independent, ring: a.Ring(), source: a}
	return e.withBasis(m, func() *Ideal { return a }, a.Basis())
}

// Over returns the ideal that gens generate over k(U), and never looks at a special fibre.
func Over(m *work.Meter, r *algebra.Ring, independent algebra.VarSet, gens []algebra.Poly) *Extension {
	return (&Extension{Independent: independent, ring: r}).minimal(nil, fraction.Basis(m, r, independent, nil, gens))
}

// AddOver returns the sum of a zero-dimensional result of Over and polynomials that are not zero. Its length must be at least the given one.
func (e *Extension) AddOver(m *work.Meter, length int, polys ...algebra.Poly) *Extension {
	return e.minimal(nil, fraction.FiniteBasis(m, e.ring, e.Independent, length, slices.Concat(e.Basis, polys)))
}

// Add returns the sum of the zero-dimensional extension of an ideal, and f. Its source need not contain f.
func (e *Extension) Add(m *work.Meter, f algebra.Poly) *Extension {
	gens := append(slices.Clone(e.Basis), f)
	return e.withBasis(m, func() *Ideal {
		if e.Independent.Meets(e.ring.Support(gens, e.source.Basis())) {
			return e.source.Add(m, gens...)
		}
		return e.source.Cut(m, f)
	}, gens)
}

var extensionWays = choice.Declare("extension", "blocks", "fractions")

// withBasis returns the extension of an ideal, which gens generate over k(U).
func (e *Extension) withBasis(m *work.Meter, ideal func() *Ideal, gens []algebra.Poly) *Extension {
	r := e.ring
	inBlocks := func() *Extension {
		a := ideal()
		found := e.minimal(a, a.BasisIn(m, e.Order(), e.Independent).Polys)
		found.nearSource = true
		return found
	}
	if !e.Independent.Meets(r.Support(gens)) {
		return inBlocks()
	}
	return choice.Race(m, extensionWays, blockBudget,
		choice.Sure("blocks", inBlocks),
		choice.Sure("fractions", func() *Extension {
			return e.minimal(e.source, fraction.Basis(m, r, e.Independent, nil, gens))
		}))
}

// minimal takes a basis over k(U) that rises in the block order. Of the elements
// with one leading monomial there, the first has the least coefficient.
func (e *Extension) minimal(source *Ideal, basis []algebra.Poly) *Extension {
	order := e.Order()
	e = &Extension{Independent: e.Independent, ring: e.ring, source: source}
	for _, f := range basis {
		lead := slices.Clone(f.Exp(order.Lead(f)))
		for _, u := range e.Independent.List() {
			lead[u] = 0
		}
		if !slices.ContainsFunc(e.Leads, func(g algebra.Exponents) bool { return g.Divides(lead) }) {
			e.Basis, e.Leads = append(e.Basis, f), append(e.Leads, lead)
			e.Coefficients = append(e.Coefficients, e.coefficient(f, lead))
		}
	}
	return e
}

// Order returns the block order of the extension's basis.
func (e *Extension) Order() algebra.Order { return algebra.Eliminating(e.Independent.Complement()) }

// IsUnit reports whether the ideal meets k[U].
func (e *Extension) IsUnit() bool { return len(e.Leads) > 0 && e.Leads[0].Degree() == 0 }

// Ring returns k[X].
func (e *Extension) Ring() *algebra.Ring { return e.ring }

// Source returns the ideal that was extended, if any.
func (e *Extension) Source() *Ideal { return e.source }

func (e *Extension) coefficient(f algebra.Poly, lead algebra.Exponents) algebra.Poly {
	return f.MapTerms(f.Ring(), func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		for v, x := range from {
			if e.Independent[v] {
				to[v] = x
			} else if x != lead[v] {
				return algebra.Coef{}
			}
		}
		return c
	})
}

// factors returns the irreducible factors of the leading coefficients.
func (e *Extension) factors(m *work.Meter) []algebra.Poly {
	var factors []algebra.Poly
	for _, c := range Distinct(algebra.Map(e.Coefficients, algebra.Poly.Normalized)) {
		for _, power := range factor.Factor(m, c) {
			factors = append(factors, power.Base)
		}
	}
	return Distinct(factors)
}

// Denominators returns irreducible polynomials in k[U] by which the source
// must be saturated to give the contraction.
func (e *Extension) Denominators(m *work.Meter) []algebra.Poly {
	if !e.source.Contains(m, e.Basis...) {
		// Factors were divided out of the basis, and they would count too.
		e = e.minimal(e.source, e.source.BasisIn(m, e.Order(), nil).Polys)
	}
	return e.factors(m)
}

// Contract returns the polynomials in the extension: the intersection of those
// primary components of the source whose primes do not meet k[U].
func (e *Extension) Contract(m *work.Meter) *Ideal {
	if e.IsUnit() {
		return Unit(e.ring)
	}
	var a *Ideal
	switch {
	case e.source == nil:
		a = New(m, e.ring, e.Basis...)
	case e.nearSource && slices.ContainsFunc(e.Basis, e.source.isFarAbove):
		a = e.source.SaturateVars(m, e.Independent)
	default:
		a = e.source.Add(m, e.Basis...)
	}
	if !e.Independent.Meets(a.LeadSupport()) {
		return a
	}
	return a.Saturate(m, e.factors(m)...)
}

// Contract returns the contraction of a from k(U).
func (a *Ideal) Contract(m *work.Meter, independent algebra.VarSet) *Ideal {
	if !independent.Meets(a.LeadSupport()) {
		return a
	}
	return a.Extend(m, independent).Contract(m)
}

// ContractAt returns the contraction of a from k(U), for some largest
// independent set U of the prime. If that is the radical of a, it is the hull.
func (a *Ideal) ContractAt(m *work.Meter, prime *Ideal) *Ideal {
	return OverBestSet(m, prime.IndependentSets(m, a), func(set algebra.VarSet) *Ideal { return a.Contract(m, set) })
}

// Product returns f*g or, if that is shorter, its normal form times a unit of k(U).
func (e *Extension) Product(m *work.Meter, f, g algebra.Poly) algebra.Poly {
	m.Tick(f.Len() * g.Len())
	product := f.Mul(g)
	if reduced := fraction.Remainders(m, e.ring, e.Independent, nil, e.Basis, product)[0]; reduced.Len() < product.Len() {
		return reduced
	}
	return product
}

// Contains reports whether the polynomials lie in the extension.
func (e *Extension) Contains(m *work.Meter, polys ...algebra.Poly) bool {
	return fraction.Membership(m, e.ring, e.Independent, nil, e.Basis)(polys...)
}

// Equal compares two results of Over.
func (e *Extension) Equal(f *Extension) bool {
	return slices.EqualFunc(e.Basis, f.Basis, algebra.Poly.Equal)
}
