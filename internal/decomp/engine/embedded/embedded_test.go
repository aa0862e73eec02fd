package embedded_test

import (
	"flag"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/embedded"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
)

var cases = flag.Int("cases", 24, "random ideals of each family and characteristic")

// patience is the work after which a random ideal is passed over.
const patience = 20_000_000

// construction returns equations like those of a geometry theorem: each is linear in some
// variables, with coefficients in the others that vanish together.
func construction(s algebratest.Source) (gens []algebra.Poly) {
	linear := func(from, count int) algebra.Poly {
		f := s.Ring.Var(from + s.IntN(count))
		if s.IntN(3) == 0 {
			f = f.Add(s.Ring.Var(s.IntN(from + count)).Scale(s.Coef()))
		}
		return f
	}
	for range 4 + s.IntN(2) {
		f := linear(0, 3).Mul(linear(3, 4)).Add(linear(0, 3).Mul(linear(3, 4)).Scale(s.Coef()))
		if s.IntN(2) == 0 {
			f = f.Mul(linear(0, 3)).Add(linear(0, 3).Mul(linear(0, 3)).Mul(linear(0, 7)))
		}
		gens = append(gens, f)
	}
	return gens
}

// decompose joins the isolated components to the embedded ones, and returns the number of those. It tries charts first if told to.
func decompose(m *work.Meter, p ideal.Presentation, inCharts bool) (result decomp.Result, count int) {
	var deficient []*ideal.Ideal
	found := run.Inline(m, solve.Isolated(p, solve.Options{Then: func(primes []*ideal.Ideal) { deficient = primes }}), true)
	above := run.Inline(m, func(s *run.Step) {
		if len(deficient) > 0 && (!inCharts || !embedded.InCharts(s, p, deficient)) {
			embedded.Above(p, p.Ideal(m), deficient)(s)
		}
	}, true)
	return decomp.Assemble(m, p.Ring, append(found, above...), true), len(above)
}

func TestModulesCompleteTheDecomposition(t *testing.T) {
	families := map[string]func(seed, characteristic uint64) (algebratest.Source, []algebra.Poly){
		"random": func(seed, characteristic uint64) (algebratest.Source, []algebra.Poly) {
			s := algebratest.New(seed, characteristic, 3+int(seed%3))
			return s, s.Ideal(int(seed/3) % algebratest.Kinds)
		},
		"constructions": func(seed, characteristic uint64) (algebratest.Source, []algebra.Poly) {
			s := algebratest.New(seed, characteristic, 7)
			return s, construction(s)
		},
	}
	for name, family := range families {
		for _, characteristic := range []uint64{0, 2, 32003} {
			t.Run(fmt.Sprint(name, characteristic), func(t *testing.T) {
				t.Parallel()
				judged, components := 0, 0
				for seed := range uint64(*cases) {
					s, gens := family(seed, characteristic)
					m, p := work.Background(), ideal.Present(s.Ring, gens...)
					if seed%4 == 0 || seed%7 == 0 {
						p = p.Within(m, ideal.Scope{NonZero: []algebra.Poly{s.Ring.Var(s.IntN(s.Ring.N()))}})
					}
					var fault error
					if m.Try(patience, func() {
						result, count := decompose(m, p, seed%2 == 0)
						fault, components = verify.Result(m, verify.Polynomials{Ring: p.Ring}, p.Ideal(m).Given(), verify.Claim{Result: result}), components+count
					}) {
						judged++
					}
					require.NoError(t, fault, "%s where %v", algebratest.Text(p.Gens), p.NonZero)
				}
				assert.Greater(t, judged, *cases/4)
				assert.Greater(t, components, *cases/8)
			})
		}
	}
}
