package lanes

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

var mixed = Vector{2, 3, 5, 32003, 65537, 1073741827, 2147483629, 2147483647}

// below favours the ends of [0, n), where a bound would break.
func below(rng *rand.Rand, n uint64) uint64 {
	return []uint64{0, n - 1, rng.Uint64N(n), rng.Uint64N(n)}[rng.IntN(4)]
}

func randomVector(rng *rand.Rand, primes Vector) (v Vector) {
	for l, p := range primes {
		v[l] = uint32(below(rng, uint64(p)))
	}
	return v
}

func randomCells(rng *rand.Rand, primes Vector, n int) []Cell {
	acc := make([]Cell, n)
	for i := range acc {
		kind := rng.IntN(4)
		for l, p := range primes {
			acc[i][l] = []uint64{0, uint64(p) * below(rng, 1<<32), below(rng, uint64(p)<<32)}[min(kind, 2)]
		}
	}
	return acc
}

func residues(t *testing.T, acc []Cell, primes Vector) []Vector {
	out := make([]Vector, len(acc))
	for i, c := range acc {
		for l, p := range primes {
			if c[l]>>32 >= uint64(p) {
				t.Fatalf("%d is beyond the bound for %d", c[l], p)
			}
			out[i][l] = uint32(c[l] % uint64(p))
		}
	}
	return out
}

func TestTake(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	q := NewModuli(mixed)
	for _, take := range []func([]Cell, *Vector) int{q.Take, q.takePortable} {
		acc := randomCells(rng, mixed, 20000)
		want, got := residues(t, acc, mixed), make([]Vector, len(acc))
		var v Vector
		for c := take(acc, &v); c < len(acc); c += take(acc[c:], &v) {
			require.NotZero(t, v)
			got[c] = v
		}
		require.Equal(t, want, got)
		require.Equal(t, make([]Cell, len(acc)), acc)
	}
}

func TestDrain(t *testing.T) {
	rng, q := rand.New(rand.NewPCG(4, 4)), NewModuli(mixed)
	for _, drain := range []func([]Cell, []Vector){q.Drain, q.drainPortable} {
		acc := randomCells(rng, mixed, 5000)
		want, got := residues(t, acc, mixed), make([]Vector, len(acc))
		drain(acc, got)
		require.Equal(t, want, got)
		require.Equal(t, make([]Cell, len(acc)), acc)
	}
}

func TestAddDigits(t *testing.T) {
	rng, q := rand.New(rand.NewPCG(5, 5)), NewModuli(mixed)
	for round := range 200 {
		acc := randomCells(rng, mixed, 1)
		want, twin := residues(t, acc, mixed), slices.Clone(acc)
		digits, powers := make([]uint32, 4*round), make([]Cell, 4*round)
		for i := range digits {
			power := randomVector(rng, mixed)
			if digits[i] = uint32(below(rng, 1<<DigitBits)); round%2 == 0 {
				digits[i], power[Width-1] = 1<<DigitBits-1, mixed[Width-1]-1
			}
			powers[i].Set(&power)
			for l, p := range mixed {
				want[0][l] = uint32((uint64(want[0][l]) + uint64(digits[i])*uint64(power[l])) % uint64(p))
			}
			q.addDigitsPortable(&twin[0], digits[i:i+1], powers[i:])
		}
		q.AddDigits(&acc[0], digits, powers)
		require.Equal(t, want, residues(t, acc, mixed))
		require.Equal(t, want, residues(t, twin, mixed))
	}
}

func TestSubtraction(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for round := range 900 {
		primes, shared := mixed, round%9 < Width
		if shared {
			primes = Repeat(mixed[round%9])
		}
		q, acc, factor := NewModuli(primes), randomCells(rng, primes, 20), randomVector(rng, primes)
		want, twin := residues(t, acc, primes), slices.Clone(acc)
		var cols []int32
		var scalars []uint32
		var vectors []Vector
		for _, c := range rng.Perm(len(acc))[:rng.IntN(len(acc))] {
			v := randomVector(rng, primes)
			if shared {
				v = Repeat(v[0])
			}
			cols, scalars, vectors = append(cols, int32(c)), append(scalars, v[0]), append(vectors, v)
			for l, p := range primes {
				want[c][l] = uint32((uint64(want[c][l]) + uint64(p-factor[l])*uint64(v[l])) % uint64(p))
			}
		}
		if shared {
			q.SubRow(acc, cols, scalars, &factor)
			q.subRowPortable(twin, cols, scalars, &factor)
		} else {
			q.SubRows(acc, cols, vectors, &factor)
			q.subRowsPortable(twin, cols, vectors, &factor)
		}
		require.Equal(t, want, residues(t, acc, primes))
		require.Equal(t, want, residues(t, twin, primes))
	}
}

func TestInverse(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for _, p := range mixed {
		require.Zero(t, Inverse(0, p))
		for range 100 {
			a := 1 + below(rng, uint64(p-1))
			require.EqualValues(t, 1, a*uint64(Inverse(uint32(a), p))%uint64(p))
		}
	}
}
