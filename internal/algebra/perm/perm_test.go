package perm

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
)

func letters(n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = "x" + strconv.Itoa(i+1)
	}
	return names
}

func parsed(t *testing.T, text string, n int) *Group {
	t.Helper()
	gens, err := Parse(text, letters(n))
	require.NoError(t, err)
	return Generate(work.Background(), n, gens...)
}

func TestOrders(t *testing.T) {
	const mathieu = "(1 2 3 4 5 6 7 8 9 10 11),(3 7 11 8)(4 10 5 6),(1 12)(2 11)(3 6)(4 8)(5 9)(7 10)"
	for _, c := range []struct {
		text  string
		n     int
		order int64
	}{
		{"symmetric", 0, 1}, {"symmetric", 1, 1}, {"symmetric", 2, 2}, {"Symmetric", 12, 479001600},
		{"alternating", 2, 1}, {"alternating", 3, 3}, {"alternating", 6, 360}, {"alternating", 7, 2520},
		{"cyclic", 9, 9}, {"dihedral", 2, 2}, {"dihedral", 7, 14}, {"trivial", 4, 1}, {"()", 3, 1},
		{"(1 2)(3 4 5)", 5, 6}, {"(x1, x2) , (3,x4)", 5, 4}, {mathieu, 12, 95040},
	} {
		assert.Equal(t, c.order, parsed(t, c.text, c.n).Order().Int64(), "%s on %d points", c.text, c.n)
	}
	assert.Equal(t, new(big.Int).MulRange(1, 40), parsed(t, "symmetric", 40).Order())
}

// elements lists a small group, as the orbit of its identity.
func elements(g *Group) []Perm {
	regular := Action[Perm]{Image: func(p, x Perm) Perm { return x.Then(p) }, Key: func(x Perm) string { return fmt.Sprint(x) }}
	return regular.Orbit(work.Background(), g, Identity(g.Points())).Members
}

var onSets = Action[[]int]{
	Image: func(p Perm, set []int) []int {
		image := make([]int, len(set))
		for i, point := range set {
			image[i] = p[point]
		}
		slices.Sort(image)
		return image
	},
	Key: func(set []int) string { return fmt.Sprint(set) },
}

func TestChainsAgreeWithListing(t *testing.T) {
	m, random := work.Background(), rand.New(rand.NewPCG(1, 1))
	for range 100 {
		n := 3 + random.IntN(4)
		gens := []Perm{random.Perm(n), Cycle(n, random.Perm(n)[:2+random.IntN(2)]...)}[:1+random.IntN(2)]
		g := Generate(m, n, gens...)
		all := elements(g)
		require.Equal(t, int64(len(all)), g.Order().Int64())
		assert.True(t, g.Contains(m, gens[len(gens)-1]))
		p := Perm(random.Perm(n))
		assert.Equal(t, slices.ContainsFunc(all, func(q Perm) bool { return slices.Equal(p, q) }), g.Contains(m, p))

		set := []int{0, 2}
		orbit := onSets.Orbit(m, g, set)
		for i, member := range orbit.Members {
			assert.Equal(t, member, onSets.Image(orbit.Carriers[i], set))
		}
		fixing := slices.DeleteFunc(all, func(q Perm) bool { return !slices.Equal(onSets.Image(q, set), set) })
		assert.ElementsMatch(t, fixing, elements(orbit.Stabiliser(m)))
	}
}

func TestStabiliserInALargeGroup(t *testing.T) {
	m := work.Background()
	orbit := onSets.Orbit(m, parsed(t, "symmetric", 12), []int{1, 4, 7})
	assert.Len(t, orbit.Members, 220)
	assert.Equal(t, int64(6*362880), orbit.Stabiliser(m).Order().Int64())
}

func TestWithLeavesItsReceiver(t *testing.T) {
	g := parsed(t, "cyclic", 5)
	assert.Equal(t, int64(120), g.With(work.Background(), Cycle(5, 0, 1)).Order().Int64())
	assert.Equal(t, int64(5), g.Order().Int64())
}

func TestNotationRoundTrip(t *testing.T) {
	names := []string{"a", "x(1)", "x(1,2)", "y_(1,2)", "z[3]"}
	random := rand.New(rand.NewPCG(2, 2))
	for range 50 {
		p := Perm(random.Perm(len(names)))
		gens, err := Parse(p.Format(names), names)
		require.NoError(t, err)
		assert.Equal(t, []Perm{p}, gens)
	}
	gens, err := Parse("(1 2)(2 3)", letters(3))
	require.NoError(t, err)
	assert.Equal(t, "(x1 x3 x2)", gens[0].Format(letters(3)))
}

func TestNotationFaults(t *testing.T) {
	for text, want := range map[string]string{
		"":         "unknown group",
		"klein":    "unknown group",
		"(1 2":     "no closing bracket",
		"(1 4)":    "position from 1 to 3",
		"(0 1)":    "position from 1 to 3",
		"(x1 y)":   `"y" is neither`,
		"(1 x1)":   "x1 occurs twice",
		"(1 2),":   "after the last comma",
		"(1 2) x3": "expected a cycle",
	} {
		_, err := Parse(text, letters(3))
		assert.ErrorContains(t, err, want, text)
	}
}
