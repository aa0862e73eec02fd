package shrink

import (
	"encoding/binary"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// fewGenerators is the number up to which one filtration of them all costs less than looking for gradings.
const fewGenerators = 3

// Filtration is that of the module, taken summand by summand. In a grading in which
// only its killers have weights, nothing moves an element to another degree: so
// the generators of each degree span a direct summand.
func (p Piece) Filtration(m *work.Meter) []*ideal.Ideal {
	module := p.Module
	if len(module.Gens) <= fewGenerators {
		return module.Filtration(m)
	}
	weights := p.killerGradings(m)
	var summands [][]algebra.Poly
	position := map[string]int{}
	for _, g := range module.Gens {
		var degree []byte
		for _, w := range weights {
			degree = binary.AppendVarint(degree, int64(g.Exp(0).Weight(w)))
		}
		if _, seen := position[string(degree)]; !seen {
			position[string(degree)], summands = len(summands), append(summands, nil)
		}
		at := position[string(degree)]
		summands[at] = append(summands[at], g)
	}
	return module.FiltrationOfSum(m, summands...)
}

// killerGradings returns a basis of the gradings of the module in which only its killers have weights.
func (p Piece) killerGradings(m *work.Meter) [][]int {
	return gradings(m, p.Module.Killers, func(basis [][]int) bool { return len(basis) > 0 }, p.Module.Gens, p.Module.Base.Given())
}
