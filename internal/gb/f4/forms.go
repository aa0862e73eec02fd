package f4

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A Division is one matrix that divides some polynomials by a Groebner basis, over any field.
type Division struct {
	*Matrix
	// Coefs has the coefficients of the polynomials that the rows refer to.
	Coefs [][]algebra.Coef

	system *system
}

// Divide sets out the division of the non-zero polynomials.
func Divide(m *work.Meter, basis, polys []algebra.Poly, order algebra.Order) Division {
	d := newDivision(m, basis[0].Ring(), basis, order)
	rows := make([]multiple, len(polys))
	for i, f := range polys {
		rows[i] = d.add(f)
	}
	d.Matrix = d.system.preprocess(nil, rows)
	return d
}

// divideMultiples sets out the division of f times each of the monomials, in degree reverse lexicographic order.
func divideMultiples(m *work.Meter, basis []algebra.Poly, f algebra.Poly, monomials []algebra.Exponents) Division {
	d := newDivision(m, f.Ring(), basis, nil)
	rows := slices.Repeat([]multiple{d.add(f)}, len(monomials))
	for i, e := range monomials {
		m.Tick(10 + len(e))
		rows[i].lead = d.system.intern(f.Ring().Term(algebra.One, e).MulMonomial(f.Exp(0)).Exp(0))
	}
	d.Matrix = d.system.preprocess(nil, rows)
	return d
}

func newDivision(m *work.Meter, r *algebra.Ring, basis []algebra.Poly, order algebra.Order) Division {
	d := Division{system: &system{m: m, ring: r, table: newTable(order.Blocks(r.N()), make([]int, r.N()))}}
	for _, g := range basis {
		d.system.active = append(d.system.active, divisor(d.add(g)))
	}
	return d
}

// add numbers a polynomial, and returns its row.
func (d *Division) add(f algebra.Poly) multiple {
	poly := int32(len(d.Coefs))
	d.Coefs = append(d.Coefs, d.system.add(f))
	return multiple{d.system.lead(poly), poly}
}

// integers cuts up the coefficients, which are integers.
func (d Division) integers() []*Integers {
	polys := make([]*Integers, len(d.Coefs))
	for i, coefs := range d.Coefs {
		polys[i] = NewIntegers(d.system.m, coefs)
	}
	return polys
}

// Poly returns the polynomial with the given entries.
func (d Division) Poly(cols []int32, coef func(i int) algebra.Coef) algebra.Poly {
	return d.system.entries(d.Matrix, cols, coef)
}

// NormalForms returns those of the non-zero polynomials. The basis is monic, over F_p with p < 2^63.
func NormalForms(m *work.Meter, basis, polys []algebra.Poly) []algebra.Poly {
	d := Divide(m, basis, polys, nil)
	return d.system.over(d.Coefs).reduced(d.Matrix, false)
}
