package artinian

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/modular"
	"primdec/internal/gb/staircase"
)

// Contraction returns the ideal of the polynomials that lie in a.
//
// It is the sum of the generators and any powers of the variables that lie in a, since that sum has no other
// zero than the origin. Further monomials of a shorten the way. Whatever is guessed is proved by counting: such
// a sum is no longer than a, and over Q a is no longer than its image, because a rank can only fall modulo a prime.
func (a Ideal) Contraction() *ideal.Ideal {
	m := a.image.meter
	var exact *truncation
	if !a.ring.Field.IsRationals() {
		if sum := ideal.New(m, a.ring, a.withMonomials()...); a.image.hasLength(sum) {
			return sum
		}
	} else if proofs.Try(m, exactBudget, func() { exact = a.exact() }) {
		if guess := modular.Guess(m, a.withMonomials()); guess != nil && exact.hasBasis(guess) {
			return ideal.FromBasis(a.ring, guess)
		}
	}
	// Buchberger's criterion, which proves this one over Q, is quicker with few generators.
	if sum := ideal.New(m, a.ring, a.withPowers(a.image)...); a.image.hasLength(sum) {
		return sum
	}
	return ideal.New(m, a.ring, a.Generators()...)
}

// Generators returns some of the contraction: those of a, and then a power of each variable.
func (a Ideal) Generators() []algebra.Poly { return a.withPowers(a.exact()) }

var proofs = choice.Declare("local-contraction", "division", "criterion")

// exactBudget is the work in which a standard basis over Q must be found, to be short enough to divide by.
const exactBudget = 2_000_000

func (a Ideal) withPowers(t *truncation) []algebra.Poly {
	gens := slices.Clone(a.gens)
	for v := range a.ring.N() {
		gens = append(gens, a.ring.VarPower(v, t.leastPower(v)))
	}
	return gens
}

func (a Ideal) withMonomials() []algebra.Poly {
	gens := a.withPowers(a.image)
	for _, e := range a.image.guessMonomials() {
		gens = append(gens, a.ring.Term(algebra.One, e))
	}
	return gens
}

// hasLength reports whether the leading monomials of b leave as many standard ones as those of t.
func (t *truncation) hasLength(b *ideal.Ideal) bool {
	return b.Dimension(t.meter) == 0 && b.Degree(t.meter, 0).Equal(staircase.Degree(t.meter, t.ring.N(), t.leads(), 0))
}

// hasBasis reports whether polynomials over Q are a basis of the contraction in degree reverse
// lexicographic order. They are if they lie in it, and their leading monomials leave its length.
func (t *truncation) hasBasis(polys []algebra.Poly) bool {
	d := t.divider()
	return t.hasLength(ideal.FromBasis(t.ring, polys)) && !slices.ContainsFunc(polys, func(f algebra.Poly) bool { return !d.contains(f) })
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
