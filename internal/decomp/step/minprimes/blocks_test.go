package minprimes

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

func TestBlocksAgreeWithLaplagne(t *testing.T) {
	settled, left := 0, 0
	for seed := range uint64(120) {
		source, m := algebratest.New(seed, []uint64{0, 2, 3, 32003}[seed%4], 2), work.Background()
		r := source.Ring.Extend(2)
		block := func(vars ...int) algebra.Poly {
			f := source.Poly(2, 3)
			if source.IntN(2) == 0 {
				// A sum of two squares is often prime only until the field is extended.
				f = source.Ring.VarPower(0, 2).Add(source.Ring.VarPower(1, 2).Scale(source.Coef()))
			}
			return f.Rename(r, vars)
		}
		a := ideal.New(m, r, block(0, 1), block(2, 3))
		if s := newBrancher(m, 0); a.IsUnit() || nonlinear(a) < 2 {
			continue
		} else if s.byBlocks(a, nil) {
			require.True(t, slices.EqualFunc(Minimal(m, newBrancher(m, 0).laplagne(a)), Minimal(m, s.found), (*ideal.Ideal).Equal), algebratest.Text(a.Basis()))
			settled++
		} else {
			left++
		}
	}
	require.Greater(t, settled, 30)
	require.Positive(t, left)
}
