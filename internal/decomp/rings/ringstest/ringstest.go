// Package ringstest poses problems in every ring, for tests.
package ringstest

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
	"primdec/internal/parse"
)

// Heads of Singular files, for each kind of ring.
const (
	Plain     = "ring R = 0, (x,y), dp;"
	Gaussian  = "ring R = (0,a), (x,y), dp; minpoly = a^2+1;"
	GF8       = "ring R = (2,a), (x,y), dp; minpoly = a^3+a+1;"
	GF9       = "ring R = (3,a), (x,y), dp; minpoly = a^2+1;"
	Rational  = "ring R = (0,a,b), (x,y), dp;"
	Imperfect = "ring R = (2,a), (x,y), dp;"
	Cross     = "ring S = 0, (x,y), dp; qring R = std(x*y);"
	Whole     = "ring R = integer, (x,y), dp;"
	Wide      = "ring R = 170141183460469231731687303715884105727, (x,y), dp;"
)

func Read(t testing.TB, text string) rings.Problem {
	t.Helper()
	in, err := parse.Read("test.sing", []byte(text), parse.Options{})
	require.NoError(t, err, text)
	return rings.Problem{Domain: in.Domain, Generators: in.Generators}
}

func Problem(t testing.TB, head, gens string) rings.Problem {
	t.Helper()
	return Read(t, head+" ideal I = "+gens+";")
}

func Polys(t testing.TB, p rings.Problem, text string) []algebra.Poly {
	t.Helper()
	list, err := parse.Polys("test", text, p.Domain)
	require.NoError(t, err)
	return list
}

func Decompose(m *work.Meter, p rings.Problem, primary bool) decomp.Result {
	return p.Assemble(m, run.Inline(m, p.Task(plan.Decompose), primary), primary)
}

// Proved returns the decomposition, once every kind of answer has been verified.
func Proved(t testing.TB, m *work.Meter, p rings.Problem) decomp.Result {
	t.Helper()
	result := Decompose(m, p, true)
	for _, claim := range []rings.Claim{
		{Result: result},
		{Result: decomp.Partial(result.Components[len(result.Components)/2:], true)},
		{Result: Decompose(m, p, false)},
		{Result: p.Assemble(m, run.Inline(m, p.MinimalPrimes(), false), false), MinimalOnly: true},
	} {
		require.NoError(t, p.Verify(m, claim), "%v", p.Generators)
	}
	require.NoError(t, p.VerifyRadical(m, p.Radical(m)), "%v", p.Generators)
	return result
}

// RandomGenerators returns products of powers of short polynomials in the
// variables, with coefficients from the list.
func RandomGenerators(random *rand.Rand, variables, coefficients []string) string {
	pick := func(list []string) string { return list[random.IntN(len(list))] }
	pool := make([]string, 4)
	for i := range pool {
		terms := make([]string, 1+random.IntN(3))
		for j := range terms {
			terms[j] = "(" + pick(coefficients) + ")"
			for range random.IntN(3) {
				terms[j] += "*" + pick(variables)
			}
		}
		pool[i] = "(" + strings.Join(terms, "+") + ")"
	}
	gens := make([]string, 2+random.IntN(2))
	for i := range gens {
		gens[i] = fmt.Sprintf("%s^%d*%s", pick(pool), 1+random.IntN(2), pick(pool))
	}
	return strings.Join(gens, ", ")
}
