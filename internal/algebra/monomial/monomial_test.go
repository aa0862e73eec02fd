package monomial

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
)

func TestPackedAgreesWithPlain(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 3000 {
		n := 1 + random.IntN(80)
		first, weights := make(algebra.VarSet, n), make([]int, n)
		a, b, lcm := make(algebra.Exponents, n), make(algebra.Exponents, n), make(algebra.Exponents, n)
		for v := range n {
			first[v], weights[v] = random.IntN(2) == 0, 1+random.IntN(3)
		}
		for range 6 {
			a[random.IntN(n)] += int32(random.IntN(2))
			b[random.IntN(n)] += int32(random.IntN(4))
		}
		coprime := true
		for v := range n {
			lcm[v], coprime = max(a[v], b[v]), coprime && min(a[v], b[v]) == 0
		}
		order := []algebra.Order{nil, algebra.Lex(n), algebra.Eliminating(first), algebra.Weighted(weights)}[round%4]
		l := NewLayout(order, make(algebra.VarSet, n).Complement(), NarrowestField<<(round%3))
		pack := func(e algebra.Exponents) Packed {
			m := make(Packed, l.Words)
			l.Pack(m, e, 0)
			return m
		}
		x, y, q, back := pack(a), pack(b), make(Packed, l.Words), make(algebra.Exponents, n)
		l.Unpack(back, x)
		require.Equal(t, a, back)
		require.Equal(t, order.Compare(a, b), l.Compare(x, y))
		require.Equal(t, a.Divides(b), l.Divides(x, y))
		require.Zero(t, l.Mask(x)&^l.Mask(pack(lcm)))
		l.Excess(q, x, y)
		one, gcd := make(Packed, l.Words), make(Packed, l.Words)
		require.Equal(t, coprime, l.Shared(x, q, one, one))
		l.Exponents(gcd, x)
		l.Meet(gcd, y)
		require.True(t, l.Shared(x, q, gcd, gcd))
		require.Equal(t, l.Count(x)-l.Count(q), l.Count(gcd))
		l.Grade(q)
		l.MulAll(q, q, y)
		require.Equal(t, pack(lcm), q)
		require.True(t, l.Spans(x, y, q))
		lcm[random.IntN(n)]++
		require.False(t, l.Spans(x, y, pack(lcm)))
	}
}

func TestOverflowIsNoticed(t *testing.T) {
	l := NewLayout(nil, algebra.VarSet{true, true}, NarrowestField)
	m := make(Packed, l.Words)
	require.PanicsWithValue(t, Overflow{}, func() { l.Pack(m, algebra.Exponents{100, 28}, 0) })
	l.Pack(m, algebra.Exponents{32, 32}, 0)
	require.PanicsWithValue(t, Overflow{}, func() { l.MulAll(m, m, m) })
}
