package graded_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/graded"
	"primdec/internal/gb/ideal"
)

// The elements of 0 : f must give the quotient I : f. Taken within that module by its own
// relations, the elements that g annihilates as well must give I : (f, g).
func TestAnnihilatedModulesGiveQuotients(t *testing.T) {
	proper := 0
	for seed := range uint64(160) {
		s, m := algebratest.New(seed, []uint64{0, 2, 32003, 1<<61 - 1}[seed%4], 4), work.Background()
		f, g := s.Poly(1+s.IntN(2), 1+s.IntN(2)), s.Poly(1+s.IntN(2), 1)
		a := ideal.New(m, s.Ring, algebratest.Product([]algebra.Poly{f, g}, s.Polys(2, 2, 2))...)
		if f.IsConstant() || g.IsConstant() || a.IsUnit() || a.IsZero() {
			continue
		}
		whole := graded.Whole(a)
		first, _ := whole.Annihilated(m, whole.Form(f))
		require.True(t, a.Add(m, first.Elements(m, first.Gens)...).Equal(a.Quotient(m, f)), seed)
		if first.IsZero() || first.Form(g).IsZero() {
			continue
		}
		second, _ := first.Annihilated(m, first.Form(g))
		require.True(t, a.Add(m, second.Elements(m, second.Gens)...).Equal(a.Quotient(m, f, g)), seed)
		for _, relation := range second.Base.Basis() {
			if !second.IsZero() && second.Entries(relation) != nil {
				require.True(t, a.Contains(m, second.Elements(m, []algebra.Poly{relation})...), seed)
			}
		}
		proper += min(len(second.Gens), 1)
	}
	assert.Greater(t, proper, 50)
}

func TestHullAgreesWithContraction(t *testing.T) {
	mixed := 0
	for seed := range uint64(120) {
		s, m := algebratest.New(seed, []uint64{2, 32003, 1<<61 - 1}[seed%3], 4), work.Background()
		// A graph over the last two variables is irreducible.
		free := func(degree int) algebra.Poly {
			return s.Poly(2, degree).Evaluate(s.Ring.Set(0, 1), []algebra.Coef{algebra.One, algebra.One, {}, {}})
		}
		roots := []algebra.Poly{s.Ring.Var(0).Add(free(1)), s.Ring.Var(1).Add(free(1 + s.IntN(2)))}
		prime := ideal.New(m, s.Ring, roots...)
		gens := slices.Concat([]algebra.Poly{roots[0].Pow(3), roots[1].Pow(2), roots[0].Mul(s.Poly(2, 2)).Add(roots[1].Mul(s.Poly(2, 2)))})
		a := ideal.New(m, s.Ring, gens...)
		want := a.ContractAt(m, prime)
		require.True(t, graded.Hull(m, a.Given(), prime).Equal(want), seed)
		if !want.Equal(a) {
			mixed++
		}
	}
	assert.Greater(t, mixed, 40)
}
