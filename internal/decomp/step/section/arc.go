package section

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
	"primdec/internal/gb/ideal"
)

// An arc is a random curve on a variety, through some conjugate smooth points, as power series
// in t that are lengthened on demand. What vanishes on it to a high order vanishes on their component.
//
// The coefficients of the series are polynomials modulo that of the points. Each is padded to the
// length of a product, so that multiplying two series is one convolution.
type arc struct {
	cutter
	dense.Ring[uint64]
	modulus []uint64
	// terms is the number of coefficients that the variables have so far.
	terms     int
	variables []*series // by variable
	monomials map[string]*series
	// equations cut out the variety near the points. There inverse is that of their Jacobian matrix in
	// some variables; it has a row for each of those, and nil for the free ones.
	equations []algebra.Poly
	inverse   [][][]uint64
}

// A series is a variable, or the product of two others.
type series struct {
	words       []uint64
	left, right *series
}

// newArc starts from the points of a section, modulo a prime. It returns nil if it cannot show that they are smooth.
func (c cutter) newArc(a, points *ideal.Ideal) *arc {
	r := a.Ring()
	w := &arc{cutter: c, Ring: dense.Ring[uint64]{K: finite.Word(r.Field.Word()), Meter: c.meter}, terms: 1}
	w.variables, w.monomials = make([]*series, r.N()), map[string]*series{}
	if !w.start(points) || !w.chooseEquations(a) {
		return nil
	}
	return w
}

// start writes the points in terms of a random linear form.
func (w *arc) start(points *ideal.Ideal) bool {
	m, r := w.meter, points.Ring()
	form, values := w.form(r, w.vars), []algebra.Poly{r.One()}
	degree := length(m, points)
	for range degree {
		m.Tick(4 * form.Len() * degree)
		values = append(values, points.NormalForm(m, values[len(values)-1].Mul(form)))
	}
	for _, v := range w.vars.List() {
		values = append(values, points.NormalForm(m, r.Var(v)))
	}
	relations := newRelations(r.Field, len(values))
	relations.require(m, coefficientRows(m, values))
	if relations.free()[0] < degree {
		return false
	}
	words := func(coefs []algebra.Coef) []uint64 {
		f := make([]uint64, len(coefs))
		for i, c := range coefs {
			f[i] = w.K.Embed(c)
		}
		return dense.Trim(f)
	}
	solutions := relations.solutions(len(values))
	w.modulus = words(solutions[0])
	for i, v := range w.vars.List() {
		w.variables[v] = &series{words: w.padded(w.Sub(nil, words(solutions[1+i][:degree])))}
	}
	return true
}

// chooseEquations takes short elements of the basis until their Jacobian matrix has the rank of the codimension.
func (w *arc) chooseEquations(a *ideal.Ideal) bool {
	n, codimension := len(w.vars), len(w.dependent().List())
	// A row has a gradient, and then the combination of the equations that gives it.
	rows := make([][][]uint64, n)
	subtract := func(row, pivot [][]uint64, c []uint64) {
		for j := range pivot {
			row[j] = w.Sub(row[j], w.times(c, pivot[j]))
		}
	}
	for _, f := range slices.SortedStableFunc(slices.Values(a.Basis()), func(f, g algebra.Poly) int { return f.Len() - g.Len() }) {
		row := make([][]uint64, n+codimension)
		for _, v := range w.vars.List() {
			row[v] = w.valueOf(f.Derivative(v), 0)
		}
		row[n+len(w.equations)] = []uint64{1}
		for j, pivot := range rows {
			subtract(row, pivot, row[j])
		}
		j := slices.IndexFunc(row[:n], func(c []uint64) bool { return len(c) > 0 })
		if j < 0 {
			continue
		}
		inverse, ok := w.InvMod(row[j], w.modulus)
		if !ok {
			continue
		}
		for k := range row {
			row[k] = w.times(inverse, row[k])
		}
		for _, other := range rows {
			if other != nil {
				subtract(other, row, other[j])
			}
		}
		if rows[j], w.equations = row, append(w.equations, f); len(w.equations) == codimension {
			for _, row := range rows {
				w.inverse = append(w.inverse, row[min(n, len(row)):])
			}
			return true
		}
	}
	return false
}

