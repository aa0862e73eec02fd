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
	d := newDependencies(ring{element.Ring(), m, independent, nil}, basis, standard)
	power, scale := d.One(), d.One() // power is scale times the normal form
	for i := 0; ; i++ {
		row := d.row(power, scale, i)
		power, scale = d.mul(d.combination(row), element), row[len(standard)+i]
		if relation := d.insert(row); relation != nil {
			return relation[:i+1]
		}
	}
}

// Annihilator returns a basis over k(U) of the elements that f kills, in the same algebra.
func Annihilator(m *work.Meter, independent algebra.VarSet, basis []algebra.Poly, standard []algebra.Exponents, f algebra.Poly) (killed []algebra.Poly) {
	d := newDependencies(ring{f.Ring(), m, independent, nil}, basis, standard)
	rows := make([][]algebra.Poly, len(standard))
	for i, e := range standard {
		rows[i] = d.row(f.MulMonomial(e), d.One(), i)
	}
	slices.SortStableFunc(rows, func(a, b []algebra.Poly) int { return algebra.Terms(a) - algebra.Terms(b) })
	for _, row := range rows {
		if relation := d.insert(row); relation != nil {
			killed = append(killed, d.combination(relation))
		}
	}
	return killed
}

// dependencies finds the linear relations among up to n+1 elements of an algebra of dimension n.
// A row is a normal form, followed by the coefficients of the elements whose combination it is.
type dependencies struct {
	ring
	reducers []poly
	standard []algebra.Exponents
	rows     [][]algebra.Poly
	pivots   []int
}

func newDependencies(r ring, basis []algebra.Poly, standard []algebra.Exponents) *dependencies {
	return &dependencies{ring: r, reducers: r.splitAll(basis), standard: standard}
}

// row returns that of f, which is scale times element i.
func (d *dependencies) row(f, scale algebra.Poly, i int) []algebra.Poly {
	row := slices.Repeat([]algebra.Poly{d.Zero()}, 2*len(d.standard)+1)
	reduced, multiplier := d.reduce(d.split(f), 0, d.reducers)
	for _, t := range reduced {
		row[slices.IndexFunc(d.standard, func(e algebra.Exponents) bool { return slices.Equal(e, t.exp) })] = t.coef
	}
	row[len(d.standard)+i] = d.mul(scale, multiplier)
	d.coprime(row)
	return row
}

// combination returns that of the standard monomials with the first of the coefficients.
func (d *dependencies) combination(coefs []algebra.Poly) algebra.Poly {
	sum := d.NewBuilder(0)
	for i, e := range d.standard {
		sum.AddPoly(coefs[i].MulMonomial(e))
	}
	return sum.Poly()
}

// insert returns the relation that the row has with the earlier ones, or nil.
func (d *dependencies) insert(row []algebra.Poly) []algebra.Poly {
	for i, pivot := range d.pivots {
		d.eliminate(row, d.rows[i], pivot)
	}
	pivot := -1
	for i, f := range row[:len(d.standard)] {
		if !f.IsZero() && (pivot < 0 || f.Len() < row[pivot].Len()) {
			pivot = i
		}
	}
	if pivot < 0 {
		return row[len(d.standard):]
	}
	d.rows, d.pivots = append(d.rows, row), append(d.pivots, pivot)
	return nil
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
