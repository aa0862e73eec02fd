// Package monomial packs monomials into machine words, so that comparing,
// multiplying and dividing them takes a few instructions per word.
//
// A packed monomial is a run of equal fields, most significant first: the
// column of a module term; then, for each block of the order, its weighted
// degree and its exponents from the last variable to the first. The top bit of
// every field is a guard that stays clear. An operation that would set one
// panics with Overflow, and the caller starts again with wider fields.
package monomial

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra"
)

// Overflow is the panic raised when a value outgrows its field.
type Overflow struct{}

// The field widths, in bits. The widest holds algebra.MaxExponent.
const (
	NarrowestField = 8
	WidestField    = 32
)

// A Packed monomial is Layout.Words words long.
type Packed []uint64

// A Layout places the variables that a computation uses.
type Layout struct {
	Words int

	width   int
	support algebra.VarSet
	fields  []field  // one for each field of each word, least significant first
	vars    []int    // the indices in fields of the exponents
	guard   uint64   // the guard bits of one word
	flip    []uint64 // the fields in which the lesser value is the greater monomial
	powers  []uint64 // the fields that hold exponents
	steps   []uint64 // added to a word, each raises the guards of the fields that reach one threshold
}

type field struct {
	word, shift int
	variable    int
	weight      uint64 // in the degree field of its block; 0 if that has none
	degree      int    // the index in fields of that degree
	sugar       int
}

// thresholds are the exponents that a divisibility mask tells apart, as far as it has room.
var thresholds = []uint64{1, 2, 3, 4, 6, 8, 12, 16}

// NewLayout lays out the variables of support in fields of the given width.
// It takes in all other variables too if they need no further word.
func NewLayout(order algebra.Order, support algebra.VarSet, width int) *Layout {
	blocks := order.Blocks(len(support))
	all := make(algebra.VarSet, len(support)).Complement()
	words := wordsNeeded(blocks, support, width)
	if wordsNeeded(blocks, all, width) == words {
		support = all
	}
	perWord := 64 / width
	l := &Layout{
		Words: words, width: width, support: support,
		fields: make([]field, words*perWord), flip: make([]uint64, words), powers: make([]uint64, words),
	}
	var ones uint64
	for i := range perWord {
		ones |= 1 << (i * width)
	}
	l.guard = ones << (width - 1)
	for _, t := range thresholds[:min(max(width/words, 1), len(thresholds))] {
		l.steps = append(l.steps, l.guard-t*ones)
	}
	next := 1 // field 0 is the column
	place := func() int {
		word, slot := next/perWord, perWord-1-next%perWord
		next++
		l.fields[word*perWord+slot] = field{word: word, shift: slot * width}
		return word*perWord + slot
	}
	for _, b := range blocks {
		graded, degree := occupied(b, support) > 1, 0
		if graded {
			degree = place()
		}
		for i, v := range slices.Backward(b.Vars) {
			if !support[v] {
				continue
			}
			at := place()
			f := &l.fields[at]
			f.variable, f.degree, f.sugar = v, degree, b.Weight(i)
			l.vars = append(l.vars, at)
			l.powers[f.word] |= l.limit() << f.shift
			if graded {
				f.weight = uint64(b.Weight(i))
				l.flip[f.word] |= l.limit() << f.shift
			}
		}
	}
	return l
}

func occupied(b algebra.Block, support algebra.VarSet) int {
	n := 0
	for _, v := range b.Vars {
		if support[v] {
			n++
		}
	}
	return n
}

func wordsNeeded(blocks []algebra.Block, support algebra.VarSet, width int) int {
	fields := 1
	for _, b := range blocks {
		n := occupied(b, support)
		fields += n
		if n > 1 {
			fields++
		}
	}
	return (fields*width + 63) / 64
}

// limit is the greatest value of a field.
func (l *Layout) limit() uint64 { return 1<<(l.width-1) - 1 }

// Equal reports whether two layouts of one order pack alike.
func (l *Layout) Equal(k *Layout) bool {
	return l.width == k.width && slices.Equal(l.support, k.support)
}

// Pack writes the monomial e of the given column into m.
func (l *Layout) Pack(m Packed, e algebra.Exponents, column int) {
	clear(m)
	if uint64(column) > l.limit() {
		panic(Overflow{})
	}
	m[0] = uint64(column) << (64 - l.width)
	for _, at := range l.vars {
		f := &l.fields[at]
		if x := uint64(e[f.variable]); x != 0 {
			if x > l.limit() {
				panic(Overflow{})
			}
			m[f.word] |= x << f.shift
			l.addDegree(m, f, x)
		}
	}
}

func (l *Layout) addDegree(m Packed, f *field, exponent uint64) {
	d := &l.fields[f.degree]
	m[d.word] += exponent * f.weight << d.shift
	if exponent*f.weight > l.limit() || m[d.word]&l.guard != 0 {
		panic(Overflow{})
	}
}

// Unpack writes the exponents of m into e.
func (l *Layout) Unpack(e algebra.Exponents, m Packed) {
	clear(e)
	for w, word := range m {
		for word &= l.powers[w]; word != 0; {
			f, x := l.takeField(w, &word)
			e[f.variable] = int32(x)
		}
	}
}

// takeField removes the lowest non-zero field from word w of a monomial.
func (l *Layout) takeField(w int, word *uint64) (*field, uint64) {
	f := &l.fields[(w<<6+bits.TrailingZeros64(*word))>>bits.TrailingZeros(uint(l.width))]
	x := *word >> f.shift & l.limit()
	*word &^= x << f.shift
	return f, x
}

// Column returns the column of m.
func (l *Layout) Column(m Packed) int { return int(m[0] >> (64 - l.width)) }

// Degree returns the degree of m under the weights of the order.
func (l *Layout) Degree(m Packed) int {
	degree := 0
	for w, word := range m {
		for word &= l.powers[w]; word != 0; {
			f, x := l.takeField(w, &word)
			degree += f.sugar * int(x)
		}
	}
	return degree
}

// Grade fills in the degree fields of m, which holds exponents only.
func (l *Layout) Grade(m Packed) {
	for w := range m {
		for word := m[w] & l.powers[w]; word != 0; {
			f, x := l.takeField(w, &word)
			l.addDegree(m, f, x)
		}
	}
}

// Fields returns the bits of the exponent fields of the given variables.
func (l *Layout) Fields(vars algebra.VarSet) Packed {
	m := make(Packed, l.Words)
	for _, at := range l.vars {
		if f := &l.fields[at]; vars.Has(f.variable) {
			m[f.word] |= l.limit() << f.shift
		}
	}
	return m
}
