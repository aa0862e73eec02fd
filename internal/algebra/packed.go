package algebra

import (
	"math/big"
	"math/bits"
	"slices"
)

// packedProducts is the number of products of terms from which packing repays itself.
// It was set by BenchmarkMul.
const packedProducts = 48

// A packing maps the monomials below some bounds to words, so that sums of exponents
// go to sums and the order of terms to that of numbers. From the top, a word has the degree,
// and then minus the exponents, from that of the last variable down.
type packing struct {
	shifts []uint8 // of each variable, and at the end of the degree
}

// newPacking has room for the given exponents and degree, unless they need more than a word.
func newPacking(bounds Exponents, degree int) (p packing, ok bool) {
	p.shifts = make([]uint8, len(bounds)+1)
	width := 0
	for v, e := range bounds {
		if width += bits.Len32(uint32(e)); width > 63 {
			return p, false
		}
		p.shifts[v+1] = uint8(width)
	}
	return p, width+bits.Len(uint(degree)) <= 63
}

func (p packing) words(f Poly) []uint64 {
	words := make([]uint64, f.Len())
	for i := range words {
		var degree, low uint64
		for v, e := range f.Exp(i) {
			degree, low = degree+uint64(e), low+uint64(e)<<p.shifts[v]
		}
		words[i] = degree<<p.shifts[len(p.shifts)-1] - low
	}
	return words
}

func (p packing) unpack(word uint64, e Exponents) {
	for v := range e {
		e[v] = int32(-word >> p.shifts[v] & (1<<(p.shifts[v+1]-p.shifts[v]) - 1))
	}
}

// highest returns the greatest exponent of each variable.
func (f Poly) highest() Exponents {
	bounds := make(Exponents, f.ring.N())
	for exps := f.exps; len(exps) > 0; exps = exps[len(bounds):] {
		for v, e := range exps[:len(bounds)] {
			bounds[v] = max(bounds[v], e)
		}
	}
	return bounds
}

func (f Poly) isIntegral() bool {
	return !slices.ContainsFunc(f.coefs, func(c Coef) bool { return !c.IsInteger() })
}

// An accumulator sums products of integers by packed monomial, without reducing them.
type accumulator struct {
	cells []cell // open addressing; a power of two long
	shift uint
	// words has the monomials in the order of their arrival, which is also that of long.
	words []uint64
	// long has the sums of those products that did not go into a cell.
	long    []big.Int
	product big.Int
}

// A cell holds a sum in 128 bits, in two's complement.
type cell struct {
	word, low, high uint64
	number          int32 // 1 + the position in words; 0 if the cell is free
}

// cellBits is the length of products of which 2^24 fit into a cell, and shortRows is that many.
const cellBits, shortRows = 103, 1 << 24

func newAccumulator(capacity int) *accumulator {
	n := bits.Len(uint(capacity)) + 1
	return &accumulator{cells: make([]cell, 1<<n), shift: uint(64 - n), words: make([]uint64, 0, capacity)}
}

// find returns the cell of a monomial, or the free one where it belongs.
func (a *accumulator) find(word uint64) *cell {
	for s := word * goldenMultiplier >> (a.shift & 63); ; s = (s + 1) & uint64(len(a.cells)-1) {
		if c := &a.cells[s]; c.word == word || c.number == 0 {
			return c
		}
	}
}

func (a *accumulator) open(word uint64) *cell {
	if 2*len(a.words) >= len(a.cells) {
		old := a.cells
		a.cells, a.shift = make([]cell, 2*len(old)), a.shift-1
		for _, c := range old {
			if c.number != 0 {
				*a.find(c.word) = c
			}
		}
	}
	c := a.find(word)
	a.words = append(a.words, word)
	c.word, c.number = word, int32(len(a.words))
	return c
}

// A packedPoly has integer coefficients, of at most so many bits.
type packedPoly struct {
	words []uint64
	coefs []Coef
	bits  int
	nums  []*big.Int // made when first needed
}

func (p packing) pack(f Poly) *packedPoly {
	return &packedPoly{words: p.words(f), coefs: f.coefs, bits: f.Bits()}
}

// add adds an integer times a monomial times g. It may be called shortRows times.
func (a *accumulator) add(factor Coef, word uint64, g *packedPoly) {
	if factor.wide != nil || g.bits > 63 || factor.Bits()+g.bits > cellBits {
		a.addLong(factor.Num(), word, g)
		return
	}
	x := factor.small
	for j, w := range g.words {
		c := a.find(word + w)
		if c.number == 0 {
			c = a.open(word + w)
		}
		y := g.coefs[j].small
		high, low := bits.Mul64(uint64(x), uint64(y))
		var carry uint64
		c.low, carry = bits.Add64(c.low, low, 0)
		c.high += high - uint64(x>>63&y) - uint64(y>>63&x) + carry
	}
}

