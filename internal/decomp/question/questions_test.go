package question_test

import (
	"context"
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/absolute"
	"primdec/internal/decomp/question/cells"
	"primdec/internal/decomp/question/parts"
	"primdec/internal/decomp/question/points"
	"primdec/internal/decomp/question/powers"
	"primdec/internal/decomp/question/property"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
)

var questionCases = flag.Int("question-cases", 6, "the number of random ideals in each ring, for each question")

var properties = []decomp.Property{decomp.Prime, decomp.Primary, decomp.Radical}

// coefficientsOf has some for each kind of ring.
var coefficientsOf = map[string][]string{
	ringstest.Plain: {"1", "-1", "2"}, ringstest.Gaussian: {"1", "-1", "a"}, ringstest.GF8: {"1", "a"}, ringstest.GF9: {"1", "-1", "a"}, ringstest.Rational: {"1", "-1", "a", "b"},
	ringstest.Imperfect: {"1", "a"}, ringstest.Cross: {"1", "-1", "2"}, ringstest.Whole: {"1", "-1", "2", "3"}, ringstest.Wide: {"1", "-1", "2"},
}

var (
	fields   = []string{ringstest.Plain, ringstest.Gaussian, ringstest.GF8, ringstest.GF9, ringstest.Rational, ringstest.Imperfect, ringstest.Cross, ringstest.Wide}
	allRings = append([]string{ringstest.Whole}, fields...)
)

// forRandom tests ideals in each of the rings. draw gets the ring's coefficients.
func forRandom(t *testing.T, heads []string, draw func(*rand.Rand, []string) string, test func(*testing.T, *work.Meter, rings.Problem)) {
	for h, head := range heads {
		for i := range *questionCases {
			gens := draw(rand.New(rand.NewPCG(uint64(h), uint64(i))), coefficientsOf[head])
			t.Run(head+" ideal I = "+gens, func(t *testing.T) { test(t, work.Background(), ringstest.Problem(t, head, gens)) })
		}
	}
}

func products(random *rand.Rand, coefficients []string) string {
	return ringstest.RandomGenerators(random, []string{"x", "y"}, coefficients)
}

func binomials(random *rand.Rand, coefficients []string) string {
	gens := make([]string, 1+random.IntN(3))
	for i := range gens {
		gens[i] = fmt.Sprintf("x^%d*y^%d-(%s)*x^%d*y^%d", random.IntN(4), 1+random.IntN(3),
			coefficients[random.IntN(len(coefficients))], 1+random.IntN(3), random.IntN(4))
	}
	return strings.Join(gens, ", ")
}

func TestDecisionsAgreeWithDecompositions(t *testing.T) {
	forRandom(t, allRings, products, func(t *testing.T, m *work.Meter, p rings.Problem) {
		asked := []rings.Problem{p, {Domain: p.Domain, Generators: p.Radical(m)}}
		for _, c := range ringstest.Decompose(m, p, true).Components {
			asked = append(asked, rings.Problem{Domain: p.Domain, Generators: c.Primary})
		}
		for _, q := range asked {
			components := ringstest.Decompose(m, q, true).Components
			radical := slices.EqualFunc(q.Basis(m), q.Radical(m), algebra.Poly.Equal)
			want := []bool{radical && len(components) == 1, len(components) == 1, radical}
			for i, asked := range properties {
				d := property.Decide(m, q, asked)
				require.Equal(t, want[i], d.Holds, "%s: %v", asked, q.Generators)
				require.NoError(t, property.Verify(m, q, asked, d), "%s: %v", asked, q.Generators)
				require.Error(t, property.Verify(m, q, asked, decomp.Decision{Holds: !d.Holds}))
				require.NoError(t, work.Run(context.Background(), 4, func(m *work.Meter) {
					assert.Equal(t, fmt.Sprint(d), fmt.Sprint(property.Decide(m, q, asked)), "on four workers")
				}))
			}
		}
	})
}

func TestPartsAreVerified(t *testing.T) {
	forRandom(t, fields, products, func(t *testing.T, m *work.Meter, p rings.Problem) {
		pieces := parts.Find(m, p, false)
		require.NoError(t, parts.Verify(m, p, false, pieces))
		require.NoError(t, parts.Verify(m, p, true, parts.Find(m, p, true)))
		if len(pieces) > 1 {
			require.Error(t, parts.Verify(m, p, false, pieces[:1]))
		}
	})
}

