package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
)

// A Subquotient is the module (Gens + Base)/Base, a submodule of the quotient
// ring. Its generators need not be a basis of anything.
type Subquotient struct {
	Base *Ideal
	// Gens are non-zero normal forms modulo Base; the zero module has none.
	Gens []algebra.Poly
	// Killers are variables that are known to annihilate the module. Each one
	// spares most of the pairs in a computation.
	Killers algebra.VarSet
	// Killing are further polynomials that do. Their leading monomials serve likewise.
	Killing []algebra.Poly

	span *span
}

// Span returns the submodule of the quotient ring that the polynomials generate.
func (a *Ideal) Span(m *work.Meter, gens ...algebra.Poly) Subquotient {
	return Subquotient{Base: a, Gens: a.Remainders(m, gens), Killers: a.Ring().Set()}
}

// IsZero reports whether s is the zero module.
func (s Subquotient) IsZero() bool { return len(s.Gens) == 0 }

// Modulo returns the image of s in the quotient by b, which contains s.Base.
func (s Subquotient) Modulo(m *work.Meter, b *Ideal) Subquotient {
	if b == s.Base {
		return s
	}
	s.Base, s.Gens = b, b.Remainders(m, s.Gens)
	return s.withSum(m, nil)
}

// Localized returns s modulo what a power of f annihilates. The base grows by
// just that, unless s is the whole ring.
func (s Subquotient) Localized(m *work.Meter, f algebra.Poly) Subquotient {
	if !s.IsZero() && s.Gens[0].IsConstant() {
		return s.Modulo(m, s.Base.Saturate(m, f))
	}
	for !s.IsZero() {
		torsion := s.KilledBy(m, f)
		if torsion.IsZero() {
			break
		}
		s = s.Modulo(m, torsion.Ideal(m)).withSum(m, s.knownSum())
	}
	return s
}

// Trimmed returns s with its generators reduced by one another, and divided by
// the given variables where possible. Those must be no zero divisors modulo
// the base; the module grows only by what they multiply into it.
func (s Subquotient) Trimmed(m *work.Meter, invertible algebra.VarSet) Subquotient {
	module := gb.Module{Ring: s.Base.Ring(), Modulo: []*gb.Basis{s.Base.basis}, Invertible: invertible, Collect: 1}
	for _, g := range s.Base.divided(m, s.Gens) {
		module.Rows = append(module.Rows, gb.Row{{Poly: g}})
	}
	s.Gens = collected(m, module)
	return s
}

// IsKilledBy reports whether f annihilates s.
func (s Subquotient) IsKilledBy(m *work.Meter, f algebra.Poly) bool {
	// Nearly always the first generator decides.
	return s.IsZero() || s.Base.Contains(m, f.Mul(s.Gens[0])) && s.Base.Contains(m, algebra.Map(s.Gens[1:], f.Mul)...)
}

func collected(m *work.Meter, module gb.Module) []algebra.Poly {
	var gens []algebra.Poly
	for _, row := range gb.Submodule(m, module, 1) {
		gens = append(gens, row[0].Poly.Normalized())
	}
	return Distinct(gens)
}

// KilledBy returns the submodule 0 : f.
func (s Subquotient) KilledBy(m *work.Meter, f algebra.Poly) Subquotient {
	return s.kernel(m, multiplication{f: f, target: s.Base, nested: true}).knowing(f)
}

// knowing notes that f annihilates s.
func (s Subquotient) knowing(f algebra.Poly) Subquotient {
	if v, ok := f.AsVar(); ok {
		s.Killers = s.Killers.With(v)
	} else {
		s.Killing = append(slices.Clip(s.Killing), f)
	}
	return s
}

