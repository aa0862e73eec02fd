package lift

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

func TestPrimesAgreeWithMathBig(t *testing.T) {
	// The last four starts are strong pseudoprimes: to 2; to 2, 3, 5 and 7; to 2, 7 and 61; and to the first nine primes.
	for _, start := range []uint64{0, 1300, 1<<32 - 500, 1 << 62, 2047, 3215031751, 4759123141, 3825123056546413051} {
		var previous uint64
		for n := start; n < start+1000; n++ {
			prime := new(big.Int).SetUint64(n).ProbablyPrime(0)
			require.Equal(t, prime, IsPrime(n), n)
			if prime && previous > 0 {
				require.EqualValues(t, n, NextPrime(previous))
			}
			if prime {
				previous = n
			}
		}
	}
}

func TestFractionsComeBackFromEnoughImages(t *testing.T) {
	m, random, q := work.Background(), rand.New(rand.NewPCG(1, 1)), algebra.Rationals
	for round := range 100 {
		words := 1 + random.IntN(6)
		number := func() algebra.Coef { return q.Pow(algebra.Integer(random.Int64N(1<<61)-1<<60), 1+random.IntN(words)) }
		want, common := make([]algebra.Coef, 1+random.IntN(5)), number()
		for i := range want {
			want[i] = q.Div(number(), common)
		}
		var residues Residues
		for i := 0; residues.Len() == 0 || residues.Bits() < 120*words+100; i++ {
			k, image := LargePrimes.Field(i), make([]algebra.Coef, len(want))
			if den, _ := k.Image(common); den.IsZero() {
				continue
			}
			for j, c := range want {
				image[j], _ = k.Image(c)
			}
			residues.Add(m, image, k)
		}
		got := residues.Reconstruct(m, 40, round%2 == 0)
		require.True(t, slices.EqualFunc(want, got, algebra.Coef.Equal), "%v for %v", got, want)
	}
}

// A residue that is a multiple of all but one of the primes looks like 0/p.
func TestFractionsHaveTheirResidues(t *testing.T) {
	m, random := work.Background(), rand.New(rand.NewPCG(2, 2))
	for round := range 200 {
		want := []algebra.Coef{algebra.One}
		for range 3 {
			c := algebra.Integer(1 + random.Int64N(1<<20))
			for range random.IntN(3) {
				c = algebra.Rationals.Mul(c, algebra.BigInteger(SmallPrimes.Field(random.IntN(3)).Characteristic()))
			}
			want = append(want, c)
		}
		var residues Residues
		var guess []algebra.Coef
		for count := 0; count < 100 && !slices.EqualFunc(guess, want, algebra.Coef.Equal); count++ {
			k := SmallPrimes.Field(count)
			image := make([]algebra.Coef, len(want))
			for i, c := range want {
				image[i] = k.BigInt(c.Num())
			}
			residues.Add(m, image, k)
			guess = residues.Fractions(m)
			for i, c := range guess {
				for j := range count + 1 {
					image, ok := SmallPrimes.Field(j).Image(algebra.Rationals.Sub(c, want[i]))
					require.True(t, ok && image.IsZero(), "round %d: %s for %s", round, c, want[i])
				}
			}
		}
		require.Equal(t, want, guess)
	}
}
