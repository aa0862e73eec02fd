package rings_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/verify"
)

func TestSpoiledResultsInEveryRing(t *testing.T) {
	// The input is (f^2, f*g), with the primes (f) and (f, g); other is no prime.
	for _, ring := range []struct{ head, f, g, other string }{
		{ringstest.Gaussian, "(x-a)", "y", "x^2+1"},
		{ringstest.GF9, "(x-a)", "y", "x^2+1"},
		{ringstest.Rational, "(a*x-b)", "y", "x^2-a^2"},
		{ringstest.Imperfect, "(x^2-a)", "y", "x^2-a, y^2-a"},
		{ringstest.Whole, "x", "2", "2*x"},
		{ringstest.Whole, "3", "(x^2+1)", "2, x^2+1"},
		{ringstest.Whole, "y", "5", "6"},
	} {
		t.Run(ring.head+ring.f, func(t *testing.T) {
			m, f, g := work.Background(), ring.f, ring.g
			p := ringstest.Problem(t, ring.head, f+"^2, "+f+"*"+g)
			right := ringstest.Proved(t, m, p)
			require.Len(t, right.Components, 2)
			type list = []decomp.Component
			spoil := func(claim rings.Claim, change func(list) list) error {
				claim.Result.Components = change(slices.Clone(right.Components))
				return p.Verify(m, claim)
			}
			full, primes := rings.Claim{Result: right}, rings.Claim{Result: decomp.Result{Complete: true}}
			for i, test := range []struct {
				claim  rings.Claim
				change func(list) list
				want   error
			}{
				{full, func(c list) list { return c[:1] }, verify.ErrTooLarge},
				{full, func(c list) list { return c[1:] }, verify.ErrTooLarge},
				{primes, func(c list) list { return c[:1] }, verify.ErrMissing},
				{primes, func(c list) list { return c[1:] }, verify.ErrMissing},
				{full, func(c list) list { c[1].Primary = c[1].Prime; return c }, verify.ErrTooLarge},
				{rings.Claim{Result: decomp.Result{HasPrimary: true}}, func(c list) list { c[1].Primary = c[1].Prime; return c }, verify.ErrNoComponent},
				{full, func(c list) list { c[0].Primary = p.Generators; return c }, verify.ErrNotPrimary},
				{full, func(c list) list { c[1].Primary = p.Generators; return c }, verify.ErrNotPrimary},
				{full, func(c list) list { c[0].Prime = ringstest.Polys(t, p, ring.other); return c }, verify.ErrNotPrime},
				{full, func(c list) list { c[1].Level = 1; return c }, verify.ErrFigure},
				{full, func(c list) list { c[0].Dimension++; return c }, verify.ErrFigure},
				{full, func(c list) list { c[0].Degree = big.NewInt(7); return c }, verify.ErrFigure},
				{full, func(c list) list { c[0].Multiplicity = big.NewInt(2); return c }, verify.ErrFigure},
				{rings.Claim{Result: primes.Result, MinimalOnly: true}, func(c list) list { return c }, verify.ErrNotMinimal},
				{rings.Claim{Result: primes.Result, MinimalOnly: true}, func(c list) list { return c[1:] }, verify.ErrMissing},
				{rings.Claim{MinimalOnly: true}, func(c list) list { return c[1:] }, verify.ErrNotMinimal},
			} {
				assert.ErrorIs(t, spoil(test.claim, test.change), test.want, "case %d", i)
			}
			assert.ErrorIs(t, p.VerifyRadical(m, p.Generators), verify.ErrNotRadical)
			assert.ErrorIs(t, p.VerifyRadical(m, right.Components[1].Prime), verify.ErrRadicalTooLarge)
			assert.ErrorIs(t, p.VerifyRadical(m, ringstest.Polys(t, p, g)), verify.ErrRadicalTooSmall)
		})
	}
}

func TestPrimeOfTheIntegersThatIsNotAssociated(t *testing.T) {
	m, p := work.Background(), ringstest.Problem(t, ringstest.Whole, "2*x")
	result := ringstest.Decompose(m, p, true)
	extra := ringstest.Polys(t, p, "2, x")
	result.Components = append(result.Components, decomp.Component{Prime: extra, Primary: extra, Dimension: 1, Level: 2})
	assert.ErrorIs(t, p.Verify(m, rings.Claim{Result: result}), verify.ErrNotAssociated)
	result.HasPrimary = false
	assert.ErrorIs(t, p.Verify(m, rings.Claim{Result: result}), verify.ErrNotAssociated)
}

func TestIndependentSetsAreOverTheUsersField(t *testing.T) {
	m := work.Background()
	for gens, independent := range map[string]bool{"x-a*y": true, "x-a": false} {
		p := ringstest.Problem(t, ringstest.Rational, gens)
		result := ringstest.Decompose(m, p, true)
		result.Components[0].Independent = []int{0}
		assert.Equal(t, independent, p.Verify(m, rings.Claim{Result: result}) == nil, gens)
	}
}

func TestVerifyBasis(t *testing.T) {
	m, p := work.Background(), ringstest.Problem(t, ringstest.Plain, "x^2, x*y+y^2")
	assert.NoError(t, p.VerifyBasis(m, ringstest.Polys(t, p, "y^3, -x^2, x*y+y^2")))
	assert.ErrorContains(t, p.VerifyBasis(m, p.Generators), "S-polynomial of elements 1 and 2")
	assert.ErrorContains(t, p.VerifyBasis(m, ringstest.Polys(t, p, "y^3+x^2, x^2, x*y+y^2")), "element 1 is not reduced")
	assert.ErrorContains(t, p.VerifyBasis(m, ringstest.Polys(t, p, "x^2")), "generator 2 of the input")
	assert.ErrorContains(t, p.VerifyBasis(m, ringstest.Polys(t, p, "x, y")), "larger ideal")
	p = ringstest.Problem(t, ringstest.Whole, "2*x")
	assert.ErrorContains(t, p.VerifyBasis(m, ringstest.Polys(t, p, "x")), "another ideal")
}
