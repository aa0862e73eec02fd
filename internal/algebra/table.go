package algebra

import (
	"math/bits"
	"slices"
)

// A termTable sums terms by open addressing. Its hash is linear in the
// exponents, so that the hash of a product is the sum of two hashes.
type termTable struct {
	terms  Poly // unsorted, and coefficients may be zero
	hashes []uint64
	slots  []int32 // 1 + the index of a term, 0 when free; a power of two long
}

func newTermTable(r *Ring, capacity int) *termTable {
	return &termTable{terms: r.NewBuilder(capacity).terms, slots: make([]int32, 2<<bits.Len(uint(capacity)))}
}

// goldenMultiplier is 2^64 over the golden ratio.
const goldenMultiplier = 0x9E3779B97F4A7C15

func (t *termTable) hash(e Exponents) uint64 {
	var h uint64
	for _, x := range e {
		h = (h + uint64(x)) * goldenMultiplier
	}
	return h
}

func (t *termTable) home(hash uint64) int {
	return int(hash >> (bits.LeadingZeros64(uint64(len(t.slots))) + 1))
}

func (t *termTable) add(c Coef, e Exponents, hash uint64) {
	s := t.home(hash)
	for ; t.slots[s] != 0; s = (s + 1) & (len(t.slots) - 1) {
		if i := int(t.slots[s] - 1); t.hashes[i] == hash && slices.Equal(t.terms.Exp(i), e) {
			t.terms.coefs[i] = t.terms.ring.Field.Add(t.terms.coefs[i], c)
			return
		}
	}
	t.terms.coefs = append(t.terms.coefs, c)
	t.terms.exps = append(t.terms.exps, e...)
	t.hashes = append(t.hashes, hash)
	t.slots[s] = int32(len(t.hashes))
	if 2*len(t.hashes) > len(t.slots) {
		t.grow()
	}
}

func (t *termTable) grow() {
	t.slots = make([]int32, 4*len(t.slots))
	for i, hash := range t.hashes {
		s := t.home(hash)
		for t.slots[s] != 0 {
			s = (s + 1) & (len(t.slots) - 1)
		}
		t.slots[s] = int32(i + 1)
	}
}

func (t *termTable) poly() Poly {
	b := t.terms.ring.NewBuilder(t.terms.Len())
	for i, c := range t.terms.coefs {
		b.Add(c, t.terms.Exp(i))
	}
	return b.Poly()
}
