package question_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/parts"
	"primdec/internal/decomp/question/powers"
	"primdec/internal/decomp/question/property"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
)

// answered returns the decomposition, once it and the primes alone have been verified.
func answered(t *testing.T, m *work.Meter, p rings.Problem) decomp.Result {
	t.Helper()
	result := p.Assemble(m, run.Inline(m, p.Decompose(), true), true)
	for _, claim := range []rings.Claim{
		{Result: result},
		{Result: decomp.Partial(result.Components[len(result.Components)/2:], true)},
		{Result: ringstest.Decompose(m, p, false)},
		{Result: p.Assemble(m, run.Inline(m, p.MinimalPrimes(), false), false), MinimalOnly: true},
	} {
		require.NoError(t, p.Verify(m, claim))
	}
	if n := len(result.Components); n > 0 {
		require.Error(t, p.Verify(m, rings.Claim{Result: decomp.Result{Components: result.Components[:n-1], HasPrimary: true, Complete: true}}))
	}
	return result
}

// uniqueParts returns what all decompositions share: the primes and the isolated components.
func uniqueParts(r decomp.Result) (pieces []string) {
	for _, c := range r.Components {
		if c.Level > 1 {
			c.Primary = nil
		}
		pieces = append(pieces, fmt.Sprint(c.Level, c.Prime, c.Primary, c.Multiplicity))
	}
	return pieces
}

// The quotient is a direct sum of cyclic modules, in a disguised basis. Its primes
// are theirs, and its lengths are the sums of theirs.
func TestPlantedModulesAreRecovered(t *testing.T) {
	summands := func(random *rand.Rand, coefficients []string) string {
		pick := func(list ...string) string { return list[random.IntN(len(list))] }
		factor := func() string { return pick("x", "y", "(x+y)", "(x-("+pick(coefficients...)+"))", "(x^2+y)") }
		gens := make([]string, 6)
		for i := range gens {
			gens[i] = pick(factor()+"*"+factor(), factor()+"^2*"+pick(coefficients...), factor(), "0")
		}
		return strings.Join(gens, ", ")
	}
	forRandom(t, allRings, summands, func(t *testing.T, m *work.Meter, ideals rings.Problem) {
		r, p := ideals.Domain.Ring, rings.Problem{Domain: ideals.Domain}
		p.Domain.Rank = 3
		lengths := map[string]*big.Int{}
		for position := range 3 {
			gens := ideals.Generators[2*position:][:2]
			for _, f := range gens {
				v := []algebra.Poly{r.Zero(), r.Zero(), r.Zero()}
				v[position] = f
				v[0] = v[0].Add(v[1].Mul(r.Var(0))).Sub(v[2])
				v[2] = v[2].Add(v[0].Mul(r.Var(1)))
				p.Generators = append(p.Generators, v...)
			}
			for _, c := range ringstest.Decompose(m, rings.Problem{Domain: ideals.Domain, Generators: gens}, true).Components {
				prime := fmt.Sprint(c.Prime)
				if before := lengths[prime]; before != nil && c.Level == 1 {
					c.Multiplicity.Add(c.Multiplicity, before)
				}
				lengths[prime] = c.Multiplicity
			}
		}
		found := answered(t, m, p).Components
		require.Len(t, found, len(lengths))
		for _, c := range found {
			require.Contains(t, lengths, fmt.Sprint(c.Prime))
			if c.Level == 1 {
				require.Equal(t, lengths[fmt.Sprint(c.Prime)].String(), c.Multiplicity.String())
			}
		}
	})
}

