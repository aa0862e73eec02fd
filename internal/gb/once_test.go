package gb_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

func TestANotebookChangesNeitherResultsNorCountedWork(t *testing.T) {
	pages := 0
	for seed := range uint64(3) {
		compute := func(notebook *work.Notebook) (texts []string, spent int64) {
			m, s := work.Background(), algebratest.New(seed, []uint64{0, 3, 32003}[seed%3], 8)
			if notebook != nil {
				m.Open(notebook)
			}
			var gens []algebra.Poly
			for range 7 {
				gens = append(gens, s.Monomial(8).Sub(s.Monomial(8)))
			}
			a := ideal.New(m, s.Ring, gens...)
			m.Try(100_000, func() { a.Quotient(m, s.Ring.Var(2)) })
			for _, b := range []*ideal.Ideal{a, a.Quotient(m, s.Ring.Var(0)), a.SaturateVars(m, s.Ring.Set(1)), a.Add(m, gens...)} {
				texts = append(texts, algebratest.Text(b.Basis()))
			}
			return texts, m.Spent()
		}
		want, spent := compute(nil)
		written := new(work.Notebook)
		compute(written)
		got, again := compute(&work.Notebook{Pages: written.Pages})
		require.Equal(t, want, got, "seed %d", seed)
		require.Equal(t, spent, again, "seed %d", seed)
		pages += len(written.Pages)
	}
	assert.Greater(t, pages, 3)
}
