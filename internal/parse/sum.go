package parse

import "primdec/internal/algebra"

// A summation adds up an expression. Polynomial summands go to a builder, so
// that a sum of n terms costs n log n at worst.
type summation struct {
	ring      *ring // of the terms; nil while there are none
	terms     algebra.Builder
	exponents algebra.Exponents // all zero between terms
	rest      value             // the other summands; nil while there are none
	at        int
	// fractions counts the coefficients that are not integers; partial has, by a
	// hash of the monomial, the sums of all but the first few.
	fractions int
	partial   map[uint64]algebra.Coef
}

type power struct {
	variable
	exponent int64
}

// takes reports whether a polynomial of the ring can join the terms. Once an
// ideal has appeared, the order of the additions matters.
func (s *summation) takes(in *ring) bool {
	if s.rest != nil && !isScalar(s.rest) {
		return false
	}
	if s.ring == nil {
		s.ring, s.terms = in, in.Ring.NewBuilder(0)
	}
	return s.ring == in
}

func (r *reader) include(at int, s *summation, v value) {
	s.at = at
	switch f, ok := v.(element); {
	case s.ring == nil && s.rest == nil:
		s.rest = v
	case ok && f.den.IsZero() && s.takes(f.ring):
		r.spend(at, polyCost(f.num))
		for i := range f.num.Len() {
			r.addTerm(s, f.num.Coef(i), f.num.Exp(i))
		}
	case isScalar(v) && s.rest == nil:
		s.rest = v
	case isScalar(v):
		s.rest = r.add(at, s.rest, v)
	default:
		*s = summation{rest: r.add(at, r.total(s), v)}
	}
}

// addTerm pays beforehand for collecting fractions: on one monomial their common
// denominator may grow with every term.
func (r *reader) addTerm(s *summation, c algebra.Coef, e algebra.Exponents) {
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
		r.spend(s.at, coefCost(before.Bits(), c.Bits(), true))
		c = algebra.Rationals.Add(before, c)
	}
	s.partial[hash] = c
}

func (r *reader) total(s *summation) value {
	if s.ring == nil {
		return s.rest
	}
	terms := element{ring: s.ring, num: s.terms.Poly()}
	if s.rest == nil {
		return terms
	}
	return r.add(s.at, s.rest, terms)
}

// monomial is the fast path, for a summand such as 3/4*x^2*y(1) in which the
// dialects agree. It adds the term without making a value for any factor; at
// anything else it rewinds and reports false.
func (r *reader) monomial(s *summation, minus bool) bool {
	start := r.cursor
	c, ok := r.monomialFactors()
	if !ok || len(r.scratch) == 0 || !r.endsTerm() || !s.takes(r.scratch[0].ring) {
		r.cursor = start
		return false
	}
	if s.exponents == nil {
		s.exponents = make(algebra.Exponents, s.ring.Ring.N())
	}
	for _, p := range r.scratch {
		e := int64(s.exponents[p.index]) + p.exponent
		if e > algebra.MaxExponent {
			r.fail(start.tok.at, "%v", algebra.ErrExponentOverflow)
		}
		s.exponents[p.index] = int32(e)
	}
	if minus {
		c = algebra.Rationals.Neg(c)
	}
	s.at = start.tok.at
	r.spend(s.at, termCost(s.ring.Ring, 1))
	r.addTerm(s, r.coefficient(s.at, s.ring, c), s.exponents)
	for _, p := range r.scratch {
		s.exponents[p.index] = 0
	}
	return true
}

func (r *reader) endsTerm() bool {
	if r.tok.kind == symbolToken {
		switch r.tok.text {
		case "+", "-", ",", ";", ")", "]", "}", ">", "$":
			return true
		}
	}
	return r.tok.kind == endToken || r.lineEnds()
}

// monomialFactors returns the coefficient, and leaves the powers in r.scratch.
func (r *reader) monomialFactors() (c algebra.Coef, ok bool) {
	r.scratch, c = r.scratch[:0], algebra.One
	if r.tok.kind == integerToken {
		if c, ok = r.coefficientLiteral(); !ok {
			return c, false
		}
		if r.follows("*") {
			r.next()
		} else if !r.adjoins() {
			return c, false
		} else if r.syntax.shortMonomials {
			return c, r.shortPowers()
		}
	}
	for r.tok.kind == nameToken {
		end := r.tok.end
		if !r.syntax.handwritten {
			end = r.indicesEnd(end)
		}
		meaning := r.names[r.text[r.tok.at:end]]
		v, ok := meaning.(variable)
		if !ok {
			factors := r.products[r.tok.text]
			if factors == nil {
				return c, meaning == nil && r.syntax.shortMonomials && r.shortPowers()
			}
			for _, f := range factors[:len(factors)-1] {
				r.scratch = append(r.scratch, power{f, 1})
			}
			v = factors[len(factors)-1]
		}
		if len(r.scratch) > 0 && v.ring != r.scratch[0].ring {
			break
		}
		r.nextAfter(end)
		p := power{v, 1}
		if r.follows("^") {
			if r.next(); r.tok.kind != integerToken {
				break
			}
			p.exponent = int64(r.smallInt(r.tok.at, r.tok.text))
			r.next()
		}
		r.scratch = append(r.scratch, p)
		if r.follows("*") {
			r.next()
		} else if !r.syntax.handwritten || !r.adjoins() {
			return c, true
		}
	}
	return c, false
}

// adjoins reports whether a name follows with no space, in a dialect where that is a product.
func (r *reader) adjoins() bool {
	return r.tok.kind == nameToken && r.tok.at == r.previous.end && (r.syntax.handwritten || r.syntax.shortMonomials)
}

// coefficientLiteral reads an integer, or a fraction written without spaces.
func (r *reader) coefficientLiteral() (c algebra.Coef, ok bool) {
	c = r.literal(r.next())
	slash := r.tok
	if !slash.is("/") || slash.at != r.previous.end || !isDigit(r.byteAt(slash.end)) {
		return c, true
	}
	r.next()
	den := r.literal(r.next())
	if den.IsZero() {
		r.fail(slash.at, "division by zero")
	}
	r.spend(slash.at, coefCost(c.Bits(), den.Bits(), true))
	return algebra.Rationals.Div(c, den), r.previous.kind == integerToken
}

// shortPowers reads the current name as one-letter variables, each with an
// optional exponent, into r.scratch.
func (r *reader) shortPowers() bool {
	name := r.tok.text
	for i := 0; i < len(name); {
		v, ok := r.names[name[i:i+1]].(variable)
		if !ok {
			return false
		}
		p, end := power{v, 1}, digitsEnd(name, i+1)
		if end > i+1 {
			p.exponent = int64(r.smallInt(r.tok.at, name[i+1:end]))
		}
		r.scratch, i = append(r.scratch, p), end
	}
	if len(name) > 1 && r.names[name] != nil {
		r.warn(r.tok.at, "after a number, Singular reads %s as a short monomial and not as the name; write * to mean the name", name)
	}
	r.next()
	return true
}
