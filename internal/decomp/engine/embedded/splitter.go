package embedded

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// smallModule is the number of terms in the relations below which a further split saves nothing.
var smallModule = rare.Choose(60, 0)

// splitter returns the form to split on, or zero for none. It never bears on the primes.
//
// On either side of it the work comes to an end. A linear form removes a variable from the half with it, and any other
// makes the annihilator larger. The half without it has fewer loci or, if it was an entry, fewer generators.
func (p piece) splitter(m *work.Meter) algebra.Poly {
	if algebra.Terms(p.Base.Basis()) < smallModule {
		return p.Base.Ring().Zero()
	}
	f := commonest(m, p.loci, func(f algebra.Poly) bool { return p.IsKilledBy(m, f) })
	if f.Degree() != 1 {
		if entry := p.linearEntry(m); !entry.IsZero() {
			return entry
		}
	}
	return f
}

// commonest returns the basis element that lies in the most of the primes for its size, or zero if all are useless.
func commonest(m *work.Meter, primes []*ideal.Ideal, useless func(algebra.Poly) bool) (best algebra.Poly) {
	var polys []algebra.Poly
	for _, prime := range primes {
		polys = append(polys, prime.Basis()...)
	}
	most, bestSize := 0, 1
	for _, f := range ideal.Distinct(polys) {
		size := f.Len() * f.Degree() * f.Degree()
		if len(primes)*bestSize <= most*size {
			continue
		}
		count := 0
		for _, prime := range primes {
			if prime.Contains(m, f) {
				count++
			}
		}
		if count*bestSize > most*size && !useless(f) {
			best, most, bestSize = f, count, size
		}
	}
	return best
}

// linearEntry returns the linear form that is, but for units and powers, most often an entry of a short relation; or zero.
func (p piece) linearEntry(m *work.Meter) (best algebra.Poly) {
	if len(p.Gens) == 1 {
		return best
	}
	scores, top := map[string]int{}, 0
	for _, f := range p.Base.Basis() {
		m.Tick(8 * f.Len())
		for _, entry := range p.Entries(f) {
			if entry.IsZero() {
				continue
			}
			form := ideal.WithoutFactors(m, entry, p.Units).Normalized()
			if vars := form.Support().List(); form.Len() == 1 && len(vars) == 1 {
				form = form.Ring().Var(vars[0])
			}
			if form.Degree() != 1 {
				continue
			}
			key := form.String()
			scores[key] += 1 + 1<<30/(f.Len()*form.Len())>>entry.Degree()
			if scores[key] > top {
				best, top = form, scores[key]
			}
		}
	}
	return best
}
