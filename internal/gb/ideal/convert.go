package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/quotient"
)

// BasisIn returns the reduced basis of a in another order, or with invertible
// variables that of an ideal between a and its saturation by them.
//
// It goes through the homogenised ideal, in which degrees never drop: an
// elimination order otherwise meets high degrees and long coefficients that
// are in no basis.
func (a *Ideal) BasisIn(m *work.Meter, order algebra.Order, invertible algebra.VarSet) *gb.Basis {
	r := a.Ring()
	if agreeing(a.Basis(), order) == len(a.Basis()) {
		return gb.Assume(r, order, gb.Rising(slices.Clone(a.Basis()), order))
	}
	if gb.Homogeneous(a.Basis()) {
		return gb.Compute(m, r, nil, gb.Options{Order: order, Source: a.basis, Invertible: invertible})
	}
	s := r.Extend(1)
	opts := gb.Options{Order: append(slices.Clone(order), algebra.Block{Vars: []int{r.N()}}), Invertible: s.Set(r.N())}
	copy(opts.Invertible, invertible)
	opts.Source = gb.Homogenize(a.basis, s)
	polys := in(r, gb.Compute(m, s, nil, opts).Polys)
	return gb.Assume(r, order, gb.Rising(polys, order)).Reduced(m)
}

// Algebra returns the quotient by the proper, zero-dimensional a.
func (a *Ideal) Algebra(m *work.Meter) *quotient.Algebra {
	return quotient.New(m, a.basis, a.Ring().Set().Complement())
}

// fglmDegree bounds the degree up to which dense linear algebra is tried: its
// square tables then take about 400 MB.
const fglmDegree = 4096

// ByLinearAlgebra is BasisIn by FGLM. It needs a zero-dimensional ideal of moderate
// degree, over Q or a prime field below 2^63; otherwise ok is false.
func (a *Ideal) ByLinearAlgebra(m *work.Meter, order algebra.Order) (basis []algebra.Poly, ok bool) {
	k := a.Ring().Field
	if !k.IsRationals() && k.Word() == 0 || a.Dimension(m) != 0 || a.Degree(m, 0).Compare(algebra.Integer(fglmDegree)) > 0 {
		return nil, false
	}
	return a.Algebra(m).BasisIn(m, order), true
}

// agreeing counts the polynomials that have the same leading term in order as
// in their own. If all of a basis do, it is a basis in that order too.
func agreeing(polys []algebra.Poly, order algebra.Order) int {
	n := 0
	for _, f := range polys {
		if order.Lead(f) == 0 {
			n++
		}
	}
	return n
}

func in(r *algebra.Ring, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly { return f.In(r) })
}
