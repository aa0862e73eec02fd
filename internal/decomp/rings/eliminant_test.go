package rings_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
)

// planeCurve returns a dense one of the given degree.
func planeCurve(random *rand.Rand, degree int) string {
	text := fmt.Sprintf("x^%d", degree)
	for i := range degree {
		for j := range degree - i + 1 {
			text += fmt.Sprintf("+(%d)*x^%d*y^%d", random.IntN(19)-9, i, j)
		}
	}
	return "(" + text + ")"
}

// planePoints returns the intersection of two curves: one prime or several, maybe with a double one, on a graph, or times a line.
func planePoints(t *testing.T, seed int) rings.Problem {
	random := rand.New(rand.NewPCG(uint64(seed), 7))
	first := planeCurve(random, 5) + []string{"", "*" + planeCurve(random, 1), "*" + planeCurve(random, 2), "*(x-y)^2"}[seed%4]
	third := []string{", z-x*y+1", ", z-2*x+y", ""}[seed%3]
	return ringstest.Problem(t, "ring R = 0, (z,x,y), dp;", first+", "+planeCurve(random, 4)+third)
}

func byEliminant(t *testing.T, p rings.Problem, primary, proved bool) (r decomp.Result) {
	require.NoError(t, work.Run(work.WithProof(t.Context(), proved), 1, func(m *work.Meter) {
		g := p.Graph(m)
		r = g.ShortResult(m, g.Base.Assemble(m, run.Inline(m, g.Base.ByEliminantOr(g.Base.Decompose()), primary), primary))
	}))
	return r
}

// cutAt returns the index of a prime that ends in a long polynomial in one variable, or -1.
func cutAt(r decomp.Result) int {
	return slices.IndexFunc(r.Components, func(c decomp.Component) bool {
		last := c.Prime[len(c.Prime)-1]
		return last.Degree() > 16 && len(last.Support().List()) == 1
	})
}

func TestAnEliminantGivesThePrimesOfTheBases(t *testing.T) {
	m, cut := work.Background(), map[bool]int{}
	for seed := range 36 {
		p, primary := planePoints(t, seed), seed%5 != 0
		figures := func(r decomp.Result) (lines []string) {
			for _, c := range r.Components {
				lines = append(lines, fmt.Sprint(p.Ideal(m, c.Prime).Basis(), c.Dimension, c.Degree, c.Multiplicity, c.Level))
			}
			return lines
		}
		want := figures(ringstest.Decompose(m, p, primary))
		for _, proved := range []bool{true, false} {
			got := byEliminant(t, p, primary, proved)
			require.ElementsMatch(t, want, figures(got), "seed %d", seed)
			require.NoError(t, p.Verify(m, rings.Claim{Result: got}), "seed %d", seed)
			if cutAt(got) >= 0 {
				cut[proved]++
			} else if len(got.Components) == 1 {
				assert.ElementsMatch(t, algebra.Map(p.Generators, algebra.Poly.Normalized), got.Components[0].Prime, "seed %d", seed)
			}
		}
	}
	// From the least primes a guess often fails, and the bases take over.
	if !rare.On {
		assert.Positive(t, cut[true])
		assert.Equal(t, cut[true], cut[false])
	}
}

func TestFalseFactorsOfAnEliminantAreRefuted(t *testing.T) {
	if rare.On {
		t.Skip("the least primes give no eliminant here")
	}
	m := work.Background()
	p := ringstest.Problem(t, "ring R = 0, (x,y), dp;", "(x^5+y^3-2*x*y+5)*(x-1), y^5-x^2*y+7*x-1")
	right := byEliminant(t, p, false, true)
	at := cutAt(right)
	require.GreaterOrEqual(t, at, 0)
	last := len(right.Components[at].Prime) - 1
	for name, spoil := range map[string]func([]decomp.Component) []decomp.Component{
		"missing":  func(c []decomp.Component) []decomp.Component { return c[at : at+1] },
		"repeated": func(c []decomp.Component) []decomp.Component { return append(c, c[at]) },
		"degree": func(c []decomp.Component) []decomp.Component {
			c[at].Degree = big.NewInt(24)
			return c
		},
		"factor": func(c []decomp.Component) []decomp.Component {
			c[at].Prime = append(slices.Clone(c[at].Prime[:last]), c[at].Prime[last].Add(p.Domain.Ring.One()))
			return c
		},
		"equation": func(c []decomp.Component) []decomp.Component {
			c[at].Prime = c[at].Prime[1:]
			return c
		},
	} {
		wrong := right
		wrong.Components = spoil(slices.Clone(right.Components))
		assert.Error(t, p.Verify(m, rings.Claim{Result: wrong}), name)
	}
}
