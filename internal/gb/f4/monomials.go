package f4

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
)

// hugeTable is the number of monomials from which memory matters more than time.
var hugeTable = rare.Choose(1<<20, 16)

// A monomial is an index into a table.
type monomial = int32

// A table stores each monomial once.
//
// Monomial u has the key keys[u*words:][:words]. A key has one field for each
// variable, most significant first: for every block of the order its weighted
// degree, the same without the last variable, and so on. Keys therefore add as
// monomials multiply, and compare as the order does. The top bit of every stored
// field is clear, so a sum of two keys never carries; the fields double in width
// when a monomial does not fit.
//
// Most monomials serve only as columns of one matrix, so exponents are worked
// out on demand.
type table struct {
	n       int
	blocks  []algebra.Block
	grading []int

	width, words int // the bits in a field, and the words in a key: at least 2
	keys         []uint64
	slots        []monomial // open addressing: 1 + a monomial, 0 when free
	shift        uint       // takes a hash to a slot
	// guards has the top bit of every field, and inner the fields that do not end a block.
	guards, inner []uint64

	decoded []int32 // by monomial: 1 + its place in exps and masks, or 0
	exps    []int32
	masks   []uint64

	key, delta []uint64 // scratch
	exp        algebra.Exponents
}

func newTable(blocks []algebra.Block, grading []int) *table {
	t := &table{n: len(grading), blocks: blocks, grading: grading, exp: make(algebra.Exponents, len(grading)), words: 1}
	t.slots = make([]monomial, 128)
	t.repack(8)
	return t
}

func (t *table) size() int { return len(t.decoded) }

func (t *table) exponents(u monomial) algebra.Exponents {
	at := t.place(u)
	return t.exps[at*t.n:][:t.n]
}

// mask returns that of the exponents: u divides v only if its mask is a subset of that of v.
func (t *table) mask(u monomial) uint64 {
	at := t.place(u)
	return t.masks[at]
}

func (t *table) place(u monomial) int {
	if t.decoded[u] == 0 {
		t.decode(u)
	}
	return int(t.decoded[u] - 1)
}

func (t *table) decode(u monomial) {
	start := len(t.exps)
	if start+t.n > cap(t.exps) {
		t.exps = slices.Grow(t.exps, start+t.n)
	}
	t.exps = t.exps[:start+t.n]
	t.unpack(t.exps[start:], t.keyOf(u))
	t.masks = append(t.masks, mask(t.exps[start:]))
	t.decoded[u] = int32(len(t.masks))
}

func (t *table) keyOf(u monomial) []uint64 { return t.keys[int(u)*t.words:][:t.words] }

func (t *table) degree(u monomial) int64 { return weigh(t.exponents(u), t.grading) }

func weigh(e algebra.Exponents, grading []int) int64 {
	var d int64
	for v, x := range e {
		d += int64(x) * int64(grading[v])
	}
	return d
}

func (t *table) compare(u, v monomial) int {
	a, b := t.keyOf(u), t.keyOf(v)
	for i, x := range a {
		if x != b[i] {
			if x < b[i] {
				return -1
			}
			return 1
		}
	}
	return 0
}

func (t *table) divides(u, v monomial) bool {
	return t.mask(u)&^t.mask(v) == 0 && t.exponents(u).Divides(t.exponents(v))
}

// mask gives each variable an equal share of the bits and writes its exponent
// there in unary. Beyond 64 variables the shares overlap.
func mask(e algebra.Exponents) uint64 {
	share := int32(max(1, 64/max(len(e), 1)))
	var m uint64
	for v, x := range e {
		m |= (1<<uint(min(x, share)) - 1) << (uint(v) * uint(share) % 64)
	}
	return m
}

// pack writes the key of e, and reports whether it fits.
func (t *table) pack(key []uint64, e algebra.Exponents) bool {
	clear(key)
	end := 0
	var all uint64
	for _, b := range t.blocks {
		end += len(b.Vars)
		var sum uint64
		for i, v := range b.Vars {
			high, low := bits.Mul64(uint64(e[v]), uint64(b.Weight(i)))
			if sum += low; high|(low|sum)>>63 != 0 {
				work.Fail(algebra.ErrExponentOverflow)
			}
			at := uint((end - 1 - i) * t.width)
			key[at/64] |= sum << ((64 - uint(t.width) - at) % 64)
		}
		all |= sum
	}
	return all>>(t.width-1) == 0
}

