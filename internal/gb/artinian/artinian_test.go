package artinian

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// jacobian returns the derivatives of a sum of powers of the variables and of three further terms.
func jacobian(random *rand.Rand, r *algebra.Ring) (gens []algebra.Poly) {
	f := r.Zero()
	for v := range r.N() {
		f = f.Add(r.VarPower(v, []int{4, 5, 7}[random.IntN(3)]))
		f = f.Add(r.Term(r.Field.Int(1+random.Int64N(2)), algebra.Exponents{1 + random.Int32N(3), 1 + random.Int32N(3), random.Int32N(3)}).Mul(r.Var(v)))
	}
	for v := range r.N() {
		gens = append(gens, f.Derivative(v))
	}
	return ideal.Present(r, gens...).Gens
}

// Over F_3 many monomials are guessed wrongly.
func TestContractionsAreSumsWithHighPowers(t *testing.T) {
	random, m := rand.New(rand.NewPCG(1, 2)), work.Background()
	for i := range 45 {
		r := algebra.NewRing(algebra.WordField([]uint64{0, 3, 32003}[i%3]), "x", "y", "z")
		gens := jacobian(random, r)
		a, ok := New(m, r, gens)
		if !ok && rare.On && r.Field.IsRationals() {
			// The image is then modulo 2, where the length may well be infinite.
			continue
		}
		require.True(t, ok, gens)
		for v := range r.N() {
			gens = append(gens, r.VarPower(v, a.exact().bound+1))
		}
		got := a.Contraction()
		require.True(t, got.Equal(ideal.New(m, r, gens...)), gens)
		require.True(t, got.Contains(m, a.StandardBasis()...), gens)
		if r.Field.IsRationals() {
			basis, exact := slices.Clone(got.Basis()), a.exact()
			require.True(t, exact.hasBasis(basis), gens)
			require.False(t, a.exact().hasBasis(basis[1:]), gens)
			basis[len(basis)-1] = basis[len(basis)-1].Add(r.Var(0))
			require.False(t, exact.hasBasis(basis), gens)
		}
	}
}

func TestInfiniteLengthIsDeclined(t *testing.T) {
	r := algebra.NewRing(algebra.Rationals, "x", "y")
	curve := r.Var(0).Sub(r.VarPower(1, 2))
	_, ok := New(work.Background(), r, ideal.Present(r, curve.Mul(r.Var(0)), curve.Mul(r.Var(1))).Gens)
	require.False(t, ok)
}
