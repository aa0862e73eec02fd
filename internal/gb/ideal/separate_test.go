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
	_, _, ok := separate(m, ideal.New(m, r, algebratest.Product([]algebra.Poly{x, y}, []algebra.Poly{y, z.Sub(r.One())})...), x)
	require.False(t, ok)
}

// A cone that lacks its forms of low degree has a component at the vertex.
func TestTheVertexOfAConeIsAThirdPart(t *testing.T) {
	found := 0
	for seed := range uint64(4) {
		m, s, plane := work.Background(), algebratest.New(seed, 0, 3), algebratest.New(seed, 0, 2)
		r, x := s.Ring, s.Ring.Var(0)
		vertex := ideal.OfVariables(r, r.Set(0, 1, 2))
		both := ideal.New(m, r, x, r.Var(1)).Intersect(m, ideal.New(m, r, plane.Dense(1, 1<<30).Homogenize(r), plane.Dense(2, 1<<30).Homogenize(r)))
		gens := both.Basis()
		for range 1 + seed%2 {
			gens = algebratest.Product(gens, vertex.Basis())
		}
		a := ideal.New(m, r, gens...)
		separation := a.Separate(m, func(*ideal.Ideal) (algebra.Poly, bool) { return x, true })
		if separation == nil {
			continue
		}
		if near, far, ok := separation.Lift(m, 1<<40); ok {
			prime, component := separation.Vertex(m)
			require.True(t, prime.Equal(vertex) && component.Dimension(m) == 0 && component.Equal(ideal.New(m, r, component.Basis()...)))
			require.True(t, near.Intersect(m, far).Equal(both) && both.Intersect(m, component).Equal(a), "seed %d", seed)
			found++
		}
	}
	require.GreaterOrEqual(t, found, rare.Choose(4, 0))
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
