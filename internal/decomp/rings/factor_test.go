package rings_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
	"primdec/internal/output/peertest"
)

var factorCases = flag.Int("factor-cases", 77, "the number of random products to factor")

var factorRings = []string{
	ringstest.Plain, ringstest.Gaussian, ringstest.GF8, ringstest.GF9, ringstest.Rational, ringstest.Imperfect, "ring R = 32003, (x,y), dp;",
	"ring R = (2,a), (x,y), dp; minpoly = a^2+a+1;", "ring R = (0,a), (x,y), dp; minpoly = 2*a^3-3;",
	"ring R = (32003,a), (x,y), dp; minpoly = a^2+1;", "ring R = (0,a), (x,y), dp; minpoly = a^4+1;",
}

// randomFactors returns short polynomials in up to three variables, some of them
// equal, or equal but for the sign of the symbol.
func randomFactors(random *rand.Rand, head string) []string {
	coefficients := []string{"1", "-1", "5", "7"}
	if strings.Contains(head, ",a") {
		coefficients = append(coefficients, "a", "a+1", "a^2", "5*a-1")
	}
	variables := []string{"x", "y", "z"}[:1+random.IntN(3)]
	var factors []string
	for range 1 + random.IntN(3) {
		terms := make([]string, 2+random.IntN(3))
		for i := range terms {
			terms[i] = "(" + coefficients[random.IntN(len(coefficients))] + ")"
			for range random.IntN(4) {
				terms[i] += "*" + variables[random.IntN(len(variables))]
			}
		}
		f := "(x^4+" + strings.Join(terms, "+") + ")"
		if random.IntN(2) == 0 {
			f = "(" + strings.Join(terms, "+") + ")"
		}
		switch factors = append(factors, f); random.IntN(8) {
		case 0:
			factors = append(factors, f)
		case 1:
			factors = append(factors, strings.ReplaceAll(f, "a", "(-a)"))
		case 2:
			factors = append(factors, strings.ReplaceAll(f, "a", "(a^2)"))
		}
	}
	return factors
}

// eachProduct calls check on non-zero products, with the polynomials that were multiplied.
func eachProduct(t *testing.T, heads []string, check func(source string, p rings.Problem, factors []algebra.Poly)) {
	random := rand.New(rand.NewPCG(7, 8))
	for i := 0; i < *factorCases; {
		head := strings.Replace(heads[i%len(heads)], "(x,y)", "(x,y,z)", 1)
		factors := randomFactors(random, head)
		source := head + " ideal I = " + strings.Join(factors, "*") + ";"
		if p := ringstest.Read(t, source); !p.Generators[0].IsZero() {
			check(source, p, ringstest.Polys(t, p, strings.Join(factors, ",")))
			i++
		}
	}
}

func exponents(lists ...[]factor.Power) map[string]int {
	sums := map[string]int{}
	for _, p := range slices.Concat(lists...) {
		sums[p.Base.String()] += p.Exponent
	}
	return sums
}

func TestFactorsOfAProductAreThoseOfItsParts(t *testing.T) {
	m := work.Background()
	heads := append([]string{ringstest.Whole, ringstest.Wide, strings.Replace(ringstest.Gaussian, "(0,", "(170141183460469231731687303715884105727,", 1)}, factorRings...)
	eachProduct(t, heads, func(source string, p rings.Problem, factors []algebra.Poly) {
		var parts []factor.Power
		for _, f := range factors {
			parts = append(parts, p.Factor(m, f).Powers...)
		}
		found := p.Factor(m, p.Generators[0])
		require.Equal(t, exponents(parts), exponents(found.Powers), source)
		require.NoError(t, p.VerifyFactors(m, []decomp.Factorization{found}), source)
	})
}

// Both products are the input, so equal numbers of irreducible factors mean equal factors.
func TestFactorsAgreeWithSingular(t *testing.T) {
	m := work.Background()
	var script strings.Builder
	var sources, ours []string
	eachProduct(t, factorRings, func(source string, p rings.Problem, _ []algebra.Poly) {
		found := p.Factor(m, p.Generators[0])
		require.NoError(t, p.VerifyFactors(m, []decomp.Factorization{found}), source)
		total := 0
		for _, power := range found.Powers {
			total += power.Exponent
		}
		sources, ours = append(sources, source), append(ours, fmt.Sprint(len(found.Powers), " ", total))
		script.WriteString(source + "\nlist L = factorize(I[1]); distinct = 0; total = 0;\n" +
			"for (i = 1; i <= ncols(L[1]); i++) { if (deg(L[1][i]) > 0) { distinct++; total = total + L[2][i]; } }\n" +
			"string(distinct) + \" \" + string(total); kill L; kill R;\n")
	})
	theirs := strings.Split(peertest.Singular(t, "int i, distinct, total;\n"+script.String()), "\n")
	require.Len(t, theirs, len(ours))
	for i, source := range sources {
		assert.Equal(t, theirs[i], ours[i], source)
	}
}

func TestPrincipalIdealsOverExtensionsAgreeWithTheirPreimages(t *testing.T) {
	m := work.Background()
	for _, head := range []string{ringstest.Gaussian, ringstest.GF8, ringstest.GF9} {
		for _, f := range []string{"x^4-y^4", "x^2*(x+a*y)^2*(x*y-a)", "x^8+x", "(x^3+x*y^2+y^3)*(a*y+1)^3", "a+1", "x^9-y^9+x-y"} {
			p := ringstest.Problem(t, head, f)
			assert.Equal(t, fmt.Sprint(ringstest.Decompose(m, p, true)), fmt.Sprint(p.Assemble(m, run.Inline(m, p.Decompose(), true), true)), "%s %s", head, f)
			ringstest.Proved(t, m, p)
		}
	}
}
