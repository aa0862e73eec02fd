package monomials_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/monomials"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/runtest"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
)

func ring(n int) *algebra.Ring {
	names := make([]string, n)
	for v := range names {
		names[v] = fmt.Sprint("x", v)
	}
	return algebra.NewRing(algebra.Rationals, names...)
}

// randomIdeal has generators that are products of so many powers of variables, up to top.
func randomIdeal(random *rand.Rand, n, gens, powers int, top int32) *ideal.Ideal {
	r := ring(n)
	polys := make([]algebra.Poly, gens)
	for i := range polys {
		e := make(algebra.Exponents, n)
		for _, v := range random.Perm(n)[:powers] {
			e[v] = 1 + random.Int32N(top)
		}
		polys[i] = r.Term(algebra.One, e)
	}
	return ideal.New(work.Background(), r, polys...)
}

func solve(a *ideal.Ideal, task run.Task, primary bool) decomp.Result {
	m := work.Background()
	return decomp.Assemble(m, a.Ring(), run.Inline(m, task, primary), primary)
}

func TestRandomIdealsAreVerified(t *testing.T) {
	random, m := rand.New(rand.NewPCG(1, 2)), work.Background()
	for range 300 {
		n := 1 + random.IntN(6)
		a := randomIdeal(random, n, random.IntN(8), 1+random.IntN(n), 4)
		a = a.Add(m, randomIdeal(random, n, random.IntN(4), 1+random.IntN(n), 6).Basis()...)
		for _, claim := range []verify.Claim{
			{Result: solve(a, monomials.Decompose(a, 0), true)},
			{Result: solve(a, monomials.Decompose(a, 0), false)},
			{Result: solve(a, monomials.MinimalPrimes(a, 0), true), MinimalOnly: true},
		} {
			require.NoError(t, verify.Result(m, verify.Polynomials{Ring: a.Ring()}, a.Basis(), claim), "%v", a.Basis())
			for _, c := range claim.Result.Components {
				require.True(t, ideal.New(m, a.Ring(), c.Primary...).Equal(ideal.FromBasis(a.Ring(), c.Primary)), "not a reduced basis")
			}
		}
	}
}

func TestGreatestExponent(t *testing.T) {
	r := ring(2)
	x := r.VarPower(0, algebra.MaxExponent)
	a := ideal.FromBasis(r, []algebra.Poly{r.Var(0).Mul(r.Var(1)), x})
	components := solve(a, monomials.Decompose(a, 0), true).Components
	require.Len(t, components, 2)
	require.Equal(t, "[x1 x0^2147483647]", fmt.Sprint(components[1].Primary))
}

// The minimal vertex covers of a cycle are counted by the Perrin numbers.
func TestCycleInManyVariables(t *testing.T) {
	r := ring(70)
	var edges []algebra.Poly
	for i := range 30 {
		edges = append(edges, r.Var(40+i).Mul(r.Var(40+(i+1)%30)))
	}
	found, err := runtest.All(context.Background(), monomials.Decompose(ideal.New(work.Background(), r, edges...), 0), run.Options{Jobs: 2})
	require.NoError(t, err)
	require.Len(t, found, 4610)
}

func TestThousandsOfGenerators(t *testing.T) {
	random, m := rand.New(rand.NewPCG(3, 4)), work.Background()
	a := randomIdeal(random, 8, 3000, 6, 30)
	require.Greater(t, len(a.Basis()), 1000)
	var components []*ideal.Ideal
	for _, c := range run.Inline(m, monomials.Decompose(a, 0), true) {
		components = append(components, ideal.FromBasis(a.Ring(), c.Primary))
	}
	// No generator may lose a variable and stay in all the components.
	for _, g := range a.Basis()[:40] {
		divisor := g.DivMonomial(a.Ring().Var(g.Support().List()[0]).Exp(0))
		outside := false
		for _, q := range components {
			require.True(t, q.Contains(m, g))
			outside = outside || !q.Contains(m, divisor)
		}
		require.True(t, outside)
	}
}

func BenchmarkDecompose(b *testing.B) {
	for _, shape := range [][4]int{{9, 3000, 6, 30}, {5, 20000, 5, 1000}, {14, 2000, 5, 4}, {30, 200, 2, 1}, {24, 2000, 4, 1}, {20, 60, 3, 3}} {
		a := randomIdeal(rand.New(rand.NewPCG(5, 6)), shape[0], shape[1], shape[2], int32(shape[3]))
		b.Run(fmt.Sprintf("%d variables, %d generators", shape[0], len(a.Basis())), func(b *testing.B) {
			for b.Loop() {
				b.ReportMetric(float64(len(run.Inline(work.Background(), monomials.Decompose(a, 0), true))), "primes")
			}
		})
	}
}
