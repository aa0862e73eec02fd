package rings

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
)

// An ideal of finite length in the local ring has short generators where its reduced basis can take
// megabytes: its own, and powers of the variables that lie in it. Those leave no zero but the origin.

// hasPowers reports whether the polynomials are the generators, and then a power of each variable.
func (p Problem) hasPowers(polys []algebra.Poly) bool {
	own := len(polys) - p.Domain.Ring.N()
	if !p.Domain.Local || p.Domain.Rank > 0 || !p.global().Domain.IsPlain() || own < 1 {
		return false
	}
	for v, f := range polys[own:] {
		if f.Len() != 1 || f.IsConstant() || f.DegreeIn(v) != f.Degree() {
			return false
		}
	}
	return p.hasGenerators(polys[:own])
}

// lengthWithPowers returns the length of the component of a result that has only one, with such generators; otherwise nil.
func (p Problem) lengthWithPowers(m *work.Meter, components []decomp.Component) *big.Int {
	if len(components) != 1 || !p.hasPowers(components[0].Primary) {
		return nil
	}
	p.Generators = components[0].Primary
	return p.LocalLength(m, p.StandardBasis(m))
}

// isContractionWithPowers reports whether such a component is right, with its multiplicity. It
// contains the ideal, which has finite length, and so is the contraction if it is just as long.
func (p Problem) isContractionWithPowers(m *work.Meter, components []decomp.Component) bool {
	length := p.lengthWithPowers(m, components)
	return length != nil && !slices.ContainsFunc([]*big.Int{components[0].Multiplicity, p.LocalLength(m, p.StandardBasis(m))},
		func(n *big.Int) bool { return n != nil && n.Cmp(length) != 0 })
}
