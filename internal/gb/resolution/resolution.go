// Package resolution computes free resolutions of quotient rings R/I, and from
// them the annihilators of the modules Ext^c(R/I, R).
package resolution

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// A Resolution is a minimal graded free resolution that stands for R/I.
//
// Generators that solve for a variable are taken out first. They are a regular
// sequence, so each only moves Ext up one place and joins its annihilator. The
// rest is homogenised; setting the new variable to 1 is exact, and commutes
// with Ext.
type Resolution struct {
	affine, ring *algebra.Ring
	solved       []algebra.Poly
	// maps[i] has the images in F_i of the generators of F_(i+1).
	maps [][]vector
	// shifts[i] has the degrees of the generators of F_i.
	shifts [][]int
}

// Of returns a resolution of the quotient by the proper ideal a.
func Of(m *work.Meter, a *ideal.Ideal) *Resolution {
	r := &Resolution{affine: a.Ring(), ring: a.Ring().Extend(1), shifts: [][]int{{0}}}
	a, r.solved = solve(m, a)
	var images []vector
	for _, f := range a.Basis() {
		images = append(images, vector{f.Homogenize(r.ring)})
	}
	for i := 0; len(images) > 0; i++ {
		gens, relations := prune(m, images, syzygies(m, r.ring, images, degrees(images, r.shifts[i]), r.shifts[i]))
		r.maps, r.shifts = append(r.maps, gens), append(r.shifts, degrees(gens, r.shifts[i]))
		images = relations
	}
	return r
}

// solve writes a as the sum of polynomials that each give a variable in terms of
// others, and of an ideal that is free of those variables.
func solve(m *work.Meter, a *ideal.Ideal) (rest *ideal.Ideal, solved []algebra.Poly) {
	for {
		i, v, value, ok := ideal.Solvable(a.Basis())
		if !ok {
			return a, solved
		}
		solved = append(solved, a.Basis()[i])
		a = ideal.New(m, a.Ring(), algebra.Map(a.Basis(), func(f algebra.Poly) algebra.Poly { return f.Substitute(v, value) })...)
	}
}

// Length returns a number beyond which Ext is zero: for a homogeneous ideal,
// the projective dimension.
func (r *Resolution) Length() int { return len(r.solved) + len(r.maps) }

// ExtAnnihilators returns proper ideals A_k such that Ext^c(R/I, R), the
// cohomology of the dual of the resolution, has a filtration with the factors
// R/A_k. Its annihilator lies between their product and their intersection.
func (r *Resolution) ExtAnnihilators(m *work.Meter, c int) []*ideal.Ideal {
	i := c - len(r.solved)
	if i < 0 || i > len(r.maps) {
		return nil
	}
	var boundaries []vector
	if i > 0 {
		boundaries = transpose(r.maps[i-1], len(r.shifts[i-1]))
	}
	var all []*ideal.Ideal
	for _, gens := range annihilators(m, r.ring, r.cycles(m, i), boundaries, negated(r.shifts[i])) {
		gens = algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return f.In(r.affine) })
		if a := ideal.New(m, r.affine, append(gens, r.solved...)...); !a.IsUnit() {
			all = append(all, a)
		}
	}
	return all
}

// cycles returns generators of the kernel of the map from the dual of F_i to
// that of F_(i+1).
func (r *Resolution) cycles(m *work.Meter, i int) []vector {
	images, to := make([]vector, len(r.shifts[i])), []int(nil)
	if i < len(r.maps) {
		images, to = transpose(r.maps[i], len(r.shifts[i])), negated(r.shifts[i+1])
	}
	return syzygies(m, r.ring, images, negated(r.shifts[i]), to)
}

func negated(degrees []int) []int {
	dual := make([]int, len(degrees))
	for i, d := range degrees {
		dual[i] = -d
	}
	return dual
}
