package modular

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/gbtest"
)

func requireReference(t *testing.T, gens []algebra.Poly, order algebra.Order) {
	t.Helper()
	require.Equal(t, gbtest.Strings(gbtest.Basis(gens, order)), gbtest.Strings(Basis(work.Background(), gens, order)),
		"%v in order %v", gens, order)
}

// Without a proof an unlucky trace has to be caught at a further prime.
func requireUnproved(t *testing.T, gens []algebra.Poly, order algebra.Order) {
	t.Helper()
	require.NoError(t, work.Run(work.WithProof(t.Context(), false), 1, func(m *work.Meter) {
		assert.Equal(t, gbtest.Strings(gbtest.Basis(gens, order)), gbtest.Strings(Basis(m, gens, order)), "%v in order %v", gens, order)
	}))
}

func TestRandomIdeals(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 150 {
		r := gbtest.Ring(0, 1+rng.IntN(3))
		requireReference(t, gbtest.RandomIdeal(rng, r, 1+rng.IntN(3), 4, 3), gbtest.RandomOrder(rng, r.N()))
	}
}

func TestClassicSystems(t *testing.T) {
	requireReference(t, gbtest.Cyclic(0, 4), algebra.Lex(4))
	requireReference(t, gbtest.Katsura(0, 4), nil)
	requireReference(t, []algebra.Poly{gbtest.Ring(0, 0).Int(3)}, nil)
	assert.Len(t, Basis(work.Background(), gbtest.Cyclic(0, 6), nil), 45)
}

// unluckyNumbers returns products of the primes that Basis takes first: the
// learning prime, single lanes, whole replays, and several attempts' worth.
func unluckyNumbers() []algebra.Coef {
	var numbers []algebra.Coef
	for _, span := range [][2]int{{0, 1}, {1, 2}, {0, 2}, {3, 8}, {1, 9}, {0, 9}, {9, 12}, {1, 25}, {0, 40}} {
		var primes primeSource
		product := algebra.One
		for i := range span[1] {
			if p := primes.next(); i >= span[0] {
				product = algebra.Rationals.Mul(product, algebra.Integer(int64(p)))
			}
		}
		numbers = append(numbers, product)
	}
	return numbers
}

func TestUnluckyPrimes(t *testing.T) {
	r := gbtest.Ring(0, 3)
	x, y, z, one := r.Var(0), r.Var(1), r.Var(2), r.One()
	for _, n := range unluckyNumbers() {
		for _, gens := range [][]algebra.Poly{
			{x.Scale(n).Sub(one)},                                                      // the unit ideal modulo n
			{x.Scale(n).Sub(one).Mul(x), y.Sub(x)},                                     // a point escapes to infinity
			{x.Add(y), x.Add(y).Add(r.Constant(n))},                                    // the unit ideal over Q only
			{x.Add(y), x.Add(y).Add(z.Scale(n))},                                       // the rank drops
			{x.Add(y.Scale(n)).Add(z), y.Mul(y).Sub(z)},                                // a term vanishes
			{x.Sub(y).Sub(y.Scale(n)), z.Mul(z).Sub(y)},                                // a coefficient looks small
			{x.Add(y), x.Add(y).Add(y.Scale(n)).Add(z)},                                // a lead moves
			{x.Mul(y).Sub(z), x.Mul(z).Sub(y), y.Mul(y).Sub(z.Mul(z)).Add(x.Scale(n))}, // a pair reduces to zero
			{x.Scale(algebra.Rationals.Inv(n)).Add(y), x.Mul(y).Sub(one)},
		} {
			requireReference(t, gens, nil)
			requireReference(t, gens, algebra.Lex(3))
			requireUnproved(t, gens, nil)
			requireUnproved(t, gens, algebra.Lex(3))
		}
	}
}

// Modulo n the third generator lies in the ideal of the other two.
func TestRandomUnluckyIdeals(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	r := gbtest.Ring(0, 3)
	for _, n := range unluckyNumbers()[:7] {
		for range 15 {
			f := gbtest.RandomIdeal(rng, r, 4, 3, 2)
			gens := []algebra.Poly{f[0], f[1], f[0].Mul(f[2]).Add(f[1]).Add(f[3].Scale(n))}
			requireReference(t, gens, nil)
			requireReference(t, gens, algebra.Eliminating(r.Set(0)))
		}
	}
}

