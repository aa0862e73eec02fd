package algebra

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// forEachField covers Q, and prime fields on both sides of 2^63.
func forEachField(t *testing.T, test func(t *testing.T, k Field, rng *rand.Rand)) {
	for i, characteristic := range []string{"0", "2", "3", "32003", "9223372036854775783", "9223372036854775837", "1267650600228229401496703205653"} {
		p, _ := new(big.Int).SetString(characteristic, 10)
		k, err := NewField(p)
		require.NoError(t, err)
		t.Run(k.String(), func(t *testing.T) { test(t, k, rand.New(rand.NewPCG(1, uint64(i)))) })
	}
}

// edgeIntegers lie around the places where a sum or a product leaves a word.
func edgeIntegers() []*big.Int {
	var list []*big.Int
	for _, centre := range []*big.Int{
		new(big.Int), big.NewInt(1 << 32), big.NewInt(3037000500), big.NewInt(1 << 62),
		new(big.Int).Lsh(bigOne, 63), new(big.Int).Lsh(bigOne, 64),
	} {
		for offset := int64(-1); offset <= 1; offset++ {
			n := new(big.Int).Add(centre, big.NewInt(offset))
			list = append(list, n, new(big.Int).Neg(n))
		}
	}
	return list
}

// modelOf computes the image of x in k with math/big alone.
func modelOf(k Field, x *big.Rat) (*big.Rat, bool) {
	if k.IsRationals() {
		return x, true
	}
	inverse := new(big.Int).ModInverse(x.Denom(), k.Characteristic())
	if inverse == nil {
		return nil, false
	}
	return new(big.Rat).SetInt(inverse.Mod(inverse.Mul(inverse, x.Num()), k.Characteristic())), true
}

func requireModel(t *testing.T, k Field, x *big.Rat, c Coef) {
	want, _ := modelOf(k, x)
	_, small := c.Int64()
	if want.RatString() != c.String() || small != (want.IsInt() && want.Num().BitLen() < 64) {
		require.Failf(t, "wrong value or representation", "want %s, got %s (small: %t)", want.RatString(), c, small)
	}
}

func TestFieldArithmeticAgreesWithMathBig(t *testing.T) {
	forEachField(t, func(t *testing.T, k Field, rng *rand.Rand) {
		edges := edgeIntegers()
		var models []*big.Rat
		var coefs []Coef
		for _, n := range edges {
			for _, d := range []*big.Int{bigOne, edges[6+rng.IntN(len(edges)-6)], big.NewInt(-6)} {
				x, defined := modelOf(k, new(big.Rat).SetFrac(n, d))
				c, ok := k.Image(Rationals.Div(BigInteger(n), BigInteger(d)))
				require.Equal(t, defined, ok)
				if ok {
					requireModel(t, k, x, c)
					models, coefs = append(models, x), append(coefs, c)
				}
			}
		}
		for i, a := range coefs {
			x := models[i]
			requireModel(t, k, new(big.Rat).Neg(x), k.Neg(a))
			requireModel(t, k, new(big.Rat).Mul(x, new(big.Rat).Mul(x, x)), k.Pow(a, 3))
			require.Equal(t, x.Sign(), a.Sign())
			require.Equal(t, max(x.Num().BitLen(), x.Denom().BitLen()*x.Sign()*x.Sign()), a.Bits())
			for j, b := range coefs {
				y := models[j]
				requireModel(t, k, new(big.Rat).Add(x, y), k.Add(a, b))
				requireModel(t, k, new(big.Rat).Sub(x, y), k.Sub(a, b))
				requireModel(t, k, new(big.Rat).Mul(x, y), k.Mul(a, b))
				require.Equal(t, x.Cmp(y), a.Compare(b))
				if !b.IsZero() {
					requireModel(t, k, new(big.Rat).Quo(x, y), k.Div(a, b))
				}
			}
		}
		requireModel(t, k, big.NewRat(math.MinInt64, 1), k.Int(math.MinInt64))
		assert.Panics(t, func() { k.Div(One, Coef{}) })
	})
}

func TestIntegerDivisors(t *testing.T) {
	for _, a := range edgeIntegers() {
		for _, b := range edgeIntegers() {
			requireModel(t, Rationals, new(big.Rat).SetInt(new(big.Int).GCD(nil, nil, a, b)), GCD(BigInteger(a), BigInteger(b)))
			if b.Sign() != 0 {
				requireModel(t, Rationals, new(big.Rat).SetInt(a), QuoExact(BigInteger(new(big.Int).Mul(a, b)), BigInteger(b)))
			}
		}
	}
}

func TestBalancedIsTheSmallestRepresentative(t *testing.T) {
	forEachField(t, func(t *testing.T, k Field, _ *rand.Rand) {
		for _, n := range edgeIntegers() {
			balanced := k.Balanced(k.BigInt(n))
			require.True(t, k.BigInt(balanced.Num()).Equal(k.BigInt(n)))
			require.LessOrEqual(t, balanced.Num().CmpAbs(n), 0)
		}
		assert.True(t, k.Balanced(One).IsOne())
	})
}

func TestNewFieldRefusesNonPrimes(t *testing.T) {
	for _, n := range []int64{-7, 1, 4, 561} {
		_, err := NewField(big.NewInt(n))
		assert.Error(t, err, n)
	}
}
