package algebra

import (
	"maps"
	"slices"
)

// MapTerms returns the sum of the images in r of the terms of f. The function
// writes a monomial into to, which it receives zeroed, and returns the
// coefficient; zero drops the term.
func (f Poly) MapTerms(r *Ring, image func(c Coef, from, to Exponents) Coef) Poly {
	b := r.NewBuilder(f.Len())
	to := make(Exponents, r.N())
	for i, c := range f.coefs {
		clear(to)
		b.Add(image(c, f.Exp(i), to), to)
	}
	return b.Poly()
}

// In returns f in r, a ring over the same field whose variables correspond by
// position. Variables that r lacks are set to 1.
func (f Poly) In(r *Ring) Poly {
	return f.MapTerms(r, func(c Coef, from, to Exponents) Coef {
		copy(to, from)
		return c
	})
}

// Rename returns f in r, over the same field, with variable v moved to
// position target[v], or set to 1 where that is negative.
func (f Poly) Rename(r *Ring, target []int) Poly {
	return f.MapTerms(r, func(c Coef, from, to Exponents) Coef {
		for v, e := range from {
			if e != 0 && target[v] >= 0 {
				to[target[v]] = checkedExponent(int64(to[target[v]]) + int64(e))
			}
		}
		return c
	})
}

// Image returns f, which has rational coefficients, in r, a ring with the same
// variables; ok is false if the characteristic divides a denominator.
func (f Poly) Image(r *Ring) (image Poly, ok bool) {
	ok = true
	image = f.MapTerms(r, func(c Coef, from, to Exponents) Coef {
		copy(to, from)
		c, defined := r.Field.Image(c)
		ok = ok && defined
		return c
	})
	return image, ok
}

// Homogenize returns f in r, which extends the ring of f, made homogeneous by
// the last variable of r.
func (f Poly) Homogenize(r *Ring) Poly {
	degree := f.Degree()
	return f.MapTerms(r, func(c Coef, from, to Exponents) Coef {
		copy(to, from)
		to[len(to)-1] = checkedExponent(int64(degree - from.Degree()))
		return c
	})
}

// Derivative returns the partial derivative of f by variable v.
func (f Poly) Derivative(v int) Poly {
	k := f.ring.Field
	return f.MapTerms(f.ring, func(c Coef, from, to Exponents) Coef {
		copy(to, from)
		to[v]--
		return k.Mul(c, k.Int(int64(from[v])))
	})
}

// Evaluate returns f with each variable v of vars replaced by point[v].
func (f Poly) Evaluate(vars VarSet, point []Coef) Poly {
	k := f.ring.Field
	return f.MapTerms(f.ring, func(c Coef, from, to Exponents) Coef {
		for v, e := range from {
			if !vars.Has(v) {
				to[v] = e
			} else if e != 0 {
				c = k.Mul(c, k.Pow(point[v], int(e)))
			}
		}
		return c
	})
}

// CoefficientsIn returns the non-zero coefficients of f as a polynomial in
// variable v, by their powers of v.
func (f Poly) CoefficientsIn(v int) map[int]Poly {
	coefficients := map[int]Poly{}
	for i, c := range f.coefs {
		power := int(f.Exp(i)[v])
		g := coefficients[power]
		g = Poly{ring: f.ring, coefs: append(g.coefs, c), exps: append(g.exps, f.Exp(i)...)}
		g.Exp(g.Len() - 1)[v] = 0
		coefficients[power] = g
	}
	return coefficients
}

// Substitute returns f with g in place of variable v.
func (f Poly) Substitute(v int, g Poly) Poly {
	if f.DegreeIn(v) <= 0 {
		return f
	}
	if g.Len() == 1 {
		k := f.ring.Field
		return f.MapTerms(f.ring, func(c Coef, from, to Exponents) Coef {
			copy(to, from)
			to[v] = 0
			for w, e := range g.Exp(0) {
				to[w] = checkedExponent(int64(to[w]) + int64(e)*int64(from[v]))
			}
			return k.Mul(c, k.Pow(g.coefs[0], int(from[v])))
		})
	}
	coefficients := f.CoefficientsIn(v)
	powers := slices.Sorted(maps.Keys(coefficients))
	sum, last := f.ring.Zero(), powers[len(powers)-1]
	for _, power := range slices.Backward(powers) {
		sum, last = sum.Mul(g.Pow(last-power)).Add(coefficients[power]), power
	}
	return sum.Mul(g.Pow(last))
}

// Map returns the images of the polynomials under a function.
func Map(polys []Poly, image func(Poly) Poly) []Poly {
	images := make([]Poly, len(polys))
	for i, f := range polys {
		images[i] = image(f)
	}
	return images
}
