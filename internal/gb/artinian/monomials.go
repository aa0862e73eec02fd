package artinian

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/gb/indexed"
)

// maxWalk bounds the monomials that guessMonomials visits; it then has found some of those in the ideal.
const maxWalk = 1 << 15

// guessMonomials returns the least monomials on which a random linear form on the quotient
// by the closed t vanishes. Over a large prime field they are likely to lie in the ideal.
func (t *truncation) guessMonomials() (found []algebra.Exponents) {
	k, random := t.ring.Field, rand.New(rand.NewPCG(1, 1))
	var values []*algebra.Coef
	var value func(a indexed.Monomial) algebra.Coef
	value = func(a indexed.Monomial) (c algebra.Coef) {
		if values = indexed.Cover(t.Table, values); values[a] != nil {
			return *values[a]
		}
		g := t.reducer(a)
		t.meter.Tick(4 + 2*len(g.monomials))
		if g.isZero() {
			c = k.Int(random.Int64())
		}
		for i := 1; i < len(g.monomials); i++ {
			c = k.Sub(c, k.Mul(g.coefs[i], value(g.monomials[i])))
		}
		values[a] = &c
		return c
	}
	for open := []algebra.Exponents{make(algebra.Exponents, t.ring.N())}; len(open) > 0 && t.Len() < maxWalk; open = open[1:] {
		e := open[0]
		if slices.ContainsFunc(found, func(f algebra.Exponents) bool { return f.Divides(e) }) {
			continue
		} else if e.Degree() >= t.bound || value(t.Of(e)).IsZero() {
			found = append(found, e)
			continue
		}
		// Each product arises once, by its last variable.
		for v := len(e) - 1; v >= 0; v-- {
			open = append(open, slices.Clone(e))
			if open[len(open)-1][v]++; e[v] > 0 {
				break
			}
		}
	}
	return found
}
