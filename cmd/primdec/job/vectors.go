package job

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
)

// Checkpoints and shards hold only polynomials that are not zero. So during a search
// the vectors of a component are sparse: each such entry follows the power of the
// first variable that gives its position.

func withoutZeros(_ *run.Step, c decomp.Component) decomp.Component {
	var sparse []algebra.Poly
	for position, f := range c.Primary {
		if !f.IsZero() {
			sparse = append(sparse, f.Ring().VarPower(0, position+1), f)
		}
	}
	c.Primary = sparse
	return c
}

func withZeros(c decomp.Component, rank int) decomp.Component {
	var entries []algebra.Poly
	for pair := range slices.Chunk(c.Primary, 2) {
		position := pair[0].Degree() - 1
		for len(entries) <= position || len(entries)%rank > 0 {
			entries = append(entries, pair[0].Ring().Zero())
		}
		entries[position] = pair[1]
	}
	c.Primary = entries
	return c
}
