package section_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/section"
	"primdec/internal/gb/ideal"
)

// curve returns the prime of a random graph over the last of three variables, in random coordinates.
func curve(m *work.Meter, s algebratest.Source, degree int) *ideal.Ideal {
	r := s.Ring
	value := func(top int) algebra.Poly {
		sum := r.Zero()
		for e := range top + 1 {
			sum = sum.Add(r.VarPower(2, e).Scale(s.Coef()))
		}
		return sum
	}
	return ideal.New(m, r, r.Var(0).Sub(value(degree)), r.Var(1).Sub(value(degree-1)))
}

func sources(yield func(algebratest.Source) bool) {
	for seed := range uint64(12) {
		if !yield(algebratest.New(seed, []uint64{0, 32003}[seed%2], 3)) {
			return
		}
	}
}

func TestProofsHoldOnlyForWhatIsTrue(t *testing.T) {
	m := work.Background()
	for s := range sources {
		p, q := curve(m, s, 3), curve(m, s, 2)
		point := ideal.New(m, s.Ring, s.Ring.Var(0).Sub(s.Ring.Int(1000)), s.Ring.Var(1), s.Ring.Var(2))
		assert.False(t, section.LooksPrime(m, p.Intersect(m, q), new(bool)))
		assert.False(t, section.LooksPrime(m, ideal.New(m, s.Ring, algebratest.Product(q.Basis(), q.Basis())...), new(bool)))
		assert.False(t, section.IsCohenMacaulay(m, p.Intersect(m, point)))
		if !rare.On {
			assert.True(t, section.LooksPrime(m, p, new(bool)))
			assert.True(t, section.IsCohenMacaulay(m, p))
		}
	}
}

func TestSplittersVanishOnTheThinComponent(t *testing.T) {
	if rare.On {
		t.Skip("they are guesses, and the tag makes bad ones")
	}
	m := work.Background()
	for s := range sources {
		p, q := curve(m, s, 3), curve(m, s, 2)
		a := p.Intersect(m, ideal.New(m, s.Ring, algebratest.Product(q.Basis(), q.Basis())...))
		splitters := section.Splitters(m, a)
		require.NotEmpty(t, splitters)
		assert.True(t, p.Contains(m, splitters...) || q.Contains(m, splitters...))
		assert.Len(t, a.Remainders(m, splitters), len(splitters))
		assert.Empty(t, section.Splitters(m, q), "nothing new vanishes on a prime")
	}
}

// The two components have one multiplicity and one independent set, and the second is a pair of conjugates.
func TestArcsTellComponentsApart(t *testing.T) {
	if rare.On {
		t.Skip("they are guesses, and the tag makes bad ones")
	}
	m := work.Background()
	for s := range sources {
		x, y, z := s.Ring.Var(0), s.Ring.Var(1), s.Ring.Var(2)
		p := ideal.New(m, s.Ring, x.Pow(3).Sub(z.Mul(y).Scale(s.Coef())).Sub(s.Ring.One()), y.Pow(2).Sub(z.Mul(x)).Sub(s.Ring.Constant(s.Coef())))
		q := ideal.New(m, s.Ring, x.Pow(2).Sub(z.Pow(2).Scale(algebra.Integer(2))), y.Sub(x.Mul(z).Scale(s.Coef())))
		a := p.Intersect(m, q)
		splitters := section.ArcSplitters(m, a)
		require.NotEmpty(t, splitters)
		assert.True(t, p.Contains(m, splitters...) || q.Contains(m, splitters...))
		assert.Len(t, a.Remainders(m, splitters), len(splitters))
		assert.Empty(t, section.ArcSplitters(m, p), "nothing new vanishes on a prime")
	}
}
