package sparse

import (
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/factor/dense"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
)

// A setting has a field so large that a random point is as good as never unlucky.
type setting struct {
	algebratest.Source
	dense dense.Ring[uint64]
	x     int
	point []uint64
}

func newSetting(seed uint64) setting {
	p := []uint64{2, 32003, 1<<61 - 1}[seed%3]
	s := algebratest.New(seed, p, 2+int(seed%4))
	k := finite.Extension(p, 30)
	return setting{s, dense.Ring[uint64]{K: k, Meter: work.Background(), Rand: s.Rand}, s.IntN(s.Ring.N()), finite.RandomUnits(k, s.Rand, s.Ring.N())}
}

// primitive returns a polynomial of the given degree in x, in which x^1 has the coefficient 1.
// That makes it primitive and separable; two of different degrees are mostly coprime.
func (s setting) primitive(degree int) algebra.Poly {
	coefficient := func() algebra.Poly {
		for {
			if c := s.Poly(4, 3).Substitute(s.x, s.Ring.One()); !c.IsConstant() {
				return c
			}
		}
	}
	return coefficient().Mul(s.Ring.VarPower(s.x, degree)).Add(s.Ring.Var(s.x)).Add(coefficient()).Monic()
}

func (s setting) image(t *testing.T, f algebra.Poly) []uint64 {
	image, ok := Image(s.dense, f, s.x, s.point)
	require.True(t, ok)
	return s.dense.Monic(image)
}

func TestFactorsAndDivisorsComeBackFromOneImage(t *testing.T) {
	for seed := range uint64(120) {
		s := newSetting(seed)
		u, v, w := s.primitive(2), s.primitive(4), s.primitive(6)
		f, g := u.Mul(v), u.Mul(w)
		factors, ok := Factors(s.dense, s.Ring, f, s.x, s.point, [][]uint64{s.image(t, u), s.image(t, v)})
		require.True(t, ok, "%v", f)
		require.Equal(t, algebratest.Text([]algebra.Poly{u, v}), algebratest.Text(factors))

		gcd, ok := Divisor(s.dense, s.Ring, s.dense.GuessGCD, f, g, s.x, s.point, s.image(t, u))
		require.True(t, ok && gcd.Equal(u), "%v for %v", gcd, u)
		cofactor, ok := Divisor(s.dense, s.Ring, s.dense.GuessCofactor, f, g, s.x, s.point, s.image(t, v))
		require.True(t, ok && cofactor.Equal(v), "%v for %v", cofactor, v)
	}
}

func TestWeightsComeBackFromPowerSums(t *testing.T) {
	for seed := range uint64(60) {
		r, n := newSetting(seed).dense, 1+int(seed%11)
		nodes, weights, sums := finite.RandomUnits(r.K, r.Rand, n), finite.RandomUnits(r.K, r.Rand, n), make([]uint64, n+1)
		var want [][]uint64
		for i, w := range weights {
			want = append(want, []uint64{w})
			for j := range sums {
				sums[j] = r.K.Add(sums[j], r.K.Mul(w, finite.Pow(r.K, nodes[i], uint64(j+1))))
			}
		}
		got, ok := solveVandermonde(r, nodes, [][]uint64{sums})
		require.True(t, ok)
		require.Equal(t, want, got)

		sums[n] = r.K.Add(sums[n], r.K.One())
		_, ok = solveVandermonde(r, nodes, [][]uint64{sums})
		require.False(t, ok)
	}
}
