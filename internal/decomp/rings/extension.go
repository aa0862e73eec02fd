package rings

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings/algebraic"
)

var extensionBasis = choice.Declare("basis-over-extension", "monic", "preimage")

// monicTurn is the work that each way to a basis gets in turn: about 20 ms.
const monicTurn = 2_000_000

// algebraicBasis returns the canonical basis over a number field or GF(p^k).
func (k Field) algebraicBasis(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
	own := Problem{Domain: k.Domain, Generators: withRelations(k.Domain, gens)}.reduced(m).own()
	if !k.SymbolSet().Meets(k.Ring.Support(own)) {
		// A basis stays one when the field grows.
		return Problem{Domain: algebra.Domain{Ring: k.Ring}, Generators: own}.BasisIn(m, k.rationalOrder())
	}
	// The preimage has a much larger basis, but a dense one gains from the modular kernels.
	return choice.Race(m, extensionBasis, monicTurn,
		choice.Sure("monic", func() []algebra.Poly {
			return algebra.Map(algebraic.New(m, k.Minpoly).Basis(own, k.order()), k.normalised)
		}),
		choice.Sure("preimage", func() []algebra.Poly { return k.Basis(m, k.present(m, gens)) }))
}

// rationalOrder ranks polynomials without the generator as order does, and is nil if the ring's own does so.
func (k Field) rationalOrder() algebra.Order {
	if k.ranking == nil {
		return nil
	}
	return k.order()
}
