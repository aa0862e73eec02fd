package factor

import (
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

func TestTableTellsAProductFromItsNeighbours(t *testing.T) {
	r, s := algebra.NewRing(algebra.Rationals, "x", "y"), newFactorizer(work.Background())
	x, y := r.Var(0), r.Var(1)
	g, h := x.Add(y).Add(r.One()).Pow(5), x.Sub(y).Add(r.Int(2)).Pow(4).Add(x)
	f := g.Mul(h)
	require.True(t, fitsTable(f, g, h))
	require.True(t, s.isProductInTable(f, g, h))
	for i := range f.Len() {
		require.False(t, s.isProductInTable(f.Add(r.Term(algebra.One, f.Exp(i))), g, h))
	}
	require.False(t, fitsTable(f, g.Mul(x), h), "another box")
	require.False(t, fitsTable(f, g.Scale(algebra.Integer(1<<55)), h), "an overflow")
}
