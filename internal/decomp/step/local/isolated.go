package local

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// AtPoint returns the component of a at an isolated prime that is maximal among
// the variables of a.
func AtPoint(m *work.Meter, a, point *ideal.Ideal) *ideal.Ideal {
	if a.Dimension(m) == point.Dimension(m) {
		return a.Near(m, point.Generators(m))
	}
	return ByPowers(m, a.Given(), point)
}

// ByPowers returns the component at an isolated prime P of the ideal I with the
// given generators, and runs for ever on any other prime. It computes only with
// I + J, where J has powers of the generators of P. Once J lies locally in
// I + P*J, it lies locally in I, by Nakayama's lemma for the finite module (I + J)/I
// over the localisation at P; and the hull of that sum is the component.
func ByPowers(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) *ideal.Ideal {
	r, roots := prime.Ring(), prime.Generators(m)
	units := unitsAt(r.Support(gens), prime)
	for exponent, powers := 1, roots; ; {
		step := (exponent + 3) / 4
		higher := slices.Clone(powers)
		for i, f := range roots {
			for range step {
				m.Tick(f.Len() * higher[i].Len())
				higher[i] = higher[i].Mul(f)
			}
		}
		if q := ideal.Between(m, r, slices.Concat(higher, gens), units).ContractAt(m, prime); q.Contains(m, powers...) {
			return q
		}
		exponent, powers = exponent+step, higher
	}
}

// ByProducts is ByPowers for a component that is not much smaller than its prime
// P. It steps from Q to the hull of I + P*Q, until that is Q again.
func ByProducts(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) *ideal.Ideal {
	r, roots := prime.Ring(), prime.Generators(m)
	units := unitsAt(r.Support(gens), prime)
	for q := prime; ; {
		products := slices.Clone(gens)
		for _, g := range q.Generators(m) {
			for _, f := range roots {
				m.Tick(4 * f.Len() * g.Len())
				products = append(products, f.Mul(g))
			}
		}
		smaller := ideal.Between(m, r, products, units).ContractAt(m, prime)
		if smaller.Equal(q) {
			return q
		}
		q = smaller
	}
}

// unitsAt returns those of the variables that are not in the prime.
func unitsAt(vars algebra.VarSet, prime *ideal.Ideal) algebra.VarSet {
	units := slices.Clone(vars)
	for _, f := range prime.Basis() {
		if v, ok := f.AsVar(); ok {
			units[v] = false
		}
	}
	return units
}
