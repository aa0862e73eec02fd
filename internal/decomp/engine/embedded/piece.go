package embedded

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/local"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/gb/graded"
	"primdec/internal/gb/ideal"
)

// A piece is a module within a region. It holds the whole socle of R/I at each of its associated primes.
type piece struct {
	graded.Module
	region *region
	// loci are primes of forms, one of which lies in each of its primes that is wanted.
	loci []*ideal.Ideal
}

func (p piece) isEmpty() bool { return p.IsZero() || len(p.loci) == 0 }

// minDimension returns the least dimension of a locus that has a wanted prime, or 0 if all have.
func (p piece) minDimension() int {
	if p.region.input.MinDimension <= 0 {
		return 0
	}
	return p.region.input.MinDimension + p.region.chart.Solved() + p.Padding()
}

// with returns the piece of the primes that contain a form, and the generators of its module in that of p.
func (p piece) with(m *work.Meter, f algebra.Poly) (with piece, kernel []algebra.Poly) {
	with = piece{region: p.region}
	with.Module, kernel = p.Annihilated(m, f)
	if with.IsZero() {
		return with, kernel
	}
	for _, locus := range p.loci {
		sum := ideal.New(m, locus.Ring(), algebra.Map(append(slices.Clone(locus.Basis()), f), with.Reduced)...)
		with.loci = append(with.loci, minprimes.Within(m, sum, ideal.Scope{NonZero: with.Units, MinDimension: with.minDimension()})...)
	}
	with.loci = minprimes.Minimal(m, with.loci)
	return with, kernel
}

// avoiding drops the loci that contain a form, which is to become a unit.
func (p piece) avoiding(m *work.Meter, f algebra.Poly) piece {
	p.loci = slices.DeleteFunc(slices.Clone(p.loci), func(locus *ideal.Ideal) bool { return locus.Contains(m, f) })
	return p
}

// localise inverts the units of the region in its first piece.
func (p piece) localise(s *run.Step) {
	stop := s.Time("modules")
	for _, unit := range p.region.units {
		if p.isEmpty() {
			break
		}
		f := p.Form(unit)
		p = p.avoiding(s.Meter, f)
		if !p.isEmpty() {
			p.Module = p.Without(s.Meter, f, p.Kernel(s.Meter, f)).Pruned(s.Meter)
		}
	}
	stop()
	p.expand(s)
}

// expand splits the piece on a form, or treats it as a leaf.
func (p piece) expand(s *run.Step) {
	if p.isEmpty() {
		return
	}
	s.Doing("embedded primes", algebra.Terms(p.Base.Basis()))
	defer s.Time("modules")()
	p.Module = p.Pruned(s.Meter)
	f := p.splitter(s.Meter)
	if f.IsZero() {
		p.leaf(s)
		return
	}
	with, kernel := p.with(s.Meter, f)
	s.Spawn(with.expand)
	if without := p.avoiding(s.Meter, f); !without.isEmpty() {
		s.Spawn(func(s *run.Step) {
			stop := s.Time("modules")
			without.Module = without.Without(s.Meter, f, kernel)
			stop()
			without.expand(s)
		})
	}
}

// leaf leaves the primes of a small module to the split tree.
func (p piece) leaf(s *run.Step) {
	m, r := s.Meter, p.region
	for _, c := range run.Inline(m, tree.Within(p.Subquotient, max(0, p.minDimension()-len(p.Killers.List()))), false) {
		small := ideal.FromBasis(p.Base.Ring(), c.Prime)
		if !slices.ContainsFunc(p.loci, func(locus *ideal.Ideal) bool { return small.Includes(m, locus) }) {
			continue
		}
		switch prime := r.chart.Lift(m, p.Prime(m, small)); {
		case slices.ContainsFunc(r.minimal, prime.Equal):
		case s.Primary:
			s.Announce(prime)
			s.Spawn(func(s *run.Step) { p.component(s, small, prime) })
		default:
			s.Emit(prime, nil)
		}
	}
}

// component reports an embedded prime, which is small in the variables of the piece.
func (p piece) component(s *run.Step, small, prime *ideal.Ideal) {
	s.Doing("component", algebra.Terms(prime.Basis()))
	defer s.Time("components")()
	socle := local.Socle{Gens: p.region.input.Gens, Prime: prime}
	socle.Elements, socle.Rank = p.SocleAt(s.Meter, small)
	s.Emit(prime, socle.Component(s.Meter))
}
