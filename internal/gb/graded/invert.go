package graded

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// Without returns the module without the associated primes that contain a form, which
// becomes a unit. kernel generates 0 : f.
func (u Module) Without(m *work.Meter, f algebra.Poly, kernel []algebra.Poly) Module {
	u.Units = append(slices.Clip(u.Units), f)
	for len(kernel) > 0 {
		u.Base = u.adding(m, kernel)
		if u.Base.Contains(m, u.Gens...) {
			u.Gens = nil
			return u
		}
		kernel = u.Kernel(m, f)
	}
	return u
}

// Pruned drops the generators that a relation gives in terms of the others, once the units are inverted.
func (u Module) Pruned(m *work.Meter) Module {
	for !u.IsZero() {
		kept := u.needed(m)
		if len(kept) == len(u.Gens) {
			break
		}
		u = u.spanned(m, kept)
	}
	return u
}

// needed returns the names that are left. No relation is used in which a name that has been dropped occurs.
func (u Module) needed(m *work.Meter) []algebra.Poly {
	dropped := make([]bool, len(u.Gens))
	for _, f := range u.Base.Basis() {
		m.Tick(8 * f.Len())
		last, usable := -1, true
		for i, entry := range u.Entries(f) {
			if !entry.IsZero() {
				usable = usable && !dropped[i]
				if usable && ideal.WithoutFactors(m, entry, u.Units).IsConstant() {
					last = i
				}
			}
		}
		if usable && last >= 0 {
			dropped[last] = true
		}
	}
	var kept []algebra.Poly
	for i, name := range u.Gens {
		if !dropped[i] {
			kept = append(kept, name)
		}
	}
	return kept
}
