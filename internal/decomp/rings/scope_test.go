package rings_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
)

var scopeCases = flag.Int("scope-cases", 6, "random ideals for each ring in the tests of scopes")

// A scoped is a problem with its whole decomposition, and the same with a scope.
type scoped struct {
	*testing.T
	m    *work.Meter
	p    rings.Problem
	all  decomp.Result
	text string
}

func (c scoped) result(p rings.Problem, task run.Task, primary bool) decomp.Result {
	return p.Assemble(c.m, run.Inline(c.m, task, primary), primary)
}

// filtered divides the whole decomposition.
func (c scoped) filtered(leastDimension int) (kept, dropped []decomp.Component) {
	scalars := rings.Problem{Domain: c.p.Domain}
	scalars.Domain.Rank = 0
	for _, component := range c.all.Components {
		if component.Dimension < leastDimension || slices.ContainsFunc(c.p.Scope.NonZero, scalars.Inside(c.m, component.Prime)) {
			dropped = append(dropped, component)
		} else {
			kept = append(kept, component)
		}
	}
	return kept, dropped
}

// invariants spells what all decompositions share.
func invariants(components []decomp.Component, hasPrimary bool) (lines []string) {
	for _, c := range components {
		line := fmt.Sprint(c.Level, c.Prime, c.Dimension, c.Degree)
		if hasPrimary && c.Level == 1 {
			line += fmt.Sprint(c.Primary, c.Multiplicity)
		}
		lines = append(lines, line)
	}
	return lines
}

// check compares each kind of answer with the filtered one, verifies it, and spoils it in both directions.
func (c scoped) check(leastDimension int) (keptAny, droppedAny bool) {
	kept, dropped := c.filtered(leastDimension)
	minimal := slices.DeleteFunc(slices.Clone(kept), func(c decomp.Component) bool { return c.Level > 1 })
	for _, claim := range []rings.Claim{
		{Result: c.result(c.p, c.p.Decompose(), true)},
		{Result: c.result(c.p, c.p.Decompose(), false)},
		{Result: c.result(c.p, c.p.MinimalPrimes(), false), MinimalOnly: true},
	} {
		want, r := kept, claim.Result
		if claim.MinimalOnly {
			want = minimal
		}
		require.Equal(c, invariants(want, r.HasPrimary), invariants(r.Components, r.HasPrimary), c.text)
		require.NoError(c, c.p.Verify(c.m, claim), c.text)
		if n := len(r.Components); n > 0 {
			claim.Result.Components = r.Components[:n-1]
			require.Error(c, c.p.Verify(c.m, claim), "one too few: %s", c.text)
		}
		if len(dropped) > 0 {
			extra := dropped[0]
			if !r.HasPrimary {
				extra.Primary, extra.Multiplicity = nil, nil
			}
			claim.Result.Components = append(slices.Clone(r.Components), extra)
			require.Error(c, c.p.Verify(c.m, claim), "one too many: %s", c.text)
		}
	}
	g := c.p.Graph(c.m)
	short := g.Shortened(c.m, c.result(g.Base, g.Base.Decompose(), true))
	require.Len(c, short.Components, len(kept), c.text)
	require.NoError(c, c.p.Verify(c.m, rings.Claim{Result: short}), c.text)
	if c.p.Scope.MinDimension == 0 {
		c.checkSaturation(kept)
	}
	return len(kept) > 0, len(dropped) > 0
}

func (c scoped) checkSaturation(kept []decomp.Component) {
	saturated := c.p.Saturated(c.m)
	require.Equal(c, invariants(kept, true), invariants(c.result(saturated, saturated.Decompose(), true).Components, true), c.text)
	if c.p.Domain.Rank == 0 {
		require.Equal(c, invariants(kept, true), invariants(c.result(c.p, c.p.GTZ(), true).Components, true), c.text)
		require.Equal(c, fmt.Sprint(saturated.Radical(c.m)), fmt.Sprint(c.p.Radical(c.m)), c.text)
		require.NoError(c, c.p.VerifyRadical(c.m, c.p.Radical(c.m)), c.text)
	}
}

