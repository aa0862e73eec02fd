package question_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/paper/ehv"
	"primdec/internal/decomp/paper/noro"
	"primdec/internal/decomp/paper/sy"
	"primdec/internal/decomp/paper/syc"
	"primdec/internal/decomp/question/parts"
	"primdec/internal/decomp/question/powers"
	"primdec/internal/decomp/question/property"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

var parameterCases = flag.Int("parameter-cases", 18, "random ideals over each field of rational functions")

// randomForms returns a cubic form in the symbols for each of the first count, with
// the cube of that one. As many forms as symbols mostly vanish only where all those do.
func randomForms(random *rand.Rand, symbols []string, count int) []string {
	forms := make([]string, count)
	for i := range forms {
		forms[i] = symbols[i] + "^3"
		for range 2 {
			forms[i] += fmt.Sprintf("+%d*%s^3", 1+random.IntN(4), symbols[random.IntN(len(symbols))])
		}
		forms[i] += fmt.Sprintf("+%s*%s^2", symbols[random.IntN(len(symbols))], symbols[random.IntN(len(symbols))])
	}
	return forms
}

// overParameters returns generators in x, y and z that are products with parameters in their
// coefficients, or multiples of forms in the variables and the parameters together.
func overParameters(random *rand.Rand, parameters []string, kind int) string {
	symbols := slices.Concat([]string{"x", "y"}, parameters)
	switch kind {
	case 0:
		return ringstest.RandomGenerators(random, []string{"x", "y", "z"}, slices.Concat([]string{"1", "-1", "t+1"}, parameters))
	case 1:
		return "z*(" + strings.Join(randomForms(random, symbols, len(symbols)), "), z*(") + ")"
	}
	return "z^2, z*(" + strings.Join(randomForms(random, symbols, 1+random.IntN(2)), "), z*(") + ")"
}

// invariants returns what all minimal decompositions share, up to a level.
func invariants(r decomp.Result, level int) []string {
	var lines []string
	for _, c := range r.Components {
		if c.Level == 1 {
			lines = append(lines, fmt.Sprint(c.Prime, c.Dimension, c.Degree, c.Primary, c.Multiplicity))
		} else if c.Level <= level {
			lines = append(lines, fmt.Sprint(c.Prime, c.Dimension, c.Degree, c.Level))
		}
	}
	return lines
}

// methodsAgree checks every method and question against the proved decomposition.
func methodsAgree(t *testing.T, m *work.Meter, p rings.Problem) {
	want, all := ringstest.Proved(t, m, p), p.Domain.Ring.N()
	by := func(task run.Task) decomp.Result { return p.Assemble(m, run.Inline(m, task, true), true) }
	solved := by(p.By(func(q ideal.Presentation) run.Task { return solve.Isolated(q, solve.Options{}) }))
	require.Equal(t, invariants(want, 1), invariants(solved, all), "solving")
	for i, task := range []run.Task{
		p.Decompose(), p.Task(tree.Split), p.GTZ(), p.Task(sy.Decompose), p.Task(syc.Decompose), p.Task(noro.Decompose), p.Task(ehv.Decompose),
	} {
		got := by(task)
		require.Equal(t, invariants(want, all), invariants(got, all), "method %d", i)
		require.NoError(t, p.Verify(m, rings.Claim{Result: got}), "method %d", i)
	}
	for _, asked := range []decomp.Property{decomp.Prime, decomp.Primary, decomp.Radical} {
		require.NoError(t, property.Verify(m, p, asked, property.Decide(m, p, asked)), asked)
	}
	require.NoError(t, parts.Verify(m, p, false, parts.Find(m, p, false)))
	require.NoError(t, powers.Verify(m, p, 2, powers.Symbolic(m, p, 2)))
}

func TestMethodsAgreeOverParameters(t *testing.T) {
	const patience = 10_000_000
	for _, coefficients := range []string{"0,t", "0,s,t", "2,t", "7,s,t"} {
		t.Run(coefficients, func(t *testing.T) {
			finished := 0
			for seed := range *parameterCases {
				gens := overParameters(rand.New(rand.NewPCG(uint64(seed), 1)), strings.Split(coefficients, ",")[1:], seed%3)
				t.Run(gens, func(t *testing.T) {
					p := ringstest.Problem(t, "ring R = ("+coefficients+"), (x,y,z), dp;", gens)
					require.NoError(t, work.Run(t.Context(), 1, func(m *work.Meter) {
						if m.Try(patience, func() { methodsAgree(t, m, p) }) {
							finished++
						}
					}))
				})
			}
			assert.Greater(t, finished, *parameterCases/2)
		})
	}
}

// The ideal is homogeneous over Q(a,b), and its three generators are irredundant but not minimal.
func TestShortGeneratorsAreMinimalOverParameters(t *testing.T) {
	m, p := work.Background(), ringstest.Problem(t, ringstest.Rational, "(x+a*y)*(y+1), (x+a*y)*y^3, y^4+(x+a*y)*y")
	g := p.TrivialGraph()
	assert.Equal(t, "[y*a+x y^4]", fmt.Sprint(g.ShortResult(m, ringstest.Decompose(m, p, true)).Components[0].Primary))
}
