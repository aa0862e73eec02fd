package ideal_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// separate cuts by each of the polynomials in turn.
func separate(m *work.Meter, a *ideal.Ideal, cutters ...algebra.Poly) (near, far *ideal.Ideal, ok bool) {
	separation := a.Separate(m, func(*ideal.Ideal) (f algebra.Poly, ok bool) {
		if ok = len(cutters) > 0; ok {
			f, cutters = cutters[0], cutters[1:]
		}
		return f, ok
	})
	if separation == nil {
		return nil, nil, false
	}
	return separation.Lift(m, 1<<40)
}

// An axis of some multiplicity, beside general points or a general curve.
func TestSeparationGivesBackItsParts(t *testing.T) {
	separated := 0
	for seed := range uint64(12) {
		m, s := work.Background(), algebratest.New(seed, 0, 3)
		x, y := s.Ring.Var(0), s.Ring.Var(1)
		axis := ideal.New(m, s.Ring, x.Pow(1+int(seed%3)), y)
		general := ideal.New(m, s.Ring, []algebra.Poly{s.Dense(2, 1<<30), s.Dense(2, 1<<30), s.Dense(1, 1<<30)}[:2+seed%2]...)
		a := axis.Intersect(m, general)
		require.True(t, a.Saturate(m, x.Add(y)).Equal(general), "seed %d", seed)
		require.True(t, a.Quotient(m, axis.Basis()...).Equal(general), "seed %d", seed)
		if near, far, ok := separate(m, a, x); ok {
			require.True(t, near.Equal(axis) && far.Equal(general), "seed %d", seed)
			separated++
		}
	}
	require.GreaterOrEqual(t, separated, rare.Choose(12, 0))
}

func TestAnEmbeddedPrimeOnBothPartsIsNotLost(t *testing.T) {
	m, r := work.Background(), algebratest.New(1, 0, 3).Ring
	x, y, z := r.Var(0), r.Var(1), r.Var(2)
	_, _, ok := separate(m, ideal.New(m, r, algebratest.Product([]algebra.Poly{x, y}, []algebra.Poly{y, z})...), x)
	require.False(t, ok)
}

// Modulo the first prime a point lies on the axis, or on the zeros of the cutter.
func TestAnUnluckyPrimeSeparatesNothingFalse(t *testing.T) {
	m, r := work.Background(), algebratest.New(1, 0, 3).Ring
	x, y, z, p := r.Var(0), r.Var(1), r.Var(2), r.Int(int64(lift.SmallPrimes.Field(0).Word()))
	axis, far := ideal.New(m, r, x, y), ideal.New(m, r, x.Sub(r.One()), y, z)
	for _, height := range []algebra.Poly{r.Zero(), p, r.One()} {
		a := axis.Intersect(m, far).Intersect(m, ideal.New(m, r, x.Sub(p), y.Sub(height), z))
		require.True(t, a.Saturate(m, x).Intersect(m, axis).Equal(a))
		if near, far, ok := separate(m, a, x); ok {
			require.True(t, near.Intersect(m, far).Equal(a))
			require.True(t, near.Add(m, far.Basis()...).IsUnit())
		}
	}
}
