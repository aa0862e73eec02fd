package solve_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
	"primdec/internal/parse"
)

var cases = flag.Int("cases", 120, "random ideals in each characteristic")

// patience is the work after which a random ideal is passed over.
const patience = 3_000_000

func texts(ideals []*ideal.Ideal) []string {
	var list []string
	for _, a := range ideals {
		list = append(list, algebratest.Text(a.Basis()))
	}
	return slices.Sorted(slices.Values(list))
}

// eachIdeal calls check on random ideals, and requires that it could judge most of them.
func eachIdeal(t *testing.T, check func(t *testing.T, m *work.Meter, p ideal.Presentation) bool) {
	for _, characteristic := range []uint64{0, 2, 3, 32003} {
		t.Run(fmt.Sprint(characteristic), func(t *testing.T) {
			judged := 0
			for seed := range *cases {
				source := algebratest.New(uint64(seed), characteristic, 3+seed%3)
				if check(t, work.Background(), ideal.Present(source.Ring, source.Ideal(seed/3%algebratest.Kinds)...)) {
					judged++
				}
			}
			assert.Greater(t, judged, *cases*3/4)
		})
	}
}

func TestSolvingAgreesWithLaplagne(t *testing.T) {
	eachIdeal(t, func(t *testing.T, m *work.Meter, p ideal.Presentation) bool {
		var want, got []*ideal.Ideal
		if !m.Try(patience, func() { want, got = minprimes.Of(m, p.Ideal(m)), solve.MinimalPrimes(m, p) }) {
			return false
		}
		require.Equal(t, texts(want), texts(got), algebratest.Text(p.Gens))
		return true
	})
}

func TestIsolatedComponentsAgreeWithLocalisation(t *testing.T) {
	eachIdeal(t, func(t *testing.T, m *work.Meter, p ideal.Presentation) bool {
		var want, got []*ideal.Ideal
		if !m.Try(patience, func() {
			a := p.Ideal(m)
			if !a.IsUnit() {
				want = separate.Isolated(m, a, minprimes.Of(m, a))
			}
			opts := solve.Options{Basis: func(*work.Meter) *ideal.Ideal { return a }}
			for _, c := range run.Inline(m, solve.Isolated(p, opts), true) {
				got = append(got, ideal.FromBasis(p.Ring, c.Primary))
			}
		}) {
			return false
		}
		require.Equal(t, texts(want), texts(got), algebratest.Text(p.Gens))
		return true
	})
}

// These lose a prime if a branch is missing: that on a later factor of a pivot, or
// that on which the leading coefficient of a quadratic divisor vanishes.
func TestEveryBranchIsTaken(t *testing.T) {
	for name, count := range map[string]int{"needs-every-pivot-factor.ideal": 4, "needs-vanishing-initial.ideal": 5} {
		text, err := os.ReadFile(filepath.Join("..", "..", "..", "..", "testdata", "faults", name))
		require.NoError(t, err)
		in, err := parse.Read(name, text, parse.Options{})
		require.NoError(t, err)
		assert.Len(t, solve.MinimalPrimes(work.Background(), ideal.Present(in.Domain.Ring, in.Generators...)), count, name)
	}
}

// The pivots t and t - 1 are units over Q(t), so that only the generic point is left.
func TestParametersAreUnits(t *testing.T) {
	r := algebra.NewRing(algebra.Rationals, "x", "y", "t")
	x, y, u := r.Var(0), r.Var(1), r.Var(2)
	p := ideal.Present(r, u.Mul(x).Sub(y), u.Mul(y).Sub(x))
	m := work.Background()
	assert.Len(t, solve.MinimalPrimes(m, p), 3)
	p.Parameters = r.Set(2)
	assert.Equal(t, []string{algebratest.Text([]algebra.Poly{y, x})}, texts(solve.MinimalPrimes(m, p)))
}
