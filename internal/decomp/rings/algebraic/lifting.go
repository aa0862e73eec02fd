package algebraic

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
)

const (
	// linesTried bounds the search for a line, of which a small field has few.
	linesTried = 12
	// finiteLines is the number of lines that are compared over a finite field, where
	// a restriction has more factors than the polynomial. Over Q it seldom has.
	finiteLines = 3
)

// A line is a change of coordinates y -> y + slope*x + offset, for all variables
// but x. After it a polynomial has its total degree in x alone, and so have its factors.
type line struct {
	x             int
	slope, offset []algebra.Poly
	// image has the factors of the polynomial where all those y are 0.
	image []factor.Power
}

// byLifting factors f by Hensel's lemma from its restriction to a line, and returns
// nil if that shows nothing.
func (k Field) byLifting(f algebra.Poly, vars []int) []factor.Power {
	l := k.chooseLine(f, vars)
	if len(l.image) < 2 {
		if len(l.image) == 1 && l.image[0].Exponent == 1 {
			return once(f)
		}
		return nil
	}
	rest := f
	for _, y := range vars {
		if y != l.x {
			rest = k.substitute(rest, y, k.ring.Var(y).Add(k.onLine(l, y)))
		}
	}
	rest = k.mul(rest, k.inverse(k.top(rest, l.x, k.degreeOf(f))))
	open := k.lift(rest, l)
	var powers []factor.Power
	take := func(part algebra.Poly, from []lifted) {
		for _, y := range vars {
			if y != l.x {
				part = k.substitute(part, y, k.ring.Var(y).Sub(k.onLine(l, y)))
			}
		}
		powers = append(powers, k.settle(k.monic(part), !slices.ContainsFunc(from, func(u lifted) bool { return u.repeated }))...)
	}
	// A divisor with a square-free image is irreducible if none of lower degree is left.
	for degree := 1; 2*degree <= k.degreeOf(rest); {
		chosen, part, quotient := k.divisorAmong(rest, open, nil, degree, degree)
		if chosen == nil {
			degree++
			continue
		}
		take(part, chosen)
		rest, open = quotient, slices.DeleteFunc(open, func(u lifted) bool {
			return slices.ContainsFunc(chosen, func(c lifted) bool { return c.series[0].Equal(u.series[0]) })
		})
	}
	if powers == nil && slices.ContainsFunc(open, func(u lifted) bool { return u.repeated }) {
		return nil
	}
	take(rest, open)
	return powers
}

func (k Field) onLine(l line, y int) algebra.Poly {
	return l.slope[y].Mul(k.ring.Var(l.x)).Add(l.offset[y])
}

// chooseLine prefers few repeated factors, then few factors. Its image is nil if it finds none.
func (k Field) chooseLine(f algebra.Poly, vars []int) (best line) {
	x := slices.MaxFunc(vars, func(v, w int) int { return f.DegreeIn(v) - f.DegreeIn(w) })
	degree, bestCost, found := k.degreeOf(f), 0, 0
	for attempt := 0; attempt < linesTried && found < finiteLines; attempt++ {
		l := line{x: x, slope: make([]algebra.Poly, k.a), offset: make([]algebra.Poly, k.a)}
		image := f
		for _, y := range vars {
			if y == x {
				continue
			}
			l.slope[y], l.offset[y] = k.coordinate(attempt), k.coordinate(attempt+4)
			if f.DegreeIn(x) == degree {
				l.slope[y] = k.ring.Zero()
			}
			image = k.substitute(image, y, k.onLine(l, y))
		}
		if image.DegreeIn(x) < degree {
			continue
		}
		l.image = k.Factor(image)
		repeats := degree
		for _, p := range l.image {
			repeats -= k.degreeOf(p.Base)
		}
		if cost := repeats*degree + len(l.image); best.image == nil || cost < bestCost {
			best, bestCost = l, cost
		}
		found++
		if repeats == 0 && k.ring.Field.IsRationals() {
			break
		}
	}
	return best
}

// coordinate returns a random constant: over Q an integer, which grows with the attempts.
func (k Field) coordinate(attempt int) algebra.Poly {
	if k.ring.Field.IsRationals() {
		return k.ring.Int(int64(k.rng.IntN(8*attempt+5) - 4*attempt - 2))
	}
	return k.random()
}

