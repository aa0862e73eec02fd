package coordinates

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

func TestAnEliminantGivesTheSamePoints(t *testing.T) {
	lifted := 0
	for seed := range uint64(4) {
		m, s := work.Background(), algebratest.New(seed, 0, 4)
		gens := []algebra.Poly{s.Dense(1, 99), s.Dense(2, 99), s.Dense(3, 99), s.Dense(3, 99)}
		prime := ideal.New(m, s.Ring, gens...)
		system, k := System{gens, []*ideal.Ideal{prime}}, numberField{prime.Algebra(m), m, prime}
		require.Equal(t, Of(m, prime, Options{Digits: 20}), Of(m, prime, Options{Digits: 20, System: &system}))
		p, ok := k.byImages(system, k.form(int(seed)))
		if !ok {
			continue
		}
		lifted++
		for _, f := range append(slices.Clip(p.numerators), p.minimal, p.denominator) {
			i := s.IntN(len(f))
			right := f[i]
			f[i] = new(big.Int).Add(right, big.NewInt(1))
			require.False(t, p.satisfies(k, gens))
			f[i] = right
		}
		system.Primes = append(system.Primes, ideal.New(m, s.Ring, gens[0]))
		_, ok = k.byImages(system, k.form(int(seed)))
		require.False(t, ok, "the points might lie on another prime")
	}
	require.GreaterOrEqual(t, lifted, rare.Choose(4, 0))
}
