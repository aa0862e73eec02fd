package tree_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/paper/syci"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
)

// symmetricIdeal returns a few short generators in eight variables, with their images under an involution.
func symmetricIdeal(s algebratest.Source) []algebra.Poly {
	var gens []algebra.Poly
	for range 2 {
		f := s.Monomial(2).Sub(s.Monomial(1 + s.IntN(2)))
		if s.IntN(4) == 0 {
			f = f.Add(s.Monomial(2))
		}
		f = f.Mul(s.Monomial(s.IntN(2)))
		gens = append(gens, f, f.Rename(s.Ring, []int{7, 6, 5, 3, 4, 2, 1, 0}))
	}
	return gens
}

func TestOrbitsGiveThePrimesOfTheWholeIdeal(t *testing.T) {
	primes := func(r decomp.Result) (texts []string) {
		for _, c := range r.Components {
			texts = append(texts, algebratest.Text(c.Prime))
		}
		return texts
	}
	symmetric, embedded := 0, 0
	for seed := range uint64(120) {
		s := algebratest.New(seed, []uint64{0, 2, 3, 32003}[seed%4], 8)
		p := rings.Problem{Domain: algebra.Domain{Ring: s.Ring}, Generators: symmetricIdeal(s)}
		notes := &run.Notes{}
		found, err := run.Search(t.Context(), p.Task(tree.Split), run.Options{Primary: true, Notes: notes})
		require.NoError(t, err)
		result := p.Assemble(work.Background(), found.Components, true)
		require.Equal(t, primes(solve(p, syci.Whole(false))), primes(result), "seed %d", seed)
		require.NoError(t, p.Verify(work.Background(), rings.Claim{Result: result}), "seed %d", seed)
		if slices.ContainsFunc(notes.Lines(), func(line string) bool { return strings.HasPrefix(line, "symmetries") }) {
			symmetric++
			if len(result.Levels()) > 1 {
				embedded++
			}
		}
	}
	require.Greater(t, symmetric, 50)
	require.Greater(t, embedded, 15)
}
