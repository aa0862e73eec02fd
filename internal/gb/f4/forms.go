package f4

import (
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
	d := Division{system: &system{m: m, ring: basis[0].Ring()}}
	s := d.system
	s.table = newTable(order.Blocks(s.ring.N()), make([]int, s.ring.N()))
	for i, g := range basis {
		d.Coefs = append(d.Coefs, s.add(g))
		lead := s.lead(int32(i))
		s.active = append(s.active, divisor{lead, int32(i)})
	}
	rows := make([]multiple, len(polys))
	for i, f := range polys {
		d.Coefs = append(d.Coefs, s.add(f))
		rows[i] = multiple{s.lead(int32(len(basis) + i)), int32(len(basis) + i)}
	}
	d.Matrix = s.preprocess(nil, rows)
	return d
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
