package f4

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4/crew"
	"primdec/internal/gb/f4/lanes"
)

// Eigenspaces cut the ideal of an Operator along coprime factors of the minimal polynomial of t.
//
// The functionals that vanish on the sum with a factor are the image of its cofactor. Random ones span them, with
// their multiples by t. In their reduced echelon form the pivots are the standard monomials of the sum, and
// the other columns are normal forms.
type Eigenspaces struct {
	*Operator
	// cofactors have their coefficients from the constant term up. The minimal polynomial itself comes last.
	cofactors []*Integers
	// corners are the monomials that may lead an element of a sum: the standard ones, and the leads of the basis.
	corners []corner
}

type corner struct {
	monomial algebra.Exponents
	// divisors are the positions of its quotients by a variable, and tail those of the terms of its element of the basis.
	divisors, tail []int32
}

// A Staircase lists the positions of the standard monomials of one sum, rising.
type Staircase []int32

// NewEigenspaces takes the minimal polynomial and the cofactors, with integer coefficients from the constant term up.
func NewEigenspaces(m *work.Meter, o *Operator, minimal []algebra.Coef, cofactors [][]algebra.Coef) *Eigenspaces {
	e := &Eigenspaces{Operator: o}
	for _, coefs := range append(slices.Clip(cofactors), minimal) {
		e.cofactors = append(e.cofactors, NewIntegers(m, coefs))
	}
	for _, u := range o.Standard {
		e.corners = append(e.corners, corner{monomial: u})
	}
	for _, g := range o.basis {
		m.Tick(10 * g.Len())
		c := corner{monomial: g.Exp(0)}
		for t := 1; t < g.Len(); t++ {
			c.tail = append(c.tail, o.position(g.Exp(t)))
		}
		e.corners = append(e.corners, c)
	}
	for i, c := range e.corners {
		for _, v := range c.monomial.Support().List() {
			m.Tick(20)
			divisor := slices.Clone(c.monomial)
			divisor[v]--
			e.corners[i].divisors = append(e.corners[i].divisors, o.position(divisor))
		}
	}
	return e
}

// Replay returns the staircases of the sums, and their monic reduced bases one after another, on the
// monomials that Shapes gives. The image is nil if the polynomial is not the minimal one.
func (e *Eigenspaces) Replay(h *crew.Hand, primes lanes.Vector) (*Image, []Staircase) {
	a := e.at(h, primes)
	spaces := e.span(a)
	if spaces == nil {
		return nil, nil
	}
	basis := a.Coefs
	for i := range e.basis {
		if basis[i] == nil {
			basis[i] = a.monic(a.residues(e.integers[i]))
		}
	}
	a.Coefs = nil
	staircases := make([]Staircase, len(spaces))
	for i, space := range spaces {
		var forms []vectorRow
		staircases[i], forms = space.normalForms()
		for _, c := range e.leads(staircases[i]) {
			a.Coefs = append(a.Coefs, e.element(a, c, staircases[i], forms, basis))
		}
	}
	return a.Image, staircases
}

// span returns for each factor the echelon form of its functionals, or nil.
func (e *Eigenspaces) span(a *action) []*replay {
	n, count := len(e.Standard), len(e.cofactors)-1
	spaces, cofactors := make([]*replay, count), make([][]lanes.Vector, count+1)
	for i, coefs := range e.cofactors {
		cofactors[i] = a.residues(coefs)
	}
	for i := range spaces {
		spaces[i] = newReplay(a.hand, a.Primes)
		spaces[i].Image = a.Image
		spaces[i].load(&Matrix{Columns: n})
	}
	a.widen(n)
	for missing := n; missing > 0; {
		projections, before := a.project(cofactors), missing
		if a.isNonZero(projections[count]) {
			return nil
		}
		for i, space := range spaces {
			grown := 0
			if projections[i] != nil {
				grown = a.extend(space, projections[i], missing)
			}
			missing -= grown
			if grown == 0 {
				cofactors[i] = nil
			}
		}
		if missing == before {
			return nil
		}
	}
	return spaces
}

// extend adds to a space a functional and its multiples by powers of t, up to the first that it has, and at most so many. It returns their number.
func (a *action) extend(space *replay, values []lanes.Vector, most int) (added int) {
	for ; added < most; added++ {
		if space.sweep(vectorRow{space.upTo(len(values)), values}); len(space.rest.cols) == 0 {
			break
		}
		space.promote()
		a.advance(values)
	}
	return added
}

