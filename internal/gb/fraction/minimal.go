package fraction

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// MinimalPolynomial returns, from the constant term up, the coprime coefficients
// in k[U] of the minimal polynomial of an element modulo a zero-dimensional
// basis over k(U). standard lists the monomials that the basis leaves.
func MinimalPolynomial(m *work.Meter, independent algebra.VarSet, basis []algebra.Poly, standard []algebra.Exponents, element algebra.Poly) []algebra.Poly {
	r := ring{element.Ring(), m, independent, nil}
	reducers := r.splitAll(basis)
	n := len(standard)
	// A row is a combination of the powers, followed by its coefficients.
	var rows [][]algebra.Poly
	var pivots []int
	power, scale := r.One(), r.One() // power is scale times the normal form
	for {
		row := slices.Repeat([]algebra.Poly{r.Zero()}, 2*n+1)
		reduced, multiplier := r.reduce(r.split(power), 0, reducers)
		for _, t := range reduced {
			row[slices.IndexFunc(standard, func(e algebra.Exponents) bool { return slices.Equal(e, t.exp) })] = t.coef
		}
		row[n+len(rows)] = r.mul(scale, multiplier)
		r.coprime(row)
		next := r.NewBuilder(0)
		for i, e := range standard {
			next.AddPoly(row[i].MulMonomial(e))
		}
		power, scale = r.mul(next.Poly(), element), row[n+len(rows)]
		for i, pivot := range pivots {
			r.eliminate(row, rows[i], pivot)
		}
		pivot := -1
		for i, f := range row[:n] {
			if !f.IsZero() && (pivot < 0 || f.Len() < row[pivot].Len()) {
				pivot = i
			}
		}
		if pivot < 0 {
			return row[n : n+len(rows)+1]
		}
		rows, pivots = append(rows, row), append(pivots, pivot)
	}
}

func (r ring) eliminate(row, above []algebra.Poly, pivot int) {
	if row[pivot].IsZero() {
		return
	}
	factors := []algebra.Poly{above[pivot], row[pivot].Neg()}
	r.coprime(factors)
	for i := range row {
		row[i] = r.sum(factors, []algebra.Poly{row[i], above[i]})
	}
	r.coprime(row)
}
