package algebraic

import (
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
)

// draw returns one of Q(i), Q(2^(1/3)), GF(4), GF(27) and GF(32003^2), with two variables over it.
func draw(seed uint64) (Field, algebratest.Source) {
	field := []struct {
		p                uint64
		degree           int
		linear, constant int64
	}{{0, 2, 0, 1}, {0, 3, 0, -2}, {2, 2, 1, 1}, {3, 3, 2, 1}, {32003, 2, 0, 1}}[seed%5]
	s := algebratest.New(seed, field.p, 3)
	a := s.Ring.Var(2)
	return New(work.Background(), a.Pow(field.degree).Add(a.Mul(s.Ring.Int(field.linear))).Add(s.Ring.Int(field.constant))), s
}

// irreducible returns a translate of x^n + y*(1 + y*g), for a g in y alone: Eisenstein's criterion applies at y.
func irreducible(k Field, s algebratest.Source, n int) algebra.Poly {
	x, y, one := k.ring.Var(0), k.ring.Var(1), k.ring.One()
	g := s.Poly(2, 1).Substitute(0, one)
	shift := k.ring.Var(k.a).Add(k.ring.Constant(s.Coef()))
	return k.monic(k.Reduce(x.Add(shift).Pow(n).Add(y.Mul(one.Add(y.Mul(g))))))
}

// multiplicities adds up the exponents of each base.
func multiplicities(powers []factor.Power) map[string]int {
	sums := map[string]int{}
	for _, p := range powers {
		sums[p.Base.String()] += p.Exponent
	}
	return sums
}

func TestEveryMethodRecoversTheFactors(t *testing.T) {
	lifted := 0
	for seed := range uint64(40) {
		k, s := draw(seed)
		want := []factor.Power{{Base: irreducible(k, s, 1), Exponent: 1 + s.IntN(2)}, {Base: irreducible(k, s, 1+s.IntN(2)), Exponent: 1}}
		f, vars := k.Reduce(want[0].Base.Pow(want[0].Exponent).Mul(want[1].Base)), []int{0, 1}
		require.Equal(t, multiplicities(want), multiplicities(k.Factor(f.Mul(k.ring.Var(k.a).Add(k.ring.One())))), "%v", f)
		require.Equal(t, multiplicities(want), multiplicities(k.byNorms(f, vars)), "%v", f)
		if want[0].Exponent == 1 {
			require.Equal(t, multiplicities(want), multiplicities(k.byMinimalPrimes(f)), "%v", f)
		}
		if powers := k.byLifting(f, vars); powers != nil {
			require.Equal(t, multiplicities(want), multiplicities(powers), "%v", f)
			lifted++
		}
	}
	require.Greater(t, lifted, 20)
}

// The norm has its coefficients in the prime field, and is irreducible there.
func TestConjugatesComeApart(t *testing.T) {
	for seed := range uint64(30) {
		k, s := draw(seed)
		g := irreducible(k, s, 1)
		norm := k.norm(g)
		require.Zero(t, norm.DegreeIn(k.a))
		product, powers := k.ring.One(), k.Factor(norm)
		for _, p := range powers {
			product = k.mul(product, p.Base.Pow(p.Exponent))
		}
		require.Equal(t, k.monic(norm).String(), product.String())
		require.Contains(t, multiplicities(powers), g.String())
	}
}