// A lifted is a factor over the power series in the variables other than x.
type lifted struct {
	// series has its homogeneous parts in those, from degree 0.
	series []algebra.Poly
	degree int
	// repeated marks a proper power of an irreducible image.
	repeated bool
}

// lift returns the factors of f, which is monic in x, above the powers in the image: far
// enough to recognise every divisor of at most half its degree.
func (k Field) lift(f algebra.Poly, l line) []lifted {
	parts := make([]algebra.Poly, k.degreeOf(f)/2+2)
	for j := range parts {
		k.meter.Tick(2 * f.Len())
		parts[j] = f.MapTerms(k.ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			copy(to, from)
			if from[:k.a].Degree()-int(from[l.x]) != j {
				return algebra.Coef{}
			}
			return c
		})
	}
	n := len(l.image)
	factors, inverses := make([]lifted, n), make([]algebra.Poly, n)
	// prefixes[i] is the series of the product of the first i+1 factors.
	prefixes := make([][]algebra.Poly, n)
	for i, p := range l.image {
		u := k.pow(p.Base, big.NewInt(int64(p.Exponent)))
		factors[i] = lifted{[]algebra.Poly{u}, k.degreeOf(u), p.Exponent > 1}
		inverses[i] = k.inverseModulo(k.quotient(parts[0], u), u, l.x)
	}
	extend := func(j int) {
		for i, u := range factors {
			next := u.series[j]
			if i > 0 {
				next = k.convolve(prefixes[i-1], u.series, j)
			}
			prefixes[i] = append(prefixes[i][:j], next)
		}
	}
	extend(0)
	if !prefixes[n-1][0].Equal(parts[0]) {
		panic("algebraic: the image is not the product of its factors")
	}
	for j := 1; j < len(parts); j++ {
		for i := range factors {
			factors[i].series = append(factors[i].series, k.ring.Zero())
		}
		extend(j)
		lack := parts[j].Sub(prefixes[n-1][j])
		for i, u := range factors {
			u.series[j] = k.remainder(k.mul(k.remainder(lack, u.series[0], l.x), inverses[i]), u.series[0], l.x)
		}
		extend(j)
	}
	return factors
}

// convolve returns part j of the product of two series.
func (k Field) convolve(u, v []algebra.Poly, j int) algebra.Poly {
	sum := k.ring.Zero()
	for i := range j + 1 {
		sum = sum.Add(k.times(u[i], v[j-i]))
	}
	return k.Reduce(sum)
}

// divisorAmong completes the chosen factors by some of the open ones, whose degrees
// add up to lacking, to a divisor of f of the given degree. It returns nil if it cannot.
func (k Field) divisorAmong(f algebra.Poly, open, chosen []lifted, degree, lacking int) (all []lifted, divisor, quotient algebra.Poly) {
	k.meter.Tick(1 + len(open))
	if lacking == 0 {
		divisor, ok := k.polynomialOf(chosen, degree)
		if ok {
			if quotient, ok = k.divide(f, divisor); ok {
				return chosen, divisor, quotient
			}
		}
		return nil, divisor, quotient
	}
	for i, u := range open {
		if u.degree > lacking {
			continue
		}
		if all, divisor, quotient = k.divisorAmong(f, open[i+1:], append(slices.Clip(chosen), u), degree, lacking-u.degree); all != nil {
			break
		}
	}
	return all, divisor, quotient
}

// polynomialOf returns the product of the series, made monic, unless it has a term above the degree.
func (k Field) polynomialOf(factors []lifted, degree int) (f algebra.Poly, ok bool) {
	prefixes := make([][]algebra.Poly, len(factors))
	f = k.ring.Zero()
	for j := range degree + 2 {
		part := factors[0].series[j]
		for i := 1; i < len(factors); i++ {
			prefixes[i] = append(prefixes[i], part)
			part = k.convolve(prefixes[i], factors[i].series, j)
		}
		if k.degreeOf(part) > degree {
			return f, false
		}
		f = f.Add(part)
	}
	return k.monic(f), true
}
