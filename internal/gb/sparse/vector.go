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

// roomy returns s with room for n more. It doubles, where append would copy a long slice again and again.
func roomy[T uint64 | pair | element | rack](s []T, n int) []T {
	if len(s)+n <= cap(s) {
		return s
	}
	return slices.Grow(s, max(len(s), n))
}

// An arena cuts vectors from shared slabs, which spares two allocations for each.
type arena struct {
	free vector
	slab int // the length of the last slab, in terms
}

// largestSlab bounds, in terms, the memory that one live vector can hold on to.
const largestSlab = 1 << 10

// make returns a vector of n terms, with w words to a monomial.
func (a *arena) make(n, w int) vector {
	if n > len(a.free.coefs) || n*w > len(a.free.words) {
		a.slab = min(max(2*a.slab, 16), largestSlab)
		size := max(a.slab, n)
		a.free = vector{make([]uint64, size*w), make([]algebra.Coef, size)}
	}
	v := vector{a.free.words[: n*w : n*w], a.free.coefs[:n:n]}
	a.free = vector{a.free.words[n*w:], a.free.coefs[n:]}
	return v
}

func (a *arena) clone(v vector, w int) vector {
	u := a.make(len(v.coefs), w)
	copy(u.words, v.words)
	copy(u.coefs, v.coefs)
	return u
}

func (v vector) bits() int {
	n := 0
	for _, c := range v.coefs {
		n = max(n, c.Bits())
	}
	return n
}

// A space is what the vectors of one computation have in common.
type space struct {
	ring    *algebra.Ring
	field   algebra.Field
	layout  *monomial.Layout
	w       int
	natural bool // the order is that of algebra.Poly

	// What is left of the last slab of unpacked exponents, and its length in terms.
	exps []int32
	slab int
}

func (s *space) monomial(v vector, i int) monomial.Packed { return v.words[i*s.w : (i+1)*s.w] }

// pack returns a constant multiple of the row, and that constant.
func (s *space) pack(a *arena, row ...Entry) (vector, algebra.Coef) {
	n := 0
	for _, e := range row {
		n += e.Poly.Len()
	}
	v := a.make(n, s.w)
	v.coefs = v.coefs[:0]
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
		s.sort(v)
	}
	return v, scale
}

// shortVector is the length up to which insertion beats a general sort.
const shortVector = 12

func (s *space) sort(v vector) {
	if len(v.coefs) <= shortVector {
		for i := 1; i < len(v.coefs); i++ {
			for j := i; j > 0 && s.layout.Compare(s.monomial(v, j-1), s.monomial(v, j)) < 0; j-- {
				v.coefs[j-1], v.coefs[j] = v.coefs[j], v.coefs[j-1]
				for k := j * s.w; k < (j+1)*s.w; k++ {
					v.words[k-s.w], v.words[k] = v.words[k], v.words[k-s.w]
				}
			}
		}
		return
	}
	terms := make([]int, len(v.coefs))
	for i := range terms {
		terms[i] = i
	}
	old := vector{slices.Clone(v.words), slices.Clone(v.coefs)}
	slices.SortFunc(terms, func(i, j int) int { return s.layout.Compare(s.monomial(old, j), s.monomial(old, i)) })
	v.reset()
	for _, i := range terms {
		v.push(old.coefs[i], s.monomial(old, i))
	}
}

// poly unpacks a vector of one column, which must never change again.
func (s *space) poly(v vector) algebra.Poly {
	n := s.ring.N()
	if len(s.exps) < len(v.coefs)*n {
		s.slab = min(2*s.slab+4, largestSlab/16)
		s.exps = make([]int32, max(len(v.coefs), s.slab)*n)
	}
	exps := s.exps[: len(v.coefs)*n : len(v.coefs)*n]
	s.exps = s.exps[len(exps):]
	for i := range v.coefs {
		s.layout.Unpack(exps[i*n:(i+1)*n], s.monomial(v, i))
	}
	if s.natural {
		return s.ring.Adopt(slices.Clip(v.coefs), exps)
	}
	return s.ring.Adopt(slices.Clone(v.coefs), exps) // to be sorted
}

func (s *space) unpack(v vector) Row {
	var row Row
	for start, end := 0, 1; start < len(v.coefs); end++ {
		column := s.layout.Column(s.monomial(v, start))
		if end == len(v.coefs) || s.layout.Column(s.monomial(v, end)) != column {
			row = append(row, Entry{column, s.poly(vector{v.words[start*s.w : end*s.w], v.coefs[start:end]})})
			start = end
		}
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

// content writes the greatest monomial that divides v, ungraded, into c.
func (s *space) content(c monomial.Packed, v vector) {
	s.layout.Exponents(c, s.monomial(v, 0))
	for i := 1; i < len(v.coefs); i++ {
		s.layout.Meet(c, s.monomial(v, i))
	}
}

// surplus returns by how much the highest degree of a term of v exceeds that of its lead.
func (s *space) surplus(v vector) int {
	lead, surplus := s.layout.Degree(s.monomial(v, 0)), 0
	for i := 1; i < len(v.coefs); i++ {
		surplus = max(surplus, s.layout.Degree(s.monomial(v, i))-lead)
	}
	return surplus
}
