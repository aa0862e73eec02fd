package f4_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/gbtest"
)

// randomCase returns a ring, over a field for either kind of row, and the basis of an ideal.
func randomCase(seed uint64) (*rand.Rand, *algebra.Ring, []algebra.Poly) {
	rng, r := rand.New(rand.NewPCG(seed, 3)), gbtest.Ring([]uint64{2, 32003, largestPrime, 1<<63 - 25}[seed%4], 3)
	return rng, r, gbtest.Basis(gbtest.RandomIdeal(rng, r, 2, 3, 3), nil)
}

func TestRemaindersComeBack(t *testing.T) {
	for seed := range uint64(200) {
		rng, r, basis := randomCase(seed)
		var polys, want []algebra.Poly
		for _, f := range gbtest.RandomIdeal(rng, r, 10, 8, 4) {
			rest := f.MapTerms(r, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
				copy(to, from)
				if slices.ContainsFunc(basis, func(g algebra.Poly) bool { return g.Exp(0).Divides(from) }) {
					return algebra.Coef{}
				}
				return c
			})
			polys, want = append(polys, rest.Add(f.Mul(basis[rng.IntN(len(basis))]))), append(want, rest)
		}
		require.Equal(t, gbtest.Strings(want), gbtest.Strings(f4.NormalForms(work.Background(), basis, polys)))
	}
}

func TestKnownBasesChangeNothing(t *testing.T) {
	for seed := range uint64(200) {
		rng, r, known := randomCase(seed)
		more := gbtest.RandomIdeal(rng, r, 1, 3, 3)
		got := f4.Problem{Gens: more, Known: known}.Basis(work.Background())
		require.Equal(t, gbtest.Strings(gbtest.Basis(slices.Concat(known, more), nil)), gbtest.Strings(got))
	}
}

// The kernel of the row (f, 1) modulo I is I : f. Its multiple by f is the part of (t*I, t*f - f) without t.
func TestKernelsAgreeWithElimination(t *testing.T) {
	m := work.Background()
	for seed := range uint64(200) {
		rng, r, other := randomCase(seed)
		f, s := gbtest.RandomIdeal(rng, r, 1, 2, 2)[0], r.Extend(1)
		basis := f4.Basis(m, append([]algebra.Poly{other[0].Mul(f)}, other[1:]...), nil)
		gens := algebra.Map(basis, func(g algebra.Poly) algebra.Poly { return g.In(s).Mul(s.Var(3)) })
		var want []algebra.Poly
		for _, g := range f4.Basis(m, append(gens, f.In(s).Mul(s.Var(3).Sub(s.One()))), algebra.Eliminating(s.Set(3))) {
			if g.DegreeIn(3) == 0 {
				quotient, _ := g.In(r).DivExact(f)
				want = append(want, quotient)
			}
		}
		kernel := f4.Kernel{Rows: [][2]algebra.Poly{{f, r.One()}}, Modulo: [2][]algebra.Poly{basis, basis}, Nested: rng.IntN(2) == 0}
		require.Equal(t, gbtest.Strings(f4.Basis(m, want, nil)), gbtest.Strings(f4.Basis(m, slices.Concat(basis, kernel.Generators(m, r)), nil)))
	}
}
