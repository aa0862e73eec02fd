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

// ByPowers returns the component at an isolated prime P of the ideal I with the given generators, and runs for ever on any other prime.
//
// It computes only with I + J, where J has powers of the generators of P. Once J lies locally in I + P*J, it lies locally in I, by
// Nakayama's lemma for the finite module (I + J)/I over the localisation at P; and the hull of that sum is the component. That
// shows in the degrees of the two sums. The search for J runs on a random fibre, where the field has one.
func ByPowers(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) *ideal.Ideal {
	if prime.IsZero() {
		return prime
	}
	roots, dimension := prime.Generators(m), prime.Dimension(m)
	exponents := slices.Repeat([]int{1}, len(roots))
	if hasGeneralFibres(prime.Ring().Field) {
		exponentWays.Try(m, scoutBudget, func() { exponents = nilpotencyOnFibres(m, gens, prime, roots, exponents) })
	}
	for attempt := 0; ; attempt, exponents = attempt+1, higher(exponents) {
		image, ok := imageAt(prime, attempt)
		if !ok {
			continue
		}
		// Over Q the degree of this sum can only rise modulo a prime at which P keeps its basis. If it
		// is that of the hull all the same, the two have one length at P.
		r := image.Ring()
		next := ideal.Between(m, r, withPowers(m, ideal.Images(r, gens), ideal.Images(r, roots), oneHigher(exponents)), unitsAt(r.Support(gens), image))
		if q := hull(m, gens, prime, roots, exponents); q != nil && next.Dimension(m) == dimension && next.Degree(m, dimension).Equal(q.Degree(m, dimension)) {
			return q
		}
	}
}

func oneHigher(exponents []int) []int {
	exponents = slices.Clone(exponents)
	for i := range exponents {
		exponents[i]++
	}
	return exponents
}

// nilpotencyOnFibres returns the least powers of the roots that lie in the component, at a random point of the prime's independent variables.
func nilpotencyOnFibres(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal, roots []algebra.Poly, given []int) []int {
	for f := range risingFibres(m, gens, prime, roots, oneHigher(given)) {
		exponents := make([]int, len(roots))
		for i, root := range f.roots {
			for power := f.sum.NormalForm(m, root); !power.IsZero(); power = f.sum.NormalForm(m, power.Mul(root)) {
				m.Tick(power.Len() * root.Len())
				exponents[i]++
			}
			exponents[i]++
		}
		// All were given the same exponent.
		if slices.Max(exponents) < f.exponents[0] {
			return exponents
		}
	}
	return given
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
