package integers

import (
	"context"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/strong"
)

func product(t *testing.T, factors ...string) *big.Int {
	n := big.NewInt(1)
	for _, text := range factors {
		f, ok := new(big.Int).SetString(text, 10)
		require.True(t, ok)
		n.Mul(n, f)
	}
	return n
}

// Mersenne primes: no method here can take their product apart.
const (
	m107 = "162259276829213363391578010288127"
	m127 = "170141183460469231731687303715884105727"
)

func TestPrimeFactors(t *testing.T) {
	for want, factors := range map[string][]string{
		"[]":                           nil,
		"[2 3 4093]":                   {"1024", "9", "4093"},
		"[4099 4111 4127]":             {"4099", "4111", "4127", "4099"},
		"[1000003 2147483647]":         {"1000003", "2147483647"},
		"[" + m127 + "]":               {m127, m127, m127, m127, m127, m127},
		"[1000000000039 " + m107 + "]": {m107, "1000000000039", m107},
	} {
		assert.Equal(t, want, fmt.Sprint(PrimeFactors(work.Background(), product(t, factors...))))
	}
}

func TestEllipticCurvesFindFifteenDigits(t *testing.T) {
	n := product(t, "100000000000031", m127)
	var d *big.Int
	for curve := int64(0); d == nil && curve < 100; curve++ {
		d = ellipticDivisor(work.Background(), n, curve)
	}
	assert.Equal(t, "100000000000031", d.String())
}

func TestFactoringStopsWhenAsked(t *testing.T) {
	m, n := work.Background(), product(t, m107, m127)
	assert.False(t, m.Try(10_000_000, func() { PrimeFactors(m, n) }))
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	assert.ErrorIs(t, work.Run(ctx, 1, func(m *work.Meter) { PrimeFactors(m, n) }), context.Canceled)
}

func TestOnlyTorsionIsFactored(t *testing.T) {
	m, r := work.Background(), algebra.NewRing(algebra.Rationals, "x")
	f := r.Var(0).Scale(algebra.BigInteger(product(t, m107, m127))).Sub(r.One())
	assert.Equal(t, []torsion{{algebra.Integer(2), algebra.Integer(4)}, {algebra.Integer(3), algebra.Integer(3)}},
		torsionOf(m, strong.New(m, r, f.Scale(algebra.Integer(12))), strong.New(m, r, f)))
}
