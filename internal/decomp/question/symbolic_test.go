package question_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/symbolic"
	"primdec/internal/decomp/question/powers"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
)

const (
	billion = 1_000_000_000
	space   = "ring R = 0, (x,y,z), dp;"
	// The twisted cubic has more equations than its codimension.
	twisted = "ring S = 0, (x,y,z,w), dp; qring R = std(ideal(x*z-y^2, y*w-z^2, x*w-y*z));"
)

// powerWithin returns a symbolic power, or why it is refused. Either must take little work.
func powerWithin(t *testing.T, p rings.Problem, n int) (basis []algebra.Poly, err error) {
	err = work.Run(t.Context(), 1, func(m *work.Meter) {
		assert.True(t, m.Try(50_000_000, func() { basis = powers.Symbolic(m, p, n) }), "%v", p.Generators)
	})
	return basis, err
}

func TestHighPowersThatAreSmall(t *testing.T) {
	for _, test := range []struct {
		head, gens string
		n          int
		want       string
	}{
		{ringstest.Plain, "2*x", math.MaxInt32, "[x^2147483647]"},
		{ringstest.Plain, "x^2*y, x*y^2", billion, "[x^1000000000*y^1000000000]"},
		{ringstest.Plain, "x, x+1", math.MaxInt, "[1]"},
		{ringstest.Plain, "0", math.MaxInt, "[]"},
		{"ring R = 3, (x,y), dp;", "x+y+1", 1162261467, "[x^1162261467+y^1162261467+1]"},
		{"ring R = 0, (x,y), ds;", "x+x^2", billion, "[x^1000000000]"},
		{ringstest.Gaussian, "(a+1)*x", billion, "[x^1000000000]"},
		{ringstest.Rational, "(a+1)*x", billion, "[x^1000000000]"},
		{ringstest.Cross, "x, y", billion + 1, "[x*y y^1000000001 x^1000000001]"},
		{"ring S = 0, (x,y), dp; qring R = std(x*y+y);", "x+1", math.MaxInt, "[x+1]"},
	} {
		basis, err := powerWithin(t, ringstest.Problem(t, test.head, test.gens), test.n)
		require.NoError(t, err, test)
		assert.Equal(t, test.want, fmt.Sprint(basis))
	}
	basis, err := powerWithin(t, ringstest.Problem(t, space, "x, y^2, z"), 200)
	require.NoError(t, err)
	assert.Len(t, basis, 202*201/2)
}

func TestPowersThatCannotBeHeld(t *testing.T) {
	for _, test := range []struct {
		head, gens string
		n          int
		want       error
	}{
		{ringstest.Plain, "x^3", billion, algebra.ErrExponentOverflow},
		{ringstest.Plain, "x+y", math.MaxInt, algebra.ErrExponentOverflow},
		{ringstest.Cross, "x^3, y", billion, algebra.ErrExponentOverflow},
		{ringstest.Plain, "x, y", billion, symbolic.ErrTooManyGenerators},
		{space, "x*y, x*z", billion, symbolic.ErrTooManyGenerators},
		{space, "x, y, z", 10_000, symbolic.ErrTooManyGenerators},
		{ringstest.Rational, "x-a, y", billion, symbolic.ErrTooManyGenerators},
		{twisted, "x, y, z, w", billion, symbolic.ErrTooManyGenerators},
		{ringstest.Plain, "x+1", 1_000_000, algebra.ErrPowerTooLarge},
		{ringstest.Wide, "x+y+1", 100_000, algebra.ErrPowerTooLarge},
		{ringstest.Gaussian, "x+a", billion, algebra.ErrPowerTooLarge},
		{ringstest.Cross, "x+1", billion, algebra.ErrPowerTooLarge},
	} {
		_, err := powerWithin(t, ringstest.Problem(t, test.head, test.gens), test.n)
		assert.ErrorIs(t, err, test.want, test)
	}
}

// These ideals are complete intersections or points, so the symbolic power is the ordinary one.
func TestPowersAgreeWithRepeatedProducts(t *testing.T) {
	m := work.Background()
	for _, test := range [][2]string{
		{space, "y*z, x^2"}, {space, "x^2, y, z^3"}, {ringstest.Plain, "x-1, y^2+x"}, {ringstest.Plain, "x^2, x*y, y^3"},
		{ringstest.Gaussian, "x+a, y"}, {ringstest.GF9, "x*y+a"}, {ringstest.Cross, "x^2-x, y"}, {ringstest.Rational, "a*x+y"},
	} {
		p := ringstest.Problem(t, test[0], test[1])
		for n, power := 1, p; n <= 13; n++ {
			basis := power.Basis(m)
			require.Equal(t, fmt.Sprint(basis), fmt.Sprint(powers.Symbolic(m, p, n)), "%v to the power %d", test, n)
			power.Generators = algebratest.Product(basis, p.Generators)
		}
	}
}
