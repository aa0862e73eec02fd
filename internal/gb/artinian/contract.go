package artinian

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// Contraction returns the ideal of the polynomials that lie in a.
//
// It is the sum of the generators and any powers of the variables that lie in a, since that sum
// has no other zero than the origin. Over Q the powers come from the image, and are proved by
// counting: the sum is no longer than a, and a no longer than its image, because a rank can only fall modulo a prime.
func (a Ideal) Contraction() *ideal.Ideal {
	m := a.image.meter
	with := func(t *truncation) *ideal.Ideal {
		gens := slices.Clone(a.gens)
		for v := range a.ring.N() {
			gens = append(gens, a.ring.VarPower(v, t.leastPower(v)))
		}
		return ideal.New(m, a.ring, gens...)
	}
	if sum := with(a.image); sum.Degree(m, 0).Equal(staircase.Degree(m, a.ring.N(), a.image.leads(), 0)) {
		return sum
	}
	return with(a.exact())
}

// Exponents returns those of the least powers of the variables in a. Over Q they are the image's, and so a guess.
func (a Ideal) Exponents() []int {
	exponents := make([]int, a.ring.N())
	for v := range exponents {
		exponents[v] = a.image.leastPower(v)
	}
	return exponents
}

// leastPower returns the least exponent with which a variable lies in the closed t.
func (t *truncation) leastPower(v int) int {
	one, variable := t.Of(t.ring.One().Exp(0)), t.Of(t.ring.Var(v).Exp(0))
	power, exponent := monomialRow(one), 0
	for ; !power.isZero(); exponent++ {
		t.add(algebra.One, t.multiple(power, t.Shift(power.lead(), one, variable)))
		power = t.remainder(t.reducer)
	}
	return exponent
}
