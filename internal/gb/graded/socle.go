package graded

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// SocleAt returns polynomials of R that span the socle of the module at an associated
// prime of the Subquotient, and its dimension over the residue field.
func (u Module) SocleAt(m *work.Meter, prime *ideal.Ideal) (elements []algebra.Poly, rank int) {
	socle, _ := u.Socle(m, prime.Generators(m))
	series := u.series(m).Minus(staircase.SeriesOf(m, socle.Ideal(m).Leads()))
	return u.Elements(m, socle.Gens), int(series.Degree() / staircase.SeriesOf(m, prime.Leads()).Degree())
}
