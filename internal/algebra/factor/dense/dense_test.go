package dense

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
)

func over(k finite.Field[uint64]) Ring[uint64] {
	return Ring[uint64]{K: k, Meter: work.Background(), Rand: rand.New(rand.NewPCG(1, 1))}
}

func randomMonic(r Ring[uint64], degree int) []uint64 {
	f := make([]uint64, degree, degree+1)
	for i := range f {
		f[i] = r.K.Random(r.Rand)
	}
	return append(f, r.K.One())
}

func TestDivisionUndoesMultiplication(t *testing.T) {
	for _, k := range []finite.Field[uint64]{finite.Word(2), finite.Word(1<<61 - 1), finite.Extension(3, 20)} {
		r := over(k)
		for range 100 {
			g := r.Scale(randomMonic(r, 2+r.Rand.IntN(8)), finite.RandomUnits(k, r.Rand, 1)[0])
			q, rest := randomMonic(r, r.Rand.IntN(8)), randomMonic(r, r.Rand.IntN(len(g)-1))
			f := r.AddScaled(r.Mul(q, g), rest, k.One())
			require.Equal(t, q, r.Quo(f, g))
			require.Equal(t, rest, r.Rem(f, g))

			common := r.GCD(f, g)
			require.Equal(t, r.Mul(common, q), r.GCD(r.Mul(f, q), r.Mul(g, q)))
			inverse, coprime := r.InvMod(f, g)
			require.Equal(t, len(common) == 1, coprime)
			if coprime {
				require.Equal(t, []uint64{k.One()}, r.mulMod(f, inverse, g))
			}
		}
	}
}

// irreducibles lists the monic ones over F_p up to a degree, by trial division.
func irreducibles(p uint64, degree int) (found [][]uint64) {
	r := over(finite.Word(p))
	for n := p; ; n++ {
		var f []uint64
		for rest := n; rest > 0; rest /= p {
			f = append(f, rest%p)
		}
		if len(f) > degree+1 {
			return found
		}
		if f[len(f)-1] == 1 && !slices.ContainsFunc(found, func(g []uint64) bool { return len(r.Rem(f, g)) == 0 }) {
			found = append(found, f)
		}
	}
}

func TestIrreducibleFactorsComeBack(t *testing.T) {
	for p, degree := range map[uint64]int{2: 8, 3: 5, 7: 3} {
		r, all := over(finite.Word(p)), irreducibles(p, degree)
		for range 60 {
			var factors [][]uint64
			var degrees []int
			f := []uint64{p - 1}
			for _, i := range r.Rand.Perm(len(all))[:1+r.Rand.IntN(7)] {
				factors, degrees, f = append(factors, all[i]), append(degrees, len(all[i])-1), r.Mul(f, all[i])
			}
			require.True(t, r.IsSquareFree(f))
			require.False(t, r.IsSquareFree(r.Mul(f, factors[0])))
			splitting := r.DistinctDegrees(f)
			require.Equal(t, slices.Sorted(slices.Values(degrees)), splitting.Degrees())
			require.ElementsMatch(t, factors, splitting.Factors())
		}
	}
}

// eisenstein returns a polynomial that is monic in x, and irreducible by Eisenstein's criterion at y.
func eisenstein(r Ring[uint64], degree int) Bivariate[uint64] {
	var f Bivariate[uint64]
	for range degree {
		f = append(f, append([]uint64{0}, finite.RandomUnits(r.K, r.Rand, 1+r.Rand.IntN(3))...))
	}
	return append(f, []uint64{r.K.One()})
}

func product(r Ring[uint64], f, g Bivariate[uint64]) Bivariate[uint64] {
	h := make(Bivariate[uint64], len(f)+len(g)-1)
	for i := range f {
		for j := range g {
			h[i+j] = r.AddScaled(h[i+j], r.Mul(f[i], g[j]), r.K.One())
		}
	}
	return h
}

func monicInX(r Ring[uint64], f Bivariate[uint64]) Bivariate[uint64] {
	return f.mapRows(func(row []uint64) []uint64 { return r.Quo(row, f.lead()) })
}

func TestFactorsAndDivisorsInThePlaneComeBack(t *testing.T) {
	for _, k := range []finite.Field[uint64]{finite.Word(1<<31 - 1), finite.Extension(2, 30)} {
		r := over(k)
		for range 30 {
			u, v, w := eisenstein(r, 1+r.Rand.IntN(4)), eisenstein(r, 1+r.Rand.IntN(4)), eisenstein(r, 2)
			f, a := product(r, u, v), k.Random(r.Rand)
			factors, ok := r.Lift(f, a, r.Recombine(f, a, r.DistinctDegrees(r.At(f, a)).Factors()))
			require.True(t, ok)
			require.Len(t, factors, 2)
			require.ElementsMatch(t, []Bivariate[uint64]{u, v}, []Bivariate[uint64]{monicInX(r, factors[0]), monicInX(r, factors[1])})

			gcd, ok := r.GuessGCD(f, product(r, u, w), len(u)-1)
			require.True(t, ok)
			require.Equal(t, u, monicInX(r, gcd))
			cofactor, ok := r.GuessCofactor(f, product(r, u, w), len(v)-1)
			require.True(t, ok)
			require.Equal(t, v, monicInX(r, cofactor))
		}
	}
}
