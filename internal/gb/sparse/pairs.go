package sparse

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra/monomial"
)

// A ref names an element of a column: own.elements[r] if r >= 0, and
// known.elements[^r] otherwise.
type ref int32

func (c *column) element(r ref) *element {
	if r >= 0 {
		return &c.own.elements[r]
	}
	return &c.known.elements[^r]
}

func (c *column) head(r ref) []uint64 {
	if r >= 0 {
		return c.own.head(int(r))
	}
	return c.known.head(int(^r))
}

func (c *column) lead(r ref) monomial.Packed {
	head := c.head(r)
	return head[:len(head)/2]
}

// A shelf is one of the two tables of a column, with the elements that are superseded.
type shelf struct {
	*table
	superseded []uint64
	// flip turns an index in the table into a ref.
	flip ref
}

func (c *column) shelves() []shelf {
	both := [...]shelf{{c.known, c.superseded[0], ^0}, {c.own, c.superseded[1], 0}}
	if c.known == nil {
		return both[1:]
	}
	return both[:]
}

// live lists the elements of a column whose leads no later lead divides, the known ones first.
func (c *column) live() (refs []ref) {
	for _, s := range c.shelves() {
		for i := range s.elements {
			if s.isLive(i) {
				refs = append(refs, ref(i)^s.flip)
			}
		}
	}
	return refs
}

func (s shelf) isLive(i int) bool { return s.superseded[i/blockSize]>>(i%blockSize)&1 == 0 }

// A candidate is a pair of a new element with the element other.
type candidate struct {
	other  ref
	excess int32  // where in engine.excesses the new element's multiplier is
	mask   uint64 // of the multiplier
	degree int    // of the multiplier
}

// update forms the pairs of the newest element of a column. By the criteria M
// and F of Gebauer and Moeller it needs one for each minimal generator of
// (older leads) : (its lead).
//
// Most of those are single variables, and nearly all other multipliers contain
// one of them. So a first pass over the masks finds the variables, and a second
// looks only at the leads that their masks do not rule out.
func (e *engine) update(c *column) {
	newest := len(c.own.elements) - 1
	head, mask := c.own.head(newest), c.own.masks[newest]
	e.candidates, e.excesses = e.candidates[:0], e.excesses[:0]
	copy(e.covered, e.killers)
	if newest%blockSize == 0 {
		c.superseded[1] = append(c.superseded[1], 0)
	}
	// It is no partner for itself.
	c.superseded[1][newest/blockSize] ^= 1 << (newest % blockSize)
	shelves := c.shelves()
	for _, s := range shelves {
		for at, superseded := range s.superseded {
			for found := s.nearlyLacking(at, ^mask) &^ superseded; found != 0; found &= found - 1 {
				i := at*blockSize + bits.TrailingZeros64(found)
				if beyond := s.masks[i] &^ mask; beyond&(beyond-1) == 0 {
					e.consider(c, head, ref(i)^s.flip, true)
				}
			}
		}
	}
	var ruledOut uint64
	if e.layout.MaskIsFaithful() {
		ruledOut = e.layout.Mask(e.covered) &^ mask
	}
	variables, considered, blocks, degree := len(e.candidates), 0, 0, e.layout.Degree(head)
	for _, s := range shelves {
		for at, found := s.lacking(0, ruledOut); found != 0; at, found = s.lacking(at+1, ruledOut) {
			for found &^= s.superseded[at]; found != 0; found &= found - 1 {
				e.consider(c, head, ref(at*blockSize+bits.TrailingZeros64(found))^s.flip, false)
				considered++
			}
		}
		for at, superseded := range s.superseded {
			if s.highest[at] <= degree {
				continue
			}
			for found := s.having(at, mask) &^ superseded; found != 0; found &= found - 1 {
				if e.supersedes(head[:e.w], s.lead(at*blockSize+bits.TrailingZeros64(found))) {
					s.superseded[at] |= found & -found
				}
			}
		}
		blocks += len(s.superseded)
	}
	c.superseded[1][newest/blockSize] ^= 1 << (newest % blockSize)
	e.meter.Tick(2*blocks + considered*e.w/2 + 4*len(e.candidates))
	for _, p := range e.minimal(variables) {
		e.schedule(c, ref(newest), p)
	}
}

