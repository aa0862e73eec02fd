package minprimes

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

func TestLatticesAgreeWithLaplagne(t *testing.T) {
	split := 0
	for seed := range uint64(240) {
		source, m := algebratest.New(seed, []uint64{0, 2, 3, 7}[seed%4], 4), work.Background()
		r := source.Ring
		var gens []algebra.Poly
		for range 2 {
			u, v := source.Monomial(1+source.IntN(2)), source.Monomial(source.IntN(3))
			power := 1 + source.IntN(3)
			gens = append(gens, u.Pow(power).Sub(v.Pow(power).Scale(r.Field.Pow(source.Coef(), source.IntN(3)))))
		}
		a := ideal.New(m, r, gens...).SaturateVars(m, r.Set().Complement())
		if a.IsUnit() || a.IsZero() {
			continue
		}
		got, ok := latticePrimes(m, a, a.Basis())
		require.True(t, ok)
		require.True(t, slices.EqualFunc(Minimal(m, newBrancher(m, 0).laplagne(a)), Minimal(m, got), (*ideal.Ideal).Equal), algebratest.Text(gens))
		split += min(len(got)-1, 1)
	}
	require.Greater(t, split, 30)
}

// The degree is two million, far beyond linear algebra.
func TestLatticeOfHighDegree(t *testing.T) {
	m, r := work.Background(), algebra.NewRing(algebra.Rationals, "x", "y", "z")
	a := ideal.New(m, r, r.VarPower(0, 2026).Sub(r.VarPower(1, 2018)), r.VarPower(1, 1019).Sub(r.VarPower(2, 1013)))
	primes, ok := latticePrimes(m, a.SaturateVars(m, r.Set().Complement()), a.Basis())
	require.True(t, ok)
	total := algebra.Coef{}
	for _, prime := range primes {
		require.True(t, prime.Includes(m, a))
		total = r.Field.Add(total, prime.Degree(m, 1))
	}
	require.Equal(t, a.Degree(m, 1), total)
}
