package shrink

import (
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

func TestLiftingTheBaseGivesTheSaturation(t *testing.T) {
	shrunk := 0
	for seed := range uint64(150) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 3}[seed%2], 5)
		a := ideal.New(m, s.Ring, s.Polys(2+s.IntN(2), 2+s.IntN(2), 3)...)
		vars := s.Perm(5)[:1+s.IntN(2)]
		p := Whole(m, a).Without(m, vars...)
		if p.trail != nil {
			shrunk++
		}
		require.True(t, p.Lift(m, p.Module.Base).Equal(a.SaturateVars(m, s.Ring.Set(vars...))), "seed %d", seed)
	}
	require.Greater(t, shrunk, 50)
}

func TestSparsifiedUndoesShears(t *testing.T) {
	m, r := work.Background(), algebra.NewRing(algebra.Rationals, "x", "y", "z")
	x, y, z := r.Var(0).Add(r.Int(2)), r.Var(1).Sub(r.Var(2)), r.Var(2).Add(r.One())
	gens := []algebra.Poly{x.Pow(2).Mul(y), y.Pow(2).Mul(z), x.Mul(z.Pow(2))}
	p, ok := Sparsified(m, r, gens, 1<<30)
	require.True(t, ok)
	require.True(t, p.Module.Base.IsMonomial())
	require.True(t, p.Lift(m, p.Module.Base).Equal(ideal.New(m, r, gens...)))
}

func TestKernelsMayWaitUntilAfterShrinking(t *testing.T) {
	proper := 0
	for seed := range uint64(400) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 2, 7}[seed%3], 6)
		gens := algebra.Map(s.Polys(3, 2, 2), func(f algebra.Poly) algebra.Poly { return f.Mul(s.Monomial(s.IntN(2))) })
		vars := s.Perm(6)
		if seed%4 == 0 {
			// The killer is solved for, and its value need not be homogeneous in what is left.
			gens = append(gens, s.Ring.Var(vars[1]).Sub(s.Ring.Var(vars[2])).Sub(s.Ring.Var(vars[3])))
		}
		a, killer := ideal.New(m, s.Ring, gens...), s.Ring.Var(vars[1])
		if a.IsUnit() {
			continue
		}
		p := Whole(m, a)
		p.Deferred = []algebra.Poly{killer}
		p = p.Without(m, vars[0]).Settled(m)
		saturated := a.SaturateVars(m, s.Ring.Set(vars[0]))
		want := saturated.Quotient(m, killer)
		require.Equal(t, want.Equal(saturated), p.Module.IsZero(), "seed %d", seed)
		if !p.Module.IsZero() {
			proper++
			require.True(t, p.Lift(m, p.Module.Ideal(m).SaturateVars(m, p.Inverted)).Equal(want), "seed %d", seed)
		}
	}
	require.Greater(t, proper, 50)
}

// socle returns what the first two variables kill, modulo random binomials and powers of those two.
func socle(m *work.Meter, s algebratest.Source) Piece {
	gens := []algebra.Poly{s.Ring.VarPower(0, 3), s.Ring.VarPower(1, 3)}
	for range 5 {
		gens = append(gens, s.Monomial(2).Sub(s.Monomial(1+s.IntN(2))).Mul(s.Ring.Var(s.IntN(2))).Mul(s.Monomial(1)))
	}
	p := Whole(m, ideal.New(m, s.Ring, gens...))
	p.Module, _ = p.Module.Socle(m, []algebra.Poly{s.Ring.Var(0), s.Ring.Var(1)})
	return p
}

func TestSummandsGiveTheSupportOfTheWholeFiltration(t *testing.T) {
	large := 0
	for seed := range uint64(60) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 2, 7}[seed%3], 6)
		p := socle(m, s)
		if len(p.Module.Gens) <= fewGenerators {
			continue
		}
		large++
		// The annihilator lies in each factor, and has the radical of their intersection.
		annihilator, common := p.Module.Annihilator(m), ideal.Intersection(m, s.Ring, p.Filtration(m))
		require.True(t, common.Includes(m, annihilator), "seed %d", seed)
		for _, f := range common.Basis() {
			require.True(t, annihilator.InRadical(m, f), "seed %d", seed)
		}
	}
	require.Greater(t, large, 30)
}

func TestTruncationKeepsTheModule(t *testing.T) {
	grown := 0
	for seed := range uint64(100) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 2, 7}[seed%3], 6)
		// These are homogeneous in the first three variables.
		killers := []algebra.Poly{s.Ring.Var(0), s.Ring.Var(1), s.Ring.Var(2)}
		term := func() algebra.Poly {
			return killers[s.IntN(3)].Mul(killers[s.IntN(3)]).Mul(s.Ring.VarPower(3+s.IntN(3), s.IntN(2)))
		}
		p := Whole(m, ideal.New(m, s.Ring, term().Sub(term()), term().Sub(term()), term().Add(term()), term()))
		if p.Module, _ = p.Module.Socle(m, killers); p.Module.IsZero() {
			continue
		}
		if base := p.truncated(m, 50).Base; base != p.Module.Base {
			grown++
			require.True(t, p.Module.Avoids(m, base), "seed %d", seed)
		}
	}
	require.Greater(t, grown, 20)
}
