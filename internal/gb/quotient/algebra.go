// Package quotient treats the quotient by a zero-dimensional ideal as a vector
// space: it has the matrices of multiplication, and changes the order of a basis.
package quotient

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/linear"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/staircase"
)

// An Algebra is k[vars] modulo a zero-dimensional ideal.
type Algebra struct {
	// Standard are the monomials that give the coordinates. The first is 1.
	Standard []algebra.Exponents

	basis    *gb.Basis
	position map[string]int
}

// New takes the basis of a proper ideal that leaves finitely many monomials in vars standard.
func New(m *work.Meter, basis *gb.Basis, vars algebra.VarSet) *Algebra {
	a := &Algebra{staircase.Standard(m, vars, gb.Leads(basis)), basis, map[string]int{}}
	for i, e := range a.Standard {
		a.position[string(e.AppendKey(nil))] = i
	}
	return a
}

// Coordinates returns those of a normal form.
func (a *Algebra) Coordinates(form algebra.Poly) []linear.Entry {
	entries, key := make([]linear.Entry, form.Len()), make([]byte, 0, 64)
	for t := range entries {
		key = form.Exp(t).AppendKey(key[:0])
		entries[t] = linear.Entry{Index: a.position[string(key)], Value: form.Coef(t)}
	}
	return entries
}

// Element undoes Coordinates, in the algebra's ring or an image of it.
func (a *Algebra) Element(r *algebra.Ring, coordinates []algebra.Coef) algebra.Poly {
	b := r.NewBuilder(len(coordinates))
	for i, c := range coordinates {
		b.Add(c, a.Standard[i])
	}
	return b.Poly()
}

// products returns the normal form of f times each standard monomial, and an operator to fill with them.
func (a *Algebra) products(m *work.Meter, f algebra.Poly) ([]algebra.Poly, linear.Operator) {
	products := make([]algebra.Poly, len(a.Standard))
	for i, e := range a.Standard {
		products[i] = f.MulMonomial(e)
	}
	return gb.NormalForms(m, a.basis, products), linear.Operator{Field: a.basis.Ring.Field, Images: make([][]linear.Entry, len(products))}
}

// Multiplication returns the matrix of multiplication by f.
func (a *Algebra) Multiplication(m *work.Meter, f algebra.Poly) linear.Operator {
	forms, op := a.products(m, f)
	for i, form := range forms {
		m.Tick(4 * form.Len())
		op.SetImage(i, a.Coordinates(form))
	}
	return op
}

// Dual returns the transpose of Multiplication.
func (a *Algebra) Dual(m *work.Meter, f algebra.Poly) linear.Operator {
	forms, op := a.products(m, f)
	for i, form := range forms {
		for _, e := range a.Coordinates(form) {
			op.Images[e.Index] = append(op.Images[e.Index], linear.Entry{Index: i, Value: e.Value})
		}
	}
	for i, entries := range op.Images {
		m.Tick(50 * len(entries))
		op.SetImage(i, entries)
	}
	return op
}