// tryScopes checks a problem under non-zero polynomials, a bound, and both. It reports how many of these split its components.
func tryScopes(t *testing.T, m *work.Meter, random *rand.Rand, text string, dimension int) (proper int) {
	whole := ringstest.Read(t, text)
	c := scoped{T: t, m: m}
	c.all = c.result(whole, whole.Decompose(), true)
	// Polynomials from the primes are sure to matter.
	pool, bounds := []algebra.Poly{whole.Domain.Ring.Var(0)}, []int{0}
	for _, component := range c.all.Components {
		pool, bounds = append(pool, component.Prime...), append(bounds, dimension-component.Dimension)
	}
	for kind := range 3 {
		c.p = whole
		bound := dimension
		if kind != 1 {
			c.p.Scope.NonZero = []algebra.Poly{pool[random.IntN(len(pool))], pool[random.IntN(len(pool))]}[random.IntN(2):]
		}
		if kind > 0 {
			bound = bounds[random.IntN(len(bounds))]
			c.p = c.p.UpToCodimension(m, bound)
		}
		c.text = fmt.Sprintf("%s non-zero %v, codimension %d", text, c.p.Scope.NonZero, bound)
		if kept, dropped := c.check(dimension - bound); kept && dropped {
			proper++
		}
	}
	return proper
}

func TestScopesAgreeWithFilteringInEveryRing(t *testing.T) {
	plain, symbolic := []string{"1", "-1", "2"}, []string{"1", "a", "-1"}
	for i, ring := range []struct {
		head         string
		dimension    int
		coefficients []string
	}{
		{"ring R = 0, (x,y,z), dp;", 3, plain},
		{"ring R = 2, (x,y,z), dp;", 3, plain},
		{ringstest.Gaussian, 2, symbolic},
		{ringstest.GF9, 2, symbolic},
		{ringstest.Rational, 2, symbolic},
		{ringstest.Imperfect, 2, symbolic},
		{"ring S = 0, (x,y,z), dp; qring R = std(x*y);", 2, plain},
		{ringstest.Whole, 3, []string{"1", "2", "-3"}},
		{"ring R = (integer, 12), (x,y), dp;", 2, []string{"1", "2", "3"}},
		{"ring R = 0, (x,y,z), ds;", 3, plain},
		{"ring S = 0, (x,y,z), ds; qring R = std(ideal(x*(z-1), y*(z-1)));", 1, plain},
	} {
		t.Run(ring.head, func(t *testing.T) {
			t.Parallel()
			random, m, proper := rand.New(rand.NewPCG(23, uint64(i))), work.Background(), 0
			variables := ringstest.Problem(t, ring.head, "0").Domain.Variables()
			generators := func() string { return ringstest.RandomGenerators(random, variables, ring.coefficients) }
			for n := range *scopeCases {
				subject := "ideal I = " + generators() + ";"
				if entries := strings.Split(generators(), ", "); n%3 == 1 {
					subject = fmt.Sprintf("module M = [%s, 0], [%s, %s], [0, x*y];", entries[0], entries[1], []string{"0", "x"}[n%2])
				} else if n%6 == 5 {
					subject = "ideal I = " + entries[0] + ";"
				}
				proper += tryScopes(t, m, random, ring.head+" "+subject, ring.dimension)
			}
			require.True(t, proper > 0 || ring.dimension == 1, "no scope has split the components")
		})
	}
}

func TestScopesPruneEveryWay(t *testing.T) {
	const head, dimension = "ring R = 32003, (a,b,c,d,e,f), dp; ideal I = ", 6
	ideals := []string{
		"a*e-b*d, b*f-c*e, a^2*f",
		"a^2*b, b^2*c*d, c*e^3, a*e*f, d^2*f",
		"a*b*(a-b), a^2*(b-1), c*d^2, c^2*(d+1), e*f*(e+f)",
		"a*b*(c-d), b*c*(d-a), c*d*(a-b), d*a*(b-c), a*b*c*d",
		"f-a^2-b*c, e*a^2*(b+c), e*a*(d^2-b), c*d*(a+b-1)",
		"(a*b-c^2)*(a+d)^2, (a*b-c^2)*(a+d)*(e-b), (d*e+f)*(b*f-1)*c",
	}
	for i, way := range []string{"plan=solving", "plan=germs", "plan=modules", "plan=splitting", "plan=laplagne", "monomial=splitting", "verify-without-basis=generators"} {
		t.Run(way, func(t *testing.T) {
			t.Parallel()
			policy, err := choice.NewPolicy([]string{way}, nil)
			require.NoError(t, err)
			random, proper := rand.New(rand.NewPCG(29, uint64(i))), 0
			require.NoError(t, work.Run(choice.With(t.Context(), policy, nil), 1, func(m *work.Meter) {
				for n := range *scopeCases {
					gens := ideals[n%len(ideals)]
					if n >= len(ideals) && n%2 == 1 {
						gens = ringstest.RandomGenerators(random, strings.Split("abcdef", ""), []string{"1", "-1"}) + ", a*b*f"
					}
					proper += tryScopes(t, m, random, head+gens+";", dimension)
				}
			}))
			require.Positive(t, proper)
		})
	}
}
