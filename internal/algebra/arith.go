package algebra

import (
	"container/heap"
	"slices"
)

// Add returns f + g.
func (f Poly) Add(g Poly) Poly {
	sum := f.ring.NewBuilder(f.Len() + g.Len())
	i, j := 0, 0
	for i < f.Len() || j < g.Len() {
		order := 1
		if i == f.Len() {
			order = -1
		} else if j < g.Len() {
			order = f.Exp(i).Compare(g.Exp(j))
		}
		switch order {
		case 1:
			sum.Add(f.coefs[i], f.Exp(i))
			i++
		case -1:
			sum.Add(g.coefs[j], g.Exp(j))
			j++
		default:
			sum.Add(f.ring.Field.Add(f.coefs[i], g.coefs[j]), f.Exp(i))
			i, j = i+1, j+1
		}
	}
	return sum.terms
}

// Neg returns -f.
func (f Poly) Neg() Poly { return f.mapCoefs(f.ring.Field.Neg) }

// Sub returns f - g.
func (f Poly) Sub(g Poly) Poly { return f.Add(g.Neg()) }

// Scale returns c * f.
func (f Poly) Scale(c Coef) Poly {
	switch {
	case c.IsZero():
		return f.ring.Zero()
	case c.IsOne():
		return f
	}
	return f.mapCoefs(func(d Coef) Coef { return f.ring.Field.Mul(c, d) })
}

// MulMonomial returns f times the monomial e.
func (f Poly) MulMonomial(e Exponents) Poly { return f.shift(e, 1) }

// DivMonomial returns f over the monomial e, which divides it.
func (f Poly) DivMonomial(e Exponents) Poly { return f.shift(e, -1) }

func (f Poly) shift(e Exponents, sign int64) Poly {
	g := Poly{ring: f.ring, coefs: f.coefs, exps: make([]int32, len(f.exps))}
	copy(g.exps, f.exps)
	for v, x := range e {
		for i := v; x != 0 && i < len(g.exps); i += len(e) {
			g.exps[i] = checkedExponent(int64(g.exps[i]) + sign*int64(x))
		}
	}
	return g
}

// Mul returns f * g.
func (f Poly) Mul(g Poly) Poly {
	if f.Len() > g.Len() {
		f, g = g, f
	}
	switch f.Len() {
	case 0:
		return f
	case 1:
		if f.IsConstant() {
			return g.Scale(f.coefs[0])
		}
		return g.MulMonomial(f.Exp(0)).Scale(f.coefs[0])
	}
	if f.Len()*g.Len() >= packedProducts {
		if product, ok := f.ring.sumOfPackedProducts([]Poly{f}, []Poly{g}); ok {
			return product
		}
	}
	k := f.ring.Field
	table := newTermTable(f.ring, 2*g.Len())
	hashes := make([]uint64, g.Len())
	for j := range hashes {
		hashes[j] = table.hash(g.Exp(j))
	}
	product := make(Exponents, f.ring.N())
	for i, c := range f.coefs {
		e := f.Exp(i)
		hash := table.hash(e)
		for j, d := range g.coefs {
			for v, x := range g.Exp(j) {
				product[v] = checkedExponent(int64(e[v]) + int64(x))
			}
			table.add(k.Mul(c, d), product, hash+hashes[j])
		}
	}
	return table.poly()
}

// SumOfProducts returns the sum of the fs[i] * gs[i], without writing down each product.
func (r *Ring) SumOfProducts(fs, gs []Poly) Poly {
	products := 0
	for i, f := range fs {
		products += f.Len() * gs[i].Len()
	}
	if products >= packedProducts {
		if sum, ok := r.sumOfPackedProducts(fs, gs); ok {
			return sum
		}
	}
	sum := r.Zero()
	for i, f := range fs {
		sum = sum.Add(f.Mul(gs[i]))
	}
	return sum
}

// DivExact returns f/g if the non-zero g divides f. It merges the products of
// the quotient's terms with g through a heap, after Johnson.
func (f Poly) DivExact(g Poly) (quotient Poly, ok bool) {
	if f.IsZero() {
		return f, true
	}
	if !g.Exp(g.Len() - 1).Divides(f.Exp(f.Len() - 1)) {
		return Poly{}, false
	}
	if f.Len()*g.Len() >= packedProducts && g.Exp(0).Divides(f.Exp(0)) {
		if q, divides, decided := f.divPacked(g); decided {
			return q, divides
		}
	}
	k, n := f.ring.Field, f.ring.N()
	bound := make(Exponents, n)
	for v := range bound {
		bound[v] = int32(f.DegreeIn(v) - g.DegreeIn(v))
	}
	q := f.ring.NewBuilder(0)
	var pending productHeap
	advance := func(p product) {
		if p.divisor++; p.divisor < g.Len() {
			for v, x := range g.Exp(p.divisor) {
				p.exp[v] = q.terms.Exp(p.quotient)[v] + x
			}
			heap.Push(&pending, p)
		}
	}
	e := make(Exponents, n)
	for i := 0; i < f.Len() || len(pending) > 0; {
		var c Coef
		if len(pending) == 0 || i < f.Len() && f.Exp(i).Compare(pending[0].exp) >= 0 {
			c = f.coefs[i]
			copy(e, f.Exp(i))
			i++
		} else {
			copy(e, pending[0].exp)
		}
		for len(pending) > 0 && slices.Equal(pending[0].exp, e) {
			p := heap.Pop(&pending).(product)
			c = k.Sub(c, k.Mul(q.terms.coefs[p.quotient], g.coefs[p.divisor]))
			advance(p)
		}
		if c.IsZero() {
			continue
		}
		for v, x := range g.Exp(0) {
			if e[v] -= x; e[v] < 0 || e[v] > bound[v] {
				return Poly{}, false
			}
		}
		q.Add(k.Div(c, g.coefs[0]), e)
		advance(product{exp: make(Exponents, n), quotient: q.terms.Len() - 1})
	}
	return q.terms, true
}

// A product is a term of the quotient times a term of the divisor.
type product struct {
	exp               Exponents
	quotient, divisor int
}

type productHeap []product

func (h productHeap) Len() int           { return len(h) }
func (h productHeap) Less(i, j int) bool { return h[i].exp.Compare(h[j].exp) > 0 }
func (h productHeap) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *productHeap) Push(x any)        { *h = append(*h, x.(product)) }
func (h *productHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
