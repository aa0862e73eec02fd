package decomp

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
)

// A Factorization writes a polynomial as a unit of the user's ring times powers
// of irreducible elements, no two of them associates. That of 0 has the Unit 0.
type Factorization struct {
	Unit   algebra.Poly
	Powers []factor.Power
	// Absolute, if it was asked for, says how the base of each power splits over the algebraic closure.
	Absolute []Absolute
}