func TestSymbolicSquareHasTheIsolatedComponentsOfTheSquare(t *testing.T) {
	forRandom(t, fields, binomials, func(t *testing.T, m *work.Meter, p rings.Problem) {
		square := rings.Problem{Domain: p.Domain}
		for i, f := range p.Generators {
			square.Generators = append(square.Generators, algebra.Map(p.Generators[i:], f.Mul)...)
		}
		want := []algebra.Poly{p.Domain.Ring.One()}
		for _, c := range ringstest.Decompose(m, square, true).Components {
			if c.Level == 1 {
				want = rings.Intersect(m, p.Domain, want, c.Primary)
			}
		}
		got := powers.Symbolic(m, p, 2)
		require.Equal(t, fmt.Sprint(want), fmt.Sprint(got))
		require.NoError(t, powers.Verify(m, p, 2, got))
	})
}

func TestCellsAreVerified(t *testing.T) {
	forRandom(t, fields, binomials, func(t *testing.T, m *work.Meter, p rings.Problem) {
		listed, err := cells.Find(m, p)
		require.NoError(t, err)
		require.NoError(t, cells.Verify(m, p, listed))
	})
}

func TestBasesInOtherOrdersAreVerified(t *testing.T) {
	forRandom(t, allRings, products, func(t *testing.T, m *work.Meter, p rings.Problem) {
		for _, order := range []algebra.Order{nil, algebra.Lex(2), algebra.Eliminating(algebra.VarSet{false, true})} {
			basis := p.BasisIn(m, order)
			require.NoError(t, p.VerifyBasisIn(m, order, basis))
			if len(basis) > 0 {
				require.Error(t, p.VerifyBasisIn(m, order, append(basis, basis[0].Mul(p.Domain.Ring.Var(0)))))
			}
		}
	})
}

func TestFalseBasesOverParametersAreRefused(t *testing.T) {
	p, m := ringstest.Problem(t, ringstest.Rational, "x^2-a, x*y-b"), work.Background()
	require.NoError(t, p.VerifyBasisIn(m, algebra.Lex(2), ringstest.Polys(t, p, "a*y^2-b^2, b*x-a*y")))
	for _, text := range []string{"x^2-a, x*y-b", "b*x-a*y", "a*y^2-b^2, b*x-a*y+a*y^2-b^2", "x, y"} {
		assert.Error(t, p.VerifyBasisIn(m, algebra.Lex(2), ringstest.Polys(t, p, text)), text)
	}
}

// The ideals are norms, so that most of their primes split.
func TestAbsolutePrimesAreVerified(t *testing.T) {
	norms := func(random *rand.Rand, coefficients []string) string {
		factors := strings.Split(products(random, coefficients), ", ")
		norm := fmt.Sprintf("(x^%d+y)^2+(x^%[1]d+y)*(y^%d+1)+(%s)*(y^%[2]d+1)^2", 1+random.IntN(2), 1+random.IntN(2), coefficients[len(coefficients)-1])
		return strings.Join(append(factors[:random.IntN(2)], norm), ", ")
	}
	split := 0
	forRandom(t, []string{ringstest.Plain, ringstest.Gaussian, ringstest.GF8, ringstest.GF9, ringstest.Cross, ringstest.Wide, ringstest.Rational}, norms, func(t *testing.T, m *work.Meter, p rings.Problem) {
		primes := ringstest.Decompose(m, p, false).Components
		for i, c := range primes {
			primes[i].Absolute = new(absolute.Find(m, p, c.Prime))
			if c.Dimension == 0 {
				require.EqualValues(t, c.Degree.Int64(), primes[i].Absolute.Count)
			} else if primes[i].Absolute.Count > 1 {
				split++
			}
		}
		require.NoError(t, absolute.Verify(m, p, primes))
	})
	assert.Positive(t, split)
}

// Over Q(a, b) the count is that over Q at a general point of the parameters.
func TestAbsoluteCountOverParameters(t *testing.T) {
	m := work.Background()
	for gens, count := range map[string]int{
		"x^2+a*y^2+b": 1, "(x^2+y^2-a)^2-b*(x*y+1)^2": 2, "x^3-a*(y^2+b)^3": 3, "x^2-a, y^2-b": 4, "x^4-a*b*y^4": 4, "x^2-a*y^4-b*y^2": 1,
	} {
		for head, text := range map[string]string{ringstest.Rational: gens, ringstest.Plain: strings.NewReplacer("a", "3", "b", "7").Replace(gens)} {
			p := ringstest.Problem(t, head, text)
			found := absolute.Find(m, p, p.Generators)
			assert.Equal(t, count, found.Count, text)
			assert.NoError(t, absolute.Verify(m, p, []decomp.Component{{Prime: p.Generators, Absolute: &found}}), text)
		}
	}
}

