package rings_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/runtest"
)

func TestKnownDecompositions(t *testing.T) {
	// Each line has the component, the prime, then level, dimension, degree and multiplicity.
	for _, test := range []struct {
		head, gens string
		want       []string
	}{
		{ringstest.Plain, "x^2, x*y", []string{"[x] [x] 1 1 1 1", "[y x^2] [y x] 2 0 1 <nil>"}},
		{ringstest.Wide, "x^2-4, y^2", []string{"[x+2 y^2] [y x+2] 1 0 1 2", "[x-2 y^2] [y x-2] 1 0 1 2"}},
		{ringstest.Gaussian, "x^2+1", []string{"[x-a] [x-a] 1 1 1 1", "[x+a] [x+a] 1 1 1 1"}},
		{ringstest.Gaussian, "(a+1)*x^2-1, y^3", []string{"[2*x^2+a-1 y^3] [y 2*x^2+a-1] 1 0 2 3"}},
		{ringstest.Gaussian, "x^2, a*x*y", []string{"[x] [x] 1 1 1 1", "[y x^2] [y x] 2 0 1 <nil>"}},
		{ringstest.Gaussian, "0", []string{"[] [] 1 2 1 1"}},
		{ringstest.Gaussian, "x-a, x+a", nil},
		{ringstest.GF9, "x^2+1", []string{"[x+a] [x+a] 1 1 1 1", "[x-a] [x-a] 1 1 1 1"}},
		{ringstest.GF8, "x^2+1", []string{"[x^2+1] [x+1] 1 1 1 2"}},
		{ringstest.Imperfect, "x^2-a", []string{"[x^2+a] [x^2+a] 1 1 2 1"}},
		{ringstest.Imperfect, "x^2-a, y^2-a", []string{"[y^2+a x^2+a] [x+y y^2+a] 1 0 2 2"}},
		{ringstest.Rational, "a*x*y", []string{"[y] [y] 1 1 1 1", "[x] [x] 1 1 1 1"}},
		{ringstest.Rational, "x+y, b*y-a^2*b/(a+1)", []string{"[y*a-a^2+y x*a+a^2+x] [y*a-a^2+y x*a+a^2+x] 1 0 1 1"}},
		{ringstest.Rational, "x-a, x-b", nil},
		{ringstest.Rational, "0", []string{"[] [] 1 2 1 1"}},
		{ringstest.Cross, "0", []string{"[y] [y] 1 1 1 1", "[x] [x] 1 1 1 1"}},
		{ringstest.Cross, "x^2", []string{"[x] [x] 1 1 1 1", "[y x^2] [y x] 2 0 1 <nil>"}},
		{ringstest.Whole, "12, x^2+1", []string{"[4 x^2+1] [2 x+1] 1 1 <nil> 4", "[3 x^2+1] [3 x^2+1] 1 1 <nil> 1"}},
		{ringstest.Whole, "4*x, x^2", []string{"[x] [x] 1 2 <nil> 1", "[4 x^2] [2 x] 2 1 <nil> <nil>"}},
		{ringstest.Whole, "y, 2*x-1", []string{"[y 2*x-1] [y 2*x-1] 1 1 <nil> 1"}},
		{ringstest.Whole, "0", []string{"[] [] 1 3 <nil> 1"}},
		{ringstest.Whole, "2, 3", nil},
	} {
		t.Run(test.head+test.gens, func(t *testing.T) {
			var got []string
			for _, c := range ringstest.Proved(t, work.Background(), ringstest.Problem(t, test.head, test.gens)).Components {
				got = append(got, fmt.Sprint(c.Primary, c.Prime, c.Level, c.Dimension, c.Degree, c.Multiplicity))
			}
			assert.ElementsMatch(t, test.want, got)
		})
	}
}

func TestBasisRadicalAndIntersection(t *testing.T) {
	m := work.Background()
	for _, test := range []struct{ head, gens, basis, radical, withY string }{
		{ringstest.Plain, "2*x^2", "[x^2]", "[x]", "[x^2*y]"},
		{ringstest.Gaussian, "a*x^2+2*x-a", "[x^2-2*x*a-1]", "[x-a]", "[x^2*y-2*x*y*a-y]"},
		{ringstest.Rational, "a*x^2, b*x^2+a*y^2", "[y^2 x^2]", "[y x]", "[y^2 x^2*y]"},
		{ringstest.Cross, "x^2", "[x*y x^2]", "[x]", "[x*y]"},
		{ringstest.Whole, "-4*x^2", "[4*x^2]", "[2*x]", "[4*x^2*y]"},
	} {
		p := ringstest.Problem(t, test.head, test.gens)
		assert.Equal(t, test.basis, fmt.Sprint(p.Basis(m)))
		assert.Equal(t, test.radical, fmt.Sprint(p.Radical(m)))
		assert.Equal(t, test.withY, fmt.Sprint(rings.Intersect(m, p.Domain, p.Generators, ringstest.Polys(t, p, "y"))))
	}
}

// An interrupted run prints what has been reported, with no further step.
func TestReportsAreInTheUsersTerms(t *testing.T) {
	p := ringstest.Problem(t, ringstest.Gaussian, "(x^2+1)*y, y^2")
	found, err := runtest.All(context.Background(), p.Task(plan.Decompose), run.Options{Jobs: 3})
	require.NoError(t, err)
	var got []string
	for _, c := range found {
		got = append(got, fmt.Sprint(c.Prime, c.Dimension, c.Degree, c.Independent))
	}
	assert.ElementsMatch(t, []string{"[y] 1 1 [0]", "[y x-a] 0 1 []", "[y x+a] 0 1 []"}, got)
}

func TestDescribeUndoesIdeal(t *testing.T) {
	m, p := work.Background(), ringstest.Problem(t, ringstest.Rational, "0")
	prime := p.Ideal(m, ringstest.Polys(t, p, "a*x+b*y, (a+b)*y"))
	assert.Equal(t, "[y x]", fmt.Sprint(prime.Basis()))
	c := p.Describe(m, prime, p.Ideal(m, ringstest.Polys(t, p, "a*x+b*y, y^2")))
	assert.Equal(t, "[x*a+y*b y^2] 0", fmt.Sprint(c.Primary, c.Dimension))

	p = ringstest.Problem(t, ringstest.Whole, "x")
	assert.ErrorIs(t, work.Run(context.Background(), 1, func(m *work.Meter) { p.Ideal(m, p.Generators) }), rings.ErrNeedsField)
}
