package algebra

import "slices"

// A Builder collects terms, in any order and with repeats, into a Poly.
type Builder struct{ terms Poly }

// NewBuilder returns an empty builder with room for capacity terms.
func (r *Ring) NewBuilder(capacity int) Builder {
	return Builder{Poly{ring: r, coefs: make([]Coef, 0, capacity), exps: make([]int32, 0, capacity*r.N())}}
}

// Adopt returns the sum of the terms with the given non-zero coefficients and
// the exponents that follow one another in exps. It keeps both slices.
func (r *Ring) Adopt(coefs []Coef, exps []int32) Poly {
	b := Builder{Poly{ring: r, coefs: coefs, exps: exps}}
	return b.Poly()
}

// Add adds c times the monomial e.
func (b *Builder) Add(c Coef, e Exponents) {
	if !c.IsZero() {
		b.terms.coefs = append(b.terms.coefs, c)
		b.terms.exps = append(b.terms.exps, e...)
	}
}

// AddPoly adds f.
func (b *Builder) AddPoly(f Poly) {
	b.terms.coefs = append(b.terms.coefs, f.coefs...)
	b.terms.exps = append(b.terms.exps, f.exps...)
}

// Poly returns the sum and empties the builder. It takes linear time if the
// terms came in falling order.
func (b *Builder) Poly() Poly {
	f := b.terms
	b.terms = f.ring.Zero()
	sorted := true
	for i := 1; sorted && i < f.Len(); i++ {
		sorted = f.Exp(i-1).Compare(f.Exp(i)) > 0
	}
	if sorted {
		return f
	}
	if f.Len() == 2 && f.Exp(0).Compare(f.Exp(1)) < 0 {
		f.coefs[0], f.coefs[1] = f.coefs[1], f.coefs[0]
		for v, n := 0, f.ring.N(); v < n; v++ {
			f.exps[v], f.exps[n+v] = f.exps[n+v], f.exps[v]
		}
		return f
	}
	type key struct{ degree, term int }
	keys := make([]key, f.Len())
	for i := range keys {
		keys[i] = key{f.Exp(i).Degree(), i}
	}
	falling := func(x, y key) int {
		if x.degree != y.degree {
			return y.degree - x.degree
		}
		d, e := f.Exp(x.term), f.Exp(y.term)
		for v := len(d) - 1; v >= 0; v-- {
			if d[v] != e[v] {
				return int(d[v]) - int(e[v])
			}
		}
		return 0
	}
	slices.SortFunc(keys, falling)
	sum := f.ring.NewBuilder(f.Len())
	for i := 0; i < len(keys); {
		first := keys[i]
		c := f.coefs[first.term]
		for i++; i < len(keys) && falling(first, keys[i]) == 0; i++ {
			c = f.ring.Field.Add(c, f.coefs[keys[i].term])
		}
		sum.Add(c, f.Exp(first.term))
	}
	return sum.terms
}