// unpack undoes pack.
func (t *table) unpack(e algebra.Exponents, key []uint64) {
	end := 0
	for _, b := range t.blocks {
		end += len(b.Vars)
		var before uint64
		for i, v := range b.Vars {
			at := uint((end - 1 - i) * t.width)
			sum := key[at/64] << (at % 64) >> (64 - uint(t.width))
			if e[v] = int32(sum - before); b.Weight(i) != 1 {
				e[v] = int32((sum - before) / uint64(b.Weight(i)))
			}
			before = sum
		}
	}
}

// spread writes the weighted exponents of u in the fields of a key: each is its field less the next.
func (t *table) spread(out []uint64, u monomial) {
	var next uint64
	key, width := t.keyOf(u), uint(t.width)
	for w := len(key) - 1; w >= 0; w-- {
		out[w], next = key[w]-(key[w]<<width|next>>(64-width))&t.inner[w], key[w]
	}
}

func (t *table) repack(width int) {
	old := *t
	t.width, t.words = width, max(2, (t.n*width+63)/64)
	t.key, t.delta = make([]uint64, t.words), make([]uint64, t.words)
	t.guards, t.inner = make([]uint64, t.words), make([]uint64, t.words)
	at := 0
	for _, b := range t.blocks {
		for i := range b.Vars {
			t.guards[at/64] |= 1 << (63 - at%64)
			if i+1 < len(b.Vars) {
				t.inner[at/64] |= math.MaxUint64 << (64 - width) >> (at % 64)
			}
			at += width
		}
	}
	t.keys = make([]uint64, t.size()*t.words)
	e := make(algebra.Exponents, t.n)
	for u := range monomial(t.size()) {
		old.unpack(e, old.keyOf(u))
		t.pack(t.keyOf(u), e)
	}
	t.rehash(len(t.slots))
}

func (t *table) rehash(slots int) {
	t.slots = make([]monomial, slots)
	t.shift = uint(bits.LeadingZeros64(uint64(slots)) + 1)
	for u := range monomial(t.size()) {
		t.slots[t.find(t.keyOf(u))] = u + 1
	}
}

// mix folds one word of a key into a hash, whose top bits choose the slot.
func mix(hash, word uint64) uint64 {
	const golden = 0x9E3779B97F4A7C15
	high, low := bits.Mul64(hash^word, golden)
	return high ^ low
}

// find returns the slot that holds the key, or the free one where it belongs.
func (t *table) find(key []uint64) int {
	var hash uint64
	for _, word := range key {
		hash = mix(hash, word)
	}
	s := int(hash >> t.shift)
	for t.slots[s] != 0 && !slices.Equal(t.keyOf(t.slots[s]-1), key) {
		s = (s + 1) & (len(t.slots) - 1)
	}
	return s
}

func (t *table) intern(e algebra.Exponents) monomial {
	for !t.pack(t.key, e) {
		t.repack(2 * t.width)
	}
	return t.internKey()
}

// internKey returns the monomial whose key is in the scratch space.
func (t *table) internKey() monomial {
	s := t.find(t.key)
	if t.slots[s] != 0 {
		return t.slots[s] - 1
	}
	return t.store(s, t.key)
}

// store adds the key, which belongs in slot s.
func (t *table) store(s int, key []uint64) monomial {
	if n := t.size(); n == cap(t.decoded) {
		// Left to itself, append would grow middling tables by only a quarter.
		n = min(n, hugeTable)
		t.keys, t.decoded = slices.Grow(t.keys, n*t.words), slices.Grow(t.decoded, n)
	}
	t.keys, t.decoded = append(t.keys, key...), append(t.decoded, 0)
	t.slots[s] = monomial(t.size())
	if t.size() < hugeTable && 3*t.size() > len(t.slots) {
		t.rehash(4 * len(t.slots))
	} else if 2*t.size() > len(t.slots) {
		t.rehash(2 * len(t.slots))
	}
	return monomial(t.size() - 1)
}

