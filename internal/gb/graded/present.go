package graded

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// A presentation has monic generators of a submodule, by rising degree, and relations among the names for them.
type presentation struct{ gens, relations []algebra.Poly }

// A submodule is some generators in a module over a prime field, with the Hilbert series of their span.
type submodule struct {
	gens   []algebra.Poly
	series staircase.Series
}

// Annihilated returns the submodule 0 : f, for a form that is not zero. kernel has its generators in u.
func (u Module) Annihilated(m *work.Meter, f algebra.Poly) (sub Module, kernel []algebra.Poly) {
	var linear []algebra.Poly
	if f.Degree() == 1 {
		linear = []algebra.Poly{f}
	}
	p := u.present(m, f, func(image Module, f algebra.Poly) presentation {
		return image.related(m, image.kernel(m, f), ideal.Images(f.Ring(), linear))
	})
	return u.sub(m, p, linear), p.gens
}

// Kernel returns generators of 0 : f.
func (u Module) Kernel(m *work.Meter, f algebra.Poly) []algebra.Poly {
	return u.present(m, f, func(image Module, f algebra.Poly) presentation { return presentation{gens: image.kernel(m, f).gens} }).gens
}

// spanned returns the submodule that some of the names generate.
func (u Module) spanned(m *work.Meter, names []algebra.Poly) Module {
	return u.sub(m, u.present(m, u.Base.Ring().Zero(), func(image Module, _ algebra.Poly) presentation {
		gens := ideal.Images(image.Base.Ring(), names)
		return image.related(m, submodule{gens, image.series(m).Minus(image.extending().SeriesWith(m, gens))}, nil)
	}), nil)
}

// present returns what find gives, within 0 : f. Over Q it is found modulo primes.
//
// Let the prime divide no leading coefficient of the relations, so that each degree of the module M is free over
// the integers localised there. A candidate is accepted if f annihilates its generators and its relations
// hold: it then maps to M, and modulo the prime it does so injectively. By Nakayama's lemma in each degree the map
// itself is injective; and it is onto 0 : f if it is so modulo the prime.
func (u Module) present(m *work.Meter, f algebra.Poly, find func(image Module, f algebra.Poly) presentation) (p presentation) {
	r := u.Base.Ring()
	if !r.Field.IsRationals() {
		return find(u, f)
	}
	var count int
	ideal.GuessPolys(m, r,
		func(modular *algebra.Ring) ([]algebra.Poly, bool) {
			base, ok := u.Base.Image(modular.Field)
			g, _ := f.Image(modular)
			if !ok || !f.IsZero() && (g.IsZero() || !slices.Equal(g.Exp(0), f.Exp(0))) {
				return nil, false
			}
			found := find(Module{Subquotient: ideal.Subquotient{Base: base, Gens: ideal.Images(base.Ring(), u.Gens), Killers: u.Killers}}, g)
			count = len(found.gens)
			return slices.Concat(found.gens, found.relations), true
		},
		func(polys []algebra.Poly) bool {
			p = presentation{algebra.Map(polys[:count], algebra.Poly.Monic), polys[count:]}
			if count == 0 {
				return true
			}
			free := Module{Subquotient: ideal.Subquotient{Gens: namesFor(p.gens)}}
			return u.Base.Contains(m, algebra.Map(p.gens, f.Mul)...) &&
				u.Base.Contains(m, algebra.Map(p.relations, func(g algebra.Poly) algebra.Poly { return combine(m, free.Entries(g), p.gens) })...)
		})
	return p
}

// series returns the Hilbert series of the ring modulo the relations.
func (u Module) series(m *work.Meter) staircase.Series { return staircase.SeriesOf(m, u.Base.Leads()) }

// seriesOfRest returns the part of that which is not the module's: that of the monomials which no name divides.
func (u Module) seriesOfRest(m *work.Meter) staircase.Series {
	return staircase.SeriesOf(m, leadsOf(u.Gens))
}

func leadsOf(polys []algebra.Poly) []algebra.Exponents {
	leads := make([]algebra.Exponents, len(polys))
	for i, f := range polys {
		leads[i] = f.Exp(0)
	}
	return leads
}

// extending prepares for adding elements that the forms annihilate.
func (u Module) extending(forms ...algebra.Poly) f4.Graded {
	return f4.Graded{Known: u.Base.Basis(), Killers: u.Killers, Spared: leadsOf(forms)}
}

// kernel returns 0 : f over a prime field. Its series is that of M less that of f*M, shifted; and
// M/fM is quickly known. So the kernel is computed only as far as it has generators.
func (u Module) kernel(m *work.Meter, f algebra.Poly) submodule {
	whole, multiples := u.series(m), algebra.Map(u.Gens, f.Mul)
	series := whole.Minus(u.seriesOfRest(m)).Plus(-1, -f.Degree(), whole.Minus(u.extending().SeriesWith(m, multiples)))
	if series.IsZero() {
		return submodule{}
	}
	rows := f4.Kernel{Modulo: [2][]algebra.Poly{u.Base.Basis(), u.Base.Basis()}, Nested: true, Killers: u.Killers}
	for i, name := range u.Gens {
		rows.Rows = append(rows.Rows, [2]algebra.Poly{multiples[i], name})
	}
	gens, _ := u.extending(f).Fill(m, whole.Minus(series), rows.ByDegree(m, f.Ring(), f.Degree()))
	return submodule{gens, series}
}

// related finds the relations of a submodule over a prime field, but for those by which the linear forms annihilate it.
func (u Module) related(m *work.Meter, s submodule, linear []algebra.Poly) presentation {
	if len(s.gens) == 0 {
		return presentation{}
	}
	free := named(m, namesFor(s.gens), linear...)
	rows := f4.Kernel{Modulo: [2][]algebra.Poly{u.Base.Basis(), free.Base.Basis()}, Killers: u.Killers, Spared: leadsOf(linear)}
	for i, g := range s.gens {
		rows.Rows = append(rows.Rows, [2]algebra.Poly{g, free.Gens[i]})
	}
	shift := s.gens[0].Degree() - free.Gens[0].Degree()
	target := free.seriesOfRest(m).Plus(1, -shift, s.series)
	relations, _ := free.extending(linear...).Fill(m, target, rows.ByDegree(m, u.Base.Ring(), shift))
	return presentation{s.gens, relations}
}