// The planted ideal is homogeneous but for an automorphism that fixes the origin.
// It is multiplied by one that is the whole local ring.
func TestPlantedLocalIdealsAreRecovered(t *testing.T) {
	cone := func(random *rand.Rand, coefficients []string) string {
		form := func() string {
			return []string{"x", "(y+x^2)", "(x+(" + coefficients[random.IntN(len(coefficients))] + ")*(y+x^2))"}[random.IntN(3)]
		}
		return fmt.Sprintf("%s^%d*%s, %s*%s, x*y-1+%s, (y-1)^2", form(), 1+random.IntN(2), form(), form(), form(), form())
	}
	forRandom(t, slices.DeleteFunc(slices.Clone(fields), func(head string) bool { return head == ringstest.Cross }), cone, func(t *testing.T, m *work.Meter, all rings.Problem) {
		planted, p := rings.Problem{Domain: all.Domain, Generators: all.Generators[:2]}, rings.Problem{Domain: all.Domain}
		p.Domain.Local = true
		for _, f := range all.Generators[2:] {
			p.Generators = append(p.Generators, algebra.Map(planted.Generators, f.Mul)...)
		}
		require.Equal(t, uniqueParts(ringstest.Decompose(m, planted, true)), uniqueParts(answered(t, m, p)))

		require.Equal(t, fmt.Sprint(planted.Radical(m)), fmt.Sprint(p.Radical(m)))
		require.NoError(t, p.VerifyRadical(m, p.Radical(m)))
		require.Equal(t, fmt.Sprint(powers.Symbolic(m, planted, 2)), fmt.Sprint(powers.Symbolic(m, p, 2)))
		require.NoError(t, powers.Verify(m, p, 2, powers.Symbolic(m, planted, 2)))
		require.NoError(t, parts.Verify(m, planted, false, parts.Find(m, p, false)))
		require.NoError(t, parts.Verify(m, p, false, parts.Find(m, planted, false)))
		for _, asked := range properties {
			require.NoError(t, property.Verify(m, planted, asked, property.Decide(m, p, asked)))
			require.NoError(t, property.Verify(m, p, asked, property.Decide(m, planted, asked)))
		}
	})
}

func TestLocalQuotientRing(t *testing.T) {
	m := work.Background()
	p := ringstest.Problem(t, "ring S = 0, (x,y), ds; qring R = std(x*y*(x-1));", "y^2*(y+1)")
	require.Equal(t, []string{"1 [y] [y] 1", "2 [y x] [] <nil>"}, uniqueParts(answered(t, m, p)))
	require.Empty(t, answered(t, m, ringstest.Problem(t, "ring S = 0, (x,y), ds; qring R = std(x-1);", "y")).Components)
}

// Modulo each prime power of n, the ideal is that of multiple points on a parabola.
func TestPlantedIdealsModuloNAreRecovered(t *testing.T) {
	m := work.Background()
	for seed := range uint64(3 * *questionCases) {
		random := rand.New(rand.NewPCG(seed, 11))
		exponents, n := map[int]int{}, 1
		for _, prime := range []int{2, 3, 7} {
			exponents[prime] = 1 + random.IntN(2)
			n *= pow(prime, exponents[prime])
		}
		gens, want := "y-x^2", []string(nil)
		for _, prime := range []int{2, 3, 7} {
			power := pow(prime, exponents[prime])
			gens += fmt.Sprint(", ", n/power)
			for _, a := range random.Perm(prime)[:random.IntN(3)] {
				k := 1 + random.IntN(3)
				gens += fmt.Sprintf("*(x-%d)^%d", a, k)
				basis := func(modulus, k int) []algebra.Poly {
					return ringstest.Problem(t, ringstest.Whole, fmt.Sprintf("%d, y-x^2, (x-%d)^%d", modulus, a, k)).Basis(m)
				}
				want = append(want, fmt.Sprint(1, basis(prime, 1), basis(power, k), k*exponents[prime]))
			}
		}
		p := ringstest.Problem(t, fmt.Sprintf("ring R = (integer, %d), (x,y), dp;", n), gens)
		require.EqualValues(t, n, p.Domain.Modulus().Int64())
		require.ElementsMatch(t, want, uniqueParts(answered(t, m, p)), gens)
	}
}

func pow(base, exponent int) int {
	return int(new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil).Int64())
}
