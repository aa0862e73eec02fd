package sparse

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra/monomial"
)

// leafSize is the number of masks that a leaf of the tree holds before it
// splits: about what can be scanned in the time of a few missed branches.
const leafSize = 16

// An element is a member of a basis.
type element struct {
	vector
	surplus int // its sugar, less the degree of its lead
	cost    int // of using it as a reducer: terms times coefficient words
}

// A table holds normalised vectors and finds those whose leading monomial
// divides a given one, through a binary tree on the bits of their masks.
type table struct {
	*space
	elements []element
	heads    []uint64 // for each element its leading monomial, then its monomial content
	masks    []uint64
	nodes    []node // nodes[0] is the root
}

// A node is a leaf if bit is 0. Otherwise the masks without that bit are below
// nodes[child] and those with it below nodes[child+1].
type node struct {
	common  uint64 // the bits that all masks below share
	bit     uint64
	child   int32
	members []member
}

type member struct {
	mask  uint64
	index int32
}

// newTable returns a table with room for n elements.
func newTable(s *space, n int) *table {
	return &table{space: s, elements: make([]element, 0, n), heads: make([]uint64, 0, 2*n*s.w), masks: make([]uint64, 0, n), nodes: make([]node, 0, 1+n/leafSize*3)}
}

// reset empties a table, and keeps its memory.
func (t *table) reset(s *space) {
	*t = table{space: s, elements: t.elements[:0], heads: t.heads[:0], masks: t.masks[:0], nodes: t.nodes[:0]}
}

// grow adds an empty leaf, with the memory of one that was there before if possible.
func (t *table) grow() {
	t.nodes = slices.Grow(t.nodes, 1)[:len(t.nodes)+1]
	n := &t.nodes[len(t.nodes)-1]
	*n = node{common: ^uint64(0), members: n.members[:0]}
	if n.members == nil {
		n.members = make([]member, 0, min(leafSize, cap(t.masks)))
	}
}

func (t *table) head(i int) []uint64 { return t.heads[2*i*t.w:][:2*t.w] }

func (t *table) lead(i int) monomial.Packed { return t.heads[2*i*t.w:][:t.w] }

func (t *table) add(v vector, surplus int) {
	at := len(t.heads)
	t.heads = append(append(t.heads, t.monomial(v, 0)...), t.monomial(v, 0)...)
	t.content(t.heads[at+t.w:], v)
	t.index(element{v, surplus, len(v.coefs) * (1 + v.coefs[0].Bits()/32)}, t.layout.Mask(t.monomial(v, 0)))
}

// adopt adds element i of another table.
func (t *table) adopt(from *table, i int) {
	t.heads = append(t.heads, from.head(i)...)
	t.index(from.elements[i], from.masks[i])
}

func (t *table) index(e element, mask uint64) {
	t.elements = append(t.elements, e)
	t.masks = append(t.masks, mask)
	if len(t.nodes) == 0 {
		t.grow()
	}
	at := int32(0)
	for {
		n := &t.nodes[at]
		n.common &= mask
		if n.bit == 0 {
			n.members = append(n.members, member{mask, int32(len(t.masks) - 1)})
			if len(n.members)%leafSize == 0 {
				t.split(at)
			}
			return
		}
		if at = n.child; mask&n.bit != 0 {
			at++
		}
	}
}

// split divides a leaf on the bit that halves it best.
func (t *table) split(at int32) {
	members := t.nodes[at].members
	var counts [64]int
	for _, m := range members {
		for mask := m.mask; mask != 0; mask &= mask - 1 {
			counts[bits.TrailingZeros64(mask)]++
		}
	}
	best, balance := 0, 0
	for b, count := range counts {
		if smaller := min(count, len(members)-count); smaller > balance {
			best, balance = b, smaller
		}
	}
	if balance == 0 {
		return
	}
	child := len(t.nodes)
	t.grow()
	t.grow()
	for _, m := range members {
		half := &t.nodes[child+int(m.mask>>best&1)]
		half.common &= m.mask
		half.members = append(half.members, m)
	}
	t.nodes[at].bit, t.nodes[at].child = 1<<best, int32(child)
}

// divisors offers accept the index of each element whose lead divides m, until
// it returns true, and reports whether it did.
func (t *table) divisors(m monomial.Packed, mask uint64, accept func(int) bool) bool {
	return t != nil && len(t.nodes) > 0 && t.search(&t.nodes[0], m, ^mask, accept)
}

func (t *table) search(n *node, m monomial.Packed, absent uint64, accept func(int) bool) bool {
	for ; n.common&absent == 0; n = &t.nodes[n.child] {
		if n.bit == 0 {
			for _, e := range n.members {
				if e.mask&absent == 0 && t.layout.Divides(t.lead(int(e.index)), m) && accept(int(e.index)) {
					return true
				}
			}
			break
		}
		if with := &t.nodes[n.child+1]; with.common&absent == 0 && t.search(with, m, absent, accept) {
			return true
		}
	}
	return false
}

// cheaper returns the cheapest among best, which may be nil, and the elements
// that reduce m. A binomial is cheap enough to end the search.
func (t *table) cheaper(best *element, m monomial.Packed, mask uint64) *element {
	if best != nil && len(best.coefs) <= 2 {
		return best
	}
	t.divisors(m, mask, func(i int) bool {
		if e := &t.elements[i]; best == nil || e.cost < best.cost {
			best = e
		}
		return len(best.coefs) <= 2
	})
	return best
}
