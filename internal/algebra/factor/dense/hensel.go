package dense

import (
	"slices"

	"primdec/internal/algebra/finite"
)

// liftSeries lifts the monic factors of f(x, 0), which has the degree of f, to
// monic factors over K[y]/y^precision. It fails if they are not coprime.
func (r Ring[E]) liftSeries(f Bivariate[E], images [][]E, precision int) (factors []Bivariate[E], ok bool) {
	table := func(rows int) Bivariate[E] { return r.Table(rows, precision) }
	addToColumn := func(t Bivariate[E], j int, column []E) {
		for i, c := range column {
			t[i][j] = r.K.Add(t[i][j], c)
		}
	}
	// products[i] is the leading coefficient times the first i factors.
	products, bases := []Bivariate[E]{table(1)}, [][]E{{f.lead()[0]}}
	copy(products[0][0], f.lead())
	inverses, base := make([][]E, len(images)), f.column(0)
	for i, g := range images {
		if inverses[i], ok = r.InvMod(r.Quo(base, g), g); !ok {
			return nil, false
		}
		bases = append(bases, r.Mul(bases[i], g))
		factors, products = append(factors, table(len(g))), append(products, table(len(bases[i+1])))
		addToColumn(factors[i], 0, g)
		addToColumn(products[i+1], 0, bases[i+1])
	}
	for j := 1; j < precision; j++ {
		for i, g := range factors {
			for a, left := range products[i] {
				for b, right := range g[:len(g)-1] {
					cell := &products[i+1][a+b][j]
					*cell = r.K.Add(*cell, r.K.Convolve(left[:j+1], right[:j+1]))
				}
				cell := &products[i+1][a+len(g)-1][j]
				*cell = r.K.Add(*cell, left[j])
				r.Count(len(g) * (j + 8))
			}
		}
		gap := r.Sub(f.column(j), products[len(factors)].column(j))
		var change []E
		for i := 0; i < len(images) && len(gap) > 0; i++ {
			step := r.mulMod(r.Rem(gap, images[i]), inverses[i], images[i])
			addToColumn(factors[i], j, step)
			if i+1 < len(images) {
				change = r.AddScaled(r.Mul(change, images[i]), r.Mul(bases[i], step), r.K.One())
				addToColumn(products[i+1], j, change)
			}
		}
	}
	return factors, true
}

// clear turns the monic series factors of the primitive f into polynomial ones,
// if they are. With the right leading coefficient and no higher degree in y, the
// product equals f once it agrees with f to more than that degree.
func (r Ring[E]) clear(f Bivariate[E], series []Bivariate[E]) (factors []Bivariate[E], ok bool) {
	left, lead := f.degreeInY(), []E{r.K.One()}
	for _, s := range series {
		g := r.primitive(s.mapRows(func(row []E) []E { return r.mulLow(row, f.lead(), len(row)) }))
		if left -= g.degreeInY(); left < 0 {
			return nil, false
		}
		factors, lead = append(factors, g), r.Mul(lead, g.lead())
	}
	return factors, slices.Equal(r.Monic(lead), r.Monic(f.lead()))
}

// Lift returns primitive factors of f, if there is one for each of the given
// monic factors of f(x, a), which has the degree of f.
func (r Ring[E]) Lift(f Bivariate[E], a E, images [][]E) (factors []Bivariate[E], ok bool) {
	f = r.translateY(r.primitive(f), a)
	series, ok := r.liftSeries(f, images, f.degreeInY()+1)
	if !ok {
		return nil, false
	}
	factors, ok = r.clear(f, series)
	for i, g := range factors {
		factors[i] = r.translateY(g, finite.Neg(r.K, a))
	}
	return factors, ok
}

// Recombine multiplies together those monic factors of f(x, a), which is
// square-free and has the degree of f, that no factor of f separates.
func (r Ring[E]) Recombine(f Bivariate[E], a E, images [][]E) [][]E {
	f = r.translateY(r.primitive(f), a)
	degree := f.degreeInY()
	for excess := 2; len(images) > 1; {
		series, _ := r.liftSeries(f, images, degree+1+excess)
		if _, ok := r.clear(f, series); ok {
			break
		}
		joined := r.join(images, r.relations(f, series))
		if len(joined) == len(images) {
			excess *= 4
		}
		images = joined
	}
	return images
}

// relations returns a basis of the vectors u for which the sum of u_i f g_i'/g_i
// has no higher degree in y than f. The indicator of each factor of f is among
// them; at high precision they span no more, because the u_i are the residues
// of a rational function, which agree at conjugate roots.
func (r Ring[E]) relations(f Bivariate[E], series []Bivariate[E]) [][]E {
	var zero E
	n, from := len(series), f.degreeInY()+1
	kernel, tails := make([][]E, n), make([][]E, n)
	for i, g := range series {
		kernel[i] = make([]E, n)
		kernel[i][i] = r.K.One()
		tails[i] = r.logarithmicTail(f, g, from)
	}
	equation := make([]E, n)
	for j := 0; j < len(tails[0]) && len(kernel) > 1; j++ {
		for i, tail := range tails {
			equation[n-1-i] = tail[j]
		}
		var pivot []E
		var scale E
		kernel = slices.DeleteFunc(kernel, func(u []E) bool {
			value := r.K.Convolve(u, equation)
			if value != zero && pivot == nil {
				pivot, scale = u, finite.Neg(r.K, r.K.Inv(value))
				return true
			}
			if value != zero {
				r.K.AddScaled(u, pivot, r.K.Mul(value, scale))
			}
			return false
		})
		r.Count(n * len(kernel))
	}
	return kernel
}

// logarithmicTail lists the coefficients of f g'/g at y^from and above.
func (r Ring[E]) logarithmicTail(f, g Bivariate[E], from int) []E {
	d, precision := len(g)-1, len(g[0])
	quotient := make(Bivariate[E], len(f)-d)
	for i := len(quotient) - 1; i >= 0; i-- {
		quotient[i] = f[i+d]
		for j := 1; j <= d && i+j < len(quotient); j++ {
			quotient[i] = r.Sub(quotient[i], r.mulLow(quotient[i+j], g[d-j], precision))
		}
	}
	width := precision - from
	tail := make([]E, (len(f)-1)*width)
	for b := 1; b <= d; b++ {
		derivative := r.Scale(g[b], r.integer(b))
		for a, row := range quotient {
			for j := range width {
				cell := &tail[(a+b-1)*width+j]
				*cell = r.K.Add(*cell, r.coefficient(row, derivative, from+j))
			}
		}
	}
	return tail
}

// join multiplies the images at whose positions every vector has equal entries.
func (r Ring[E]) join(images, vectors [][]E) [][]E {
	var leaders []int
	var joined [][]E
	for i, g := range images {
		class := slices.IndexFunc(leaders, func(j int) bool {
			return !slices.ContainsFunc(vectors, func(u []E) bool { return u[i] != u[j] })
		})
		if class < 0 {
			leaders, joined = append(leaders, i), append(joined, g)
		} else {
			joined[class] = r.Mul(joined[class], g)
		}
	}
	return joined
}
