package sparse

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/monomial"
)

// An Entry is a non-zero polynomial in one column of a Row.
type Entry struct {
	Column int
	Poly   algebra.Poly
}

// A Row is an element of a free module, by falling column. Higher columns lead.
type Row []Entry

// A vector is a packed polynomial or row, by falling terms. Term i has the
// monomial words[i*w : (i+1)*w], w being the length of a packed monomial. Over
// Q its coefficients are integers.
type vector struct {
	words []uint64
	coefs []algebra.Coef
}

func (v *vector) reset() { v.words, v.coefs = v.words[:0], v.coefs[:0] }

func (v *vector) push(c algebra.Coef, m monomial.Packed) {
	v.coefs = append(v.coefs, c)
	for _, word := range m {
		v.words = append(v.words, word)
	}
}

func (v vector) clone() vector { return vector{slices.Clone(v.words), slices.Clone(v.coefs)} }

func (v vector) bits() int {
	n := 0
	for _, c := range v.coefs {
		n = max(n, c.Bits())
	}
	return n
}

// A space is what the vectors of one computation have in common.
type space struct {
	ring   *algebra.Ring
	field  algebra.Field
	layout *monomial.Layout
	w      int
}

func (s *space) monomial(v vector, i int) monomial.Packed { return v.words[i*s.w : (i+1)*s.w] }

// pack returns a constant multiple of the row, and that constant.
func (s *space) pack(row ...Entry) (vector, algebra.Coef) {
	n := 0
	for _, e := range row {
		n += e.Poly.Len()
	}
	v := vector{make([]uint64, n*s.w), make([]algebra.Coef, 0, n)}
	sorted, scale := true, algebra.One
	for _, e := range row {
		for i := range e.Poly.Len() {
			at, c := len(v.coefs), e.Poly.Coef(i)
			s.layout.Pack(s.monomial(v, at), e.Poly.Exp(i), e.Column)
			v.coefs = append(v.coefs, c)
			sorted = sorted && (at == 0 || s.layout.Compare(s.monomial(v, at-1), s.monomial(v, at)) > 0)
			if !c.IsInteger() {
				d := algebra.BigInteger(c.Den())
				scale = s.field.Mul(scale, algebra.QuoExact(d, algebra.GCD(scale, d)))
			}
		}
	}
	s.scale(v.coefs, scale)
	if !sorted {
		v = s.sorted(v)
	}
	return v, scale
}

func (s *space) sorted(v vector) vector {
	terms := make([]int, len(v.coefs))
	for i := range terms {
		terms[i] = i
	}
	slices.SortFunc(terms, func(i, j int) int { return s.layout.Compare(s.monomial(v, j), s.monomial(v, i)) })
	u := vector{make([]uint64, 0, len(v.words)), make([]algebra.Coef, 0, len(terms))}
	for _, i := range terms {
		u.push(v.coefs[i], s.monomial(v, i))
	}
	return u
}

func (s *space) unpack(v vector) Row {
	var row Row
	e := make(algebra.Exponents, s.ring.N())
	for start := 0; start < len(v.coefs); {
		column, end := s.layout.Column(s.monomial(v, start)), start+1
		for end < len(v.coefs) && s.layout.Column(s.monomial(v, end)) == column {
			end++
		}
		b := s.ring.NewBuilder(end - start)
		for ; start < end; start++ {
			s.layout.Unpack(e, s.monomial(v, start))
			b.Add(v.coefs[start], e)
		}
		row = append(row, Entry{column, b.Poly()})
	}
	return row
}

func (s *space) scale(coefs []algebra.Coef, c algebra.Coef) {
	if c.IsOne() {
		return
	}
	for i, d := range coefs {
		coefs[i] = s.field.Mul(c, d)
	}
}

// normalize makes the non-zero v monic over F_p, and over Q primitive with a
// positive leading coefficient.
func (s *space) normalize(v vector) {
	if v.coefs[0].IsOne() {
		return
	}
	if !s.field.IsRationals() {
		s.scale(v.coefs, s.field.Inv(v.coefs[0]))
		return
	}
	var content algebra.Coef
	for _, c := range slices.Backward(v.coefs) {
		if content = algebra.GCD(content, c); content.IsOne() {
			break
		}
	}
	if v.coefs[0].Sign() < 0 {
		content = s.field.Neg(content)
	}
	if !content.IsOne() {
		for i, c := range v.coefs {
			v.coefs[i] = algebra.QuoExact(c, content)
		}
	}
}

// degree returns the highest degree of a term of v.
func (s *space) degree(v vector) int {
	d := 0
	for i := range v.coefs {
		d = max(d, s.layout.Degree(s.monomial(v, i)))
	}
	return d
}
