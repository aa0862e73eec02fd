package value

import (
	"primdec/internal/algebra"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// roomAhead bounds the exponents that a sum reserves before it has paid for them.
const roomAhead = 1 << 16

// A summation adds up an expression. Polynomial summands go to a builder, so
// that a sum of n terms costs n log n at worst.
type summation struct {
	ring     *Ring // of the terms; nil while there are none
	terms    algebra.Builder
	capacity int
	rest     Value // the other summands; nil while there are none
	at       int
	// fractions counts the coefficients that are not integers; partial has, by a
	// hash of the monomial, the sums of all but the first few.
	fractions int
	partial   map[uint64]algebra.Coef
}

// takes reports whether a polynomial of the ring can join the terms. Once an
// ideal has appeared, the order of the additions matters.
func (s *summation) takes(in *Ring) bool {
	if s.rest != nil && !isScalar(s.rest) {
		return false
	}
	if s.ring == nil {
		s.ring, s.terms = in, in.Ring.NewBuilder(min(s.capacity, roomAhead/(in.Ring.N()+1)))
	}
	return s.ring == in
}

func (calc *Calculator) include(at int, s *summation, v Value) {
	s.at = at
	switch f, ok := v.(Element); {
	case s.ring == nil && s.rest == nil:
		s.rest = v
	case ok && f.den.IsZero() && s.takes(f.ring):
		calc.Spend(at, polyCost(f.num))
		for i := range f.num.Len() {
			calc.addTerm(s, f.num.Coef(i), f.num.Exp(i))
		}
	case isScalar(v) && s.rest == nil:
		s.rest = v
	case isScalar(v):
		s.rest = calc.add(at, s.rest, v)
	default:
		*s = summation{rest: calc.add(at, calc.total(s), v)}
	}
}

// addTerm pays beforehand for collecting fractions: on one monomial their common
// denominator may grow with every term.
func (calc *Calculator) addTerm(s *summation, c algebra.Coef, e algebra.Exponents) {
	const few = 64
	s.terms.Add(c, e)
	if c.IsInteger() {
		return
	}
	if s.fractions++; s.fractions <= few && c.Bits() <= few*64 {
		return
	}
	if s.partial == nil {
		s.partial = map[uint64]algebra.Coef{}
	}
	const multiplier = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio
	var hash uint64
	for _, x := range e {
		hash = (hash + uint64(x)) * multiplier
	}
	if before, repeated := s.partial[hash]; repeated {
		calc.Spend(s.at, coefCost(before.Bits(), c.Bits(), true))
		c = algebra.Rationals.Add(before, c)
	}
	s.partial[hash] = c
}

func (calc *Calculator) total(s *summation) Value {
	if s.ring == nil {
		return s.rest
	}
	terms := Element{ring: s.ring, num: s.terms.Poly()}
	if s.rest == nil {
		return terms
	}
	return calc.add(s.at, s.rest, terms)
}

// Sum adds the terms of a node, given the values of its arguments.
func (calc *Calculator) Sum(n *tree.Node, atoms List) Value {
	s, powers := summation{capacity: len(n.Terms)}, n.Powers
	for _, term := range n.Terms {
		at, factors, c := int(term.At), powers[:term.Factors], algebra.One
		if powers = powers[term.Factors:]; term.Coefficient != "" {
			c = calc.literal(at, term.Coefficient)
		}
		if term.Minus && s.rest != nil && !isScalar(s.rest) && !is[Vector](s.rest) {
			token.Fail(at, "nothing can be subtracted from %s; are brackets missing?", s.rest.kind())
		}
		if s.at = at; calc.monomial(&s, c, term.Minus, factors, atoms) {
			continue
		}
		var v Value = Number{c}
		for i, p := range factors {
			factor := calc.plain(at, atoms[p.Atom])
			if p.Exponent != 1 {
				factor = calc.raise(at, factor, int(p.Exponent))
			}
			if i > 0 || term.Coefficient != "" {
				factor = calc.multiply(at, v, factor)
			}
			v = factor
		}
		if term.Minus {
			v = calc.negate(at, v)
		}
		calc.include(at, &s, v)
	}
	return calc.total(&s)
}

// monomial adds a product of variables of one ring without making a value for
// any factor, and reports false if the term is anything else.
func (calc *Calculator) monomial(s *summation, c algebra.Coef, minus bool, factors []tree.Power, atoms List) bool {
	first, ok := atoms[factors[0].Atom].(Variable)
	if !ok || first.ring.uncertainGenerator || !s.takes(first.ring) {
		return false
	}
	if n := s.ring.Ring.N(); len(calc.exponents) != n {
		calc.exponents = make(algebra.Exponents, n)
	}
	clear(calc.exponents)
	for _, p := range factors {
		v, ok := atoms[p.Atom].(Variable)
		if !ok || v.ring != s.ring {
			return false
		}
		if calc.exponents[v.index] += p.Exponent; calc.exponents[v.index] < 0 {
			token.Fail(s.at, "%v", algebra.ErrExponentOverflow)
		}
	}
	if minus {
		c = algebra.Rationals.Neg(c)
	}
	calc.Spend(s.at, termCost(s.ring.Ring, 1))
	calc.addTerm(s, coefficient(s.at, s.ring, c), calc.exponents)
	return true
}
