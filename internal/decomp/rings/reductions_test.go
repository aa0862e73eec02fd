package rings_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/parts"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
)

func solved(m *work.Meter, p rings.Problem, task run.Task) decomp.Result {
	return p.Assemble(m, run.Inline(m, task, true), true)
}

// uniqueParts lists what all decompositions have in common.
func uniqueParts(components []decomp.Component) (lines []string) {
	for _, c := range components {
		if c.Level > 1 {
			c.Primary = nil
		}
		lines = append(lines, fmt.Sprint(c.Prime, c.Primary, c.Level, c.Dimension, c.Multiplicity))
	}
	return lines
}

func TestLocalRingsAgreeWithTheComponentsThroughTheOrigin(t *testing.T) {
	random, m, finite := rand.New(rand.NewPCG(3, 4)), work.Background(), 0
	for i := range 150 {
		head := []string{ringstest.Plain, "ring R = 3, (x,y), dp;", ringstest.Wide, ringstest.Gaussian, ringstest.Imperfect}[i%5]
		coefficients := []string{"1", "-1", "2"}
		if i%5 > 2 {
			coefficients = append(coefficients, "a")
		}
		gens := ringstest.RandomGenerators(random, []string{"x", "y"}, coefficients)
		if i%2 == 0 {
			gens = fmt.Sprintf("x^%d+y^%d-x*y*(%d+y), y^%d+x^2*y-x^%d", 2+random.IntN(3), 2+random.IntN(3), random.IntN(3), 2+random.IntN(3), 3+random.IntN(3))
		}
		global, p := ringstest.Problem(t, head, gens), ringstest.Problem(t, strings.Replace(head, "dp", "ds", 1), gens)
		origin := global.Inside(m, ringstest.Polys(t, p, "y, x"))
		want := slices.DeleteFunc(solved(m, global, global.Decompose()).Components, func(c decomp.Component) bool {
			_, misses := rings.ShortestOutside(c.Prime, origin)
			return misses
		})
		got := solved(m, p, p.Decompose())
		require.Equal(t, uniqueParts(want), uniqueParts(got.Components), head+gens)
		require.Equal(t, uniqueParts(want), uniqueParts(ringstest.Proved(t, m, p).Components), head+gens)
		require.NoError(t, p.Verify(m, rings.Claim{Result: got}), head+gens)

		length := new(big.Int)
		if len(want) > 0 && want[0].Dimension > 0 {
			length = nil
		} else if len(want) > 0 {
			length, finite = want[0].Multiplicity, finite+1
			got.Components[0].Multiplicity = new(big.Int).Add(length, big.NewInt(1))
			require.Error(t, p.Verify(m, rings.Claim{Result: got}), head+gens)
		}
		basis := p.StandardBasis(m)
		require.Equal(t, length.String(), p.LocalLength(m, basis).String(), head+gens)
		unit := ringstest.Polys(t, p, "1+x")[0]
		require.NoError(t, p.VerifyStandardBasis(m, algebra.Map(basis, unit.Mul)), head+gens)
	}
	assert.Greater(t, finite, 60)
}

// The first prime of the search makes the length larger than it is over Q.
func TestALocalLengthThatGrowsModuloAPrime(t *testing.T) {
	m := work.Background()
	prime := lift.Scout(ringstest.Problem(t, ringstest.Plain, "x").Domain.Ring).Field.Characteristic()
	p := ringstest.Problem(t, "ring R = 0, (x,y), ds;", fmt.Sprintf("%d*x^2+x^3, y^2+x*y^3", prime))
	assert.Equal(t, []string{"[y x] [y^2 x^2] 1 0 4"}, uniqueParts(solved(m, p, p.Decompose()).Components))
	assert.Equal(t, "4", p.LocalLength(m, p.StandardBasis(m)).String())
}

func TestIntegersAgreeWithStrongBasesThroughout(t *testing.T) {
	random, m := rand.New(rand.NewPCG(5, 6)), work.Background()
	for i := range 150 {
		gens := ringstest.RandomGenerators(random, []string{"x", "y"}, []string{"1", "-1", "2", "3", "6"}) + []string{"", "", ", 6", ", 12", ", 30*x"}[i%5]
		p := ringstest.Problem(t, ringstest.Whole, gens)
		got := solved(m, p, p.Decompose())
		require.Equal(t, uniqueParts(solved(m, p, p.GTZ()).Components), uniqueParts(got.Components), gens)
		require.NoError(t, p.Verify(m, rings.Claim{Result: got}), gens)
	}
}

