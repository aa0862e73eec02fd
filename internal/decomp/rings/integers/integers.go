// Package integers decomposes ideals of polynomial rings over the integers.
//
// If n is the exponent of the torsion of R/I, then I is the intersection of its
// contraction from Q with the ideals I + (p^e), for the prime powers of n. The
// first is decomposed over Q. GTZ decomposes the others too, and drops the
// components that I does not need. Decompose never makes those: it reads the
// associated primes of I that contain p off the module (I : p)/I over F_p, and
// I + (p^e) supplies their components.
package integers

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/strong"
)

// Decompose returns the minimal decomposition of the ideal with the given generators, less the components below a dimension.
func Decompose(r *algebra.Ring, gens []algebra.Poly, minDimension int) run.Task {
	return func(s *run.Step) {
		s.Notes().Remark("method: over the integers, by the generic fibre and the torsion")
		// A word is factored at once; a longer constant may have a short divisor in the ideal.
		n := constantOf(gens)
		if n.IsZero() || n.Bits() > 64 {
			a := Basis(s, r, gens)
			if n = a.Characteristic(); n.IsZero() {
				mixed(s, a, gens, minDimension)
				return
			}
		}
		s.Doing("factoring the characteristic", 0)
		for _, t := range primePowers(s.Meter, n) {
			s.Spawn(func(s *run.Step) { modulo(s, r, gens, t, minDimension) })
		}
	}
}

// constantOf returns the greatest common divisor of the constants among the polynomials.
func constantOf(gens []algebra.Poly) (n algebra.Coef) {
	for _, f := range gens {
		if f.IsConstant() && !f.IsZero() {
			n = algebra.GCD(n, f.Coef(0))
		}
	}
	return n
}

// Basis is strong.New as a named step of a run.
func Basis(s *run.Step, r *algebra.Ring, gens []algebra.Poly) *strong.Ideal {
	s.Doing("first basis", algebra.Terms(gens))
	defer s.Time("first basis")()
	return strong.New(s.Meter, r, gens...)
}

func torsionFree(s *run.Step, a *strong.Ideal) *strong.Ideal {
	s.Doing("removing torsion", algebra.Terms(a.Basis()))
	defer s.Time("torsion")()
	return a.TorsionFree(s.Meter)
}

func torsionPrimes(s *run.Step, a, free *strong.Ideal) []torsion {
	s.Doing("factoring the order of the torsion", 0)
	defer s.Time("torsion")()
	return torsionOf(s.Meter, a, free)
}

// modulo reports the components of the ideal of the generators and a prime power.
func modulo(s *run.Step, r *algebra.Ring, gens []algebra.Poly, t torsion, minDimension int) {
	if !t.power.Equal(t.prime) {
		a := Basis(s, r, append(slices.Clip(gens), r.Constant(t.power)))
		if t.power = a.Characteristic(); t.power.IsOne() {
			return
		} else if !t.power.Equal(t.prime) {
			special(s, a, t, minDimension)
			return
		}
		gens = slices.Concat(gens, a.Basis())
	}
	s.Doing("components modulo "+t.prime.String(), algebra.Terms(gens))
	overPrime(r, t.prime, plan.Goal{}.Task(images(r, gens, t.prime).Within(s.Meter, inFibreOver(t.prime, minDimension))))(s)
}

// mixed reports the components of an ideal that contains no integer but 0.
func mixed(s *run.Step, a *strong.Ideal, gens []algebra.Poly, minDimension int) {
	r, free := a.Ring(), torsionFree(s, a)
	s.Spawn(func(s *run.Step) {
		overQ := images(r, gens, algebra.Coef{}).Within(s.Meter, inFibreOver(algebra.Coef{}, minDimension))
		generic(s, free, plan.Goal{}.Task(overQ.Knowing(fibre(s.Meter, a, algebra.Coef{}))))
	})
	s.Spawn(func(s *run.Step) {
		for _, t := range torsionPrimes(s, a, free) {
			s.Spawn(func(s *run.Step) {
				if !t.power.Equal(t.prime) {
					special(s, a, t, minDimension)
					return
				}
				// The torsion at p is killed by p and meets its multiples in 0, so it lies in the fibre.
				s.Doing("components modulo "+t.prime.String(), algebra.Terms(gens))
				torsion := images(r, gens, t.prime).Ideal(s.Meter).Span(s.Meter, images(r, free.Basis(), t.prime).Gens...)
				overPrime(r, t.prime, tree.Within(torsion, minDimension))(s)
			})
		}
	})
}

// lifted returns the tasks over a field, with each ideal that they report lifted to the integers.
func lifted(t run.Task, lift func(*run.Step, []algebra.Poly) *strong.Ideal) run.Task {
	return run.Part(run.Translate(t, func(s *run.Step, c decomp.Component) decomp.Component {
		prime := lift(s, c.Prime)
		switch {
		case !s.Primary:
			return describe(s.Meter, prime, nil)
		case slices.EqualFunc(c.Prime, c.Primary, algebra.Poly.Equal):
			return describe(s.Meter, prime, prime)
		}
		return describe(s.Meter, prime, lift(s, c.Primary))
	}))
}

