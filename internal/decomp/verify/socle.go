package verify

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
)

var socleWays = choice.Declare("verify-socle", "witness", "localisation")

// witnessBudget is the work that the search for a witness gets before a
// localisation is tried. It was set on the adjacent minors of a 3 x 8 matrix.
const witnessBudget = 10_000_000

// Decomposes implements Ring. If the intersection were larger than a, it would
// hold an element of the socle at some associated prime. So it is enough that
// in each stratum no element of the module lies in all the components.
//
// Then what is left of the module before a component embeds in the quotients by
// that one and the later ones, among whose primes its own is minimal. That prime
// is therefore associated exactly if its component cuts the module down.
//
// With a bound on dimensions the same holds at each prime in the scope, and what is left at the end need only be too small.
func (r Polynomials) Decomposes(m *work.Meter, gens []algebra.Poly, parts []part) error {
	input := r.input(m, gens)
	if isProduct(m, input, parts) {
		return nil
	}
	return decomposes(m, input, parts)
}

func decomposes(m *work.Meter, input ideal.Presentation, parts []part) error {
	a := basisUnless(m, input, func() bool { return areIsolatedAndAll(m, input, parts) })
	if a == nil || input.IsAbove(m, a) {
		return nil
	}
	if isUnmixed(m, a) {
		if !fillsDegree(m, a, primariesOf(parts)) {
			return ErrTooLarge
		}
		return noneIsLower(m, a, parts)
	}
	graded := slices.Clone(a.Basis())
	for _, p := range parts {
		graded = append(graded, p.Primary.Basis()...)
	}
	return stratify(m, a, stratum{parts: parts, scope: input.Scope, chart: &chart{torus: torusOf(m, a.Ring().N(), graded)}}, func(m *work.Meter, s stratum) error {
		var redundant error
		for i, p := range s.parts {
			switch q := s.chart.image(m, p.Primary); {
			case q.Contains(m, s.module.Gens...):
				if redundant == nil {
					redundant = &Fault{p.Index, ErrNotAssociated}
				}
			case i < len(s.parts)-1 || s.scope.MinDimension > 0:
				s.module = s.module.Within(m, q)
			case s.module.Avoids(m, q):
				return redundant
			}
		}
		if !s.isSpent(m) {
			return ErrTooLarge
		}
		return redundant
	})
}

// AreAssociated implements Ring.
func (r Polynomials) AreAssociated(m *work.Meter, gens []algebra.Poly, parts []part) error {
	input := r.input(m, gens)
	a := basisUnless(m, input, func() bool { return isCompleteIntersection(m, input, parts) })
	if a == nil || input.IsAbove(m, a) {
		return nil
	}
	if isUnmixed(m, a) {
		if !cover(m, input.Knowing(a), parts) {
			return ErrMissing
		}
		return noneIsLower(m, a, parts)
	}
	return stratify(m, a, stratum{parts: parts, scope: input.Scope}, func(m *work.Meter, s stratum) error {
		if len(s.parts) != 1 || s.module.IsZero() || s.scope.MinDimension > 0 {
			return s.peel(m)
		}
		// The search for a witness is the quicker, but need not end if the claim is false.
		return choice.Race(m, socleWays, witnessBudget,
			choice.Maybe("witness", func() (error, bool) { return nil, r.hasWitness(m, s.module, s.parts[0].Prime) }),
			choice.Sure("localisation", func() error { return s.peel(m) }))
	})
}

// hasWitness looks for a primary ideal into whose quotient the module embeds,
// which leaves it no other associated prime. It does not trust the search.
func (r Polynomials) hasWitness(m *work.Meter, module ideal.Subquotient, prime *ideal.Ideal) bool {
	q := local.Component(m, module, prime)
	return q.Includes(m, module.Base) && prime.Includes(m, q) && r.IsPrimary(m, q, prime) && module.Avoids(m, q)
}

// peel checks that the claimed primes are those of the module, level by level.
// Its image in a localisation that removes all the others must have just one
// associated prime; the kernel keeps the rest.
func (s stratum) peel(m *work.Meter) error {
	for i, p := range s.parts {
		rivals, dimension := []*ideal.Ideal{p.Prime}, p.Prime.Dimension(m)
		for _, q := range s.parts[i+1:] {
			if q.Prime.Dimension(m) >= dimension {
				rivals = append(rivals, q.Prime)
			}
		}
		localised := local.Localize(m, s.module.Base, rivals[:1], rivals, false)[0]
		image := s.module.Modulo(m, localised)
		if image.IsZero() {
			return &Fault{p.Index, ErrNotAssociated}
		}
		if !IsNilpotent(m, p.Prime, image.Annihilator(m)) {
			return ErrMissing
		}
		s.module = s.module.Within(m, localised)
	}
	if !s.isSpent(m) {
		return ErrMissing
	}
	return nil
}

// Belong implements Ring. A prime is associated if the socle there is not zero,
// and a primary ideal is a component if that socle embeds in its quotient.
func (r Polynomials) Belong(m *work.Meter, gens []algebra.Poly, parts []part, hasPrimary bool) error {
	if len(parts) == 0 {
		return nil
	}
	input := r.input(m, gens)
	a := basisUnless(m, input, func() bool { return areIsolated(m, input, parts) })
	if a == nil {
		return nil
	}
	return stratify(m, a, stratum{parts: parts}, func(m *work.Meter, s stratum) error {
		for _, p := range s.parts {
			socle, _ := s.module.Socle(m, p.Prime.Generators(m))
			if !isSupportedAt(m, socle, p.Prime) {
				return &Fault{p.Index, ErrNotAssociated}
			}
			if hasPrimary && isSupportedAt(m, socle.Within(m, p.Primary), p.Prime) {
				return &Fault{p.Index, ErrNoComponent}
			}
		}
		return nil
	})
}

func isSupportedAt(m *work.Meter, module ideal.Subquotient, prime *ideal.Ideal) bool {
	return slices.ContainsFunc(module.Gens, func(g algebra.Poly) bool { return prime.Includes(m, module.Base.Quotient(m, g)) })
}
