package separate_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/runtest"
	"primdec/internal/decomp/step/minprimes"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
	"primdec/internal/parse"
)

var ring = algebra.NewRing(algebra.Rationals, "x", "y", "z")

func written(t *testing.T, text string) *ideal.Ideal {
	t.Helper()
	gens, err := parse.Polys("test", text, algebra.Domain{Ring: ring})
	require.NoError(t, err)
	return ideal.New(work.Background(), ring, gens...)
}

func TestTryAddAgreesWithIntersection(t *testing.T) {
	m, random := work.Background(), rand.New(rand.NewPCG(1, 2))
	a, q := written(t, "x^3, x^2*(y-z^2), x*y^2*z"), written(t, "x")
	colon := a.Quotient(m, q.Basis()...).Basis()
	outcomes := map[bool]int{}
	for range 20 {
		s := separate.NewSeparation(m, a.Span(m, q.Basis()...))
		for range 4 {
			f := colon[random.IntN(len(colon))].Mul(ring.VarPower(random.IntN(3), random.IntN(4)))
			larger := s.Remaining().Add(m, f)
			want := larger.Intersect(m, q).Equal(a)
			require.Equal(t, want, s.TryAdd(f))
			require.Equal(t, want, s.Remaining().Equal(larger))
			outcomes[want]++
		}
	}
	require.Len(t, outcomes, 2)
}

func TestSeparatingIdealsAreSaturated(t *testing.T) {
	m := work.Background()
	a, q := written(t, "x^3, x^2*(y-z^2), x*y^2*z"), written(t, "x")
	module := a.Span(m, q.Basis()...)
	colon := module.Annihilator(m)
	gens := separate.OutsideRadical(m, colon.Basis(), minprimes.Of(m, a))
	require.Less(t, len(gens), len(colon.Basis()))
	for _, remaining := range []*ideal.Ideal{separate.SeparateInTurn(m, module, gens), separate.SeparateByExponent(m, module, gens)} {
		require.True(t, remaining.Intersect(m, q).Equal(a))
		require.True(t, minprimes.Radical(m, remaining).Equal(minprimes.Radical(m, colon)))
	}
}

func TestSplitTakesTheLeastPower(t *testing.T) {
	m := work.Background()
	saturated, power := separate.Split(m, written(t, "x^2, x*y^3"), ring.Var(1))
	require.True(t, saturated.Equal(written(t, "x")))
	require.True(t, power.Equal(ring.VarPower(1, 3)))
}

func TestEmitMinimalMergesAndDrops(t *testing.T) {
	m, notes := work.Background(), &run.Notes{}
	found, err := runtest.All(context.Background(), func(s *run.Step) {
		var c separate.Candidates
		for _, pair := range [][2]string{
			{"x, y, z", "x^2, y, z^5"}, // contains the component of (x, y)
			{"x, y", "x^3, y"},
			{"x, z", "x, z^2"}, // contains the component of (x)
			{"x", "x"},
			{"x, y", "x^2, x*y^2, y^3"},
		} {
			c.Add(s, []*ideal.Ideal{written(t, pair[0])}, []*ideal.Ideal{written(t, pair[1])})
		}
		c.EmitMinimal(s, written(t, "x^3, x^2*y, x*y^2"))
	}, run.Options{Primary: true, Notes: notes})
	require.NoError(t, err)
	require.Len(t, found, 2)
	require.True(t, ideal.New(m, ring, found[0].Primary...).Equal(written(t, "x")))
	require.True(t, ideal.New(m, ring, found[1].Primary...).Equal(written(t, "x^3, x^2*y, x*y^2, y^3")))
	require.Equal(t, []string{"redundant components: 3"}, notes.Lines())
}