// A weighted homogeneous ideal may be proved prime without its basis; the decomposition from that is the oracle.
func TestWeightedIdealsArePrimeAsTheirDecompositionsSay(t *testing.T) {
	policy, err := choice.NewPolicy([]string{"plan=solving", "prime-by-weights=weights"}, nil)
	require.NoError(t, err)
	random, answers := rand.New(rand.NewPCG(8, 9)), map[bool]int{}
	entries := [][]string{{"x", "y", "z", "t"}, {"u", "v", "w", "x*y", "u+t^2", "w-x*z"}}
	for range 6 * *questionCases {
		var e []string
		for i := range 6 {
			e = append(e, entries[i/3][random.IntN(len(entries[i/3]))])
		}
		minor := func(i, j int) string { return fmt.Sprintf("%s*(%s)-%s*(%s)", e[i], e[3+j], e[j], e[3+i]) }
		gens := minor(0, 1) + ", " + minor(0, 2) + ", " + minor(1, 2)
		p := ringstest.Problem(t, "ring R = 101, (x,y,z,t,u,v,w), dp;", gens)
		components := ringstest.Decompose(work.Background(), p, true).Components
		want := len(components) == 1 && rings.SameList(components[0].Prime, components[0].Primary)
		answers[want]++
		require.NoError(t, choice.Run(choice.With(t.Context(), policy, nil), 1, "deciding", func(m *work.Meter) {
			assert.Equal(t, want, property.Decide(m, p, decomp.Prime).Holds, gens)
		}))
	}
	assert.Len(t, answers, 2)
}

// The points are planted: x is a Gaussian rational, often at a half of the last digit, and y is x^2.
func TestPlantedPointsAreRoundedCorrectly(t *testing.T) {
	const digits = 2
	m := work.Background()
	written := func(pieces ...*big.Rat) (text string) {
		for _, x := range pieces {
			text += " " + strings.Replace(x.FloatString(digits), "-0.00", "0.00", 1)
		}
		return text
	}
	for seed := range uint64(5 * *questionCases) {
		random := rand.New(rand.NewPCG(seed, 7))
		var factors, want []string
		for k := range 1 + random.Int64N(3) {
			re, im, power := big.NewRat(random.Int64N(40)-60+40*k, 8), big.NewRat(random.Int64N(3)*random.Int64N(20), 8), 1+random.IntN(3)
			square := new(big.Rat).Sub(new(big.Rat).Mul(re, re), new(big.Rat).Mul(im, im))
			factor, pieces := fmt.Sprintf("(x-(%s))", re), []*big.Rat{im}
			if im.Sign() != 0 {
				factor, pieces = fmt.Sprintf("(%s^2+(%s)^2)", factor, im), append(pieces, new(big.Rat).Neg(im))
			}
			factors = append(factors, fmt.Sprint(factor, "^", power))
			for _, im := range pieces {
				mixed := new(big.Rat).Mul(re, im)
				want = append(want, fmt.Sprint(im.Sign() == 0, power, written(re, im, square, mixed.Add(mixed, mixed))))
			}
		}
		p := ringstest.Problem(t, ringstest.Plain, "y-x^2, "+strings.Join(factors, "*"))
		found := points.Find(m, p, digits, false)
		var got []string
		for _, point := range found.Points {
			x, y := point.Coordinates[0], point.Coordinates[1]
			got = append(got, fmt.Sprint(point.Real, point.Multiplicity, " "+strings.Join(append(x[:], y[:]...), " ")))
		}
		require.ElementsMatch(t, want, got, "%v", p.Generators)
		require.NoError(t, points.Verify(m, p, found))
	}
}

func TestPointsHeedAScope(t *testing.T) {
	p, m := ringstest.Problem(t, ringstest.Plain, "x*(x^2-2)*(x^3-y-5), (y-1)^2*y*(y-x^2)"), work.Background()
	p.Scope.NonZero = ringstest.Polys(t, p, "x, x^2-2")
	want := points.Find(m, p.Saturated(m), 5, false)
	require.Len(t, want.Points, 9)
	short, _ := points.FindShort(m, p, 5, false)
	assert.Equal(t, want, points.Find(m, p, 5, false))
	assert.Equal(t, want, short)
	assert.NoError(t, points.Verify(m, p, want))
}

func TestHardRootsAreToldApart(t *testing.T) {
	for poly, onAxis := range map[string]int{
		"x^20-2*(100*x-1)^2": 4, "x^20+2*(100*x-1)^2": 0, // Mignotte's close pair, on the axis and off it
		"10^400*x^2-2": 2, "x^3-10^500*x+1": 3, "x^64-x-1": 2, "10^90*(x-1)^5-2": 1,
		"((((x^2-2)^2-2)^2-2)^2-2)^2-3": 32, // Chebyshev's, with much cancellation
	} {
		p, m := ringstest.Problem(t, ringstest.Plain, "y, "+poly), work.Background()
		found := points.Find(m, p, 60, true)
		assert.Len(t, found.Points, onAxis, poly)
		assert.NoError(t, points.Verify(m, p, found), poly)
	}
}
