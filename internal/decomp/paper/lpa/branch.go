package lpa

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/shrink"
)

// followBranch takes, at each variable, only the half of the split that has the
// prime: it inverts the variables outside the prime, and keeps what its
// generators kill. That is the socle of R/I, with some torsion.
func followBranch(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) Answer {
	chart := shrink.NewChart(m, prime.Ring(), nonZero(gens), variablesOutside(m, prime))
	image, ok := chart.Image(m, prime)
	if !ok {
		return notAssociated
	}
	base := chart.Ideal().SaturateVars(m, variablesOutside(m, image))
	if base.Equal(image) {
		return Answer{decomp.Isolated, prime}
	}
	module := socle(m, base, image)
	factors := filtration(m, module)
	if !hasRank(factors, image) {
		return notAssociated
	}
	module = torsionFree(m, module, factors, image)
	q := local.Component(m, module, image)
	return Answer{status(m, module.Base, image, q), chart.Lift(m, q)}
}

func nonZero(polys []algebra.Poly) []algebra.Poly {
	return slices.DeleteFunc(slices.Clone(polys), algebra.Poly.IsZero)
}

func variablesOutside(m *work.Meter, prime *ideal.Ideal) algebra.VarSet {
	outside := prime.Ring().Set()
	for v := range outside {
		outside[v] = !prime.Contains(m, prime.Ring().Var(v))
	}
	return outside
}

// admits reports whether the socle of R/I at the prime embeds in R/q, which is
// what makes a primary ideal that contains I a component.
func admits(m *work.Meter, gens []algebra.Poly, prime, q *ideal.Ideal) bool {
	outside := variablesOutside(m, prime)
	chart := shrink.NewChart(m, prime.Ring(), nonZero(gens), outside)
	base := chart.Ideal()
	if image, homogeneous := chart.Image(m, q); homogeneous {
		q = image
		prime, _ = chart.Image(m, prime)
	} else {
		base = ideal.Between(m, prime.Ring(), gens, outside)
	}
	return !hasRank(filtration(m, socle(m, base, prime).Within(m, q)), prime)
}

// socle returns the elements of R/a that the prime kills.
func socle(m *work.Meter, a, prime *ideal.Ideal) ideal.Subquotient {
	module, _ := a.Span(m, a.Ring().One()).Socle(m, prime.Generators(m))
	return module
}

// hasRank reports whether a module over R/P is not zero at P. The factors of its
// filtration contain P, so one of them must be P.
func hasRank(factors []*ideal.Ideal, prime *ideal.Ideal) bool {
	return slices.ContainsFunc(factors, prime.Equal)
}

// filtration is Subquotient.Filtration for a module that may be zero.
func filtration(m *work.Meter, module ideal.Subquotient) []*ideal.Ideal {
	if module.IsZero() {
		return nil
	}
	return module.Filtration(m)
}

// torsionFree returns the image of a module over R/P in a localisation where P is
// its only associated prime. Any other contains a factor of the filtration that
// is larger than P, so one element of each such factor is inverted.
func torsionFree(m *work.Meter, module ideal.Subquotient, factors []*ideal.Ideal, prime *ideal.Ideal) ideal.Subquotient {
	var units []algebra.Poly
	for _, factor := range factors {
		f, larger := prime.Outside(m, factor.Basis())
		if larger && !slices.ContainsFunc(units, func(g algebra.Poly) bool { return factor.Contains(m, g) }) {
			units = append(units, f)
		}
	}
	return module.Modulo(m, module.Base.Saturate(m, units...))
}

var statusWays = choice.Declare("lpa-status", "nakayama", "nilpotency")

// status tells whether the prime of a component q of a is isolated.
func status(m *work.Meter, a, prime, q *ideal.Ideal) decomp.Status {
	if a.Dimension(m) == prime.Dimension(m) || choice.Race(m, statusWays, statusBudget,
		choice.Sure("nakayama", func() bool { return isLocallyEqual(m, a, prime, q) }),
		choice.Sure("nilpotency", func() bool { return isLocallyNilpotent(m, a, prime) })) {
		return decomp.Isolated
	}
	return decomp.Embedded
}

// isLocallyEqual reports whether a and its component q agree at the prime. Take
// powers J of the prime's generators that lie in q. If they agree, J lies
// locally in a + P*J; Nakayama's lemma gives the converse, as in Criterion 9.
func isLocallyEqual(m *work.Meter, a, prime, q *ideal.Ideal) bool {
	var inside, deeper []algebra.Poly
	for _, f := range prime.Generators(m) {
		exponent := 1
		for !q.Contains(m, q.Power(m, f, exponent)) {
			exponent++
		}
		inside, deeper = append(inside, a.Power(m, f, exponent)), append(deeper, a.Power(m, f, exponent+1))
	}
	return hullByIndependentSet(m, a.Add(m, deeper...), prime).Contains(m, inside...)
}

// isLocallyNilpotent reports whether the prime is minimal over a. A smaller
// associated prime would lack one of its generators, and survive the saturation by that.
func isLocallyNilpotent(m *work.Meter, a, prime *ideal.Ideal) bool {
	return !slices.ContainsFunc(prime.Generators(m), func(f algebra.Poly) bool { return prime.Includes(m, a.Saturate(m, f)) })
}
