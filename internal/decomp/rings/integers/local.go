package integers

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/strong"
)

// hull returns the primary component of a at its radical, a prime that contains
// a rational prime.
func hull(m *work.Meter, a, prime *strong.Ideal) *strong.Ideal {
	reduced := ownFibre(m, prime)
	if liesInFibre(a) {
		return preimage(m, a.Ring(), ownFibre(m, a).ContractAt(m, reduced))
	}
	// The quotient by a has a filtration with the quotients by these. Where
	// they have no torsion over F_p[U], it has none over Z[U] localised at p.
	p, layers := prime.Characteristic(), []*ideal.Ideal{}
	for b := a; !b.Characteristic().IsOne(); b = b.Quotient(m, a.Ring().Constant(p)) {
		layers = append(layers, fibre(m, b, p))
	}
	units := ideal.OverBestSet(m, reduced.IndependentSets(m, layers[0]), func(set algebra.VarSet) (units []algebra.Poly) {
		for _, layer := range layers {
			units = append(units, layer.Extend(m, set).Denominators(m)...)
		}
		return units
	})
	return a.Saturate(m, balanced(a.Ring(), ideal.Distinct(units))...)
}

// A module is top/base, for ideals with base inside top.
type module struct{ base, top *strong.Ideal }

// socleLayer returns (a : p)/a, for a torsion prime p. It meets the floor a + (p^e)
// only in 0, so it is held as a submodule of the quotient by that, where no coefficient grows.
func socleLayer(m *work.Meter, a *strong.Ideal, t torsion) module {
	r := a.Ring()
	floor := a.Add(m, r.Constant(t.power))
	return module{floor, floor.Add(m, a.Quotient(m, r.Constant(t.prime)).Basis()...)}
}

// killedBy returns the submodule of R/a that the polynomials annihilate.
func killedBy(m *work.Meter, a *strong.Ideal, polys ...algebra.Poly) module {
	return module{a, a.Quotient(m, polys...)}
}

func (s module) isZero() bool { return s.top.Equal(s.base) }

// within returns the submodule of the elements in b, which contains the base.
func (s module) within(m *work.Meter, b *strong.Ideal) module {
	if liesInFibre(s.base) {
		p := s.base.Characteristic()
		return module{s.base, preimage(m, s.base.Ring(), fibre(m, s.top, p).Intersect(m, fibre(m, b, p)))}
	}
	return module{s.base, s.top.IntersectOver(m, b, s.base)}
}

func (s module) annihilator(m *work.Meter) *strong.Ideal {
	if liesInFibre(s.base) {
		return preimage(m, s.base.Ring(), ownFibre(m, s.base).Quotient(m, fibre(m, s.top, s.base.Characteristic()).Basis()...))
	}
	return s.base.Quotient(m, s.top.Basis()...)
}

// isSupportedAt builds up a polynomial outside the prime that kills the generators, for as long as there is one.
func (s module) isSupportedAt(m *work.Meter, prime *strong.Ideal) bool {
	unit := s.base.Ring().One()
	for _, g := range s.top.Basis() {
		m.Tick(unit.Len() * g.Len())
		killers := s.base.Quotient(m, unit.Mul(g)).Basis()
		at := slices.IndexFunc(killers, func(f algebra.Poly) bool { return !prime.Contains(m, f) })
		if at < 0 {
			return true
		} else if !killers[at].IsConstant() {
			unit = s.base.NormalForm(m, unit.Mul(killers[at]))
		}
	}
	return false
}

// separate returns a primary ideal over the base for a minimal prime of s, such
// that the elements of s in it vanish at that prime, and those elements. High
// powers of the prime's generators will do, by the lemma of Artin and Rees.
func (s module) separate(m *work.Meter, prime *strong.Ideal) (*strong.Ideal, module) {
	floor, gens := s.base, prime.Basis()[1:]
	powers := slices.Clone(gens)
	for exponent := 1; ; {
		primary := hull(m, floor.Add(m, powers...), prime)
		if rest := s.within(m, primary); !rest.isSupportedAt(m, prime) {
			return primary, rest
		}
		for range 1 + exponent/4 {
			exponent++
			for i, f := range gens {
				m.Tick(f.Len() * powers[i].Len())
				powers[i] = floor.NormalForm(m, powers[i].Mul(f))
			}
		}
	}
}
