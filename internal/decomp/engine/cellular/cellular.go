// Package cellular decomposes a binomial ideal into cellular ones, after Eisenbud
// and Sturmfels (Binomial ideals, 1996).
package cellular

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
)

// A Cell is an ideal modulo which the regular variables are no zero divisors,
// and the others that were looked at are nilpotent.
type Cell struct {
	Regular algebra.VarSet
	Ideal   *ideal.Ideal
}

// Decompose returns cells that intersect to a, none of which contains another. They
// are cellular in the given variables, and contracted from the field of the
// parameters, as a must be.
//
// For a variable x, an ideal is the intersection of its saturation by x and its
// sum with a high power of x. Both are binomial if it is.
func Decompose(m *work.Meter, a *ideal.Ideal, vars []int, parameters algebra.VarSet) []Cell {
	s := cellSplitter{meter: m, parameters: parameters, excess: a.Span(m, a.Ring().One())}
	if !a.IsUnit() {
		s.split(Cell{a.Ring().Set(), a}, vars)
	}
	return s.cells
}

type cellSplitter struct {
	meter      *work.Meter
	parameters algebra.VarSet
	cells      []Cell
	// excess is their intersection, modulo the input. An ideal that contains it adds nothing.
	excess ideal.Subquotient
}

// split adds the cells of a proper ideal in which all but the open variables are regular or nilpotent.
func (s *cellSplitter) split(c Cell, open []int) {
	m, a := s.meter, c.Ideal
	if a.Contains(m, s.excess.Gens...) {
		return
	}
	for i, v := range open {
		saturated, power := separate.Split(m, a, a.Ring().Var(v))
		if saturated.IsUnit() {
			continue
		}
		regular := c.Regular.With(v)
		if saturated != a {
			s.split(Cell{regular, saturated}, open[i+1:])
			// In the sum, a regular variable may turn into a zero divisor.
			s.split(Cell{a.Ring().Set(), a.Add(m, power).Contract(m, s.parameters)}, slices.Concat(c.Regular.List(), open[i+1:]))
			return
		}
		c.Regular = regular
	}
	s.cells = append(slices.DeleteFunc(s.cells, func(found Cell) bool { return found.Ideal.Includes(m, a) }), c)
	s.excess = s.excess.Within(m, a)
}