// Each case looks like a known basis with an inverse, but loses something modulo n.
func TestUnluckyExtensions(t *testing.T) {
	r := gbtest.Ring(0, 3)
	u, x, y, one := r.Var(0), r.Var(1), r.Var(2), r.One()
	order := algebra.Eliminating(r.Set(0))
	for _, n := range unluckyNumbers() {
		for _, c := range []struct{ known, more []algebra.Poly }{
			{[]algebra.Poly{x.Scale(n).Sub(one)}, nil},
			{[]algebra.Poly{x.Mul(x).Scale(n).Add(y), y.Mul(y).Scale(n).Add(y).Add(one)}, nil},
			{[]algebra.Poly{x.Mul(x).Scale(n).Add(x)}, []algebra.Poly{u.Mul(x).Sub(one)}},
			{[]algebra.Poly{x.Mul(y)}, []algebra.Poly{u.Mul(x).Sub(r.Constant(n))}},
			{[]algebra.Poly{x.Mul(y)}, []algebra.Poly{u.Mul(x.Scale(n).Add(y)).Sub(one)}},
			{[]algebra.Poly{u.Mul(x).Sub(one)}, []algebra.Poly{u.Mul(x.Add(y.Scale(n))).Sub(one)}},
			{[]algebra.Poly{x}, []algebra.Poly{x.Add(y.Scale(n)), u.Mul(x.Add(one)).Sub(one)}},
		} {
			gens := slices.Concat(c.known, c.more)
			requireReference(t, gens, order)
			require.Equal(t, gbtest.Strings(gbtest.Basis(gens, order)),
				gbtest.Strings(Extend(work.Background(), c.known, nil, c.more, order)), "%v", gens)
		}
	}
}

func TestExtend(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	m, r := work.Background(), gbtest.Ring(0, 3)
	wide := r.Extend(1)
	for round := range 150 {
		f := algebra.Map(gbtest.RandomIdeal(rng, r, 4, 3, 2), func(f algebra.Poly) algebra.Poly { return f.In(wide) })
		from, to := gbtest.RandomOrder(rng, 4), gbtest.RandomOrder(rng, 4)
		known := Basis(m, []algebra.Poly{f[0].Mul(f[1]), f[2].Mul(f[1])}, from)
		more := [][]algebra.Poly{nil, {f[3]}, {f[0].Mul(wide.Var(3)).Sub(wide.One())}}[round%3]
		basis := Extend(m, known, from, more, to)
		gens := slices.Concat(known, more)
		require.True(t, IsBasisAbove(m, basis, gens, 0, to), "%v in order %v", gens, to)
		require.Equal(t, gbtest.Strings(Basis(m, gens, to)), gbtest.Strings(basis))
	}
}

func TestLongCoefficients(t *testing.T) {
	r := gbtest.Ring(0, 2)
	x, y := r.Var(0), r.Var(1)
	for _, bits := range []int{62, 64, 248, 279, 1000, 9000, 20000} {
		a, b := algebra.Rationals.Pow(algebra.Integer(2), bits), algebra.Rationals.Pow(algebra.Integer(-3), bits/2)
		requireReference(t, []algebra.Poly{x.Sub(y.Scale(a))}, nil)
		requireReference(t, []algebra.Poly{x.Mul(x).Scale(a).Sub(y), x.Mul(y).Scale(b).Add(x).Sub(r.One())}, algebra.Lex(2))
	}
}

// More generators than variables, with pure powers on top: degrees fall, and nothing lies at infinity.
func TestTheBasisAloneIsLifted(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	direct, numbers := 0, append(unluckyNumbers(), algebra.One, algebra.One, algebra.One)
	for range 60 {
		r := gbtest.Ring(0, 2)
		gens := gbtest.RandomIdeal(rng, r, 3, 3, 3)
		for i, f := range gens {
			gens[i] = f.Mul(r.Var(rng.IntN(2))).Add(r.VarPower(i%2, f.Degree()+2).Scale(numbers[rng.IntN(len(numbers))]))
		}
		var primes primeSource
		if f4.Learn(work.Background(), algebra.Map(gens, algebra.Poly.Normalized), 0, nil, primes.next()).FallsIrrelevantly {
			direct++
		}
		requireReference(t, gens, nil)
	}
	assert.Greater(t, direct, 5)
}

