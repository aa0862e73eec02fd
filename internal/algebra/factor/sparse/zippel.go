package sparse

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
)

// A planeSolver returns the images in a plane of the unknown polynomials, each
// primitive in x and right up to a constant. It is given the images there of
// the inputs, and the monic images of the unknowns on the line y = a.
type planeSolver[E comparable] func(inputs []dense.Bivariate[E], a E, onLine [][]E) ([]dense.Bivariate[E], bool)

// Factors guesses the monic factors of f over the prime field, as polynomials
// of ring, from the coprime factors of its image at point. Each is the norm of
// a polynomial with one of those images; conjugates yield it once.
// The polynomial f is primitive in x.
func Factors[E comparable](r dense.Ring[E], ring *algebra.Ring, f algebra.Poly, x int, point []E, images [][]E) ([]algebra.Poly, bool) {
	found, ok := interpolate(r, []algebra.Poly{f}, x, point, images,
		func(inputs []dense.Bivariate[E], a E, onLine [][]E) ([]dense.Bivariate[E], bool) {
			return r.Lift(inputs[0], a, onLine)
		})
	var factors []algebra.Poly
	for _, g := range found {
		if norm := g.norm(r, ring, x); !slices.ContainsFunc(factors, norm.Equal) {
			factors = append(factors, norm)
		}
	}
	return factors, ok
}

// A Goal finds a divisor of f in a plane: dense.Ring's GuessGCD or GuessCofactor.
type Goal[E comparable] func(f, g dense.Bivariate[E], degree int) (dense.Bivariate[E], bool)

// Divisor guesses the part that is primitive in x of gcd(f, g) or of its
// cofactor in f, as a monic polynomial of ring, from its image at point.
func Divisor[E comparable](r dense.Ring[E], ring *algebra.Ring, goal Goal[E], f, g algebra.Poly, x int, point, image []E) (algebra.Poly, bool) {
	found, ok := interpolate(r, []algebra.Poly{f, g}, x, point, [][]E{image},
		func(inputs []dense.Bivariate[E], _ E, _ [][]E) ([]dense.Bivariate[E], bool) {
			divisor, ok := goal(inputs[0], inputs[1], len(image)-1)
			return []dense.Bivariate[E]{divisor}, ok
		})
	if !ok {
		return algebra.Poly{}, false
	}
	return found[0].norm(r, ring, x), true
}

// interpolate frees the variables one at a time, after Zippel: a monomial that
// is absent while y has a random value is taken to be absent for every y. The
// unknowns need no leading coefficients in advance, since a primitive image in
// a plane is fixed by its known restriction to the line y = a.
func interpolate[E comparable](r dense.Ring[E], inputs []algebra.Poly, x int, point []E, images [][]E, solve planeSolver[E]) ([]poly[E], bool) {
	var zero E
	n := len(point)
	point = slices.Clone(point)
	point[0], point[x] = point[x], point[0]
	at := newPowers(r.K, point)
	stages := make([][]poly[E], n) // the inputs, with the variables after y set
	for _, f := range inputs {
		g := fromRing(r, f, x)
		for y := n - 1; y > 0; y-- {
			stages[y] = append(stages[y], g)
			g = g.withoutLast(r, at)
		}
	}
	unknowns := make([]poly[E], len(images))
	for i, image := range images {
		for e, c := range image {
			if c != zero {
				unknowns[i] = append(unknowns[i], term[E]{c, algebra.Exponents{int32(e)}})
			}
		}
	}
	for y := 1; y < n; y++ {
		// An unlucky choice within a stage need not cost the stages before it.
		const tries = 3
		var next []poly[E]
		for try := 0; next == nil; try++ {
			if try == tries {
				return nil, false
			}
			next = free(r, stages[y], unknowns, y, point[y], solve)
		}
		unknowns = next
	}
	return unknowns, true
}

// A walk evaluates a polynomial with variables 1 to y-1 at the successive
// powers of a point, for one multiplication a term.
type walk[E comparable] struct {
	f             poly[E]
	values, steps []E
}

func newWalk[E comparable](r dense.Ring[E], f poly[E], y int, at powers[E]) walk[E] {
	r.Count(8 * y * len(f))
	w := walk[E]{f, make([]E, len(f)), make([]E, len(f))}
	for i, t := range f {
		w.values[i], w.steps[i] = t.coef, at.timesAll(r.K.One(), t.exp, 0, y)
	}
	return w
}

// advance moves to the next power, and adds each term to its cell.
func (w walk[E]) advance(r dense.Ring[E], cell func(algebra.Exponents) *E) {
	r.Count(8 * len(w.f))
	for i, t := range w.f {
		w.values[i] = r.K.Mul(w.values[i], w.steps[i])
		sum := cell(t.exp)
		*sum = r.K.Add(*sum, w.values[i])
	}
}