// overPrime is lifted for tasks over F_p.
func overPrime(r *algebra.Ring, p algebra.Coef, t run.Task) run.Task {
	fibre := images(r, nil, p).Ring
	return lifted(t, func(s *run.Step, basis []algebra.Poly) *strong.Ideal {
		return preimage(s.Meter, r, ideal.FromBasis(fibre, basis))
	})
}

// generic reports the components of a torsion-free ideal, given the tasks that find them over Q.
// A component is contracted from its sum with that ideal, which has less torsion than its basis over Q alone.
func generic(s *run.Step, free *strong.Ideal, t run.Task) {
	s.Doing("components over Q", 0)
	lifted(t, func(s *run.Step, basis []algebra.Poly) *strong.Ideal {
		s.Doing("contraction from Q", algebra.Terms(basis))
		defer s.Time("contractions from Q")()
		return contract(s.Meter, free, basis)
	})(s)
}

// contract returns the contraction from Q of an ideal that contains the torsion-free one.
func contract(m *work.Meter, free *strong.Ideal, basis []algebra.Poly) *strong.Ideal {
	if slices.EqualFunc(fibre(m, free, algebra.Coef{}).Basis(), basis, algebra.Poly.Equal) {
		return free
	}
	return free.Add(m, basis...).TorsionFree(m)
}

// special reports the components whose primes contain t.prime. The module
// (a : p)/a holds the whole socle at each of them, and has no other associated
// prime. Its minimal primes get components, and the elements that lie in those
// still hold the socles at the rest.
func special(s *run.Step, a *strong.Ideal, t torsion, minDimension int) {
	defer s.Time("components over rational primes")()
	m := s.Meter
	s.Doing("primes modulo "+t.power.String(), algebra.Terms(a.Basis()))
	for rest := socleLayer(m, a, t); !rest.isZero(); {
		s.Doing("primes modulo "+t.power.String(), algebra.Terms(rest.top.Basis()))
		primes := primesOver(m, rest.annihilator(m), t.prime, minDimension)
		if len(primes) == 0 {
			return
		}
		for _, prime := range primes {
			s.AnnounceComponent(describe(m, prime, nil))
			s.Doing("component modulo "+t.power.String(), algebra.Terms(prime.Basis()))
			var primary *strong.Ideal
			if primary, rest = rest.separate(m, prime); !s.Primary {
				primary = nil
			}
			s.Report(describe(m, prime, primary))
		}
	}
}

// primesOver returns the minimal primes of a in the fibre over p, which may be 0, of at least a dimension.
func primesOver(m *work.Meter, a *strong.Ideal, p algebra.Coef, minDimension int) []*strong.Ideal {
	var primes []*strong.Ideal
	for _, prime := range minprimes.Within(m, fibre(m, a, p), inFibreOver(p, minDimension)) {
		primes = append(primes, preimage(m, a.Ring(), prime))
	}
	return primes
}

// minimalPrimes uses that a minimal prime is associated, so that the rational
// prime in it divides zero.
func minimalPrimes(m *work.Meter, a *strong.Ideal, minDimension int) []*strong.Ideal {
	generic := primesOver(m, a, algebra.Coef{}, minDimension)
	primes := slices.Clone(generic)
	for _, t := range torsionOf(m, a, a.TorsionFree(m)) {
		for _, prime := range primesOver(m, a, t.prime, minDimension) {
			if !slices.ContainsFunc(generic, func(q *strong.Ideal) bool { return prime.Includes(m, q) }) {
				primes = append(primes, prime)
			}
		}
	}
	return primes
}

// MinimalPrimes reports the minimal primes of a that have at least a dimension, each as its own component.
func MinimalPrimes(a *strong.Ideal, minDimension int) run.Task {
	return func(s *run.Step) {
		s.Doing("minimal primes", algebra.Terms(a.Basis()))
		defer s.Time("minimal primes")()
		for _, prime := range minimalPrimes(s.Meter, a, minDimension) {
			c := describe(s.Meter, prime, nil)
			if s.Primary {
				c.Primary = c.Prime
			}
			s.Report(c)
		}
	}
}

// Radical returns the radical of a.
func Radical(m *work.Meter, a *strong.Ideal) *strong.Ideal {
	radical := strong.New(m, a.Ring(), a.Ring().One())
	for _, prime := range minimalPrimes(m, a, 0) {
		radical = radical.IntersectOver(m, prime, a)
	}
	return radical
}

// Assemble returns the complete result with the components that a task reported.
func Assemble(m *work.Meter, r *algebra.Ring, found []decomp.Component, hasPrimary bool) decomp.Result {
	primes := make([]*strong.Ideal, len(found))
	for i, c := range found {
		primes[i] = strong.FromBasis(r, c.Prime)
	}
	result := decomp.Arrange(found, inclusions(m, primes), hasPrimary)
	for i, c := range result.Components {
		if hasPrimary && c.Level == 1 {
			result.Components[i].Multiplicity = length(m, strong.FromBasis(r, c.Primary), strong.FromBasis(r, c.Prime))
		}
	}
	return result
}

func inclusions(m *work.Meter, primes []*strong.Ideal) [][]int {
	below := make([][]int, len(primes))
	for i, p := range primes {
		for j, q := range primes {
			if i != j && p.Includes(m, q) {
				below[i] = append(below[i], j)
			}
		}
	}
	return below
}