// supersedes reports whether lead divides other, whatever their columns.
func (e *engine) supersedes(lead, other monomial.Packed) bool {
	e.layout.Excess(e.scratch, lead, other)
	for _, word := range e.scratch {
		if word != 0 {
			return false
		}
	}
	return true
}

// consider makes a candidate of the pair of the newest element, which has the
// given head, unless a covered variable divides its multiplier. With
// variableOnly the multiplier must be a variable, which is then covered.
func (e *engine) consider(c *column, newest []uint64, other ref, variableOnly bool) {
	w, l, t, head := e.w, e.layout, e.scratch, c.head(other)
	l.Excess(t, head[:w], newest[:w])
	for i, word := range t {
		if word&e.covered[i] != 0 {
			return
		}
	}
	if variableOnly && !l.CoverVariable(e.covered, t) {
		return
	}
	// Buchberger's product criterion holds as soon as the leads are coprime once
	// the common monomial factor of the two is taken out. One of them has to be
	// a scalar that acts on the other. Such pairs could still rule out others,
	// but keeping them for that costs more than it saves.
	scalar := len(e.columns) == 1 || other < 0 && e.Nested
	if scalar && l.Shared(head[:w], t, head[w:], newest[w:]) {
		return
	}
	e.candidates = append(e.candidates, candidate{other, int32(len(e.excesses)), l.Mask(t), l.Count(t)})
	for _, word := range t {
		e.excesses = append(e.excesses, word)
	}
}

func (e *engine) multiplier(p candidate) monomial.Packed {
	return e.excesses[p.excess : int(p.excess)+e.w]
}

// minimal returns the first n candidates, and those of the others whose
// multipliers are minimal among them.
func (e *engine) minimal(n int) []candidate {
	rest := e.candidates[n:]
	e.order = e.order[:0]
	shift := bits.Len(uint(len(rest)))
	for i, p := range rest {
		e.order = append(e.order, uint64(p.degree)<<shift|uint64(i))
	}
	slices.Sort(e.order)
	kept := append(e.kept[:0], e.candidates[:n]...)
next:
	for _, key := range e.order {
		p := rest[key&(1<<shift-1)]
		for _, q := range kept[n:] {
			if q.mask&^p.mask == 0 && e.layout.Divides(e.multiplier(q), e.multiplier(p)) {
				continue next
			}
		}
		kept = append(kept, p)
	}
	e.meter.Tick(len(rest) * (len(kept) - n) / 16)
	e.kept = kept
	return kept
}

func (e *engine) schedule(c *column, newest ref, p candidate) {
	t := e.multiplier(p)
	e.layout.Grade(t)
	e.layout.MulAll(e.scratch, c.lead(newest), t)
	excess := max(c.element(newest).surplus, c.element(p.other).surplus)
	e.queue.push(pair{sugar: e.layout.Degree(e.scratch) + excess, newer: newest, older: p.other}, e.scratch)
}

// chained is criterion B, applied when a pair's turn comes: an element found
// since divides the lcm, and its pairs with both members have smaller ones.
func (e *engine) chained(c *column, p pair, lcm monomial.Packed) bool {
	mask := e.layout.Mask(lcm)
	for i := int(p.newer); i+1 < len(c.own.elements); {
		if i = c.own.divisor(i+1, lcm, mask); i < 0 {
			break
		}
		if !e.layout.Spans(c.own.lead(i), c.lead(p.newer), lcm) && !e.layout.Spans(c.own.lead(i), c.lead(p.older), lcm) {
			return true
		}
	}
	return false
}