// Socle returns the submodule that all the polynomials annihilate, and whether that is all of s.
func (s Subquotient) Socle(m *work.Meter, polys []algebra.Poly) (socle Subquotient, whole bool) {
	var open []algebra.Poly
	for _, f := range polys {
		if v, ok := f.AsVar(); ok && s.Killers[v] || slices.ContainsFunc(s.Killing, f.Equal) {
			continue
		}
		if s.IsKilledBy(m, f) {
			s = s.knowing(f)
		} else {
			open = append(open, f)
		}
	}
	for i, f := range open {
		if i > 0 && s.IsKilledBy(m, f) {
			s = s.knowing(f)
		} else {
			s = s.KilledBy(m, f)
		}
	}
	return s, len(open) == 0
}

// Within returns the submodule of the elements that lie in b, which contains s.Base.
func (s Subquotient) Within(m *work.Meter, b *Ideal) Subquotient {
	return s.kernel(m, multiplication{f: s.Base.Ring().One(), target: b, nested: b == s.Base})
}

// Avoids reports whether no non-zero element lies in b, which contains s.Base.
// It stops at the first that does.
func (s Subquotient) Avoids(m *work.Meter, b *Ideal) bool {
	return s.kernel(m, multiplication{f: s.Base.Ring().One(), target: b, nested: b == s.Base, firstOnly: true}).IsZero()
}

// Filtration returns proper ideals A_i such that s has a filtration with the
// factors R/A_i, one generator at a time. So its support is the union of
// theirs, and its associated primes are among theirs.
func (s Subquotient) Filtration(m *work.Meter) []*Ideal { return s.FiltrationOfSum(m, s.Gens) }

// FiltrationOfSum is Filtration for the direct sum of the submodules that the lists generate.
func (s Subquotient) FiltrationOfSum(m *work.Meter, summands ...[]algebra.Poly) []*Ideal {
	r := s.Base.Ring()
	if s.Gens[0].IsConstant() {
		return []*Ideal{s.Base}
	}
	annihilating := s.Base
	if slices.Contains(s.Killers, true) || len(s.Killing) > 0 {
		annihilating = OfVariables(r, s.Killers).Add(m, slices.Concat(s.Killing, s.Base.Basis())...)
	}
	var factors []*Ideal
	for _, gens := range summands {
		for below, rest := s.Base, gens; len(rest) > 0; {
			cyclic := Subquotient{Base: annihilating, Gens: []algebra.Poly{r.One()}, Killers: s.Killers, Killing: s.Killing}
			factors = append(factors, cyclic.kernel(m, multiplication{f: rest[0], target: below, nested: below == s.Base}).Ideal(m))
			if len(rest) > 1 {
				below = below.Add(m, rest[0])
			}
			rest = below.Remainders(m, rest[1:])
		}
	}
	slices.SortFunc(factors, (*Ideal).Compare)
	return slices.CompactFunc(factors, (*Ideal).Equal)
}

// Annihilator returns the ideal Base : Gens.
func (s Subquotient) Annihilator(m *work.Meter) *Ideal {
	r := s.Base.Ring()
	// Each generator cuts down the elements that annihilate those before it.
	found := s.Base.Span(m, r.One())
	for _, g := range s.Gens {
		found = found.kernel(m, multiplication{f: g, target: s.Base, nested: true})
	}
	return found.Ideal(m)
}

// Quotient returns the ideal a : (polys).
func (a *Ideal) Quotient(m *work.Meter, polys ...algebra.Poly) *Ideal {
	return a.Span(m, polys...).Annihilator(m)
}

// Intersect returns the intersection of a and b.
func (a *Ideal) Intersect(m *work.Meter, b *Ideal) *Ideal {
	switch {
	case b.Includes(m, a):
		return a
	case a.Includes(m, b):
		return b
	case algebra.Terms(a.Basis()) < algebra.Terms(b.Basis()):
		a, b = b, a
	}
	// The first column extends the larger basis by the smaller.
	s := Subquotient{Base: FromBasis(a.Ring(), nil), Gens: b.Basis()}
	return s.withSum(m, b).Within(m, a).Ideal(m)
}
