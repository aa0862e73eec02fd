package ideal

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/fraction"
)

func forSamples(t *testing.T, count int, test func(*testing.T, *work.Meter, algebratest.Source)) {
	for seed := range count {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			test(t, work.Background(), algebratest.New(uint64(seed), []uint64{0, 2, 32003}[seed%3], 3))
		})
	}
}

func requireSame(t *testing.T, want, got *Ideal) {
	t.Helper()
	require.Equal(t, algebratest.Text(want.Basis()), algebratest.Text(got.Basis()))
}

// eliminating computes with one more variable t, and eliminates it.
func eliminating(m *work.Meter, r *algebra.Ring, gens func(s *algebra.Ring, t algebra.Poly) []algebra.Poly) *Ideal {
	s := r.Extend(1)
	return FromBasis(r, in(r, New(m, s, gens(s, s.Var(r.N()))...).Eliminate(m, s.Set(r.N())).Basis()))
}

func TestIntersectionAndQuotientAgreeWithElimination(t *testing.T) {
	forSamples(t, 90, func(t *testing.T, m *work.Meter, s algebratest.Source) {
		a, b := New(m, s.Ring, s.Ideal(2+s.IntN(2))...), New(m, s.Ring, s.Polys(1+s.IntN(2), 2, 2)...)
		intersection := func(gens ...algebra.Poly) *Ideal {
			return eliminating(m, s.Ring, func(r *algebra.Ring, u algebra.Poly) []algebra.Poly {
				return append(algebra.Map(in(r, a.Basis()), u.Mul), algebra.Map(in(r, gens), u.Sub(r.One()).Mul)...)
			})
		}
		requireSame(t, intersection(b.Basis()...), a.Intersect(m, b))
		var quotients []*Ideal
		for _, f := range b.Basis() {
			quotients = append(quotients, New(m, s.Ring, algebra.Map(intersection(f).Basis(), func(g algebra.Poly) algebra.Poly {
				q, _ := g.DivExact(f)
				return q
			})...))
		}
		requireSame(t, Intersection(m, s.Ring, quotients), a.Quotient(m, b.Basis()...))
	})
}

func TestEveryWayOfSaturatingAgreesWithElimination(t *testing.T) {
	forSamples(t, 90, func(t *testing.T, m *work.Meter, s algebratest.Source) {
		f := s.Poly(2, 1+s.IntN(2))
		gens := algebra.Map(s.Ideal(0), func(g algebra.Poly) algebra.Poly { return g.Mul(f.Pow(s.IntN(2))).Mul(s.Monomial(s.IntN(2))) })
		a := New(m, s.Ring, gens...)
		saturation := func(f algebra.Poly) *Ideal {
			return eliminating(m, s.Ring, func(r *algebra.Ring, u algebra.Poly) []algebra.Poly {
				return append(in(r, a.Basis()), u.Mul(f.In(r)).Sub(r.One()))
			})
		}
		want := saturation(f)
		requireSame(t, want, a.saturateByQuotients(m, f))
		requireSame(t, want, a.saturateAsVariable(m, f))
		if s.Ring.Field.IsRationals() {
			requireSame(t, want, a.saturateByImages(m, f))
		}
		want, vars := saturation(s.Ring.Var(0).Mul(s.Ring.Var(1))), s.Ring.Set(0, 1)
		requireSame(t, want, a.saturateByProduct(m, vars))
		requireSame(t, want, a.saturateInTurn(m, vars))
		requireSame(t, want, a.SaturateLast(m, vars))
		requireSame(t, want, a.SaturateVars(m, vars))
	})
}

func TestKillersChangeNoResult(t *testing.T) {
	forSamples(t, 90, func(t *testing.T, m *work.Meter, s algebratest.Source) {
		r := s.Ring
		a := New(m, r, algebra.Map(s.Ideal(2), func(f algebra.Poly) algebra.Poly { return f.Mul(s.Monomial(1)) })...)
		socle := a.Span(m, r.One()).KilledBy(m, r.Var(0)).KilledBy(m, r.Var(1))
		requireSame(t, a.Quotient(m, r.Var(0), r.Var(1)), a.Add(m, socle.Gens...))
		requireSame(t, a.Add(m, socle.Gens...), a.Add(m, socle.Trimmed(m, nil).Gens...))
	})
}

func TestBothWaysToAnExtensionAgree(t *testing.T) {
	forSamples(t, 90, func(t *testing.T, m *work.Meter, s algebratest.Source) {
		a := New(m, s.Ring, s.Ideal(3)...)
		e := &Extension{Independent: s.Ring.Set(s.IntN(3)), ring: s.Ring}
		blocks := e.minimal(a, a.BasisIn(m, e.Order(), nil).Polys)
		fractions := e.minimal(a, fraction.Basis(m, s.Ring, e.Independent, nil, a.Basis()))
		require.Equal(t, blocks.Leads, fractions.Leads)
		requireSame(t, blocks.Contract(m), fractions.Contract(m))
		requireSame(t, blocks.Contract(m), a.Saturate(m, fractions.Denominators(m)...))
	})
}

// Modulo the first primes the two points coincide, or a coefficient vanishes.
func TestImagesSurviveUnluckyPrimes(t *testing.T) {
	m, r := work.Background(), algebra.NewRing(algebra.Rationals, "x", "y")
	x, y, n := r.Var(0), r.Var(1), r.One()
	for i := range 4 {
		n = n.Scale(algebra.BigInteger(lift.SmallPrimes.Field(i).Characteristic()))
	}
	for _, other := range []algebra.Poly{x.Sub(n), x.Mul(n).Sub(r.One())} {
		a := New(m, r, x.Pow(2).Mul(other), y.Sub(x).Pow(2))
		origin := New(m, r, x.Pow(2), y.Sub(x).Pow(2))
		requireSame(t, origin, a.saturateByImages(m, other))
		requireSame(t, origin, a.Near(m, []algebra.Poly{x, y}))
		requireSame(t, a.Add(m, x.Pow(3)), a.cutByImages(m, x.Pow(3)))
	}
}

func TestInclusions(t *testing.T) {
	m, r := work.Background(), algebra.NewRing(algebra.Rationals, "x", "y", "z")
	x, y, z := r.Var(0), r.Var(1), r.Var(2)
	var primes []*Ideal
	for _, gens := range [][]algebra.Poly{{}, {x}, {x.Mul(y).Sub(z)}, {x, z}, {x, y}, {x.Sub(r.One()), y.Sub(z)}, {x, y, z}} {
		primes = append(primes, New(m, r, gens...))
	}
	for i, below := range Inclusions(m, primes) {
		for j := range primes {
			require.Equal(t, i != j && primes[i].Includes(m, primes[j]), slices.Contains(below, j))
		}
	}
}

func (a *Ideal) saturateByQuotients(m *work.Meter, f algebra.Poly) *Ideal {
	for a.mayBeDividedBy(f) {
		larger := a.Quotient(m, f)
		if larger == a {
			break
		}
		a = larger
	}
	return a
}
