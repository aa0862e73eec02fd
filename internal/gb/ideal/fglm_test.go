package ideal_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

func TestLinearAlgebraGivesTheBasisOfTheKernels(t *testing.T) {
	m := work.Background()
	for seed := range uint64(60) {
		s := algebratest.New(seed, []uint64{0, 2, 32003}[seed%3], 3)
		var gens []algebra.Poly
		for v := range 3 {
			gens = append(gens, s.Ring.VarPower(v, 2+v/2).Add(s.Poly(1+s.IntN(3), 1+v/2)))
		}
		gens[0] = gens[0].Pow(1 + s.IntN(2))
		a := ideal.New(m, s.Ring, gens...)
		for _, order := range []algebra.Order{algebra.Lex(3), algebra.Eliminating(s.Ring.Set(2))} {
			basis, ok := a.ByLinearAlgebra(m, order)
			require.True(t, ok)
			want := a.BasisIn(m, order, nil).Polys
			require.Equal(t, fmt.Sprint(algebra.Map(want, algebra.Poly.Normalized)), fmt.Sprint(basis), "%v", gens)
		}
		_, ok := ideal.New(m, s.Ring, gens[1:]...).ByLinearAlgebra(m, algebra.Lex(3))
		require.False(t, ok)
	}
}
