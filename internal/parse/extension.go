package parse

import (
	"fmt"
	"math/big"
	"math/rand/v2"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/parse/conway"
)

// factors pays for and returns the factorisation of a would-be minimal polynomial.
func (r *reader) factors(at int, f algebra.Poly) (factors []factor.Power) {
	if f.Degree() > maxMinpolyDegree {
		r.fail(at, "the degree of this extension is over the limit of %d", maxMinpolyDegree)
	}
	if !r.meter.Try(factoringBudget-r.meter.Spent(), func() { factors = factor.Factor(r.meter, f) }) {
		r.fail(at, "this extension is too large to check that it is a field")
	}
	return factors
}

// setMinpoly makes s, which has one symbol, a ring over an algebraic extension.
func (r *reader) setMinpoly(at int, s *ring, f algebra.Poly) {
	switch {
	case s.Symbols != 1:
		r.fail(at, "a minimal polynomial needs coefficients with exactly one symbol, and these have %d", s.Symbols)
	case !s.Minpoly.IsZero():
		r.fail(at, "the coefficients already have a minimal polynomial")
	case f.IsConstant() || !s.isCoefficient(f):
		r.fail(at, "a minimal polynomial must have positive degree and be in %s alone", s.SymbolNames()[0])
	}
	if factors := r.factors(at, f); len(factors) > 1 || factors[0].Exponent > 1 {
		r.fail(at, "the minimal polynomial is reducible over %s: it has the factor %s", s.Ring.Field, factors[0].Base)
	}
	s.Minpoly = f.Monic()
}

// isCoefficient reports whether f is free of the ring's variables.
func (s *ring) isCoefficient(f algebra.Poly) bool {
	variables := len(s.Variables())
	for i := range f.Len() {
		if f.Exp(i)[:variables].Degree() > 0 {
			return false
		}
	}
	return true
}

// asField returns k[a]/(f) as a field.
func (r *reader) asField(at int, s *ring) *ring {
	if len(s.Variables()) == 0 && !s.Integers {
		return s
	}
	if s.Ring.N() != 1 || len(s.Relations) != 1 || s.Integers {
		r.fail(at, "an extension must be given by one polynomial in one variable over Q or a prime field")
	}
	k := &ring{Domain: algebra.Domain{Ring: s.Ring, Symbols: 1}, parent: s}
	r.setMinpoly(at, k, s.Relations[0])
	return k
}

// extensionBy returns the field that a root of the univariate f generates.
func (r *reader) extensionBy(at int, v value, generator string) *ring {
	f := as[element](r, at, v)
	support := f.num.Support().List()
	if len(support) != 1 || f.ring.Symbols > 0 {
		r.fail(at, "an extension must be given by one polynomial in one variable over Q or a prime field")
	}
	r.checkNames(at, []string{generator})
	k := &ring{Domain: algebra.Domain{Ring: algebra.NewRing(f.ring.Ring.Field, generator), Symbols: 1}}
	r.setMinpoly(at, k, f.num.Rename(k.Ring, make([]int, f.ring.Ring.N())))
	return k
}

// quadraticField returns Q with a square root of d adjoined.
func (r *reader) quadraticField(at int, d value, generator string) *ring {
	x := r.variable(at, r.polynomialRing(at, r.rationals(), []string{"x"}), 0)
	return r.extensionBy(at, r.add(at, r.multiply(at, x, x), r.negate(at, d)), generator)
}

// primePower writes q as p^k with k as great as can be.
func primePower(q *big.Int) (p *big.Int, k int) {
	if isPrime(q) {
		return q, 1
	}
	for k = 2; k < q.BitLen(); k++ {
		if !isPrime(big.NewInt(int64(k))) {
			continue
		}
		root, exponent := new(big.Int), big.NewInt(int64(k))
		for bit := q.BitLen() / k; bit >= 0; bit-- {
			if new(big.Int).Exp(root.SetBit(root, bit, 1), exponent, nil).Cmp(q) > 0 {
				root.SetBit(root, bit, 0)
			}
		}
		if new(big.Int).Exp(root, exponent, nil).Cmp(q) == 0 {
			p, inner := primePower(root)
			return p, inner * k
		}
	}
	return q, 1
}

// fieldOrder returns the characteristic and the degree of the field with q elements.
func (r *reader) fieldOrder(at int, q *big.Int) (p *big.Int, degree int) {
	r.checkCharacteristic(at, q)
	if p, degree = primePower(q); !isPrime(p) {
		r.fail(at, "no field has %s elements: that is not a power of a prime", clip(q.String()))
	}
	if degree > 1 && r.opts.Char != nil && r.opts.Char.Cmp(p) != 0 {
		r.fail(at, "--char cannot change the characteristic of the field with %s elements", clip(q.String()))
	}
	return p, degree
}

// galoisField returns the field with q elements. Its generator is a root of the
// Conway polynomial, as in Singular, Macaulay2, Sage and Magma. Where that is
// out of reach any other presentation serves, so long as the text does not use
// the generator. An empty name leaves the choice open.
func (r *reader) galoisField(at int, q *big.Int, generator string) *ring {
	p, degree := r.fieldOrder(at, q)
	base := r.primeField(at, p)
	if degree == 1 {
		return base
	}
	unnamed := generator == ""
	if unnamed {
		generator = "a"
	}
	k := r.fractionField(at, r.polynomialRing(at, base, []string{generator}))
	k.defaultGenerator = unnamed
	if coefficients, known := conway.Polynomial(r.meter, base.Ring.Field.Word(), degree); known {
		k.Minpoly = monic(k.Ring, degree, func(i int) int64 { return int64(coefficients[i]) })
	} else {
		k.Minpoly, k.uncertainGenerator = r.anyIrreducible(at, k.Ring, degree), true
		r.warn(at, "the field is presented by %s = 0, which need not be its Conway polynomial", k.Minpoly)
	}
	if r.meter.Spent() > factoringBudget {
		r.fail(at, "the input declares too many large fields")
	}
	return k
}

func monic(in *algebra.Ring, degree int, coefficient func(i int) int64) algebra.Poly {
	b := in.NewBuilder(degree + 1)
	b.Add(algebra.One, algebra.Exponents{int32(degree)})
	for i := degree - 1; i >= 0; i-- {
		b.Add(in.Field.Int(coefficient(i)), algebra.Exponents{int32(i)})
	}
	return b.Poly()
}

// anyIrreducible draws polynomials with a fixed seed; about one in degree is irreducible.
func (r *reader) anyIrreducible(at int, in *algebra.Ring, degree int) algebra.Poly {
	const tail, height = 16, 100
	random := rand.New(rand.NewPCG(1, 1))
	for drawn := 0; ; drawn++ {
		r.spend(at, float64(degree*objectCost))
		f := monic(in, degree, func(i int) int64 {
			if i >= tail+drawn/degree {
				return 0
			}
			return random.Int64N(height)
		})
		if factors := r.factors(at, f); len(factors) == 1 && factors[0].Exponent == 1 {
			return f
		}
	}
}

func uncertainGenerator(at int, s *ring) *fault {
	return &fault{at: at, deferrable: true, cause: fmt.Sprintf(
		"the ideal uses the generator %s of a field whose Conway polynomial is out of reach; declare the field by a minimal polynomial",
		s.SymbolNames()[0])}
}
