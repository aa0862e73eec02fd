package integers

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/paper/gtz"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/strong"
)

// GTZ returns the decomposition of a by the algorithm of Gianni, Trager and
// Zacharias for a principal ideal domain. The ideal is the intersection of its
// contraction from Q, which is decomposed there, with I + (p^e) for the prime
// powers of the exponent of its torsion. Each of those is decomposed in full.
func GTZ(a *strong.Ideal) run.Task {
	return func(s *run.Step) {
		free := torsionFree(s, a)
		s.Spawn(func(s *run.Step) { generic(s, free, gtz.Decompose(fibre(s.Meter, free, algebra.Coef{}))) })
		s.Spawn(func(s *run.Step) {
			for _, t := range torsionPrimes(s, a, free) {
				s.Spawn(func(s *run.Step) {
					s.Doing("components modulo "+t.power.String(), algebra.Terms(a.Basis()))
					reportNeeded(s, module{a, free}, decomposeOver(s.Meter, a.Add(s.Meter, a.Ring().Constant(t.power)), t.prime))
				})
			}
		})
	}
}

// A candidate is a primary ideal that the answer may not need.
type candidate struct {
	prime, primary *strong.Ideal
	dimension      int
}

// decomposeOver returns primary ideals whose intersection is a, which contains a
// power of the rational prime p.
//
// For a largest independent set U modulo p, the ideal is zero-dimensional over
// Z[U] localised at p. Its primes there are those over F_p(U), and its components
// contract to components of a. Their intersection is a : h for some h in Z[U] that
// p does not divide, and a + (h) remains, for which U is not independent.
func decomposeOver(m *work.Meter, a *strong.Ideal, p algebra.Coef) []candidate {
	var found []candidate
	// The intersection of what is found: a remainder that contains it is not needed.
	rest := module{a, strong.FromBasis(a.Ring(), []algebra.Poly{a.Ring().One()})}
	for open := []*strong.Ideal{a}; len(open) > 0; open = open[1:] {
		contraction := open[0]
		if contraction.Includes(m, rest.top) {
			continue
		}
		extension, images := zerodim.Reduce(m, fibre(m, contraction, p))
		for _, f := range denominators(m, contraction, extension.Independent) {
			saturated, h := split(m, contraction, f)
			contraction, open = saturated, append(open, contraction.Add(m, h))
		}
		primes := make([]*strong.Ideal, len(images))
		for i, image := range images {
			primes[i] = preimage(m, a.Ring(), image)
		}
		for _, prime := range primes {
			found = append(found, candidate{prime, isolate(m, contraction, prime, primes), len(extension.Independent.List())})
		}
		rest = rest.within(m, contraction)
	}
	return found
}

// denominators returns polynomials by which a, which contains a power of the
// rational prime p, must be saturated to give its contraction from Z[U] localised
// at p. As that is a discrete valuation ring, they are the parts prime to p of the
// leading coefficients (Gianni, Trager and Zacharias).
func denominators(m *work.Meter, a *strong.Ideal, independent algebra.VarSet) []algebra.Poly {
	if !slices.ContainsFunc(a.Basis(), func(f algebra.Poly) bool { return leadMeets(f, independent) }) {
		return nil
	}
	// Contents are powers of p, since a contains one.
	units := algebra.Map(a.LeadingCoefficients(m, independent), algebra.Poly.Normalized)
	return ideal.Distinct(slices.DeleteFunc(units, algebra.Poly.IsConstant))
}

func leadMeets(f algebra.Poly, set algebra.VarSet) bool {
	return slices.ContainsFunc(set.List(), func(v int) bool { return f.Exp(0)[v] > 0 })
}

// split returns the saturation of a by f, and a power h of f for which that is
// a : h. Then a is the intersection of the saturation and a + (h).
func split(m *work.Meter, a *strong.Ideal, f algebra.Poly) (saturated *strong.Ideal, h algebra.Poly) {
	saturated, h = a, a.Ring().One()
	for larger := a.Quotient(m, f); !larger.Equal(saturated); larger = larger.Quotient(m, f) {
		m.Tick(h.Len() * f.Len())
		saturated, h = larger, a.NormalForm(m, h.Mul(f))
	}
	return saturated, h
}

// isolate returns the component at one of the primes of the unmixed ideal a.
func isolate(m *work.Meter, a, prime *strong.Ideal, primes []*strong.Ideal) *strong.Ideal {
	for _, other := range primes {
		if i := slices.IndexFunc(other.Basis(), func(f algebra.Poly) bool { return !prime.Contains(m, f) }); i >= 0 {
			a = a.Saturate(m, other.Basis()[i])
		}
	}
	return a
}

// reportNeeded merges the candidates that have one prime, and reports those that
// cut down what is left of the torsion. They are taken by falling dimension, so
// each comes after all that its localisation sees.
func reportNeeded(s *run.Step, rest module, candidates []candidate) {
	m, redundant := s.Meter, len(candidates)
	slices.SortStableFunc(candidates, func(c, d candidate) int { return d.dimension - c.dimension })
	for len(candidates) > 0 {
		prime := candidates[0].prime
		var primary *strong.Ideal
		for _, c := range candidates {
			if !c.prime.Equal(prime) || c.primary.Includes(m, rest.top) {
				continue
			}
			if rest = rest.within(m, c.primary); primary == nil {
				primary = c.primary
			} else {
				primary = primary.IntersectOver(m, c.primary, rest.base)
			}
		}
		candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return c.prime.Equal(prime) })
		if primary == nil {
			continue
		}
		if redundant--; !s.Primary {
			primary = nil
		}
		s.Report(describe(m, prime, primary))
	}
	s.Notes().Count(separate.Redundant, redundant)
}
