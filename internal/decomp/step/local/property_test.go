package local

import (
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// planted has ideals of k[x, y, z] in random affine coordinates: a primary one on
// a line, and one at each of two points, of which the first lies on the line.
type planted struct{ primes, components [3]*ideal.Ideal }

func plant(m *work.Meter, seed uint64) (p planted) {
	s := algebratest.New(seed, []uint64{0, 2, 32003}[seed%3], 3)
	r, change := s.Ring, s.Change(s.IntN(4))
	x, y, z := r.Var(0), r.Var(1), r.Var(2)
	for i, roots := range [][]algebra.Poly{{x, y}, {x, y, z}, {x.Sub(r.One()), y, z}} {
		// Monomials in the roots that include a power of each generate a primary ideal. That at the
		// first point lacks the line's power of y, and so is not redundant.
		gens := algebra.Map(roots, func(f algebra.Poly) algebra.Poly { return f.Pow(1 + s.IntN(4)) })
		if i == 1 {
			gens[1] = y.Pow(5)
		}
		gens = append(gens, roots[0].Mul(roots[1]))
		p.primes[i], p.components[i] = ideal.New(m, r, algebra.Map(roots, change)...), ideal.New(m, r, algebra.Map(gens, change)...)
	}
	return p
}

func requireSame(t *testing.T, want, got *ideal.Ideal) {
	t.Helper()
	require.Equal(t, algebratest.Text(want.Basis()), algebratest.Text(got.Basis()))
}

func TestIsolatedComponentsComeBack(t *testing.T) {
	m := work.Background()
	for seed := range uint64(60) {
		p := plant(m, seed)
		a := p.components[0].Intersect(m, p.components[1]).Intersect(m, p.components[2])
		minimal := []*ideal.Ideal{p.primes[0], p.primes[2]}
		localized := Localize(m, a, minimal, minimal, false)
		for i, prime := range minimal {
			want := p.components[2*i]
			requireSame(t, want, localized[i])
			requireSame(t, want, ByPowers(m, a.Basis(), prime))
			// Over F_2, or when chosen badly, the random point of the line is often the embedded one and proves nothing.
			if smooth := IsSmooth(m, a.Basis(), prime); smooth || a.Ring().Field.Word() != 2 && !rare.On {
				require.Equal(t, want.Equal(prime), smooth, "seed %d", seed)
			}
		}
		requireSame(t, p.components[2], AtPoint(m, a, p.primes[2]))
		requireSame(t, p.components[2], Remaining(m, a, p.primes[2], p.components[:2]))
	}
}

// An embedded component is not unique, but it must lie at its prime and restore the intersection.
func TestEmbeddedComponentsRestoreTheIdeal(t *testing.T) {
	m := work.Background()
	for seed := range uint64(60) {
		p := plant(m, seed)
		line, point := p.components[0], p.primes[1]
		a := line.Intersect(m, p.components[1])
		q := Component(m, a.Span(m, line.Basis()...), point)
		requireSame(t, a, line.Intersect(m, q))
		require.Zero(t, q.Dimension(m))
		requireSame(t, q, q.Near(m, point.Basis()))
	}
}
