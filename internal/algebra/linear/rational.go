package linear

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

var rationals = algebra.Rationals

// makePrimitive scales v to coprime integers and returns the factor that undoes this.
func makePrimitive(v []algebra.Coef) algebra.Coef {
	den := algebra.One
	for _, c := range v {
		if !c.IsInteger() {
			d := algebra.BigInteger(c.Den())
			den = rationals.Mul(den, algebra.QuoExact(d, algebra.GCD(den, d)))
		}
	}
	var content algebra.Coef
	for i, c := range v {
		if !den.IsOne() {
			v[i] = rationals.Mul(algebra.BigInteger(c.Num()), algebra.QuoExact(den, algebra.BigInteger(c.Den())))
		}
		if !content.IsOne() {
			content = algebra.GCD(content, v[i])
		}
	}
	if content.IsZero() {
		return algebra.One
	}
	for i := 0; !content.IsOne() && i < len(v); i++ {
		v[i] = algebra.QuoExact(v[i], content)
	}
	return rationals.Div(content, den)
}

// integral returns an integer operator, and the factor that turns it into o.
func (o Operator) integral() (Operator, algebra.Coef) {
	var values []algebra.Coef
	for _, entries := range o.Images {
		for _, e := range entries {
			values = append(values, e.Value)
		}
	}
	scale := makePrimitive(values)
	integral := Operator{rationals, make([][]Entry, len(o.Images))}
	for i, entries := range o.Images {
		for _, e := range entries {
			integral.Images[i], values = append(integral.Images[i], Entry{e.Index, values[0]}), values[1:]
		}
	}
	return integral, scale
}

// rationalOrbit reconstructs the minimal polynomial from its modular images,
// and evaluates the candidate exactly. That proves it: vectors that are
// independent modulo a prime are independent, so no lower degree will do.
func (o Operator) rationalOrbit(m *work.Meter) *Orbit {
	integral, scale := o.integral()
	orbit := &Orbit{powers: [][]algebra.Coef{o.firstUnitVector()}, scales: []algebra.Coef{algebra.One}}
	var residues Residues
	for i := 0; ; i++ {
		k := algebra.LargePrimes.Field(i)
		image, ok := o.Image(k)
		if !ok {
			continue
		}
		minimal := image.Orbit(m).Minimal
		if len(minimal) < residues.Len() {
			continue
		}
		if len(minimal) > residues.Len() {
			residues = Residues{}
		}
		residues.Add(m, minimal, k)
		if orbit.Minimal = residues.Fractions(m); orbit.Minimal == nil {
			continue
		}
		for last := len(orbit.powers) - 1; last+1 < len(orbit.Minimal); last++ {
			v := integral.apply(m, orbit.powers[last])
			factor := rationals.Mul(makePrimitive(v), rationals.Mul(scale, orbit.scales[last]))
			orbit.powers, orbit.scales = append(orbit.powers, v), append(orbit.scales, factor)
		}
		if !slices.ContainsFunc(orbit.Evaluate(m, orbit.Minimal), func(c algebra.Coef) bool { return !c.IsZero() }) {
			return orbit
		}
	}
}
