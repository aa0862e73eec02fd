// Package indexed numbers the monomials of a computation as they appear. A sum of
// many rows is then an array of coefficients and a Queue of the numbers that are
// in use, and a multiple of a row is a list of numbers, which can be kept.
package indexed

import (
	"cmp"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A Monomial is a number in a Table. They count from 0.
type Monomial int32

// A Table holds monomials under an order, which need not be a well-order.
type Table struct {
	n       int
	order   algebra.Order
	exps    []int32
	entries []entry
	// slots is an open hash table of the monomials plus 1.
	slots   []Monomial
	scratch algebra.Exponents
}

type entry struct {
	// hash is linear in the exponents.
	hash uint64
	// key orders two monomials whenever it differs.
	key uint64
	// mask has the bits of the masks of all divisors.
	mask   uint64
	degree int
}

// NewTable returns an empty table for n variables.
func NewTable(n int, order algebra.Order) *Table {
	return &Table{n: n, order: order, slots: make([]Monomial, 64), scratch: make(algebra.Exponents, n)}
}

// Len counts the monomials so far.
func (t *Table) Len() int { return len(t.entries) }

// Exp returns the exponents of a, which must not be written to.
func (t *Table) Exp(a Monomial) algebra.Exponents {
	return t.exps[int(a)*t.n : int(a+1)*t.n : int(a+1)*t.n]
}

// Degree returns the total degree of a.
func (t *Table) Degree(a Monomial) int { return t.entries[a].degree }

// Compare orders two monomials.
func (t *Table) Compare(a, b Monomial) int {
	if c := cmp.Compare(t.entries[a].key, t.entries[b].key); c != 0 || a == b {
		return c
	}
	return t.order.Compare(t.Exp(a), t.Exp(b))
}

// Divides reports whether a divides b.
func (t *Table) Divides(a, b Monomial) bool {
	return t.entries[a].mask&^t.entries[b].mask == 0 && t.Exp(a).Divides(t.Exp(b))
}

// Of returns the monomial with the given exponents.
func (t *Table) Of(e algebra.Exponents) Monomial {
	var hash uint64
	for v, x := range e {
		hash += uint64(x) * multiplier(v)
	}
	return t.find(e, hash)
}

// Shift returns a/from*to, where that has no negative exponent.
func (t *Table) Shift(a, from, to Monomial) Monomial {
	e, f, g := t.Exp(a), t.Exp(from), t.Exp(to)
	var signs int32
	for v := range t.scratch {
		x := e[v] - f[v] + g[v]
		t.scratch[v], signs = x, signs|x
	}
	if signs < 0 {
		work.Fail(algebra.ErrExponentOverflow)
	}
	return t.find(t.scratch, t.entries[a].hash-t.entries[from].hash+t.entries[to].hash)
}

// LCM returns the least common multiple of a and b.
func (t *Table) LCM(a, b Monomial) Monomial {
	e, f := t.Exp(a), t.Exp(b)
	for v := range t.scratch {
		t.scratch[v] = max(e[v], f[v])
	}
	return t.Of(t.scratch)
}

// multiplier returns a fixed number for a variable that looks random.
func multiplier(v int) uint64 {
	x := uint64(v+1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>31) * 0xd6e8feb86659fd93
	return x ^ x>>29
}

func (t *Table) slot(hash uint64) int { return int(hash>>32) & (len(t.slots) - 1) }

func (t *Table) find(e algebra.Exponents, hash uint64) Monomial {
	at := t.slot(hash)
	for ; t.slots[at] != 0; at = (at + 1) & (len(t.slots) - 1) {
		if a := t.slots[at] - 1; t.entries[a].hash == hash && slices.Equal(t.Exp(a), e) {
			return a
		}
	}
	t.exps, t.entries = append(t.exps, e...), append(t.entries, entry{hash, t.key(e), mask(e), e.Degree()})
	if t.slots[at] = Monomial(t.Len()); 2*t.Len() > len(t.slots) {
		t.grow()
	}
	return Monomial(t.Len() - 1)
}

func (t *Table) grow() {
	t.slots = make([]Monomial, 4*len(t.slots))
	t.exps, t.entries = slices.Grow(t.exps, 3*len(t.exps)), slices.Grow(t.entries, 3*len(t.entries))
	for a, e := range t.entries {
		at := t.slot(e.hash)
		for t.slots[at] != 0 {
			at = (at + 1) & (len(t.slots) - 1)
		}
		t.slots[at] = Monomial(a + 1)
	}
}

// mask gives each variable an equal share of the bits, and sets as many as its exponent.
func mask(e algebra.Exponents) (bits uint64) {
	share := max(1, 64/max(1, len(e)))
	for v, x := range e {
		bits |= (1<<min(int(x), share) - 1) << (v * share % 64)
	}
	return bits
}

// key packs the first numbers that the order compares. One that meets a bound of
// its field ends the key, so that those after it decide nothing.
func (t *Table) key(e algebra.Exponents) (key uint64) {
	width := min(20, max(5, 64/max(1, t.n)))
	room, top := 64, 1<<width-1
	put := func(x int, falling bool) bool {
		if room -= width; room < 0 {
			return false
		}
		field := min(x, top)
		if falling {
			field = top - field
		}
		key |= uint64(field) << room
		return x < top
	}
	if t.order == nil {
		for v, fits := t.n-1, put(e.Degree(), false); fits && v > 0; v-- {
			fits = put(int(e[v]), true)
		}
	}
	for _, b := range t.order {
		degree := 0
		for i, v := range b.Vars {
			degree += b.Weight(i) * int(e[v])
		}
		if len(b.Vars) > 0 && !put(max(degree, -degree), b.Weight(0) < 0) {
			return key
		}
		for i := len(b.Vars) - 1; i > 0; i-- {
			if !put(int(e[b.Vars[i]]), true) {
				return key
			}
		}
	}
	return key
}
