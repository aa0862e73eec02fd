package sparse

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
)

type term[E comparable] struct {
	coef E
	exp  algebra.Exponents
}

// A poly has its terms in rising lexicographic order. Its variables are those
// of a ring, with the main one swapped to the front; all terms have one number
// of exponents, which falls as the last variables are set to constants.
type poly[E comparable] []term[E]

func fromRing[E comparable](r dense.Ring[E], f algebra.Poly, x int) poly[E] {
	n := f.Ring().N()
	g, exps := make(poly[E], f.Len()), make(algebra.Exponents, n*f.Len())
	for i := range g {
		e := exps[i*n : (i+1)*n]
		copy(e, f.Exp(i))
		e[0], e[x] = e[x], e[0]
		g[i] = term[E]{r.K.Embed(f.Coef(i)), e}
	}
	return g.sort(r)
}

// toRing undoes fromRing; ok is false if a coefficient is outside the prime field.
func (f poly[E]) toRing(k finite.Field[E], ring *algebra.Ring, x int) (g algebra.Poly, ok bool) {
	b, e := ring.NewBuilder(len(f)), make(algebra.Exponents, ring.N())
	for _, t := range f {
		c, ok := k.Residue(t.coef)
		if !ok {
			return algebra.Poly{}, false
		}
		copy(e, t.exp)
		e[0], e[x] = e[x], e[0]
		b.Add(c, e)
	}
	return b.Poly(), true
}

func (f poly[E]) sort(r dense.Ring[E]) poly[E] {
	r.Meter.Tick(16 * len(f))
	slices.SortFunc(f, func(s, t term[E]) int { return slices.Compare(s.exp, t.exp) })
	return f
}

// collect sums neighbouring terms with one monomial, in place.
func (f poly[E]) collect(k finite.Field[E]) poly[E] {
	var zero E
	sums := f[:0]
	for _, t := range f {
		if last := len(sums) - 1; last >= 0 && slices.Equal(sums[last].exp, t.exp) {
			sums[last].coef = k.Add(sums[last].coef, t.coef)
		} else {
			sums = append(sums, t)
		}
	}
	return slices.DeleteFunc(sums, func(t term[E]) bool { return t.coef == zero })
}

func (f poly[E]) mapCoefs(image func(E) E) poly[E] {
	g := make(poly[E], len(f))
	for i, t := range f {
		g[i] = term[E]{image(t.coef), t.exp}
	}
	return g
}

// withoutLast sets the last variable of f to its value.
func (f poly[E]) withoutLast(r dense.Ring[E], at powers[E]) poly[E] {
	r.Count(16 * len(f))
	g := make(poly[E], len(f))
	for i, t := range f {
		v := len(t.exp) - 1
		g[i] = term[E]{at.times(t.coef, v, t.exp[v]), t.exp[:v]}
	}
	return g.collect(r.K)
}

func (f poly[E]) degreeIn(v int) int {
	var d int32
	for _, t := range f {
		d = max(d, t.exp[v])
	}
	return int(d)
}

func (f poly[E]) mul(r dense.Ring[E], g poly[E]) poly[E] {
	dense.Reserve(r.Meter, len(f)*len(g))
	product := make(poly[E], 0, len(f)*len(g))
	for _, s := range f {
		for _, t := range g {
			e := slices.Clone(s.exp)
			for v, n := range t.exp {
				e[v] += n
			}
			product = append(product, term[E]{r.K.Mul(s.coef, t.coef), e})
		}
	}
	return product.sort(r).collect(r.K)
}

// norm returns the monic product of the distinct conjugates of f over the
// prime field, as a polynomial of ring.
func (f poly[E]) norm(r dense.Ring[E], ring *algebra.Ring, x int) algebra.Poly {
	scale := r.K.Inv(f[len(f)-1].coef)
	f = f.mapCoefs(func(c E) E { return r.K.Mul(c, scale) })
	// No shorter run of consecutive conjugates has a product that Frobenius fixes.
	for product, conjugate := f, f; ; product = product.mul(r, conjugate) {
		if g, ok := product.toRing(r.K, ring, x); ok {
			return g.Monic()
		}
		conjugate = conjugate.mapCoefs(func(c E) E { return finite.Pow(r.K, c, ring.Field.Word()) })
	}
}
