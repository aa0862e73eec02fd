package resolution

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

// The kernel orders modules by position over term, an elimination order in
// which degrees grow with the rank. So a whole free module is put into one
// column, with three marker variables s, t, h in front of those of the ring.
// Generator j is the monomial s^j t^(top-j) h^shift_j, and all monomials of
// degree top+1 in s and t are zero. Degree reverse lexicographic order is then
// term over position, and graded by the shifts.
const (
	markS = iota
	markT
	markH
	markers
)

// A free is a free module with graded generators, in that encoding.
type free struct {
	ring, marked *algebra.Ring
	shifts       []int // none is negative
	top          int   // at least the rank
}

func (f free) encode(v vector) algebra.Poly {
	b := f.marked.NewBuilder(algebra.Terms(v))
	e := make(algebra.Exponents, f.marked.N())
	for j, entry := range v {
		e[markS], e[markT], e[markH] = int32(j), int32(f.top-j), int32(f.shifts[j])
		for i := range entry.Len() {
			copy(e[markers:], entry.Exp(i))
			b.Add(entry.Coef(i), e)
		}
	}
	return b.Poly()
}

func (f free) decode(g algebra.Poly) vector {
	builders := make([]algebra.Builder, len(f.shifts))
	for j := range builders {
		builders[j] = f.ring.NewBuilder(0)
	}
	for i := range g.Len() {
		builders[g.Exp(i)[markS]].Add(g.Coef(i), g.Exp(i)[markers:])
	}
	v := make(vector, len(builders))
	for j := range v {
		v[j] = builders[j].Poly()
	}
	return v
}

// generator returns the encoding of generator j.
func (f free) generator(j int) algebra.Poly {
	e := make(algebra.Exponents, f.marked.N())
	e[markS], e[markT], e[markH] = int32(j), int32(f.top-j), int32(f.shifts[j])
	return f.marked.Term(algebra.One, e)
}

// zero returns the monomials that are zero, as the basis of the zero submodule.
func (f free) zero() *gb.Basis {
	monomials := make([]algebra.Poly, f.top+2)
	for j := range monomials {
		monomials[j] = f.marked.VarPower(markS, j).Mul(f.marked.VarPower(markT, f.top+1-j))
	}
	return gb.Assume(f.marked, nil, monomials)
}

// modules returns free modules with the given degrees of generators, all moved
// by one amount, in one encoding.
func modules(r *algebra.Ring, degrees ...[]int) []free {
	// No shift is zero, so that no element divides a monomial that is zero.
	lowest := slices.Min(slices.Concat(degrees...)) - 1
	common := free{ring: r, marked: r.Extend(markers)}
	for _, d := range degrees {
		common.top = max(common.top, len(d))
	}
	all := make([]free, len(degrees))
	for i, d := range degrees {
		all[i] = common
		for _, degree := range d {
			all[i].shifts = append(all[i].shifts, degree-lowest)
		}
	}
	return all
}

// extend returns the basis of the submodule that known and the encoded vectors generate.
func (f free) extend(m *work.Meter, known *gb.Basis, vectors ...algebra.Poly) *gb.Basis {
	module := gb.Module{Ring: f.marked, Modulo: []*gb.Basis{known}, Killers: f.marked.Set(markS, markT)}
	for _, v := range vectors {
		module.Rows = append(module.Rows, gb.Row{{Poly: v}})
	}
	return module.Ideal(m)
}

// kernel returns generators of the kernel of the map to the quotient of target
// by modulo that sends the generators of f to the encoded images.
func (f free) kernel(m *work.Meter, images []algebra.Poly, modulo *gb.Basis) []vector {
	module := gb.Module{Ring: f.marked, Modulo: []*gb.Basis{f.zero(), modulo}, Killers: f.marked.Set(markS, markT), Collect: 1}
	for j, image := range images {
		module.Rows = append(module.Rows, gb.Row{{Column: 1, Poly: image}, {Column: 0, Poly: f.generator(j)}})
	}
	var kernel []vector
	for _, row := range gb.Submodule(m, module, 1) {
		kernel = append(kernel, f.decode(row[0].Poly))
	}
	return kernel
}

// syzygies returns generators of the relations among the vectors. They have the
// degrees from, in a free module whose generators have the degrees to.
func syzygies(m *work.Meter, r *algebra.Ring, vectors []vector, from, to []int) []vector {
	both := modules(r, from, to)
	source, target := both[0], both[1]
	return source.kernel(m, target.encodeAll(vectors), target.zero())
}

func (f free) encodeAll(vectors []vector) []algebra.Poly {
	polys := make([]algebra.Poly, len(vectors))
	for i, v := range vectors {
		polys[i] = f.encode(v)
	}
	return polys
}

// annihilators takes vectors in a free module whose generators have the given
// degrees. For each of outer that is not zero modulo inner and those before it,
// it returns generators of its annihilator there.
func annihilators(m *work.Meter, r *algebra.Ring, outer, inner []vector, shifts []int) [][]algebra.Poly {
	f := modules(r, shifts)[0]
	basis := f.extend(m, f.zero(), f.encodeAll(inner)...)
	var all [][]algebra.Poly
	for rest := ideal.Distinct(basis.Remainders(m, f.encodeAll(outer))); len(rest) > 0; {
		line := f
		line.shifts = []int{rest[0].Degree() - f.top}
		var gens []algebra.Poly
		for _, v := range line.kernel(m, rest[:1], basis) {
			gens = append(gens, v[0])
		}
		all = append(all, gens)
		if len(rest) > 1 {
			basis = f.extend(m, basis, rest[0])
		}
		rest = ideal.Distinct(basis.Remainders(m, rest[1:]))
	}
	return all
}
