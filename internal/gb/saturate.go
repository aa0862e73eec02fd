package gb

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Saturate returns the saturation of a basis in degree reverse lexicographic
// order by f, in one computation however many quotients that would take. It may
// divide by the invertible variables, which must be no zero divisors modulo the
// result. It gives up, and returns nil, if the rows turn dense or long.
func Saturate(m *work.Meter, b *Basis, f algebra.Poly, invertible algebra.VarSet) *Basis {
	module := Module{
		Ring: b.Ring, Rows: []Row{{{Column: 1, Poly: f}, {Column: 0, Poly: b.Ring.One()}}},
		Modulo: []*Basis{b, b}, Nested: true, Mirrored: true, Invertible: invertible,
	}
	module.GiveUp = leavesSparseKernel(&module)
	return module.Ideal(m)
}
