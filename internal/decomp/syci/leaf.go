package syci

import (
	"slices"

	"primdec/internal/decomp"
	"primdec/internal/decomp/local"
	"primdec/internal/decomp/minprimes"
	"primdec/internal/gb/ideal"
)

// leaf is one round of Algorithm 6 on the piece. The minimal primes of the
// module are associated. Each gets its component, and the next round takes
// the submodule of the elements that vanish at all of them.
func (p piece) leaf(s *decomp.Step) {
	base := p.module.Base
	if !base.LeadSupport().Meets(p.module.Killers.Complement()) {
		// The module is torsion-free over the ring of the other variables.
		p.component(s, ideal.OfVariables(base.Ring(), p.module.Killers))
		return
	}
	stop := s.Notes().Time("minimal primes")
	factors := p.module.Filtration(s.Meter)
	slices.SortFunc(factors, (*ideal.Ideal).Compare)
	factors = slices.CompactFunc(factors, (*ideal.Ideal).Equal)
	primes := minprimes.Of(s.Meter, factors...)
	stop()
	p.peel(s, primes, p.noneEmbedded || noneEmbedded(s, factors, primes))
}

// noneEmbedded looks for a cheap proof that a module with the given filtration
// has no associated prime beyond its minimal primes.
func noneEmbedded(s *decomp.Step, factors, primes []*ideal.Ideal) bool {
	if len(factors) == 1 && factors[0].HasSquareFreeLeads() {
		return true
	}
	top := 0
	for _, prime := range primes {
		top = max(top, prime.Dimension(s.Meter))
	}
	return !slices.ContainsFunc(factors, func(a *ideal.Ideal) bool {
		return !slices.ContainsFunc(primes, a.Equal) &&
			(a.Dimension(s.Meter) < top || !a.IsEvidentlyUnmixed(s.Meter))
	})
}

// peel finds the components of the minimal primes of the module, and then,
// unless last, goes on with what is left of it.
func (p piece) peel(s *decomp.Step, primes []*ideal.Ideal, last bool) {
	defer s.Notes().Time("localisations")()
	m, base := s.Meter, p.module.Base
	var hard, kernels []*ideal.Ideal
	for _, prime := range primes {
		isolated := !prime.Contains(m, p.module.Gens...)
		var primary *ideal.Ideal
		switch {
		case last && !s.Primary:
		case last && len(primes) == 1:
			hard = append(hard, prime)
			continue
		case isolated && (base.Equal(prime) || local.IsSmooth(m, base, prime)):
			primary = prime
		case isolated && prime.Dimension(m) == 0:
			primary = local.AtPoint(m, base, prime)
		default:
			hard = append(hard, prime)
			continue
		}
		kernels = append(kernels, primary)
		s.Spawn(func(s *decomp.Step) { p.emit(s, prime, primary) })
	}
	for i, localized := range local.Localize(m, base, hard, primes, last) {
		part := p
		part.module = p.module.Modulo(m, localized)
		kernels, last = append(kernels, localized), last || localized == base
		s.Spawn(func(s *decomp.Step) { part.component(s, hard[i]) })
	}
	if !last {
		s.Spawn(func(s *decomp.Step) { p.remainder(s, kernels) })
	}
}

func (p piece) remainder(s *decomp.Step, kernels []*ideal.Ideal) {
	stop := s.Notes().Time("remainders")
	for _, kernel := range kernels {
		p.module = p.module.Within(s.Meter, kernel)
	}
	stop()
	if !p.module.IsZero() {
		p.expand(s)
	}
}

// component reports the only associated prime of the piece.
func (p piece) component(s *decomp.Step, prime *ideal.Ideal) {
	var primary *ideal.Ideal
	if s.Primary {
		stop := s.Notes().Time("components")
		primary = local.Component(s.Meter, p.module, prime)
		stop()
	}
	p.emit(s, prime, primary)
}

func (p piece) emit(s *decomp.Step, prime, primary *ideal.Ideal) {
	defer s.Notes().Time("lifting")()
	lifted := p.lift(s.Meter, prime)
	if !s.Primary || primary.Equal(prime) {
		s.Emit(lifted, lifted)
	} else {
		s.Emit(lifted, p.lift(s.Meter, primary))
	}
}
