package modular

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/gbtest"
)

// A remainder that is a multiple of all the first primes must not pass for zero, whatever the denominators on the way.
func TestPrimesHideNoRemainder(t *testing.T) {
	for seed := range uint64(40) {
		m, rng, r := work.Background(), rand.New(rand.NewPCG(seed, 1)), gbtest.Ring(0, 2)
		var primes primeSource
		hidden := algebra.One
		for range 1 + rng.IntN(60) {
			hidden = r.Field.Mul(hidden, algebra.Integer(int64(primes.next())))
		}
		x, y, n := r.Var(0), r.Var(1), 2+rng.IntN(9)
		a, b := r.Int(2+rng.Int64N(1<<40)), r.Int(2+rng.Int64N(1<<40))
		basis := []algebra.Poly{a.Mul(x).Sub(r.One()), b.Mul(y).Sub(r.One())}
		// Write hidden in the base a: the remainder is then hidden over a power of a.
		row := r.Zero()
		for rest, digit := hidden.Num(), new(big.Int); rest.Sign() != 0; {
			rest, digit = new(big.Int).QuoRem(rest, a.Coef(0).Num(), digit)
			row = row.Mul(x).Add(r.Constant(algebra.BigInteger(digit)))
		}
		row = row.Mul(y.Pow(n))
		for want, f := range map[bool]algebra.Poly{false: row, true: row.Mul(basis[1]).Add(basis[0])} {
			d := f4.Divide(m, basis, []algebra.Poly{f}, nil)
			by := newReducer(m, integrals(d.Coefs))
			require.Equal(t, want, by.remainderModulo(d.Matrix, by.height(d.Matrix)) < 0, "seed %d", seed)
		}
	}
}