// multiply writes to out the multiple of the terms whose first is lead. It
// leaves -1 for each product that is not in the table, and changes only the scratch space of that.
func (t *table) multiply(out, terms []monomial, lead monomial) {
	if terms[0] == lead {
		copy(out, terms)
		return
	}
	t.setDelta(terms[0], lead)
	out[0] = lead
	for i := 1; ; i++ {
		if i += t.lookUp(out[i:], terms[i:]); i == len(terms) {
			return
		}
		out[i] = -1
	}
}

func (t *table) setDelta(from, to monomial) {
	for w, word := range t.keyOf(to) {
		t.delta[w] = word - t.keyOf(from)[w]
	}
}

// product returns u times to/from, which it adds to the table if need be.
func (t *table) product(u, from, to monomial) monomial {
	t.setDelta(from, to)
	var overflow uint64
	for w, word := range t.keyOf(u) {
		t.key[w] = word + t.delta[w]
		overflow |= t.key[w] & t.guards[w]
	}
	// Only the widest fields can hold more than an exponent may be.
	if overflow == 0 && t.width < 64 {
		return t.internKey()
	}
	below, above := t.exponents(from), t.exponents(to)
	for v, x := range t.exponents(u) {
		sum := int64(x) + int64(above[v]-below[v])
		if sum > math.MaxInt32 {
			work.Fail(algebra.ErrExponentOverflow)
		}
		t.exp[v] = int32(sum)
	}
	return t.intern(t.exp)
}

// lookUp multiplies terms by the monomial whose key is delta, for as long as
// the products are in the table, and returns how many were.
func (t *table) lookUp(out, terms []monomial) int {
	switch t.words {
	case 2:
		return t.lookUpShort(out, terms)
	case 3:
		return t.lookUpMedium(out, terms)
	}
	for i, u := range terms {
		for w, word := range t.keyOf(u) {
			t.key[w] = word + t.delta[w]
		}
		if out[i] = t.slots[t.find(t.key)] - 1; out[i] < 0 {
			return i
		}
	}
	return len(terms)
}

// lookUpShort is lookUp for keys of two words, which stay in registers.
func (t *table) lookUpShort(out, terms []monomial) int {
	keys, slots, shift := t.keys, t.slots, t.shift%64
	d0, d1 := t.delta[0], t.delta[1]
	out = out[:len(terms)]
	for i, u := range terms {
		k0, k1 := keys[2*int(u)]+d0, keys[2*int(u)+1]+d1
		for s := int(mix(mix(0, k0), k1) >> shift); ; s = (s + 1) & (len(slots) - 1) {
			v := int(slots[s]) - 1
			if v < 0 {
				return i
			}
			if keys[2*v] == k0 && keys[2*v+1] == k1 {
				out[i] = monomial(v)
				break
			}
		}
	}
	return len(terms)
}

// lookUpMedium is the same for three words.
func (t *table) lookUpMedium(out, terms []monomial) int {
	keys, slots, shift := t.keys, t.slots, t.shift%64
	delta := [3]uint64(t.delta)
	for i, u := range terms {
		key := (*[3]uint64)(keys[3*int(u):])
		k0, k1, k2 := key[0]+delta[0], key[1]+delta[1], key[2]+delta[2]
		s := int(mix(mix(mix(0, k0), k1), k2) >> shift)
		for ; slots[s] != 0; s = (s + 1) & (len(slots) - 1) {
			if key = (*[3]uint64)(keys[3*int(slots[s]-1):]); key[0] == k0 && key[1] == k1 && key[2] == k2 {
				break
			}
		}
		if out[i] = slots[s] - 1; out[i] < 0 {
			return i
		}
	}
	return len(terms)
}

// sortFalling sorts monomials with the start of each key at hand.
func (t *table) sortFalling(monomials []monomial) {
	type keyed struct {
		k0, k1 uint64
		u      monomial
	}
	list := make([]keyed, len(monomials))
	for i, u := range monomials {
		list[i] = keyed{t.keyOf(u)[0], t.keyOf(u)[1], u}
	}
	slices.SortFunc(list, func(a, b keyed) int {
		switch {
		case a.k0 != b.k0:
			return cmp.Compare(b.k0, a.k0)
		case a.k1 != b.k1:
			return cmp.Compare(b.k1, a.k1)
		}
		return t.compare(b.u, a.u)
	})
	for i, entry := range list {
		monomials[i] = entry.u
	}
}