// sparseModule returns vectors with one or two entries, of which some are units.
func sparseModule(random *rand.Rand, rank int) string {
	entries := []string{"x", "y", "x^2", "x*y", "(x-1)", "(x+y)", "y^2", "1", "(-1)", "2"}
	vectors := []string{fmt.Sprintf("x*y*gen(%d)", rank)}
	for range rank + random.IntN(2) {
		var terms []string
		for range 1 + random.IntN(2) {
			terms = append(terms, fmt.Sprintf("%s*gen(%d)", entries[random.IntN(len(entries))], 1+random.IntN(rank)))
		}
		vectors = append(vectors, strings.Join(terms, "+"))
	}
	return " module I = " + strings.Join(vectors, ", ") + ";"
}

func TestSummandsAgreeWithTheIdealisationOfTheWhole(t *testing.T) {
	random, m, split := rand.New(rand.NewPCG(7, 8)), work.Background(), 0
	heads := []string{ringstest.Plain, "ring R = 2, (x,y), dp;", ringstest.Whole, ringstest.Cross, ringstest.Gaussian, ringstest.Rational, "ring R = 0, (x,y), ds;"}
	for i := range 105 {
		text := heads[i%len(heads)] + sparseModule(random, 2+random.IntN(3))
		p := ringstest.Read(t, text)
		got, whole := solved(m, p, p.Decompose()), p.Idealisation(m)
		var want, isolated []string
		oracle := solved(m, whole, whole.Decompose())
		for _, c := range oracle.Components {
			if c.Level == 1 {
				want = append(want, fmt.Sprint(p.VectorsIn(m, c.Primary)))
			}
		}
		for _, c := range got.Components {
			if c.Level == 1 {
				isolated = append(isolated, fmt.Sprint(c.Primary))
			}
		}
		require.Len(t, got.Components, len(oracle.Components), text)
		require.ElementsMatch(t, want, isolated, text)
		require.NoError(t, p.Verify(m, rings.Claim{Result: got}), text)
		require.NoError(t, p.Verify(m, rings.Claim{Result: p.TrivialGraph().ShortResult(m, got)}), text)
		primes := p.Assemble(m, run.Inline(m, p.Decompose(), false), false)
		require.NoError(t, p.Verify(m, rings.Claim{Result: primes}), text)
		if n := len(got.Components); n > 0 {
			got.Components, primes.Components = got.Components[:n-1], primes.Components[:n-1]
			require.Error(t, p.Verify(m, rings.Claim{Result: got}), text)
			require.Error(t, p.Verify(m, rings.Claim{Result: primes}), text)
		}
		if len(p.Sum(m).Summands) > 1 {
			split++
		}
		if !p.Domain.Integers {
			checkParts(t, m, p, text)
		}
	}
	assert.Greater(t, split, 30)
}

func checkParts(t *testing.T, m *work.Meter, p rings.Problem, text string) {
	all := parts.Find(m, p, false)
	require.NoError(t, parts.Verify(m, p, false, all), text)
	require.NoError(t, parts.Verify(m, p, true, parts.Find(m, p, true)), text)
	if len(all) > 1 {
		require.Error(t, parts.Verify(m, p, false, all[:1]), text)
	}
}

// Each part has the right prime, but is larger than it may be in one summand.
func TestPartsOfASubmoduleThatAreTooLarge(t *testing.T) {
	m, p := work.Background(), ringstest.Read(t, ringstest.Plain+" module I = [x^2, 0], [0, x];")
	for _, text := range []string{"[x, 0], [0, x]", "[x^2, 0], [0, 1]"} {
		claim := []decomp.Part{{Dimension: 1, Ideal: ringstest.Read(t, ringstest.Plain+" module I = "+text+";").Generators}}
		assert.Error(t, parts.Verify(m, p, true, claim), text)
		assert.Error(t, parts.Verify(m, p, false, claim), text)
	}
}

// The positions of a band are all linked, and so many are held by two variables. Its quotient is the ideal (x,y)^(r-1).
func TestBandsOfHighRank(t *testing.T) {
	m := work.Background()
	for _, head := range []string{ringstest.Plain, ringstest.Whole, ringstest.Gaussian, ringstest.Rational, "ring R = 5, (x,y), ds;"} {
		for _, rank := range []int{4, 15} {
			band := head + " module I = "
			for i := 1; i < rank; i++ {
				band += fmt.Sprintf("x*gen(%d)-y*gen(%d), ", i, i+1)
			}
			// The last vector makes the matrix square, with the determinant x*y^(r-1).
			p := ringstest.Read(t, band+"x*gen(1);")
			got := solved(m, p, p.Decompose())
			require.Len(t, got.Components, 2, head)
			assert.Equal(t, fmt.Sprintf("[y] %d [x]", rank-1), fmt.Sprint(got.Components[0].Prime, got.Components[0].Multiplicity, got.Components[1].Prime), head)
			require.NoError(t, p.Verify(m, rings.Claim{Result: got}), head)
			require.NoError(t, p.VerifyBasisIn(m, algebra.Lex(2), p.BasisIn(m, algebra.Lex(2))), head)
			if !p.Domain.Integers {
				checkParts(t, m, p, head)
			}
		}
	}
}
