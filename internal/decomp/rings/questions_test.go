package rings_test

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
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
)

var questionCases = flag.Int("question-cases", 6, "the number of random ideals in each ring, for each question")

var properties = []decomp.Property{decomp.Prime, decomp.Primary, decomp.Radical}

// coefficientsOf has some for each kind of ring.
var coefficientsOf = map[string][]string{
	plain: {"1", "-1", "2"}, gaussian: {"1", "-1", "a"}, gf8: {"1", "a"}, gf9: {"1", "-1", "a"}, rational: {"1", "-1", "a", "b"},
	imperfect: {"1", "a"}, cross: {"1", "-1", "2"}, whole: {"1", "-1", "2", "3"}, wide: {"1", "-1", "2"},
}

var (
	fields   = []string{plain, gaussian, gf8, gf9, rational, imperfect, cross, wide}
	allRings = append([]string{whole}, fields...)
)

// forRandom tests ideals in each of the rings. draw gets the ring's coefficients.
func forRandom(t *testing.T, heads []string, draw func(*rand.Rand, []string) string, test func(*testing.T, *work.Meter, rings.Problem)) {
	for h, head := range heads {
		for i := range *questionCases {
			gens := draw(rand.New(rand.NewPCG(uint64(h), uint64(i))), coefficientsOf[head])
			t.Run(head+" ideal I = "+gens, func(t *testing.T) { test(t, work.Background(), problem(t, head, gens)) })
		}
	}
}

func products(random *rand.Rand, coefficients []string) string {
	return randomGenerators(random, []string{"x", "y"}, coefficients)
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
		for _, c := range decompose(m, p, true).Components {
			asked = append(asked, rings.Problem{Domain: p.Domain, Generators: c.Primary})
		}
		for _, q := range asked {
			components := decompose(m, q, true).Components
			radical := slices.EqualFunc(q.Basis(m), q.Radical(m), algebra.Poly.Equal)
			want := []bool{radical && len(components) == 1, len(components) == 1, radical}
			for i, property := range properties {
				d := q.Decide(m, property)
				require.Equal(t, want[i], d.Holds, "%s: %v", property, q.Generators)
				require.NoError(t, q.VerifyDecision(m, property, d), "%s: %v", property, q.Generators)
				require.Error(t, q.VerifyDecision(m, property, decomp.Decision{Holds: !d.Holds}))
				require.NoError(t, work.Run(context.Background(), 4, func(m *work.Meter) {
					assert.Equal(t, fmt.Sprint(d), fmt.Sprint(q.Decide(m, property)), "on four workers")
				}))
			}
		}
	})
}

func TestPartsAreVerified(t *testing.T) {
	forRandom(t, fields, products, func(t *testing.T, m *work.Meter, p rings.Problem) {
		parts := p.Parts(m, false)
		require.NoError(t, p.VerifyParts(m, false, parts))
		require.NoError(t, p.VerifyParts(m, true, p.Parts(m, true)))
		if len(parts) > 1 {
			require.Error(t, p.VerifyParts(m, false, parts[:1]))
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
		for _, c := range decompose(m, square, true).Components {
			if c.Level == 1 {
				want = rings.Intersect(m, p.Domain, want, c.Primary)
			}
		}
		got := p.SymbolicPower(m, 2)
		require.Equal(t, fmt.Sprint(want), fmt.Sprint(got))
		require.NoError(t, p.VerifySymbolicPower(m, 2, got))
	})
}

func TestCellsAreVerified(t *testing.T) {
	forRandom(t, fields, binomials, func(t *testing.T, m *work.Meter, p rings.Problem) {
		cells, err := p.Cells(m)
		require.NoError(t, err)
		require.NoError(t, p.VerifyCells(m, cells))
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
	p, m := problem(t, rational, "x^2-a, x*y-b"), work.Background()
	require.NoError(t, p.VerifyBasisIn(m, algebra.Lex(2), polys(t, p, "a*y^2-b^2, b*x-a*y")))
	for _, text := range []string{"x^2-a, x*y-b", "b*x-a*y", "a*y^2-b^2, b*x-a*y+a*y^2-b^2", "x, y"} {
		assert.Error(t, p.VerifyBasisIn(m, algebra.Lex(2), polys(t, p, text)), text)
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
	forRandom(t, []string{plain, gaussian, gf8, gf9, cross, wide}, norms, func(t *testing.T, m *work.Meter, p rings.Problem) {
		primes := decompose(m, p, false).Components
		for i, c := range primes {
			primes[i].Absolute = new(p.Absolute(m, c.Prime))
			if c.Dimension == 0 {
				require.EqualValues(t, c.Degree.Int64(), primes[i].Absolute.Count)
			} else if primes[i].Absolute.Count > 1 {
				split++
			}
		}
		require.NoError(t, p.VerifyAbsolute(m, primes))
	})
	assert.Positive(t, split)
}

// The points are planted: x is a Gaussian rational, often at a half of the last digit, and y is x^2.
func TestPlantedPointsAreRoundedCorrectly(t *testing.T) {
	const digits = 2
	m := work.Background()
	written := func(parts ...*big.Rat) (text string) {
		for _, x := range parts {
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
			factor, parts := fmt.Sprintf("(x-(%s))", re), []*big.Rat{im}
			if im.Sign() != 0 {
				factor, parts = fmt.Sprintf("(%s^2+(%s)^2)", factor, im), append(parts, new(big.Rat).Neg(im))
			}
			factors = append(factors, fmt.Sprint(factor, "^", power))
			for _, im := range parts {
				mixed := new(big.Rat).Mul(re, im)
				want = append(want, fmt.Sprint(im.Sign() == 0, power, written(re, im, square, mixed.Add(mixed, mixed))))
			}
		}
		p := problem(t, plain, "y-x^2, "+strings.Join(factors, "*"))
		found := p.Points(m, digits, false)
		var got []string
		for _, point := range found.Points {
			x, y := point.Coordinates[0], point.Coordinates[1]
			got = append(got, fmt.Sprint(point.Real, point.Multiplicity, " "+strings.Join(append(x[:], y[:]...), " ")))
		}
		require.ElementsMatch(t, want, got, "%v", p.Generators)
		require.NoError(t, p.VerifyPoints(m, found))
	}
}

func TestHardRootsAreToldApart(t *testing.T) {
	for poly, onAxis := range map[string]int{
		"x^20-2*(100*x-1)^2": 4, "x^20+2*(100*x-1)^2": 0, // Mignotte's close pair, on the axis and off it
		"10^400*x^2-2": 2, "x^3-10^500*x+1": 3, "x^64-x-1": 2, "10^90*(x-1)^5-2": 1,
		"((((x^2-2)^2-2)^2-2)^2-2)^2-3": 32, // Chebyshev's, with much cancellation
	} {
		p, m := problem(t, plain, "y, "+poly), work.Background()
		found := p.Points(m, 60, true)
		assert.Len(t, found.Points, onAxis, poly)
		assert.NoError(t, p.VerifyPoints(m, found), poly)
	}
}