// project returns the compositions of one random functional with the polynomials in t that are not nil, up to sign.
func (a *action) project(polys [][]lanes.Vector) [][]lanes.Vector {
	values, all := a.randomFunctional(), a.upTo(len(a.columns))
	sums := make([][]lanes.Cell, len(polys))
	for power := range polys[len(polys)-1] {
		for i, f := range polys {
			if power >= len(f) {
				continue
			}
			if sums[i] == nil {
				sums[i] = make([]lanes.Cell, len(values))
			}
			a.hand.Tick(1 + len(values)/12)
			a.moduli.SubRows(sums[i], all, values, &f[power])
		}
		a.advance(values)
	}
	projections := make([][]lanes.Vector, len(polys))
	for i, sum := range sums {
		if sum != nil {
			projections[i] = make([]lanes.Vector, len(values))
			a.moduli.Drain(sum, projections[i])
		}
	}
	return projections
}

// isNonZero reports whether a lucky lane has a value that is not zero.
func (a *action) isNonZero(values []lanes.Vector) bool {
	return slices.ContainsFunc(values, func(v lanes.Vector) bool { return a.lucky(v) != lanes.Vector{} })
}

// normalForms reduces the pivots by one another, and returns their columns, and the transpose.
func (r *replay) normalForms() (staircase Staircase, forms []vectorRow) {
	for c, has := range r.has {
		if has {
			staircase = append(staircase, int32(c))
		}
	}
	forms = make([]vectorRow, len(r.has))
	for s, c := range slices.Backward(staircase) {
		r.sweep(r.pivots[c])
		r.pivots[c] = vectorRow{slices.Clone(r.rest.cols), slices.Clone(r.rest.coefs)}
		r.hand.Tick(2 * len(r.rest.cols))
		forms[c] = vectorRow{[]int32{int32(s)}, []lanes.Vector{lanes.Repeat(1)}}
		for i, j := range r.rest.cols {
			forms[j].cols, forms[j].coefs = append(forms[j].cols, int32(s)), append(forms[j].coefs, r.rest.coefs[i])
		}
	}
	return staircase, forms
}

// leads returns the corners that lead the basis of a sum.
func (e *Eigenspaces) leads(staircase Staircase) (leads []int) {
	standard := make([]bool, len(e.corners))
	for _, c := range staircase {
		standard[c] = true
	}
	for i, c := range e.corners {
		if !standard[i] && !slices.ContainsFunc(c.divisors, func(d int32) bool { return !standard[d] }) {
			leads = append(leads, i)
		}
	}
	return leads
}

// below returns the part of the staircase that is less than a corner.
func (e *Eigenspaces) below(staircase Staircase, lead int) Staircase {
	at, _ := slices.BinarySearch(staircase, e.position(e.corners[lead].monomial))
	return staircase[:at]
}

// element returns the coefficients of a corner less its normal form.
func (e *Eigenspaces) element(a *action, lead int, staircase Staircase, forms []vectorRow, basis [][]lanes.Vector) []lanes.Vector {
	if one := lanes.Repeat(1); lead < len(forms) {
		a.moduli.SubRows(a.acc, forms[lead].cols, forms[lead].coefs, &one)
	}
	for t, c := range e.corners[lead].tail {
		opposite := basis[lead-len(forms)][t+1]
		for l, x := range opposite {
			opposite[l] = (a.Primes[l] - x) % a.Primes[l]
		}
		a.hand.Tick(4 + len(forms[c].cols)/12)
		a.moduli.SubRows(a.acc, forms[c].cols, forms[c].coefs, &opposite)
	}
	a.hand.Tick(50 + len(staircase))
	coefs := make([]lanes.Vector, len(staircase)+1)
	a.moduli.Drain(a.acc, coefs[:len(staircase)])
	coefs = append(coefs[:len(e.below(staircase, lead))], lanes.Repeat(1))
	slices.Reverse(coefs)
	return coefs
}

// Shapes returns the monomials, falling, that each element of the basis of a sum may have.
func (e *Eigenspaces) Shapes(staircase Staircase) (shapes [][]algebra.Exponents) {
	for _, lead := range e.leads(staircase) {
		shape := []algebra.Exponents{e.corners[lead].monomial}
		for _, c := range slices.Backward(e.below(staircase, lead)) {
			shape = append(shape, e.Standard[c])
		}
		shapes = append(shapes, shape)
	}
	return shapes
}
