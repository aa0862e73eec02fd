package algebra

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
)

// rounds scales all random tests.
const rounds = 60

func randomCoef(k Field, rng *rand.Rand) Coef {
	c := k.Int(rng.Int64() >> rng.IntN(64) * (1 - 2*rng.Int64N(2)))
	if k.IsRationals() && rng.IntN(4) == 0 {
		c = k.Div(c, Integer(1+rng.Int64N(12)))
	}
	return c
}

func randomExponents(n int, rng *rand.Rand) Exponents {
	e := make(Exponents, n)
	for v := range e {
		e[v] = rng.Int32N(4)
	}
	return e
}

func randomPoly(r *Ring, rng *rand.Rand) Poly {
	b := r.NewBuilder(0)
	for range rng.IntN(9) {
		b.Add(randomCoef(r.Field, rng), randomExponents(r.N(), rng))
	}
	return b.Poly()
}

// forRandomPairs calls test with polynomials in three variables, zero included.
func forRandomPairs(t *testing.T, test func(t *testing.T, f, g Poly, rng *rand.Rand)) {
	forEachField(t, func(t *testing.T, k Field, rng *rand.Rand) {
		r := NewRing(k, "x", "y", "z")
		for range rounds {
			test(t, randomPoly(r, rng), randomPoly(r, rng), rng)
		}
	})
}

// valueAt evaluates f term by term, and checks the invariant of Poly on the way.
func valueAt(t *testing.T, f Poly, point []Coef) Coef {
	k := f.Ring().Field
	var sum Coef
	for i := range f.Len() {
		c := f.Coef(i)
		require.False(t, c.IsZero())
		require.True(t, i == 0 || f.Exp(i-1).Compare(f.Exp(i)) > 0)
		for v, e := range f.Exp(i) {
			c = k.Mul(c, k.Pow(point[v], int(e)))
		}
		sum = k.Add(sum, c)
	}
	return sum
}

func TestOperationsCommuteWithEvaluation(t *testing.T) {
	forRandomPairs(t, func(t *testing.T, f, g Poly, rng *rand.Rand) {
		r, k := f.Ring(), f.Ring().Field
		point := []Coef{randomCoef(k, rng), randomCoef(k, rng), randomCoef(k, rng)}
		a, b := valueAt(t, f, point), valueAt(t, g, point)
		check := func(want Coef, h Poly) { require.Equal(t, want.String(), valueAt(t, h, point).String()) }
		check(k.Add(a, b), f.Add(g))
		check(k.Sub(a, b), f.Sub(g))
		check(k.Mul(a, b), f.Mul(g))
		check(k.Mul(a, b), f.Scale(b))
		check(a, f.Evaluate(r.Set(0, 2), point))
		check(valueAt(t, f, []Coef{point[0], b, point[2]}), f.Substitute(1, g))
		check(valueAt(t, f, []Coef{point[2], One, point[2]}), f.Rename(r, []int{2, -1, 2}))
	})
}

func TestRingIdentities(t *testing.T) {
	forRandomPairs(t, func(t *testing.T, f, g Poly, rng *rand.Rand) {
		r := f.Ring()
		h := randomPoly(r, rng)
		require.True(t, f.Add(g).Mul(h).Equal(h.Mul(f).Add(h.Mul(g))))
		require.True(t, f.Sub(f).IsZero())
		require.True(t, f.Pow(4).Equal(f.Mul(f).Mul(f.Mul(f))))
		require.True(t, f.Pow(0).Equal(r.One()))
		require.True(t, f.Mul(g).Derivative(1).Equal(f.Derivative(1).Mul(g).Add(f.Mul(g.Derivative(1)))))
		require.Equal(t, f.Compare(g), -g.Compare(f))
		require.Equal(t, f.Equal(g), f.Compare(g) == 0)
		sum := r.NewBuilder(0)
		for power, c := range f.CoefficientsIn(2) {
			sum.AddPoly(c.Mul(r.VarPower(2, power)))
		}
		require.True(t, sum.Poly().Equal(f))
		homogeneous := f.Homogenize(r.Extend(1))
		require.True(t, homogeneous.IsHomogeneous())
		require.True(t, homogeneous.In(r).Equal(f))
	})
}

func TestDivExact(t *testing.T) {
	forRandomPairs(t, func(t *testing.T, f, g Poly, rng *rand.Rand) {
		if g.IsZero() {
			return
		}
		quotient, ok := f.Mul(g).DivExact(g)
		require.True(t, ok)
		require.True(t, quotient.Equal(f))
		if g.Len() > 1 {
			// Only a monomial divides a monomial.
			_, ok = f.Mul(g).Add(f.Ring().Term(One, randomExponents(3, rng))).DivExact(g)
			require.False(t, ok)
		}
	})
}

func TestNormalizedIsCanonical(t *testing.T) {
	forRandomPairs(t, func(t *testing.T, f, _ Poly, rng *rand.Rand) {
		c := randomCoef(f.Ring().Field, rng)
		if f.IsZero() || c.IsZero() {
			return
		}
		g := f.Normalized()
		require.True(t, g.Equal(f.Scale(c).Normalized()))
		require.True(t, g.Monic().Equal(f.Monic()))
		var content Coef
		for i := range g.Len() {
			require.True(t, g.Coef(i).IsInteger())
			content = GCD(content, g.Coef(i))
		}
		require.True(t, content.IsOne())
		require.Positive(t, g.Coef(0).Sign())
		require.Zero(t, f.DivMonomial(f.MonomialContent()).MonomialContent().Degree())
	})
}

func TestExponentOverflowFails(t *testing.T) {
	r := NewRing(WordField(2), "x", "y")
	high := r.VarPower(0, 1<<30)
	sum := high.Add(r.Var(1))
	for name, compute := range map[string]func(){
		"term product": func() { high.Mul(high) },
		"product":      func() { sum.Mul(sum) },
		"term power":   func() { high.Pow(2) },
		"Frobenius":    func() { sum.Pow(2) },
		"substitution": func() { sum.Substitute(0, r.VarPower(1, 2)) },
		"renaming":     func() { high.Mul(r.VarPower(1, 1<<30)).Rename(r, []int{0, 0}) },
	} {
		assert.ErrorIs(t, work.Run(context.Background(), 1, func(*work.Meter) { compute() }), ErrExponentOverflow, name)
	}
}

func TestFormat(t *testing.T) {
	r := NewRing(Rationals, "x", "y")
	f := r.Var(0).Sub(r.Var(1)).Pow(2).Scale(Rationals.Div(Integer(-1), Integer(2))).Add(r.One())
	assert.Equal(t, "-1/2*x^2+x*y-1/2*y^2+1", f.String())
	image, ok := f.Image(r.Over(WordField(7)))
	require.True(t, ok)
	assert.Equal(t, "3*x^2+x*y+3*y^2+1", image.String())
	assert.Equal(t, "-3*a^2-a*b-3*b^2-1", image.Neg().Format([]string{"a", "b"}))
	_, ok = f.Image(r.Over(WordField(2)))
	assert.False(t, ok)
}
