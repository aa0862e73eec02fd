package sparse

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/monomial"
)

// A geobucket holds a vector as a sum of vectors whose lengths grow fourfold,
// so that adding a short vector to a long one is cheap (Yan, 1998).
type geobucket struct {
	*space
	buckets [16]bucket
	used    int // buckets from here on are empty
	product vector
	merged  vector
}

// The terms of a bucket before head have been taken out.
type bucket struct {
	vector
	head int
}

func (b *bucket) empty() bool { return b.head == len(b.coefs) }

func (g *geobucket) clear() {
	for i := range g.used {
		g.buckets[i].reset()
		g.buckets[i].head = 0
	}
	g.used = 0
}

// addMultiple adds c*t*v without the first skip terms of v. It returns the
// number of terms that it moved.
func (g *geobucket) addMultiple(c algebra.Coef, t monomial.Packed, v vector, skip int) (moved int) {
	n := len(v.coefs) - skip
	if n == 0 {
		return 0
	}
	if first := &g.buckets[0]; n == 1 && len(first.coefs)-first.head < 7 {
		g.addTerm(first, g.field.Mul(c, v.coefs[skip]), t, g.monomial(v, skip))
		return 2
	}
	p := &g.product
	p.words = slices.Grow(p.words[:0], n*g.w)[:n*g.w]
	g.layout.MulAll(p.words, v.words[skip*g.w:], t)
	p.coefs = append(p.coefs[:0], v.coefs[skip:]...)
	g.scale(p.coefs, c)
	for i := level(n); ; i++ {
		b := &g.buckets[i]
		g.used = max(g.used, i+1)
		if !b.empty() {
			g.merge(b)
			b.reset()
			b.head = 0
		}
		moved += len(p.coefs)
		if level(len(p.coefs)) <= i {
			b.vector, *p = *p, b.vector
			b.head = 0
			return moved
		}
	}
}

// addTerm inserts c*t*m into a short bucket. Binomials never need more than this.
func (g *geobucket) addTerm(b *bucket, c algebra.Coef, t, m monomial.Packed) {
	if g.used = max(g.used, 1); b.empty() {
		b.reset()
		b.head = 0
	}
	w, last := g.w, len(b.coefs)
	b.push(c, m)
	term := b.words[last*w:]
	g.layout.MulAll(term, term, t)
	for i := last; i > b.head; i-- {
		above, below := b.words[(i-1)*w:i*w], b.words[i*w:(i+1)*w]
		switch g.layout.Compare(above, below) {
		case 1:
			return
		case 0:
			from := i
			if b.coefs[i-1] = g.field.Add(b.coefs[i-1], c); b.coefs[i-1].IsZero() {
				from--
			}
			b.coefs, b.words = append(b.coefs[:from], b.coefs[i+1:]...), append(b.words[:from*w], b.words[(i+1)*w:]...)
			return
		}
		b.coefs[i-1], b.coefs[i] = c, b.coefs[i-1]
		for k := range above {
			above[k], below[k] = below[k], above[k]
		}
	}
}

// level returns the first bucket with room for n terms; bucket i has room for 8 * 4^i.
func level(n int) int { return max(bits.Len(uint(n))-2, 0) / 2 }

// merge adds the terms of b to the product.
func (g *geobucket) merge(b *bucket) {
	p, w := g.product, g.w
	size := len(p.coefs) + len(b.coefs) - b.head
	words, coefs := slices.Grow(g.merged.words[:0], size*w)[:size*w], slices.Grow(g.merged.coefs[:0], size)[:size]
	i, j, n := 0, b.head, 0
	for i < len(p.coefs) && j < len(b.coefs) {
		x, y := p.words[i*w:i*w+w], b.words[j*w:j*w+w]
		var c algebra.Coef
		switch g.layout.Compare(x, y) {
		case 1:
			c = p.coefs[i]
			i++
		case -1:
			c, x = b.coefs[j], y
			j++
		default:
			c = g.field.Add(p.coefs[i], b.coefs[j])
			i, j = i+1, j+1
			if c.IsZero() {
				continue
			}
		}
		coefs[n] = c
		for k, word := range x {
			words[n*w+k] = word
		}
		n++
	}
	g.product.words = append(append(words[:n*w], p.words[i*w:]...), b.words[j*w:]...)
	g.product.coefs = append(append(coefs[:n], p.coefs[i:]...), b.coefs[j:]...)
	g.merged = p
}

// pop takes out the leading term, writing its monomial into m. The coefficient
// is zero when nothing is left.
func (g *geobucket) pop(m monomial.Packed) algebra.Coef {
	for {
		var lead *bucket
		var c algebra.Coef
		var ties uint32
		for i := range g.used {
			b := &g.buckets[i]
			if b.empty() {
				continue
			}
			order := 1
			if lead != nil {
				order = g.layout.Compare(g.monomial(b.vector, b.head), g.monomial(lead.vector, lead.head))
			}
			if order > 0 {
				lead, ties = b, 0
			} else if order == 0 {
				ties |= 1 << i
			}
		}
		if lead == nil {
			return c
		}
		for k, word := range g.monomial(lead.vector, lead.head) {
			m[k] = word
		}
		c = lead.coefs[lead.head]
		lead.head++
		for ; ties != 0; ties &= ties - 1 {
			b := &g.buckets[bits.TrailingZeros32(ties)]
			c = g.field.Add(c, b.coefs[b.head])
			b.head++
		}
		if !c.IsZero() {
			return c
		}
	}
}

// multiply scales the sum by c and returns the number of terms touched.
func (g *geobucket) multiply(c algebra.Coef) (terms int) {
	for i := range g.used {
		b := &g.buckets[i]
		g.scale(b.coefs[b.head:], c)
		terms += len(b.coefs) - b.head
	}
	return terms
}
