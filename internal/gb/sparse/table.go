package sparse

import (
	"math/bits"

	"primdec/internal/algebra/monomial"
)

// An element is a member of a basis.
type element struct {
	vector
	surplus int // its sugar, less the degree of its lead
	cost    int // of using it as a reducer: terms times coefficient words
}

// A table holds normalised vectors and finds those whose leading monomial
// divides a given one.
type table struct {
	*space
	sieve    // of the masks of the leading monomials
	elements []element
	highest  []int    // for each block of the sieve, the greatest degree of a lead
	heads    []uint64 // for each element its leading monomial, then its monomial content
}

// newTable returns a table with room for n elements.
func newTable(s *space, n int) *table {
	return &table{
		space: s, sieve: sieve{masks: make([]uint64, 0, n), racks: make([]rack, 0, (n/blockSize+rackSize-1)/rackSize)},
		elements: make([]element, 0, n), heads: make([]uint64, 0, 2*n*s.w),
	}
}

// reset empties a table, and keeps its memory.
func (t *table) reset(s *space) {
	t.sieve.reset()
	t.space, t.elements, t.highest, t.heads = s, t.elements[:0], t.highest[:0], t.heads[:0]
}

func (t *table) head(i int) []uint64 { return t.heads[2*i*t.w:][:2*t.w] }

func (t *table) lead(i int) monomial.Packed { return t.heads[2*i*t.w:][:t.w] }

func (t *table) add(v vector, surplus int) {
	at := len(t.heads)
	t.heads = append(append(roomy(t.heads, 2*t.w), t.monomial(v, 0)...), t.monomial(v, 0)...)
	t.content(t.heads[at+t.w:], v)
	t.index(element{v, surplus, len(v.coefs) * (1 + v.coefs[0].Bits()/32)}, t.layout.Mask(t.monomial(v, 0)))
}

// adopt adds element i of another table.
func (t *table) adopt(from *table, i int) {
	t.heads = append(t.heads, from.head(i)...)
	t.index(from.elements[i], from.masks[i])
}

func (t *table) index(e element, mask uint64) {
	if len(t.elements)%blockSize == 0 {
		t.highest = append(t.highest, 0)
	}
	highest := &t.highest[len(t.highest)-1]
	*highest = max(*highest, t.layout.Degree(e.words))
	t.elements = append(roomy(t.elements, 1), e)
	t.sieve.add(mask)
}

// divisor returns the first element from the given one on whose lead divides m, or -1.
func (t *table) divisor(from int, m monomial.Packed, mask uint64) int {
	for at, found := t.lacking(from/blockSize, ^mask); found != 0; at, found = t.lacking(at+1, ^mask) {
		for ; found != 0; found &= found - 1 {
			if i := at*blockSize + bits.TrailingZeros64(found); i >= from && t.layout.Divides(t.lead(i), m) {
				return i
			}
		}
	}
	return -1
}

// cheaper returns the cheapest among best, which may be nil, and the elements
// that reduce m. A binomial is cheap enough to end the search. t may be nil.
func (t *table) cheaper(best *element, m monomial.Packed, mask uint64) *element {
	if t == nil || best != nil && len(best.coefs) <= 2 {
		return best
	}
	for at, found := t.lacking(0, ^mask); found != 0; at, found = t.lacking(at+1, ^mask) {
		for ; found != 0; found &= found - 1 {
			i := at*blockSize + bits.TrailingZeros64(found)
			if e := &t.elements[i]; (best == nil || e.cost < best.cost) && t.layout.Divides(t.lead(i), m) {
				if best = e; len(e.coefs) <= 2 {
					return e
				}
			}
		}
	}
	return best
}
