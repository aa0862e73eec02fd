package finite

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
)

func checkField[E comparable](t *testing.T, k Field[E], prime algebra.Field) {
	rng := rand.New(rand.NewPCG(1, 2))
	for n := range 30 {
		u, v := RandomUnits(k, rng, n+3), RandomUnits(k, rng, n+3)
		a, b, c := u[0], u[1], u[2]
		require.Equal(t, k.Add(k.Mul(a, c), k.Mul(b, c)), k.Mul(c, k.Add(a, b)))
		require.Equal(t, k.Mul(k.Mul(a, b), c), k.Mul(a, k.Mul(b, c)))
		require.Equal(t, a, k.Sub(k.Add(a, b), b))
		require.Equal(t, k.One(), k.Mul(a, k.Inv(a)))
		if q := k.Order(); q.IsUint64() {
			require.Equal(t, a, Pow(k, a, q.Uint64()))
		}

		var sum E
		scaled := make([]E, len(u))
		for i, x := range u {
			sum, scaled[i] = k.Add(sum, k.Mul(x, v[len(v)-1-i])), k.Add(v[i], k.Mul(x, c))
		}
		require.Equal(t, sum, k.Convolve(u, v))
		k.AddScaled(v, u, c)
		require.Equal(t, scaled, v)

		x, y := algebra.Integer(-rng.Int64()), algebra.BigInteger(new(big.Int).Lsh(big.NewInt(-rng.Int64()), 70))
		want, _ := prime.Image(algebra.Rationals.Add(x, y))
		got, ok := k.Residue(k.Add(k.Embed(x), k.Embed(y)))
		require.True(t, ok)
		require.Equal(t, want.String(), got.String())
		if p := prime.Word(); p != 0 {
			_, ok = k.Residue(a)
			require.Equal(t, Pow(k, a, p) == a, ok)
		}
	}
}

func TestFieldAxioms(t *testing.T) {
	for _, p := range []uint64{2, 3, 7, 41, 251, 257, 32003, 65537, 4294967291, 9223372036854775783} {
		checkField(t, Word(p), algebra.WordField(p))
		for _, size := range []int{8, 16, 32} {
			k := Extension(p, size)
			require.Greater(t, k.Order().BitLen(), size)
			checkField(t, k, algebra.WordField(p))
		}
	}
	p, _ := new(big.Int).SetString("1267650600228229401496703205653", 10)
	prime, err := algebra.NewField(p)
	require.NoError(t, err)
	checkField(t, Wide(p), prime)
}
