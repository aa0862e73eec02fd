package symbolic

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// lowPower is the highest that is expanded before the relations reduce it.
const lowPower = 8

// A quotient is the ring in which powers are taken.
type quotient struct {
	relations []algebra.Poly
	base      *ideal.Ideal // of the relations
	dimension int
}

func newQuotient(m *work.Meter, r *algebra.Ring, relations []algebra.Poly) quotient {
	base := ideal.New(m, r, relations...)
	return quotient{relations, base, base.Dimension(m)}
}

// power returns the n-th power of the ideal with the given normalised generators; or its
// hull, if its radical is given.
func (q quotient) power(m *work.Meter, gens []algebra.Poly, n int, radical *ideal.Ideal) *ideal.Ideal {
	span := func(polys []algebra.Poly) *ideal.Ideal {
		a := ideal.New(m, q.base.Ring(), slices.Concat(q.relations, polys)...)
		if radical != nil {
			return a.ContractAt(m, radical)
		}
		return a
	}
	gens = slices.DeleteFunc(slices.Clone(gens), func(f algebra.Poly) bool { return q.base.Contains(m, f) })
	switch {
	case len(q.relations) == 0 && areCoprimeMonomials(gens):
		// No product divides another, and a complete intersection needs no hull.
		return ideal.FromBasis(q.base.Ring(), ideal.Distinct(products(m, gens, n)))
	case len(q.relations) == 0 || n <= lowPower:
		return span(products(m, gens, n))
	}
	return q.bySquaring(m, gens, n, span)
}

// bySquaring reduces each square by span, for relations can keep a power small however high it is.
func (q quotient) bySquaring(m *work.Meter, gens []algebra.Poly, n int, span func([]algebra.Poly) *ideal.Ideal) *ideal.Ideal {
	power := span(gens)
	grows := power.Dimension(m) < q.dimension
	for bit := bits.Len(uint(n)) - 2; bit >= 0; bit-- {
		square := span(products(m, q.base.Remainders(m, power.Basis()), 2))
		if square.Equal(power) {
			break
		} else if grows {
			requireTrend(power, square, bit)
		}
		if power = square; n>>bit&1 == 1 {
			var multiples []algebra.Poly
			for _, f := range gens {
				multiples = append(multiples, times(m, f, q.base.Remainders(m, square.Basis()))...)
			}
			power = span(multiples)
		}
	}
	return power
}

func times(m *work.Meter, f algebra.Poly, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(g algebra.Poly) algebra.Poly {
		m.Tick(4 * f.Len() * g.Len() * (1 + g.Bits()/64))
		return f.Mul(g)
	})
}

// products returns generators of the n-th power of an ideal, for n >= 1.
func products(m *work.Meter, gens []algebra.Poly, n int) []algebra.Poly {
	requireGenerators(min(len(gens), 2), n)
	for _, f := range gens {
		f.RequirePower(n)
	}
	if len(gens) <= 2 || areCoprimeMonomials(gens) {
		requireGenerators(len(gens), n)
		return allProducts(m, gens, n)
	}
	// ending[i] has the products of the generators up to i that use that one.
	ending := make([][]algebra.Poly, len(gens))
	for i, f := range gens {
		ending[i] = []algebra.Poly{f}
	}
	for range n - 1 {
		var lower []algebra.Poly
		for i, f := range gens {
			if lower = ideal.Distinct(append(lower, ending[i]...)); len(lower) > maxGenerators {
				work.Fail(ErrTooManyGenerators)
			}
			ending[i] = times(m, f, lower)
		}
	}
	return slices.Concat(ending...)
}

// areCoprimeMonomials reports whether each is a monomial other than 1, and no two share a variable.
func areCoprimeMonomials(gens []algebra.Poly) bool {
	for i, f := range gens {
		if f.Len() != 1 || f.IsConstant() || f.Support().Meets(f.Ring().Support(gens[:i])) {
			return false
		}
	}
	return true
}

// allProducts is products without the lower powers. It suits generators whose products all differ.
func allProducts(m *work.Meter, gens []algebra.Poly, n int) []algebra.Poly {
	if len(gens) == 0 {
		return nil
	} else if len(gens) == 1 {
		power := gens[0].Pow(n)
		m.Tick(4 * power.Len() * gens[0].Len())
		return []algebra.Poly{power}
	}
	list, power := allProducts(m, gens[1:], n), gens[:1]
	for e := 1; e < n; e++ {
		list = append(list, times(m, power[0], allProducts(m, gens[1:], n-e))...)
		power = times(m, gens[0], power)
	}
	return append(list, power...)
}