// runs returns where the terms with each power of x begin, and where the last end.
func (f poly[E]) runs() []int {
	starts := []int{0}
	for i := 1; i < len(f); i++ {
		if f[i].exp[0] != f[i-1].exp[0] {
			starts = append(starts, i)
		}
	}
	return append(starts, len(f))
}

// free returns the unknowns as polynomials in y too, from their values at
// y = a, or nil if the images do not fit together.
func free[E comparable](r dense.Ring[E], inputs, unknowns []poly[E], y int, a E, solve planeSolver[E]) []poly[E] {
	at := newPowers(r.K, finite.RandomUnits(r.K, r.Rand, y))
	points := 0
	guides := make([]walk[E], len(unknowns))
	for i, g := range unknowns {
		guides[i] = newWalk(r, g, y, at)
		starts := g.runs()
		for j, end := range starts[1:] {
			if !distinct(guides[i].steps[starts[j]:end]) {
				return nil
			}
			points = max(points, end-starts[j]+1)
		}
	}
	walks, degrees := make([]walk[E], len(inputs)), make([][2]int, len(inputs))
	for i, f := range inputs {
		walks[i], degrees[i] = newWalk(r, f, y, at), [2]int{f.degreeIn(0), f.degreeIn(y)}
	}
	samples := make([][]dense.Bivariate[E], len(unknowns))
	for point := range points {
		if y == 1 && point > 0 {
			// No variable moves yet, so every point gives the same images.
			for i, s := range samples {
				samples[i] = append(s, s[0])
			}
			continue
		}
		planes := make([]dense.Bivariate[E], len(inputs))
		for i, w := range walks {
			table := r.Table(degrees[i][0]+1, degrees[i][1]+1)
			w.advance(r, func(e algebra.Exponents) *E { return &table[e[0]][e[y]] })
			planes[i] = trimRows(table)
		}
		images, ok := sample(r, planes, guides, a, solve)
		if !ok {
			return nil
		}
		for i, image := range images {
			samples[i] = append(samples[i], image)
		}
	}
	freed := make([]poly[E], len(unknowns))
	for i, guide := range guides {
		if freed[i] = assemble(r, guide, samples[i]); freed[i] == nil {
			return nil
		}
	}
	return freed
}

// sample advances the guides and solves in one plane, scaling each image so
// that it agrees with its guide at y = a.
func sample[E comparable](r dense.Ring[E], planes []dense.Bivariate[E], guides []walk[E], a E, solve planeSolver[E]) ([]dense.Bivariate[E], bool) {
	var zero E
	for _, plane := range planes {
		if r.Evaluate(plane[len(plane)-1], a) == zero {
			return nil, false
		}
	}
	leads, onLine := make([]E, len(guides)), make([][]E, len(guides))
	for i, guide := range guides {
		line := make([]E, guide.f[len(guide.f)-1].exp[0]+1)
		guide.advance(r, func(e algebra.Exponents) *E { return &line[e[0]] })
		if leads[i] = line[len(line)-1]; leads[i] == zero {
			return nil, false
		}
		onLine[i] = r.Monic(line)
	}
	images, ok := solve(planes, a, onLine)
	if !ok {
		return nil, false
	}
	for i, image := range images {
		line := r.At(image, a)
		if !slices.Equal(r.Monic(line), onLine[i]) {
			return nil, false
		}
		scale := r.K.Mul(leads[i], r.K.Inv(line[len(line)-1]))
		for e, row := range image {
			image[e] = r.Scale(row, scale)
		}
	}
	return images, true
}

// assemble interpolates the samples on the monomials of the guide times powers
// of y, and returns nil if they do not fit.
func assemble[E comparable](r dense.Ring[E], guide walk[E], samples []dense.Bivariate[E]) poly[E] {
	var zero E
	var g poly[E]
	starts := guide.f.runs()
	for j, end := range starts[1:] {
		run := guide.f[starts[j]:end]
		var sequences [][]E
		for point, image := range samples[:len(run)+1] {
			for power, c := range image[run[0].exp[0]] {
				if power == len(sequences) {
					sequences = append(sequences, make([]E, len(run)+1))
				}
				sequences[power][point] = c
			}
		}
		if sequences == nil {
			return nil
		}
		weights, ok := solveVandermonde(r, guide.steps[starts[j]:end], sequences)
		if !ok {
			return nil
		}
		for i, t := range run {
			for power, c := range weights[i] {
				if c != zero {
					g = append(g, term[E]{c, append(slices.Clip(t.exp), int32(power))})
				}
			}
		}
	}
	return g
}
