package linear

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
)

// The companion matrix of a polynomial gives it back, whatever else the space holds.
func TestCompanionMatrices(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 60 {
		k, n := algebra.WordField([]uint64{0, 2, 1<<61 - 1}[round%3]), 1+random.IntN(12)
		op, last := Operator{Field: k, Images: make([][]Entry, n+2)}, []Entry(nil)
		want := make([]algebra.Coef, n+1)
		want[n] = algebra.One
		for i := range n {
			want[i] = k.Pow(k.Int(random.Int64()), 1+random.IntN(4))
			if k.IsRationals() {
				want[i] = k.Div(want[i], algebra.BigInteger(lift.LargePrimes.Field(random.IntN(3)).Characteristic()))
			}
			last = append(last, Entry{i, k.Neg(want[i])})
			if i+1 < n {
				op.Images[i] = []Entry{{i + 1, algebra.One}}
			}
		}
		op.SetImage(n-1, last)
		require.Equal(t, want, op.Orbit(work.Background()).Minimal)
	}
}

// Modulo the first prime the vector is killed at once.
func TestUnluckyPrimeLowersTheDegree(t *testing.T) {
	p := algebra.BigInteger(lift.LargePrimes.Field(0).Characteristic())
	op := Operator{algebra.Rationals, [][]Entry{{{1, p}}, {{0, algebra.One}}}, []algebra.Coef{algebra.One, algebra.One}}
	require.Equal(t, []algebra.Coef{algebra.Rationals.Neg(p), {}, algebra.One}, op.Orbit(work.Background()).Minimal)
}

// Rows that start in different columns are independent, and their combinations add nothing.
func TestEchelonGrowsByIndependentRowsOnly(t *testing.T) {
	m, random := work.Background(), rand.New(rand.NewPCG(3, 3))
	for round := range 60 {
		k, n := algebra.WordField([]uint64{0, 2, 32003}[round%3]), 1+random.IntN(8)
		e := Echelon{Field: k, Rows: make([][]algebra.Coef, n), Cost: func(entries int) int { return entries }}
		var rows [][]algebra.Coef
		for _, start := range random.Perm(n) {
			row, combination := make([]algebra.Coef, n), make([]algebra.Coef, n)
			row[start] = k.Int(-3)
			for i := start + 1; i < n; i++ {
				row[i] = k.Int(random.Int64N(9))
			}
			for _, earlier := range rows {
				k.AddScaled(combination, k.Int(random.Int64N(9)), earlier)
			}
			require.False(t, e.Insert(m, slices.Clone(combination)))
			k.AddScaled(combination, algebra.One, row)
			require.True(t, e.Insert(m, combination))
			rows = append(rows, row)
		}
	}
}