func (w *arc) degree() int { return len(w.modulus) - 1 }

func (w *arc) stride() int { return 2*w.degree() - 1 }

func (w *arc) padded(c []uint64) []uint64 {
	return append(slices.Clip(c), make([]uint64, w.stride()-len(c))...)
}

func (w *arc) times(a, b []uint64) []uint64 { return w.Rem(w.Mul(a, b), w.modulus) }

// monomial returns the series of one that is not 1.
func (w *arc) monomial(e algebra.Exponents) *series {
	v := slices.IndexFunc(e, func(x int32) bool { return x > 0 })
	if e.Degree() == 1 {
		return w.variables[v]
	}
	key := string(e.AppendKey(nil))
	if w.monomials[key] == nil {
		lower := slices.Clone(e)
		lower[v]--
		w.monomials[key] = &series{left: w.monomial(lower), right: w.variables[v]}
	}
	return w.monomials[key]
}

// extend gives s its coefficients up to t^i.
func (w *arc) extend(s *series, i int) {
	if len(s.words) > i*w.stride() {
		return
	}
	w.extend(s.left, i)
	product := make([]uint64, w.stride())
	for len(s.words) <= i*w.stride() {
		for j := range product {
			end := len(s.words) + j + 1
			product[j] = w.K.Convolve(s.left.words[:end], s.right.words[:end])
		}
		w.Count(40 + len(product)*(len(s.words)+len(product)))
		s.words = append(s.words, w.padded(w.Rem(dense.Trim(product), w.modulus))...)
	}
}

// coefficient returns that of t^i in a monomial, with as many entries as there are points.
func (w *arc) coefficient(e algebra.Exponents, i int) []uint64 {
	w.meter.Tick(4 + len(e)/2)
	if e.Degree() == 0 {
		one := make([]uint64, w.degree())
		one[0] = uint64(1 - min(i, 1))
		return one
	}
	s := w.monomial(e)
	w.extend(s, i)
	return s.words[i*w.stride():][:w.degree()]
}

// valueOf returns the coefficient of t^i in f.
func (w *arc) valueOf(f algebra.Poly, i int) []uint64 {
	sum := make([]uint64, w.degree())
	for t := range f.Len() {
		w.K.AddScaled(sum, w.coefficient(f.Exp(t), i), w.K.Embed(f.Coef(t)))
	}
	return dense.Trim(sum)
}

// lengthen is one step of Hensel's lifting.
func (w *arc) lengthen() {
	i, vars := w.terms, w.vars.List()
	for _, v := range vars {
		// The equations then correct this, unless the variable is free.
		w.variables[v].words = append(w.variables[v].words, w.padded([]uint64{w.K.Random(w.random)})...)
	}
	misses := make([][]uint64, len(w.equations))
	for k, f := range w.equations {
		misses[k] = w.valueOf(f, i)
	}
	for _, v := range vars {
		for k, c := range w.inverse[v] {
			w.K.AddScaled(w.variables[v].words[i*w.stride():], w.times(c, misses[k]), finite.Neg(w.K, 1))
		}
	}
	for _, s := range w.monomials {
		s.words = s.words[:min(len(s.words), i*w.stride())]
	}
	w.terms++
}

// conditions returns those for a combination of the monomials to lack t^i.
func (w *arc) conditions(monomials []algebra.Poly, i int) [][]algebra.Coef {
	for w.terms <= i {
		w.lengthen()
	}
	rows := make([][]algebra.Coef, w.degree())
	for _, f := range monomials {
		for j, c := range w.coefficient(f.Exp(0), i) {
			rows[j] = append(rows[j], algebra.Integer(int64(c)))
		}
	}
	return rows
}
