package verify

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// isProduct proves a decomposition of generators in disjoint variables, if its components are
// the sums of one from each block's. Tensoring over the field is exact: so they intersect to the
// input, and each of their primes is associated. A failure proves nothing.
func isProduct(m *work.Meter, input ideal.Presentation, parts []part) bool {
	blocks := input.Blocks()
	if len(blocks) < 2 || input.HasParameters() || input.MinDimension > 0 {
		return false
	}
	// Each basis element must fall into one block.
	sums, left := 1, 0
	for _, p := range parts {
		left += len(p.Prime.Basis()) + len(p.Primary.Basis())
	}
	factors := make([][]part, len(blocks))
	for i, block := range blocks {
		others := input.Ring.Support(block.Gens).Complement()
		restrict := func(a *ideal.Ideal) *ideal.Ideal {
			m.Tick(algebra.Terms(a.Basis()))
			basis := slices.DeleteFunc(slices.Clone(a.Basis()), func(f algebra.Poly) bool { return f.Support().Meets(others) })
			left -= len(basis)
			return ideal.FromBasis(input.Ring, basis)
		}
		for _, p := range parts {
			p.Prime, p.Primary = restrict(p.Prime), restrict(p.Primary)
			m.Tick(len(factors[i]))
			if at := slices.IndexFunc(factors[i], func(q part) bool { return q.Prime.Equal(p.Prime) }); at < 0 {
				factors[i] = append(factors[i], p)
			} else if !factors[i][at].Primary.Equal(p.Primary) {
				return false
			}
		}
		if sums *= len(factors[i]); sums > len(parts) {
			return false
		}
	}
	if left > 0 || sums != len(parts) {
		return false
	}
	for i, block := range blocks {
		slices.SortStableFunc(factors[i], func(p, q part) int { return q.Prime.Dimension(m) - p.Prime.Dimension(m) })
		if decomposes(m, block, factors[i]) != nil {
			return false
		}
	}
	return true
}
