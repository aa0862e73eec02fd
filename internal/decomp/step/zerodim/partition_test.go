package zerodim

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

func pointsOf(m *work.Meter, a *ideal.Ideal) points {
	return newPoints(m, a, a.Support(), 0)
}

// The parts are general points, a fat one, and several above one value of the element, which modulo the first primes is that of the fat one.
func TestPartsComeBackFromImages(t *testing.T) {
	found := 0
	for seed := range uint64(8) {
		m, s := work.Background(), algebratest.New(seed, 0, 3)
		r := s.Ring
		x, y, z, near := r.Var(0), r.Var(1), r.Var(2), r.One()
		for i := range int(seed) {
			near = near.Mul(r.Int(int64(lift.SmallPrimes.Field(i).Word())))
		}
		want := []*ideal.Ideal{
			ideal.New(m, r, s.Dense(2, 1<<20), s.Dense(2, 1<<20), s.Dense(2, 1<<20)),
			ideal.New(m, r, algebratest.Product([]algebra.Poly{x, y, z}, []algebra.Poly{x, y, z})...),
			ideal.New(m, r, z.Sub(near), s.Dense(2, 9), s.Dense(2, 9)),
		}
		parts := pointsOf(m, ideal.Intersection(m, r, want)).byImages(m, z)
		if parts == nil {
			continue
		}
		found++
		require.Len(t, parts, len(want), "seed %d", seed)
		for _, part := range parts {
			require.True(t, slices.ContainsFunc(want, part.cut.Equal), "seed %d", seed)
		}
	}
	require.GreaterOrEqual(t, found, rare.Choose(8, 0))
}

func TestFalsePartitionsAreRefused(t *testing.T) {
	m, r := work.Background(), algebratest.New(1, 0, 2).Ring
	x, y := r.Var(0), r.Var(1)
	at := func(n int64) part { return part{cut: ideal.New(m, r, x.Sub(r.Int(n)), y.Sub(r.Int(n*n)))} }
	p := pointsOf(m, ideal.Intersection(m, r, []*ideal.Ideal{at(1).cut, at(2).cut, at(3).cut}))
	require.True(t, p.isPartition(m, y, []part{at(1), at(2), at(3)}))
	require.False(t, p.isPartition(m, y, []part{at(1), at(2)}), "one is missing")
	require.False(t, p.isPartition(m, y, []part{at(1), at(2), at(2)}), "one is there twice")
	require.False(t, p.isPartition(m, y, []part{at(1), at(2), at(4)}), "one is no solution")
}
