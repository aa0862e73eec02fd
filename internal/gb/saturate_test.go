package gb_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/ideal"
)

func TestSaturatingAtOnceAgreesWithQuotients(t *testing.T) {
	if rare.On {
		t.Skip("under that tag the sparse kernel always gives up")
	}
	repeated := 0
	for seed := range uint64(200) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 2, 3, 32003}[seed%4], 4)
		f := s.Monomial(1 + s.IntN(2))
		gens := algebra.Map(s.Polys(3, 2+s.IntN(2), 3), func(g algebra.Poly) algebra.Poly { return g.Mul(s.Monomial(s.IntN(3))) })
		a := ideal.New(m, s.Ring, gens...)
		got := gb.Saturate(m, gb.Assume(s.Ring, nil, a.Basis()), f, []algebra.VarSet{nil, f.Support()}[s.IntN(2)])
		if got == nil {
			continue
		}
		quotients := 0
		for larger := a.Quotient(m, f); !larger.Equal(a); larger = a.Quotient(m, f) {
			a, quotients = larger, quotients+1
		}
		if quotients > 1 {
			repeated++
		}
		require.True(t, a.Equal(ideal.FromBasis(s.Ring, got.Polys)), "seed %d", seed)
	}
	require.Greater(t, repeated, 50)
}
