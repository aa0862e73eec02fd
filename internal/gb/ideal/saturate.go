package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
)

// Saturate returns a : f^inf, for f the product of the non-zero polynomials.
func (a *Ideal) Saturate(m *work.Meter, factors ...algebra.Poly) *Ideal {
	vars := a.Ring().Set()
	var others []algebra.Poly
	for _, f := range factors {
		content := f.MonomialContent()
		for v, e := range content {
			vars[v] = vars[v] || e > 0
		}
		if f.Len() > 1 {
			others = append(others, f.DivMonomial(content))
		}
	}
	a = a.SaturateVars(m, vars)
	for _, f := range others {
		a = a.saturate(m, f)
	}
	return a
}

func (a *Ideal) saturate(m *work.Meter, f algebra.Poly) *Ideal {
	for !a.IsUnit() && f.Support().Meets(a.LeadSupport()) {
		larger := a.Quotient(m, f)
		if larger == a {
			break
		}
		a = larger
	}
	return a
}

// Saturation returns the saturation by the variables of the ideal with the given generators.
func Saturation(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, vars algebra.VarSet) *Ideal {
	return Between(m, r, gens, vars).SaturateVars(m, vars)
}

// Between returns an ideal between the one with the given generators and its
// saturation by the variables. It is the quickest way to an ideal that is
// known to be saturated.
func Between(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, vars algebra.VarSet) *Ideal {
	return &Ideal{basis: gb.Compute(m, r, gens, gb.Options{Invertible: vars})}
}

// SaturateVars returns the saturation of a by the product of the variables.
//
// If x is last in a reverse lexicographic order, it divides a homogeneous
// polynomial as soon as it divides its leading term. So one basis, with x
// divided out as it goes, is saturated by x (Bayer and Stillman).
func (a *Ideal) SaturateVars(m *work.Meter, vars algebra.VarSet) *Ideal {
	r := a.Ring()
	if !vars.Meets(a.LeadSupport()) {
		return a
	}
	if stripped, changed := gb.Strip(a.Basis(), vars); changed {
		a = Between(m, r, stripped, vars)
	}
	basis, regular := a.basis, r.Set()
	if !gb.Homogeneous(a.Basis()) {
		basis = gb.Homogenize(basis, r.Extend(1))
		regular = basis.Ring.Set(r.N())
	}
	start := basis
	for {
		var pending []int
		leads := gb.LeadSupport(basis)
		for _, v := range vars.List() {
			if regular[v] = regular[v] || !leads[v]; !regular[v] {
				pending = append(pending, v)
			}
		}
		if len(pending) == 0 {
			break
		}
		// Dividing by a variable that is still pending could undo the saturation by a regular one.
		regular[pending[len(pending)-1]] = true
		basis = gb.Compute(m, basis.Ring, basis.Polys, gb.Options{Order: endingWith(basis.Ring.N(), pending), Invertible: regular})
	}
	if start == basis || start.FirstOutside(m, basis.Polys) < 0 {
		return a
	}
	basis = gb.Compute(m, basis.Ring, basis.Polys, gb.Options{Invertible: regular})
	if basis.Ring == r {
		return &Ideal{basis: basis}
	}
	return FromBasis(r, in(r, basis.Polys))
}

// endingWith returns the degree reverse lexicographic order with the given variables last.
func endingWith(n int, last []int) algebra.Order {
	var vars []int
	for v := range n {
		if !slices.Contains(last, v) {
			vars = append(vars, v)
		}
	}
	return algebra.Order{{Vars: append(vars, last...)}}
}

// InRadical reports whether a power of f lies in a.
func (a *Ideal) InRadical(m *work.Meter, f algebra.Poly) bool {
	return a.Contains(m, f) || a.Saturate(m, f).IsUnit()
}
