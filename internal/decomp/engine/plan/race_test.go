package plan_test

import (
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
)

// requireDecomposition verifies the components, and compares their primes with those of the split tree.
func requireDecomposition(t *testing.T, m *work.Meter, p ideal.Presentation, found []decomp.Component) {
	result := decomp.Assemble(m, p.Ring, found, true)
	require.NoError(t, verify.Result(m, verify.Polynomials{Ring: p.Ring}, p.Gens, verify.Claim{Result: result}), algebratest.Text(p.Gens))
	require.Len(t, found, len(run.Inline(m, tree.Split(p.Ideal(m)), false)))
}

// eachCheap calls check on the random ideals that it can finish soon, which must be most.
func eachCheap(t *testing.T, count, n int, check func(*work.Meter, algebratest.Source, int)) {
	finished := 0
	for seed := range count {
		m := work.Background()
		if m.Try(rare.Choose[int64](3_000_000, 15_000_000), func() {
			check(m, algebratest.New(uint64(seed), []uint64{0, 2, 3, 32003}[seed%4], n), seed/4%algebratest.Kinds)
		}) {
			finished++
		}
	}
	require.Greater(t, finished, count/2)
}

func TestSolvingAndTheGuidedTreeShareTheWork(t *testing.T) {
	embedded := 0
	eachCheap(t, 150, 4, func(m *work.Meter, s algebratest.Source, kind int) {
		p, hints := ideal.Present(s.Ring, s.Ideal(kind)...), new(tree.Hints)
		found := run.Inline(m, solve.Isolated(p, solve.Options{Then: func(deficient []*ideal.Ideal) { hints.Deficient = deficient }}), true)
		if hints.Deficient != nil {
			rest := run.Inline(m, tree.Guided(p.Ideal(m), hints), true)
			found, embedded = append(found, rest...), embedded+len(rest)
		}
		requireDecomposition(t, m, p, found)
	})
	require.Greater(t, embedded, 20)
}

func TestBlocksAgreeWithTheWhole(t *testing.T) {
	eachCheap(t, 80, 2, func(m *work.Meter, s algebratest.Source, kind int) {
		r := s.Ring.Extend(2)
		moved := func(target ...int) []algebra.Poly {
			return algebra.Map(s.Ideal(kind), func(f algebra.Poly) algebra.Poly { return f.Rename(r, target) })
		}
		p := ideal.Present(r, slices.Concat(moved(0, 1), moved(2, 3))...)
		requireDecomposition(t, m, p, run.Inline(m, plan.Goal{}.Task(p), true))
	})
}

// Each block is prime over Q, but the lines that make it up meet those of the other in two orbits.
func TestConjugateBlocksFallApart(t *testing.T) {
	in := read(t, "ring R = 0,(x,y,z,w),dp; ideal I = (x^2-2*y^2)^2, z^2-2*w^2;")
	m, p := work.Background(), ideal.Present(in.Domain.Ring, in.Generators...)
	found := run.Inline(m, plan.Goal{}.Task(p), true)
	require.Len(t, found, 2)
	requireDecomposition(t, m, p, found)
}

// This ideal is past the head start, and several ways report components.
func TestARaceGivesTheSameForAnyWorkers(t *testing.T) {
	in := read(t, `ring R = 32003,(a,b,c,d,e,f,g,h,i,j),dp; ideal I = a*b*c-d*e*f+a*g*h, a*d*i-b*e*j+a*c*c, (a*f+b*g+c*h)*a, (d*j+e*i+f*f)*b, a*i*j+b*h*h-b*c*d;`)
	p := ideal.Present(in.Domain.Ring, in.Generators...)
	var first []decomp.Component
	for _, jobs := range []int{1, 2, 5} {
		notes := new(run.Notes)
		found, err := run.Search(t.Context(), plan.Goal{}.Task(p), run.Options{Jobs: jobs, Primary: true, Notes: notes})
		require.NoError(t, err)
		require.Regexp(t, "method: solving and branching, then .* for embedded primes", notes.Lines())
		sorted := found.Result(true).Components
		if first == nil {
			first = sorted
		}
		require.True(t, slices.EqualFunc(first, sorted, func(c, d decomp.Component) bool {
			return slices.EqualFunc(c.Primary, d.Primary, algebra.Poly.Equal)
		}))
	}
}

// The basis of this game has tens of thousands of long coefficients, and no strategy needs it.
func TestEmbeddedPrimesAreRuledOutWithoutABasis(t *testing.T) {
	text, err := os.ReadFile("../../../../testdata/practice/game-nash-5-players.ideal")
	require.NoError(t, err)
	in, notes := read(t, string(text)), new(run.Notes)
	found, err := run.Search(t.Context(), plan.Goal{}.Task(ideal.Present(in.Domain.Ring, in.Generators...)), run.Options{Jobs: 2, Primary: true, Notes: notes})
	require.NoError(t, err)
	require.Contains(t, notes.Lines(), "method: solving and branching, also for embedded primes")
	require.Len(t, found.Components, 152)
}

// The one embedded prime of a power of the cover ideal of an odd cycle is the maximal ideal.
func TestMonomialIdealsInTheRace(t *testing.T) {
	const n = 9
	m, r := work.Background(), algebratest.New(0, 0, 3).Ring.Extend(n-3)
	cover := ideal.Unit(r)
	for v := range n {
		cover = cover.Intersect(m, ideal.OfVariables(r, r.Set(v, (v+1)%n)))
	}
	power := cover
	for range 3 {
		power = ideal.New(m, r, algebratest.Product(power.Basis(), cover.Basis())...)
	}
	found := run.Inline(m, plan.Decompose(power), true)
	require.Len(t, found, n+1)
	requireDecomposition(t, m, power.Presented(), found)
}
