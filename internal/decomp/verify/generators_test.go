package verify

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/parse"
)

// claimed reads generators, and components that are each written as prime|primary.
func claimed(t *testing.T, gens string, claim []string) (input ideal.Presentation, parts []part) {
	t.Helper()
	m, r := work.Background(), algebra.NewRing(algebra.Rationals, "x", "y", "z")
	polys := func(text string) []algebra.Poly {
		list, err := parse.Polys("test", text, algebra.Domain{Ring: r})
		require.NoError(t, err)
		return list
	}
	for _, text := range claim {
		prime, primary, _ := strings.Cut(text, "|")
		parts = append(parts, part{Prime: ideal.New(m, r, polys(prime)...), Primary: ideal.New(m, r, polys(primary)...)})
	}
	return ideal.Present(r, polys(gens)...), parts
}

func TestProofsFromGenerators(t *testing.T) {
	m := work.Background()
	for _, c := range []struct {
		gens               string
		claim              []string
		complete, isolated bool
	}{
		{"x*y,z^2-x", []string{"x,z|x,z^2", "y,z^2-x|y,z^2-x"}, true, true},
		{"x*y,z^2-x", []string{"x,z|x,z", "y,z^2-x|y,z^2-x"}, true, false},
		{"x*y,z^2-x", []string{"y,z^2-x|y,z^2-x"}, false, true},
		{"x*y,x*z", []string{"y,z|y,z"}, false, true},
		{"x^2,x*y", []string{"x|x"}, false, true},
		{"x^2,x*y", []string{"x,y|x^2,y"}, false, false},
	} {
		input, parts := claimed(t, c.gens, c.claim)
		assert.Equal(t, c.complete, isCompleteIntersection(m, input, parts), c)
		assert.Equal(t, c.isolated, areIsolated(m, input, parts), c)
	}
}

func TestProofByGerms(t *testing.T) {
	for _, c := range []struct {
		gens   string
		claim  []string
		proved bool
	}{
		{"x*y,x*(y-1),z", []string{"x,z|x,z"}, true},
		{"x*y*(y-1),x*z*(y-1)", []string{"x|x", "y-1|y-1", "y,z|y,z"}, true},
		{"(z-1)*z*x^2,(z-1)*z*x*y", []string{"x|x", "z|z", "z-1|z-1"}, false},
		{"x*y,x*(y-1),z", []string{"x,z|x,z", "x,y,z|x,y,z"}, false},
	} {
		input, parts := claimed(t, c.gens, c.claim)
		assert.Equal(t, c.proved, areIsolatedAndAll(work.Background(), input, parts), c)
	}
}

func TestProofByBlocks(t *testing.T) {
	right := []string{"x,z|x,z", "x,z-1|x,z-1", "x,y,z|x^2,y,z", "x,y,z-1|x^2,y,z-1"}
	for name, c := range map[string]struct {
		claim  []string
		proved bool
	}{
		"all sums":                    {right, true},
		"a sum is missing":            {right[:3], false},
		"a block lacks a component":   {right[:2], false},
		"two components at one prime": {append(right[:3:3], "x,y,z-1|x,y,z-1"), false},
		"a component is too large":    {append(right[:2:2], "x,y,z|x,y,z", "x,y,z-1|x,y,z-1"), false},
		"a prime is redundant":        {append(right[:4:4], "x,y-1,z|x,y-1,z", "x,y-1,z-1|x,y-1,z-1"), false},
	} {
		input, parts := claimed(t, "x^2,x*y,z^2-z", c.claim)
		assert.Equal(t, c.proved, isProduct(work.Background(), input, parts), name)
	}
	input, parts := claimed(t, "x^2-2,z^2-2", []string{"x-z,z^2-2|x-z,z^2-2"})
	assert.False(t, isProduct(work.Background(), input, parts), "a sum that is not prime")
}
