package dense

import "primdec/internal/algebra/finite"

// A Bivariate is a polynomial in x whose coefficients, the constant first, are
// polynomials in y. The leading one is not zero.
type Bivariate[E comparable] [][]E

// Table returns so many rows of zeros, each of the given width.
func (r Ring[E]) Table(rows, width int) [][]E {
	Reserve(r.Meter, rows*width)
	cells, table := make([]E, rows*width), make([][]E, rows)
	for i := range table {
		table[i] = cells[i*width : (i+1)*width]
	}
	return table
}

func (f Bivariate[E]) lead() []E { return f[len(f)-1] }

func (f Bivariate[E]) degreeInY() int {
	d := 0
	for _, row := range f {
		d = max(d, len(row)-1)
	}
	return d
}

func (f Bivariate[E]) mapRows(image func([]E) []E) Bivariate[E] {
	g := make(Bivariate[E], len(f))
	for i, row := range f {
		g[i] = image(row)
	}
	return g
}

// column returns the coefficient of y^j.
func (f Bivariate[E]) column(j int) []E {
	column := make([]E, len(f))
	for i, row := range f {
		if j < len(row) {
			column[i] = row[j]
		}
	}
	return Trim(column)
}

// At returns f(x, a).
func (r Ring[E]) At(f Bivariate[E], a E) []E {
	image := make([]E, len(f))
	for i, row := range f {
		image[i] = r.Evaluate(row, a)
	}
	return Trim(image)
}

func (r Ring[E]) translateY(f Bivariate[E], a E) Bivariate[E] {
	return f.mapRows(func(row []E) []E { return r.translate(row, a) })
}

// primitive divides f by its content as a polynomial in x.
func (r Ring[E]) primitive(f Bivariate[E]) Bivariate[E] {
	content := f.lead()
	for i := 0; i < len(f)-1 && len(content) > 1; i++ {
		content = r.GCD(content, f[i])
	}
	if len(content) == 1 {
		return f
	}
	return f.mapRows(func(row []E) []E { return r.Quo(row, content) })
}

// GuessGCD returns what is probably the primitive part of gcd(f, g), if that
// has the given degree in x.
func (r Ring[E]) GuessGCD(f, g Bivariate[E], degree int) (gcd Bivariate[E], ok bool) {
	lead := r.GCD(f.lead(), g.lead())
	return r.interpolate(lead, degree, min(f.degreeInY(), g.degreeInY()), func(a E) []E {
		return r.GCD(r.At(f, a), r.At(g, a))
	})
}

// GuessCofactor is GuessGCD for f/gcd(f, g).
func (r Ring[E]) GuessCofactor(f, g Bivariate[E], degree int) (cofactor Bivariate[E], ok bool) {
	return r.interpolate(f.lead(), degree, f.degreeInY(), func(a E) []E {
		image := r.At(f, a)
		return r.Monic(r.Quo(image, r.GCD(image, r.At(g, a))))
	})
}

// interpolate recovers a primitive polynomial from its monic images and a
// multiple of its leading coefficient, after Brown. It stops when a new point
// changes nothing, and asks for no image where lead vanishes.
func (r Ring[E]) interpolate(lead []E, degreeInX, maxDegreeInY int, imageAt func(E) []E) (f Bivariate[E], ok bool) {
	// A sufficiently large field has far fewer bad points than this.
	const maxMisses = 20
	var zero E
	f = make(Bivariate[E], degreeInX+1)
	nodes := []E{r.K.One()}
	for misses, changed := 0, true; changed && len(nodes) <= len(lead)+maxDegreeInY; {
		a := r.K.Random(r.Rand)
		scale, weight := r.Evaluate(lead, a), r.Evaluate(nodes, a)
		var image []E
		if scale != zero && weight != zero {
			image = imageAt(a)
		}
		if len(image) != len(f) {
			if misses++; misses > maxMisses {
				return nil, false
			}
			continue
		}
		weight, changed = r.K.Inv(weight), false
		for i, row := range f {
			if gap := r.K.Sub(r.K.Mul(image[i], scale), r.Evaluate(row, a)); gap != zero {
				f[i], changed = r.AddScaled(row, nodes, r.K.Mul(gap, weight)), true
			}
		}
		nodes = r.Mul(nodes, []E{finite.Neg(r.K, a), r.K.One()})
	}
	return r.primitive(f), true
}
