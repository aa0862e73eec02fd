package factor

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// rounds scales all random tests.
const rounds = 40

var characteristics = []string{"0", "2", "3", "257", "32003", "4611686018427387847", "1267650600228229401496703205653"}

func newRing(tb testing.TB, characteristic string, n int) *algebra.Ring {
	p, _ := new(big.Int).SetString(characteristic, 10)
	k, err := algebra.NewField(p)
	require.NoError(tb, err)
	names := make([]string, n)
	for v := range names {
		names[v] = fmt.Sprint("x", v)
	}
	return algebra.NewRing(k, names...)
}

func forEachField(t *testing.T, test func(t *testing.T, characteristic string, rng *rand.Rand)) {
	for i, characteristic := range characteristics {
		t.Run(characteristic, func(t *testing.T) { test(t, characteristic, rand.New(rand.NewPCG(7, uint64(i)))) })
	}
}

func randomInteger(rng *rand.Rand, bits int) *big.Int {
	n := big.NewInt(1)
	for range bits {
		n.Lsh(n, 1).SetBit(n, 0, rng.UintN(2))
	}
	if rng.IntN(2) == 0 {
		n.Neg(n)
	}
	return n
}

// randomPoly returns a non-constant polynomial with at most the given number of
// terms, and degree in each variable.
func randomPoly(r *algebra.Ring, rng *rand.Rand, terms, degree, bits int) algebra.Poly {
	for {
		b, e := r.NewBuilder(terms), make(algebra.Exponents, r.N())
		for range terms {
			for v := range e {
				e[v] = rng.Int32N(int32(degree + 1))
			}
			b.Add(r.Field.BigInt(randomInteger(rng, bits)), e)
		}
		if f := b.Poly(); !f.IsConstant() {
			return f
		}
	}
}

// randomIrreducible returns a polynomial of Eisenstein's kind at the prime y - 1,
// for two random variables x and y.
func randomIrreducible(r *algebra.Ring, rng *rand.Rand, terms, degree, bits int) algebra.Poly {
	vars := rng.Perm(r.N())
	x, prime := vars[0], r.Var(vars[1]).Sub(r.One())
	tail := randomPoly(r, rng, terms, degree-1, bits).Mul(r.Var(x)).Add(r.One())
	return r.VarPower(x, degree+1).Add(tail.Mul(prime)).Normalized()
}

func expand(r *algebra.Ring, powers []Power) algebra.Poly {
	f := r.One()
	for _, power := range powers {
		f = f.Mul(power.Base.Pow(power.Exponent))
	}
	return f
}

// describe lists the powers canonically, with equal bases merged.
func describe(powers []Power) []string {
	exponents := map[string]int{}
	for _, power := range powers {
		exponents[power.Base.Normalized().String()] += power.Exponent
	}
	var list []string
	for base, e := range exponents {
		list = append(list, fmt.Sprintf("(%s)^%d", base, e))
	}
	slices.Sort(list)
	return list
}

// checkedFactor factors f and checks all of the contract but irreducibility.
func checkedFactor(tb testing.TB, f algebra.Poly) []Power {
	powers := Factor(work.Background(), f)
	require.Equal(tb, f.Normalized().String(), expand(f.Ring(), powers).String())
	for i, power := range powers {
		require.False(tb, power.Base.IsConstant())
		require.True(tb, power.Base.Equal(power.Base.Normalized()))
		require.True(tb, i == 0 || powers[i-1].Base.Compare(power.Base) < 0)
	}
	return powers
}

func degreesOf(powers []Power) []int {
	var degrees []int
	for _, power := range powers {
		degrees = append(degrees, power.Base.Degree())
	}
	return degrees
}

// signNorm returns the product of x0 ± sqrt(a) ± sqrt(b) ± ... over all signs.
func signNorm(r *algebra.Ring, radicands ...algebra.Poly) algebra.Poly {
	s := r.Extend(1)
	root, f := r.N(), s.Var(0)
	for _, a := range radicands {
		both := f.Substitute(0, s.Var(0).Add(s.Var(root))).Mul(f.Substitute(0, s.Var(0).Sub(s.Var(root))))
		f = both.MapTerms(s, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
			copy(to, from)
			to[root] /= 2
			return c
		}).Substitute(root, a.In(s))
	}
	return f.In(r)
}

func swinnertonDyer(r *algebra.Ring, n int) algebra.Poly {
	var radicands []algebra.Poly
	for _, p := range []int64{2, 3, 5, 7, 11, 13, 17}[:n] {
		radicands = append(radicands, r.Int(p))
	}
	return signNorm(r, radicands...)
}