func (a *accumulator) addLong(factor *big.Int, word uint64, g *packedPoly) {
	for len(g.nums) < len(g.coefs) {
		g.nums = append(g.nums, g.coefs[len(g.nums)].Num())
	}
	for j, w := range g.words {
		c := a.find(word + w)
		if c.number == 0 {
			c = a.open(word + w)
		}
		if missing := len(a.words) - len(a.long); missing > 0 {
			a.long = append(a.long, make([]big.Int, missing)...)
		}
		sum := &a.long[c.number-1]
		sum.Add(sum, a.product.Mul(factor, g.nums[j]))
	}
}

// value returns the sum at a monomial that has arrived.
func (a *accumulator) value(k Field, word uint64) Coef {
	c := a.find(word)
	hasLong := int(c.number) <= len(a.long) && a.long[c.number-1].Sign() != 0
	switch {
	case hasLong:
	case c.high == uint64(int64(c.low)>>63):
		return k.Int(int64(c.low))
	case k.word != 0: // and so no product was negative
		return Coef{small: int64(bits.Rem64(c.high, c.low, k.word))}
	}
	f := newFraction()
	f.num.Lsh(f.num.SetInt64(int64(c.high)), 64).Add(&f.num, a.product.SetUint64(c.low))
	if hasLong {
		f.num.Add(&f.num, &a.long[c.number-1])
	}
	return k.reduce(f)
}

// sumOfPackedProducts declines unless the coefficients are integers and the monomials fit into words.
func (r *Ring) sumOfPackedProducts(fs, gs []Poly) (sum Poly, ok bool) {
	bounds, degree, longest := make(Exponents, r.N()), 0, 0
	for i, f := range fs {
		g := gs[i]
		if degree = max(degree, f.Degree()+g.Degree()); degree > MaxExponent || !f.isIntegral() || !g.isIntegral() {
			return sum, false
		}
		inG := g.highest()
		for v, e := range f.highest() {
			bounds[v] = max(bounds[v], e+inG[v])
		}
		longest = max(longest, f.Len(), g.Len())
	}
	p, ok := newPacking(bounds, degree)
	if !ok || Terms(fs) > shortRows || Terms(gs) > shortRows {
		return sum, false
	}
	a := newAccumulator(2 * longest)
	for i, f := range fs {
		g := gs[i]
		if f.Len() > g.Len() {
			f, g = g, f
		}
		packed := p.pack(g)
		for t, word := range p.words(f) {
			a.add(f.coefs[t], word, packed)
		}
	}
	slices.Sort(a.words)
	b, e := r.NewBuilder(len(a.words)), bounds
	for _, word := range slices.Backward(a.words) {
		p.unpack(word, e)
		b.Add(a.value(r.Field, word), e)
	}
	return b.terms, true
}

// divPacked is DivExact for integer coefficients, of which the quotient's are too if g is
// primitive. It leaves the question open if one is not, or if the monomials do not fit into words.
func (f Poly) divPacked(g Poly) (quotient Poly, divides, decided bool) {
	bounds := f.highest()
	p, fits := newPacking(bounds, f.Degree())
	if !fits || !f.isIntegral() || !g.isIntegral() {
		return quotient, false, false
	}
	for v, e := range g.highest() {
		if bounds[v] -= e; bounds[v] < 0 {
			return quotient, false, true
		}
	}
	k, tail := f.ring.Field, p.pack(g)
	lead, inverse := tail.words[0], One
	if tail.words, tail.coefs = tail.words[1:], tail.coefs[1:]; !k.IsRationals() {
		inverse = k.Inv(g.coefs[0])
	}
	a := newAccumulator(f.Len())
	a.add(One, 0, p.pack(f))
	// The terms of f fall, and so are a heap.
	pending := wordHeap(slices.Clone(a.words))
	q, e := f.ring.NewBuilder(0), make(Exponents, len(bounds))
	for len(pending) > 0 {
		word := pending.pop()
		c := a.value(k, word)
		if c.IsZero() {
			continue
		}
		p.unpack(word, e)
		for v, x := range g.Exp(0) {
			if e[v] -= x; e[v] < 0 || e[v] > bounds[v] {
				return quotient, false, true
			}
		}
		if k.IsRationals() {
			c = k.Div(c, g.coefs[0])
		} else {
			c = k.Mul(c, inverse)
		}
		if !c.IsInteger() || q.terms.Len()+1 == shortRows {
			return quotient, false, false
		}
		q.Add(c, e)
		known := len(a.words)
		a.add(k.Neg(c), word-lead, tail)
		for _, fresh := range a.words[known:] {
			pending.push(fresh)
		}
	}
	return q.terms, true, true
}

// A wordHeap has its greatest word first. container/heap would allocate for each one.
// It is not shared with indexed.Queue, whose ties need a call that would slow every product here.
type wordHeap []uint64

func (h *wordHeap) push(word uint64) {
	*h = append(*h, word)
	words, i := *h, len(*h)-1
	for ; i > 0 && words[(i-1)/2] < word; i = (i - 1) / 2 {
		words[i] = words[(i-1)/2]
	}
	words[i] = word
}

func (h *wordHeap) pop() uint64 {
	words, n := *h, len(*h)-1
	top, last, i := words[0], words[n], 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && words[child+1] > words[child] {
			child++
		}
		if words[child] <= last {
			break
		}
		words[i], i = words[child], child
	}
	words[i], *h = last, words[:n]
	return top
}
