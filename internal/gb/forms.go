package gb

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/modular"
)

// NormalForms returns the normal form of each polynomial.
func NormalForms(m *work.Meter, b *Basis, polys []algebra.Poly) (forms []algebra.Poly) {
	if dividesSparsely(m, b, func() { forms = b.NormalForms(m, polys) }) {
		return forms
	}
	forms, scales := divideDensely(m, b, polys)
	for i, scale := range scales {
		m.Tick(forms[i].Len() * (20 + scale.Bits()))
		forms[i] = forms[i].Scale(b.Ring.Field.Inv(scale))
	}
	return forms
}

// Remainders returns the non-zero normal forms of the polynomials, normalised.
func Remainders(m *work.Meter, b *Basis, polys []algebra.Poly) (forms []algebra.Poly) {
	if dividesSparsely(m, b, func() { forms = b.Remainders(m, polys) }) {
		return forms
	}
	forms, _ = divideDensely(m, b, polys)
	return algebra.Map(slices.DeleteFunc(forms, algebra.Poly.IsZero), func(f algebra.Poly) algebra.Poly {
		m.Tick(f.Len() * (4 + f.Bits()/16))
		return f.Normalized()
	})
}

// FirstOutside returns the index of the first polynomial that is not in the ideal, or -1.
func FirstOutside(m *work.Meter, b *Basis, polys []algebra.Poly) (first int) {
	if dividesSparsely(m, b, func() { first = b.FirstOutside(m, polys) }) {
		return first
	}
	if !b.Ring.Field.IsRationals() {
		forms, _ := divideDensely(m, b, polys)
		return slices.IndexFunc(forms, func(f algebra.Poly) bool { return !f.IsZero() })
	}
	nonZero := slices.DeleteFunc(slices.Clone(polys), algebra.Poly.IsZero)
	if first = modular.FirstOutside(m, algebra.Map(b.Polys, algebra.Poly.Normalized), algebra.Map(nonZero, algebra.Poly.Normalized)); first < 0 {
		return first
	}
	return slices.IndexFunc(polys, nonZero[first].Equal)
}

// divideDensely returns the normal forms, over Q each times its scale.
func divideDensely(m *work.Meter, b *Basis, polys []algebra.Poly) (forms []algebra.Poly, scales []algebra.Coef) {
	k, nonZero := b.Ring.Field, slices.DeleteFunc(slices.Clone(polys), algebra.Poly.IsZero)
	// A fibre of a basis is a basis, but not a normalised one.
	basis := algebra.Map(b.Polys, algebra.Poly.Normalized)
	if k.IsRationals() {
		integral := algebra.Map(nonZero, algebra.Poly.Normalized)
		forms, scales = modular.Remainders(m, basis, integral)
		for i, f := range nonZero {
			scales[i] = k.Mul(scales[i], k.Div(integral[i].Coef(0), f.Coef(0)))
		}
	} else {
		forms = f4.NormalForms(m, basis, nonZero)
	}
	for i, f := range polys {
		if !f.IsZero() {
			continue
		}
		if forms = slices.Insert(forms, i, f); k.IsRationals() {
			scales = slices.Insert(scales, i, algebra.One)
		}
	}
	return forms, scales
}
