package algebraic

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A Field is k[a]/(minpoly), with the means of one computation. A polynomial
// over it is one of a ring whose last variable is a, reduced by the minimal polynomial.
type Field struct {
	meter *work.Meter
	rng   *rand.Rand
	ring  *algebra.Ring
	// a is the position of the generator, and so the number of the other variables.
	a       int
	degree  int
	minpoly algebra.Poly // monic
}

// New returns the field of an irreducible polynomial in the last variable of its ring.
func New(m *work.Meter, minpoly algebra.Poly) Field {
	r := minpoly.Ring()
	return Field{m, rand.New(rand.NewPCG(3, 4)), r, r.N() - 1, minpoly.Degree(), minpoly.Monic()}
}

func (k Field) times(f, g algebra.Poly) algebra.Poly {
	cost := 4 * (1 + f.Bits()/128) * (1 + g.Bits()/512)
	if k.ring.Field.IsRationals() && f.Bits()+g.Bits() > 62 {
		cost += 40 // each product and each sum allocates
	}
	// A long product is paid for turn by turn, so that a rival may finish before it starts.
	for cost = 1 + cost*f.Len()*g.Len(); cost > 0; cost -= turn {
		k.meter.Tick(min(cost, turn))
	}
	return f.Mul(g)
}

func (k Field) mul(f, g algebra.Poly) algebra.Poly { return k.Reduce(k.times(f, g)) }

// Reduce returns the remainder of f by the minimal polynomial.
func (k Field) Reduce(f algebra.Poly) algebra.Poly {
	for f.DegreeIn(k.a) >= k.degree {
		f = f.Sub(k.times(k.minpoly, k.top(f, k.a, k.degree)))
	}
	return f
}

// top returns the terms of f with the highest power of v, divided by v^n.
func (k Field) top(f algebra.Poly, v, n int) algebra.Poly {
	k.meter.Tick(4 * f.Len())
	degree := int32(f.DegreeIn(v))
	return f.MapTerms(k.ring, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		if from[v] < degree {
			return algebra.Coef{}
		}
		copy(to, from)
		to[v] -= int32(n)
		return c
	})
}

// remainder returns that of f by g, a monic polynomial in x alone.
func (k Field) remainder(f, g algebra.Poly, x int) algebra.Poly {
	for n := g.DegreeIn(x); f.DegreeIn(x) >= n; {
		f = f.Sub(k.mul(g, k.top(f, x, n)))
	}
	return f
}

// pow returns f^n.
func (k Field) pow(f algebra.Poly, n *big.Int) algebra.Poly {
	power := k.ring.One()
	for i := n.BitLen() - 1; i >= 0; i-- {
		if power = k.mul(power, power); n.Bit(i) == 1 {
			power = k.mul(power, f)
		}
	}
	return power
}

// inverse returns 1/c for a non-zero constant.
func (k Field) inverse(c algebra.Poly) algebra.Poly {
	return k.euclid(c, k.minpoly, k.a, k.times, func(c algebra.Poly) algebra.Poly { return k.ring.Constant(k.ring.Field.Inv(c.Coef(0))) })
}

// inverseModulo returns 1/c modulo the monic f, for coprime polynomials in x alone.
func (k Field) inverseModulo(c, f algebra.Poly, x int) algebra.Poly {
	return k.euclid(k.remainder(c, f, x), f, x, k.mul, k.inverse)
}

// euclid inverts c modulo f, as polynomials in x over the field with the given operations.
func (k Field) euclid(c, f algebra.Poly, x int, mul func(f, g algebra.Poly) algebra.Poly, inverse func(algebra.Poly) algebra.Poly) algebra.Poly {
	// Throughout, f is congruent to u*c, and g to v*c.
	u, g, v := k.ring.Zero(), c, k.ring.One()
	for {
		n := g.DegreeIn(x)
		scale := inverse(k.top(g, x, n))
		if g, v = mul(g, scale), mul(v, scale); n == 0 {
			return v
		}
		for f.DegreeIn(x) >= n {
			q := k.top(f, x, n)
			f, u = f.Sub(mul(q, g)), u.Sub(mul(q, v))
		}
		f, u, g, v = g, v, f, u
	}
}

// support returns the sum of the monomials of f, in the variables other than a.
func (k Field) support(f algebra.Poly) algebra.Poly {
	k.meter.Tick(8 * f.Len())
	rational := k.ring.Over(algebra.Rationals)
	return f.MapTerms(rational, func(_ algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		copy(to, from[:k.a])
		return algebra.One
	})
}

// lead returns the leading term of the non-zero f: its coefficient, and its monomial.
func (k Field) lead(f algebra.Poly) (coefficient algebra.Poly, monomial algebra.Exponents) {
	k.meter.Tick(4 * f.Len())
	top := f.Exp(0)[:k.a]
	for i := range f.Len() {
		if e := f.Exp(i)[:k.a]; e.Compare(top) > 0 {
			top = e
		}
	}
	return k.coefficient(f, top), append(slices.Clone(top), 0)
}

// degreeOf returns the total degree of f, and 0 for 0.
func (k Field) degreeOf(f algebra.Poly) int {
	degree := 0
	for i := range f.Len() {
		degree = max(degree, f.Exp(i)[:k.a].Degree())
	}
	return degree
}

// monic returns the non-zero f divided by its leading coefficient.
func (k Field) monic(f algebra.Poly) algebra.Poly {
	c, _ := k.lead(f)
	return k.mul(f, k.inverse(c))
}

// divide returns f/g if the monic g divides f.
func (k Field) divide(f, g algebra.Poly) (quotient algebra.Poly, ok bool) {
	_, lead := k.lead(g)
	sum := k.ring.NewBuilder(0)
	for !f.IsZero() {
		c, monomial := k.lead(f)
		if !lead.Divides(monomial) {
			return quotient, false
		}
		term := c.MulMonomial(monomial).DivMonomial(lead)
		sum.AddPoly(term)
		f = f.Sub(k.mul(term, g))
	}
	return sum.Poly(), true
}

// quotient returns f/g where the monic g is known to divide f.
func (k Field) quotient(f, g algebra.Poly) algebra.Poly {
	q, ok := k.divide(f, g)
	if !ok {
		panic("algebraic: a proved divisor does not divide")
	}
	return q
}

// substitute returns f with value in place of variable v.
func (k Field) substitute(f algebra.Poly, v int, value algebra.Poly) algebra.Poly {
	coefficients, sum := f.CoefficientsIn(v), k.ring.Zero()
	for e := f.DegreeIn(v); e >= 0; e-- {
		if sum = k.mul(sum, value); !coefficients[e].IsZero() {
			sum = sum.Add(coefficients[e])
		}
	}
	return sum
}

// random returns a constant, in positive characteristic.
func (k Field) random() algebra.Poly {
	c := k.ring.Zero()
	for e := range k.degree {
		c = c.Add(k.ring.VarPower(k.a, e).Scale(k.ring.Field.Int(k.rng.Int64())))
	}
	return c
}
