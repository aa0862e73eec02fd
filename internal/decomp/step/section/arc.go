package section

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/factor/finite"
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
	// equations cut out the variety near the points, where inverse is that of their Jacobian matrix.
	equations []algebra.Poly
	inverse   [][][]uint64
}

// A series is a variable, or the product of two others.
type series struct {
	words       []uint64
	left, right *series
}

// newArc starts from the points of a fibre, modulo a prime. It returns nil if it cannot show that they are smooth.
func (c cutter) newArc(a *ideal.Ideal, at fibre) *arc {
	r := a.Ring()
	w := &arc{cutter: c, Ring: dense.Ring[uint64]{K: finite.Word(r.Field.Word()), Meter: c.meter}, terms: 1}
	w.variables, w.monomials = make([]*series, r.N()), map[string]*series{}
	if !w.start(at) || !w.chooseEquations(a) {
		return nil
	}
	return w
}

// start writes the points in terms of a random linear form.
func (w *arc) start(at fibre) bool {
	m, r, dependent := w.meter, at.points.Ring(), w.dependent()
	form, values := w.form(r, dependent), []algebra.Poly{r.One()}
	degree := at.degree(m)
	for range degree {
		m.Tick(4 * form.Len() * degree)
		values = append(values, at.points.NormalForm(m, values[len(values)-1].Mul(form)))
	}
	for _, v := range dependent.List() {
		values = append(values, at.points.NormalForm(m, r.Var(v)))
	}
	relations := newRelations(r.Field, len(values))
	if relations.require(m, coefficientRows(m, values)); relations.free()[0] < degree {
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
	for i, v := range dependent.List() {
		w.variables[v] = &series{words: w.padded(w.Sub(nil, words(solutions[1+i][:degree])))}
	}
	for _, u := range w.independent {
		w.variables[u] = &series{words: w.padded(words(at.values[u : u+1]))}
	}
	return true
}

// chooseEquations takes short elements of the basis until their Jacobian matrix is invertible.
func (w *arc) chooseEquations(a *ideal.Ideal) bool {
	dependent := w.dependent().List()
	n := len(dependent)
	// A row has a gradient, and then the combination of the equations that gives it.
	rows := make([][][]uint64, n)
	subtract := func(row, pivot [][]uint64, c []uint64) {
		for j := range pivot {
			row[j] = w.Sub(row[j], w.times(c, pivot[j]))
		}
	}
	for _, f := range slices.SortedStableFunc(slices.Values(a.Basis()), func(f, g algebra.Poly) int { return f.Len() - g.Len() }) {
		row := make([][]uint64, 2*n)
		for j, v := range dependent {
			row[j] = w.valueOf(f.Derivative(v), 0)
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
		if rows[j], w.equations = row, append(w.equations, f); len(w.equations) == n {
			for _, row := range rows {
				w.inverse = append(w.inverse, row[n:])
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
	i, dependent := w.terms, w.dependent().List()
	for _, u := range w.independent {
		w.variables[u].words = append(w.variables[u].words, w.padded([]uint64{w.K.Random(w.random)})...)
	}
	for _, v := range dependent {
		w.variables[v].words = append(w.variables[v].words, w.padded(nil)...)
	}
	corrections := make([][]uint64, len(dependent))
	for k, f := range w.equations {
		miss := w.valueOf(f, i)
		for j := range corrections {
			corrections[j] = w.Sub(corrections[j], w.times(w.inverse[j][k], miss))
		}
	}
	for j, v := range dependent {
		copy(w.variables[v].words[i*w.stride():], corrections[j])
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
