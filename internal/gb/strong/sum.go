package strong

import (
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/indexed"
)

// A sum gathers multiples of vectors in place.
type sum struct {
	table *indexed.Table
	queue *indexed.Queue
	meter *work.Meter
	cells []cell
	// The rest is room for intermediate results.
	x, y, product, value big.Int
}

// A cell holds the sum of its two numbers. Words are added to the first while it is below 2^62.
type cell struct {
	small int64
	wide  *big.Int
}

// halfWord bounds the factors whose product is a word.
const halfWord = 1 << 31

// asBig returns c, in room if it is small.
func asBig(c algebra.Coef, room *big.Int) *big.Int {
	if n, ok := c.Int64(); ok {
		return room.SetInt64(n)
	}
	return c.Num()
}

// add adds c times f.
func (s *sum) add(c algebra.Coef, f vector) {
	s.cells = indexed.Cover(s.table, s.cells)
	s.queue.Add(f.monomials...)
	n, isWord := c.Int64()
	isShort, factor, cost := isWord && -halfWord < n && n < halfWord, asBig(c, &s.x), len(f.coefs)
	for i, a := range f.monomials {
		to := &s.cells[a]
		if d, ok := f.coefs[i].Int64(); ok && isShort && -halfWord < d && d < halfWord && -1<<62 < to.small && to.small < 1<<62 {
			to.small += n * d
			continue
		}
		if to.wide == nil {
			to.wide = new(big.Int)
		}
		other := asBig(f.coefs[i], &s.y)
		to.wide.Add(to.wide, s.product.Mul(factor, other))
		cost += 5 + len(factor.Bits())*len(other.Bits())/8
	}
	s.meter.Tick(cost)
}

// pop takes out the greatest monomial, with a coefficient that may be zero and is valid until the next call.
func (s *sum) pop() (indexed.Monomial, *big.Int) {
	a := s.queue.Pop()
	from := &s.cells[a]
	s.value.SetInt64(from.small)
	if from.small = 0; from.wide != nil && from.wide.Sign() != 0 {
		s.value.Add(&s.value, from.wide)
		from.wide.SetInt64(0)
	}
	return a, &s.value
}

// divide makes c its remainder in (-a/2, a/2], for a positive a, and returns the quotient.
func (s *sum) divide(c *big.Int, a algebra.Coef) algebra.Coef {
	if d, ok := a.Int64(); ok && d < 1<<62 && c.BitLen() < 63 {
		q, r := c.Int64()/d, c.Int64()%d
		if 2*r > d {
			q, r = q+1, r-d
		} else if 2*r <= -d {
			q, r = q-1, r+d
		}
		c.SetInt64(r)
		return algebra.Integer(q)
	}
	d, q := asBig(a, &s.x), &s.product
	s.meter.Tick(8 + len(d.Bits())*max(0, len(c.Bits())-len(d.Bits()))/8)
	q.QuoRem(c, d, c)
	if order := s.y.Lsh(c, 1).CmpAbs(d); c.Sign() > 0 && order > 0 {
		c.Sub(c, d)
		q.Add(q, s.y.SetInt64(1))
	} else if c.Sign() < 0 && order >= 0 {
		c.Add(c, d)
		q.Sub(q, s.y.SetInt64(1))
	}
	return algebra.BigInteger(q)
}

// divides reports whether the positive a divides b.
func (s *sum) divides(a, b algebra.Coef) bool {
	d, isWord := a.Int64()
	if n, ok := b.Int64(); ok && isWord {
		return n%d == 0
	}
	s.product.QuoRem(asBig(b, &s.y), asBig(a, &s.x), &s.value)
	return s.value.Sign() == 0
}