func TestGraphsAreCheckedByDivision(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 8))
	r := gbtest.Ring(0, 4)
	for _, n := range append(unluckyNumbers(), algebra.One) {
		var gens []algebra.Poly
		for i, f := range gbtest.RandomIdeal(rng, gbtest.Ring(0, 2), 2, 3, 3) {
			gens = append(gens, f.In(r).Sub(r.Var(2+i).Scale(n)))
		}
		_, solved := problem{gens: gens}.solvedOrder(algebra.WordField(32003))
		assert.True(t, solved)
		requireReference(t, gens, nil)
	}
	_, solved := problem{gens: gbtest.Cyclic(0, 4)}.solvedOrder(algebra.WordField(32003))
	assert.False(t, solved)
}

func TestProofRejectsSpoiledCandidates(t *testing.T) {
	m, gens := work.Background(), gbtest.Cyclic(0, 5)
	s := lifter{m: m, margin: 40, primes: primeSource{taken: 1000}}
	trace := f4.Sketch(m, gens, 0, nil, s.primes.next())
	polys := s.liftAll(trace)
	require.True(t, trace.Falls && inIdeal(m, trace, polys))
	for _, f := range polys[len(gens):] {
		if last := &f[len(f)-1]; len(f) > 1 {
			last.Add(last, big.NewInt(1))
			assert.False(t, inIdeal(m, trace, polys))
			last.Sub(last, big.NewInt(1))
		}
	}
	basis := interreduce(m, trace, polys)
	assert.True(t, IsBasisAbove(m, basis, gens, 0, nil))
	assert.False(t, IsBasisAbove(m, basis[:len(basis)-1], gens, 0, nil), "an element is missing")
	assert.False(t, IsBasisAbove(m, basis, append(gens, gens[0].Ring().Var(0)), 0, nil), "a generator is outside")
}

func TestWorkersChangeNothing(t *testing.T) {
	gens := gbtest.Katsura(0, 6)
	gens = append(gens, gens[1].Mul(gens[0]))
	run := func(workers int) (basis []string, spent []int64) {
		require.NoError(t, work.Run(t.Context(), workers, func(m *work.Meter) {
			basis = gbtest.Strings(Basis(m, gens, nil))
			total := m.Spent()
			for part := range int64(8) {
				assert.False(t, m.Try(total*part/8, func() { Basis(m, gens, nil) }))
				spent = append(spent, m.Spent())
			}
		}))
		return basis, spent
	}
	basis, spent := run(1)
	sharedBasis, sharedSpent := run(3)
	assert.Equal(t, basis, sharedBasis)
	assert.Equal(t, spent, sharedSpent)
}

func TestPrimeSource(t *testing.T) {
	if rare.On {
		t.Skip("under the tag the primes rise from 2")
	}
	var primes primeSource
	for n := int64(1<<31 - 1); n > 1<<31-20000; n-- {
		if big.NewInt(n).ProbablyPrime(0) {
			require.EqualValues(t, n, primes.next())
		}
	}
}

func BenchmarkBasis(b *testing.B) {
	for _, c := range []struct {
		name  string
		gens  []algebra.Poly
		order algebra.Order
	}{
		{"cyclic-3", gbtest.Cyclic(0, 3), nil},
		{"cyclic-6", gbtest.Cyclic(0, 6), nil},
		{"cyclic-6-lex", gbtest.Cyclic(0, 6), algebra.Lex(6)},
		{"cyclic-7", gbtest.Cyclic(0, 7), nil},
		{"katsura-5-lex", gbtest.Katsura(0, 5), algebra.Lex(6)},
		{"katsura-6-blocks", gbtest.Katsura(0, 6), algebra.Eliminating(gbtest.Ring(0, 7).Set(0, 1, 2, 3))},
		{"katsura-7", gbtest.Katsura(0, 7), nil},
		{"katsura-9", gbtest.Katsura(0, 9), nil},
	} {
		b.Run(c.name, func(b *testing.B) {
			m := work.Background()
			for b.Loop() {
				Basis(m, c.gens, c.order)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(m.Spent()), "ns/unit")
		})
	}
}
