package linear

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
)

var rationals = algebra.Rationals

// makePrimitive scales v to coprime integers and returns the factor that undoes this.
func makePrimitive(v []algebra.Coef) algebra.Coef {
	den := clearDenominators(len(v), func(i int) *algebra.Coef { return &v[i] })
	var content algebra.Coef
	for i := 0; !content.IsOne() && i < len(v); i++ {
		content = algebra.GCD(content, v[i])
	}
	if content.IsZero() {
		return algebra.One
	}
	for i := 0; !content.IsOne() && i < len(v); i++ {
		v[i] = algebra.QuoExact(v[i], content)
	}
	return rationals.Div(content, den)
}

// SetImage sets image i to the vector with the given entries in the field.
func (o *Operator) SetImage(i int, entries []Entry) {
	o.Images[i] = entries
	if !o.Field.IsRationals() {
		return
	}
	if o.Denominators == nil {
		o.Denominators = slices.Repeat([]algebra.Coef{algebra.One}, len(o.Images))
	}
	o.Denominators[i] = ClearDenominators(entries)
}

// ClearDenominators multiplies rational entries by their least common denominator, and returns that.
func ClearDenominators(entries []Entry) algebra.Coef {
	return clearDenominators(len(entries), func(i int) *algebra.Coef { return &entries[i].Value })
}

func clearDenominators(n int, at func(int) *algebra.Coef) algebra.Coef {
	common := algebra.One
	for i := range n {
		if c := at(i); !c.IsInteger() {
			common = algebra.LCM(common, algebra.BigInteger(c.Den()))
		}
	}
	for i := 0; !common.IsOne() && i < n; i++ {
		c := at(i)
		*c = rationals.Mul(algebra.BigInteger(c.Num()), algebra.QuoExact(common, algebra.BigInteger(c.Den())))
	}
	return common
}

// integral returns an integer operator, and the factor that turns it into o.
func (o Operator) integral() (Operator, algebra.Coef) {
	weights := make([]algebra.Coef, len(o.Images))
	for i, d := range o.Denominators {
		weights[i] = rationals.Inv(d)
	}
	scale := makePrimitive(weights)
	integral := Operator{Field: rationals, Images: make([][]Entry, len(o.Images))}
	for i, entries := range o.Images {
		for _, e := range entries {
			integral.Images[i] = append(integral.Images[i], Entry{e.Index, rationals.Mul(e.Value, weights[i])})
		}
	}
	return integral, scale
}

// A Guess is the minimal polynomial of a rational operator as its images suggest
// it. Its degree is never too high.
type Guess struct {
	// Minimal is as in an Orbit.
	Minimal []algebra.Coef

	operator Operator
	residues lift.Residues
	primes   int
}

// Guess returns the first guess.
func (o Operator) Guess(m *work.Meter) *Guess {
	g := &Guess{operator: o}
	g.improve(m)
	return g
}

// improve takes in images until they suggest a polynomial. An image of the
// true degree is the true image, and none has a higher one.
func (g *Guess) improve(m *work.Meter) {
	for g.Minimal = nil; g.Minimal == nil; {
		k := lift.LargePrimes.Field(g.primes)
		g.primes++
		powers := g.operator.wordOrbit(m, k)
		if powers == nil {
			continue
		}
		minimal := powers.recurrence(m)
		if len(minimal) < g.residues.Len() || !IsZero(powers.Evaluate(m, minimal)) {
			continue
		}
		if len(minimal) > g.residues.Len() {
			g.residues = lift.Residues{}
		}
		g.residues.Add(m, minimal, k)
		g.Minimal = g.residues.Fractions(m)
	}
}

// Prove evaluates the guess exactly, and improves it until that gives zero.
func (g *Guess) Prove(m *work.Meter) *Orbit {
	integral, scale := g.operator.integral()
	orbit := &Orbit{powers: [][]algebra.Coef{g.operator.firstUnitVector()}, scales: []algebra.Coef{algebra.One}}
	for ; ; g.improve(m) {
		orbit.Minimal = g.Minimal
		for last := len(orbit.powers) - 1; last+1 < len(orbit.Minimal); last++ {
			v := integral.apply(m, orbit.powers[last])
			factor := rationals.Mul(makePrimitive(v), rationals.Mul(scale, orbit.scales[last]))
			orbit.powers, orbit.scales = append(orbit.powers, v), append(orbit.scales, factor)
		}
		if IsZero(orbit.Evaluate(m, orbit.Minimal)) {
			return orbit
		}
	}
}
