package linear

import (
	"math/big"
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
	var residues []*big.Int
	modulus := big.NewInt(1)
	for i := 0; ; i++ {
		k := algebra.WordField(algebra.LargePrime(i))
		image, ok := o.Image(k)
		if !ok {
			continue
		}
		minimal := image.Orbit(m).Minimal
		if len(minimal) < len(residues) {
			continue
		}
		if len(minimal) > len(residues) {
			residues, modulus = make([]*big.Int, len(minimal)), big.NewInt(1)
		}
		combine(residues, modulus, minimal, k)
		m.Tick(len(residues) * modulus.BitLen() / 8)
		if orbit.Minimal = reconstruct(residues, modulus); orbit.Minimal == nil {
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

// combine extends residues and modulus by values in k: the Chinese remainder theorem.
func combine(residues []*big.Int, modulus *big.Int, values []algebra.Coef, k algebra.Field) {
	inverse := k.Inv(k.BigInt(modulus))
	for i, value := range values {
		if residues[i] == nil {
			residues[i] = new(big.Int)
		}
		step := k.Mul(k.Sub(value, k.BigInt(residues[i])), inverse)
		residues[i].Add(residues[i], new(big.Int).Mul(step.Num(), modulus))
	}
	modulus.Mul(modulus, k.Characteristic())
}

// margin is the number of bits by which a fraction must be shorter than the
// modulus to be worth an exact check.
const margin = 24

// reconstruct returns small fractions with the given residues, or nil. They
// mostly share their denominators, so each is first multiplied by those found.
func reconstruct(residues []*big.Int, modulus *big.Int) []algebra.Coef {
	fractions := make([]algebra.Coef, len(residues))
	den := big.NewInt(1)
	for i, residue := range slices.Backward(residues) {
		r0, r1 := new(big.Int).Set(modulus), new(big.Int).Mul(residue, den)
		r1.Mod(r1, modulus)
		t0, t1, q := new(big.Int), big.NewInt(1), new(big.Int)
		for r1.BitLen()+t1.BitLen()+margin > modulus.BitLen() {
			if r1.Sign() == 0 {
				return nil
			}
			q.QuoRem(r0, r1, r0)
			t0.Sub(t0, q.Mul(q, t1))
			r0, r1, t0, t1 = r1, r0, t1, t0
		}
		den.Mul(den, t1)
		fractions[i] = rationals.Div(algebra.BigInteger(r1), algebra.BigInteger(den))
	}
	return fractions
}
