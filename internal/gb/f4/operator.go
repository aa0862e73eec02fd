package f4

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/linear"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// An Operator multiplies the quotient by a zero-dimensional ideal over Q by an element t, modulo
// several primes at once. It acts on linear functionals, which are lists of values at the standard monomials.
type Operator struct {
	// Standard are those monomials, rising.
	Standard []algebra.Exponents

	basis    []algebra.Poly
	products Division // of the element and each standard monomial
	integers []*Integers
	// positions has that in Standard of each column of the products without a pivot.
	positions []int32
}

// NewOperator takes a reduced basis and an element, both normalised. Then t is the element over
// the opposite of its leading coefficient. The order is degree reverse lexicographic.
func NewOperator(m *work.Meter, basis []algebra.Poly, standard []algebra.Exponents, element algebra.Poly) *Operator {
	o := &Operator{Standard: slices.SortedFunc(slices.Values(standard), algebra.Exponents.Compare), basis: basis}
	o.products = divideMultiples(m, basis, element, o.Standard)
	o.integers = o.products.integers()
	m.Tick(50 * len(standard))
	for _, u := range o.products.monomials[len(o.products.Pivots):] {
		o.positions = append(o.positions, o.position(o.products.system.affine(u)))
	}
	return o
}

func (o *Operator) position(standard algebra.Exponents) int32 {
	at, _ := slices.BinarySearchFunc(o.Standard, standard, algebra.Exponents.Compare)
	return int32(at)
}

// An action is an Operator at some primes.
type action struct {
	*replay
	// columns has for each standard monomial its coefficients in the products.
	columns []vectorRow
	entries int
	random  *rand.Rand
}

func (o *Operator) at(h *crew.Hand, primes lanes.Vector) *action { return o.on(h, primes, nil) }

// on is at with the monic residues of the basis, if they are given.
func (o *Operator) on(h *crew.Hand, primes lanes.Vector, basis [][]lanes.Vector) *action {
	a := &action{replay: newReplay(h, primes), columns: make([]vectorRow, len(o.Standard)), random: rand.New(rand.NewPCG(uint64(primes[0]), 1))}
	a.Coefs = make([][]lanes.Vector, len(o.integers))
	copy(a.Coefs, basis)
	a.take(o.products.Matrix, o.integers)
	for s, row := range o.products.Rows {
		a.sweep(vectorRow{row.Cols, a.Coefs[row.Poly]})
		h.Tick(2 * len(a.rest.cols))
		for i, c := range a.rest.cols {
			column := &a.columns[o.positions[int(c)-len(o.products.Pivots)]]
			column.cols, column.coefs = append(column.cols, int32(s)), append(column.coefs, a.rest.coefs[i])
		}
		a.entries += len(a.rest.cols)
	}
	a.widen(len(o.Standard))
	return a
}

func (a *action) randomFunctional() []lanes.Vector {
	values := make([]lanes.Vector, len(a.columns))
	a.hand.Tick(8 * len(values))
	for i := range values {
		for l, p := range a.Primes {
			values[i][l] = a.random.Uint32N(p)
		}
	}
	return values
}

// advance composes a functional with the multiplication, in place.
func (a *action) advance(values []lanes.Vector) {
	a.hand.Tick(len(values) + a.entries/16)
	for j, column := range a.columns {
		a.moduli.SubRows(a.acc, column.cols, column.coefs, &values[j])
	}
	a.moduli.Drain(a.acc, values)
}

// Eliminant returns the image of one polynomial: the minimal one of t, unless chance has it lower.
func (o *Operator) Eliminant(h *crew.Hand, primes lanes.Vector) *Image {
	a := o.at(h, primes)
	a.Coefs = [][]lanes.Vector{a.eliminant(func([]lanes.Vector) {})}
	return a.Image
}

// EliminantAfter is Eliminant for the Reduced basis of a trace, which is never known over Q. The basis
// of the operator stands for it, with the same monomials. The image is nil if that of the trace is.
func (o *Operator) EliminantAfter(t *Trace, h *crew.Hand, primes lanes.Vector) *Image {
	basis := t.Replay(h, primes)
	if basis == nil {
		return nil
	}
	a := o.on(h, primes, basis.Coefs[t.Count():])
	a.Unlucky = basis.Unlucky
	a.Coefs = [][]lanes.Vector{a.eliminant(func([]lanes.Vector) {})}
	return a.Image
}

// eliminant is Wiedemann's method, on the functionals that it shows to visit. Lanes with a lower degree than others are unlucky.
func (a *action) eliminant(visit func(values []lanes.Vector)) []lanes.Vector {
	var recurrences [lanes.Width]*linear.Recurrence
	for l, p := range a.Primes {
		recurrences[l] = linear.NewRecurrence(finite.Word(p))
	}
	degree := 0
	for values, terms, settled := a.randomFunctional(), 0, false; terms < 2*len(values) && !settled; terms++ {
		visit(values)
		settled = true
		for l, r := range recurrences {
			if !a.Unlucky[l] {
				a.hand.Tick(10 + r.Degree()/5)
				r.Push(uint64(values[0][l]))
				degree, settled = max(degree, r.Degree()), settled && r.IsSettled()
			}
		}
		a.advance(values)
	}
	coefs := make([]lanes.Vector, degree+1)
	for l, r := range recurrences {
		if a.Unlucky[l] = a.Unlucky[l] || r.Degree() < degree; !a.Unlucky[l] {
			for i, c := range r.Polynomial() {
				coefs[degree-i][l] = uint32(c)
			}
		}
	}
	return coefs
}
