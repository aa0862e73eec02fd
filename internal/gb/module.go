package gb

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/modular"
	"primdec/internal/gb/sparse"
)

type (
	// A Row is an element of a free module, by falling column.
	Row = sparse.Row
	// An Entry is a polynomial in one column of a Row.
	Entry = sparse.Entry
	// A Module is a submodule of a free module, given by rows and by one
	// known basis for each column. Higher columns lead.
	Module = sparse.Problem
)

// Submodule returns the rows of a basis of the module that lead in its lowest
// columns; these generate its intersection with those columns. The order must
// be degree reverse lexicographic.
//
// Coefficients swell mostly when degrees drop. If they do, the computation is
// repeated on homogenised rows, where none can; the result is then still a
// basis, but need not be reduced.
func Submodule(m *work.Meter, module Module, columns int) []Row {
	if module.Ring.Field.IsRationals() {
		swelled := swollen(&module)
		homogeneous := false
		module.GiveUp = func(p sparse.Progress) bool {
			if homogeneous || !swelled(p) {
				return false
			}
			homogeneous = Homogeneous(slices.Collect(module.Polys))
			return !homogeneous
		}
	}
	rows, ok := module.Module(m, columns)
	if ok {
		return rows
	}
	rows, _ = homogenize(module).Module(m, columns)
	for _, row := range rows {
		for i := range row {
			row[i].Poly = row[i].Poly.In(module.Ring)
		}
	}
	return rows
}

// Kernel is Submodule for a module of two columns that only collects in the
// lower. Over Q it gives up if the rows turn dense or long.
func Kernel(m *work.Meter, module Module) (gens []algebra.Poly, ok bool) {
	return attemptOnce(m, module.Ring, func() ([]algebra.Poly, bool) { return kernel(m, module) })
}

func kernel(m *work.Meter, module Module) (gens []algebra.Poly, ok bool) {
	module.GiveUp = leavesSparseKernel(&module)
	rows, ok := module.Module(m, 1)
	switch {
	case !ok && module.Ring.Field.IsRationals():
		return nil, false
	case !ok:
		return denseKernel(m, module), true
	}
	for _, row := range rows {
		gens = append(gens, row[0].Poly.Normalized())
	}
	return gens, true
}

func denseKernel(m *work.Meter, module Module) []algebra.Poly {
	dense := f4.Kernel{
		Modulo: [2][]algebra.Poly{module.Modulo[1].Polys, module.Modulo[0].Polys},
		Nested: module.Nested, Killers: module.Killers, Spared: module.Spared, FirstOnly: module.FirstOnly,
	}
	for _, row := range module.Rows {
		dense.Rows = append(dense.Rows, [2]algebra.Poly{row[0].Poly, row[1].Poly})
	}
	return dense.Generators(m, module.Ring)
}

// IsBasis reports whether polynomials over Q, none of whose leading monomials
// divides another, are a basis.
func IsBasis(m *work.Meter, polys []algebra.Poly) bool {
	return len(polys) < 2 || modular.IsBasisAbove(m, polys, nil, 0, nil)
}

// homogenize uses that a basis in a degree order homogenises to a basis.
func homogenize(module Module) *Module {
	r := module.Ring.Extend(1)
	h := module
	h.Ring, h.GiveUp, h.Rows, h.Modulo = r, nil, nil, nil
	h.Invertible = r.Set(r.N() - 1)
	copy(h.Invertible, module.Invertible)
	homogenized := map[*Basis]*Basis{nil: nil}
	for _, known := range module.Modulo {
		if _, done := homogenized[known]; !done {
			homogenized[known] = Homogenize(known, r)
		}
		h.Modulo = append(h.Modulo, homogenized[known])
	}
	for _, row := range module.Rows {
		degree := 0
		for _, entry := range row {
			degree = max(degree, entry.Poly.Degree())
		}
		var padded Row
		for _, entry := range row {
			if !entry.Poly.IsZero() {
				pad := r.VarPower(r.N()-1, degree-entry.Poly.Degree())
				padded = append(padded, Entry{Column: entry.Column, Poly: entry.Poly.Homogenize(r).Mul(pad)})
			}
		}
		h.Rows = append(h.Rows, padded)
	}
	return &h
}

// Homogenize returns the basis of the homogenised ideal in r, which has one
// variable more. b is in degree reverse lexicographic order.
func Homogenize(b *Basis, r *algebra.Ring) *Basis {
	return Assume(r, nil, algebra.Map(b.Polys, func(f algebra.Poly) algebra.Poly { return f.Homogenize(r) }))
}
