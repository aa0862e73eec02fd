package modular

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// randomWords favours full words, which make carries run far.
func randomWords(rng *rand.Rand, n int) []big.Word {
	words := make([]big.Word, n)
	for i := range words {
		words[i] = []big.Word{0, ^big.Word(0), ^big.Word(0), big.Word(rng.Uint())}[rng.IntN(4)]
	}
	return words
}

func integer(words []big.Word) *big.Int { return new(big.Int).SetBits(slices.Clone(words)) }

func TestAddProduct(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 20000 {
		x, y := randomWords(rng, 1+rng.IntN(13)), randomWords(rng, 1+rng.IntN(6))
		z := append(randomWords(rng, len(x)+len(y)+rng.IntN(4)), 0)
		want := new(big.Int).Mul(integer(x), integer(y))
		want.Add(want, integer(z))
		twin := slices.Clone(z)
		addProduct(z, x, y)
		addProductPortable(twin, x, y)
		require.Zero(t, want.Cmp(integer(z)))
		require.Zero(t, want.Cmp(integer(twin)))
	}
}

func TestSum(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	signed := func() *big.Int {
		x := integer(randomWords(rng, rng.IntN(7)))
		return x.Mul(x, big.NewInt(1-2*rng.Int64N(2)))
	}
	var s sum
	for range 2000 {
		var want, got big.Int
		for range rng.IntN(12) {
			a, b := signed(), signed()
			s.add(a, b)
			want.Add(&want, a.Mul(a, b))
		}
		s.take(&got)
		require.Zero(t, want.Cmp(&got))
		require.True(t, s.isEmpty())
	}
}
