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
	if len(c.Primary) == 0 {
		return c
	}
	last := c.Primary[len(c.Primary)-2]
	entries := slices.Repeat([]algebra.Poly{last.Ring().Zero()}, (last.Degree()+rank-1)/rank*rank)
	for pair := range slices.Chunk(c.Primary, 2) {
		entries[pair[0].Degree()-1] = pair[1]
	}
	c.Primary = entries
	return c
}
