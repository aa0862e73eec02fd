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
	"slices"
	"sync/atomic"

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
	vars    []field
	blocks  []block
	most    uint64   // the greatest value of a field
	guard   uint64   // the guard bits of one word
	even    uint64   // every other field of one word
	pairs   uint64   // the lowest bit of each of those
	flip    []uint64 // the fields in which the lesser value is the greater monomial
	powers  []uint64 // the fields that hold exponents
	steps   []uint64 // added to a word, each raises the guards of the fields that reach one threshold
}

type field struct {
	word, shift, variable int32
}

// A block of one variable has no degree field; its exponent stands in, times scale.
type block struct {
	field
	scale  int
	fields Packed // of its exponents; nil for one variable
	heavy  []heavyField
}

// A heavyField has a weight of 1 + extra.
type heavyField struct {
	field
	extra uint64
}

// thresholds are the exponents that a divisibility mask tells apart, as far as it has room.
var thresholds = []uint64{1, 2, 3, 4, 6, 8, 12, 16}

// NewLayout lays out the variables of support in fields of the given width.
// It takes in all other variables too if they need no further word.
func NewLayout(order algebra.Order, support algebra.VarSet, width int) *Layout {
	if order != nil {
		return newLayout(order, support, width)
	}
	hash, size := uint(width), 0
	for _, in := range support {
		if hash *= 3; in {
			hash, size = hash+1, size+1
		}
	}
	words := func(variables int) int { return ((1+variables+min(variables/2, 1))*width + 63) / 64 }
	all := words(size) == words(len(support))
	if all {
		hash = uint(width + len(support))
	}
	slot := &recent[hash%uint(len(recent))]
	l := slot.Load()
	if l == nil || l.width != width || len(l.support) != len(support) ||
		all && len(l.vars) != len(support) || !all && !slices.Equal(l.support, support) {
		l = newLayout(nil, support, width)
		slot.Store(l)
	}
	return l
}

// recent caches layouts of the default order; small computations would spend much on making them.
var recent [251]atomic.Pointer[Layout]

func newLayout(order algebra.Order, support algebra.VarSet, width int) *Layout {
	blocks := order.Blocks(len(support))
	all := make(algebra.VarSet, len(support)).Complement()
	words := wordsNeeded(blocks, support, width)
	if wordsNeeded(blocks, all, width) == words {
		support = all
	}
	perWord := 64 / width
	l := &Layout{Words: words, width: width, most: 1<<(width-1) - 1, support: support, flip: make([]uint64, words), powers: make([]uint64, words)}
	for i := 0; i < perWord; i += 2 {
		l.pairs |= 1 << (i * width)
	}
	ones := l.pairs | l.pairs<<width
	l.guard, l.even = ones<<(width-1), l.pairs*l.most
	for _, t := range thresholds[:min(max(width/words, 1), len(thresholds))] {
		l.steps = append(l.steps, l.guard-t*ones)
	}
	next := 0 // field 0 is the column
	place := func(variable int) field {
		next++
		return field{int32(next / perWord), int32((perWord - 1 - next%perWord) * width), int32(variable)}
	}
	l.vars = make([]field, 0, len(support))
	for _, given := range blocks {
		b := block{scale: 1}
		size := occupied(given, support)
		if size > 1 {
			b.field, b.fields = place(-1), make(Packed, words)
		}
		for i, v := range slices.Backward(given.Vars) {
			if !support[v] {
				continue
			}
			f := place(v)
			l.vars = append(l.vars, f)
			l.powers[f.word] |= l.most << f.shift
			if size == 1 {
				b.field, b.scale = f, given.Weight(i)
				continue
			}
			l.flip[f.word] |= l.most << f.shift
			b.fields[f.word] |= l.most << f.shift
			if given.Weight(i) > 1 {
				b.heavy = append(b.heavy, heavyField{f, uint64(given.Weight(i) - 1)})
			}
		}
		if size > 0 {
			l.blocks = append(l.blocks, b)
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

// Equal reports whether two layouts of one order pack alike.
func (l *Layout) Equal(k *Layout) bool {
	return l == k || l.width == k.width && slices.Equal(l.support, k.support)
}

// Pack writes the monomial e of the given column into m.
func (l *Layout) Pack(m Packed, e algebra.Exponents, column int) {
	clear(m)
	m[0] = uint64(column) << ((64 - l.width) & 63)
	seen := uint64(column)
	for _, f := range l.vars {
		x := uint64(e[f.variable])
		m[f.word] |= x << (f.shift & 63)
		seen |= x
	}
	if seen > l.most {
		panic(Overflow{})
	}
	l.Grade(m)
}

// Unpack writes the exponents of the layout's variables in m into e.
func (l *Layout) Unpack(e algebra.Exponents, m Packed) {
	for _, f := range l.vars {
		e[f.variable] = int32(m[f.word] >> (f.shift & 63) & l.most)
	}
}

// Column returns the column of m.
func (l *Layout) Column(m Packed) int { return int(m[0] >> (64 - l.width)) }

// Degree returns the degree of m under the weights of the order.
func (l *Layout) Degree(m Packed) int {
	degree := 0
	for i := range l.blocks {
		b := &l.blocks[i]
		degree += b.scale * int(m[b.word]>>(b.shift&63)&l.most)
	}
	return degree
}

// count returns the sum of the exponents in the given fields of m.
func (l *Layout) count(m, fields Packed) uint64 {
	// Adjacent fields are added into fields twice as wide, which a multiplication sums.
	var sum uint64
	for w, x := range m {
		x &= fields[w]
		sum += (x&l.even + x>>(l.width&63)&l.even) * l.pairs >> ((64 - 2*l.width) & 63)
	}
	return sum
}

// Count returns the sum of the exponents of m, which may be ungraded.
func (l *Layout) Count(m Packed) int { return int(l.count(m, l.powers)) }

// Grade fills in the degree fields of m, which holds exponents only.
func (l *Layout) Grade(m Packed) {
	for i := range l.blocks {
		b := &l.blocks[i]
		if b.fields == nil {
			continue
		}
		degree := l.count(m, b.fields)
		for _, f := range b.heavy {
			degree += min((m[f.word]>>f.shift&l.most)*f.extra, l.most+1)
		}
		if degree > l.most {
			panic(Overflow{})
		}
		m[b.word] |= degree << (b.shift & 63)
	}
}

// Fields returns the bits of the exponent fields of the given variables.
func (l *Layout) Fields(vars algebra.VarSet) Packed {
	m := make(Packed, l.Words)
	for _, f := range l.vars {
		if vars.Has(int(f.variable)) {
			m[f.word] |= l.most << f.shift
		}
	}
	return m
}
