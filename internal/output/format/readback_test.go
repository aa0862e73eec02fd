package format_test

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/output/format"
	"primdec/internal/parse"
)

// spelt writes non-zero polynomials up to constant factors and the names of the variables.
func spelt(names []string, polys ...algebra.Poly) []string {
	var texts []string
	for _, f := range polys {
		if !f.IsZero() {
			texts = append(texts, f.Monic().Format(names))
		}
	}
	return texts
}

func TestScriptsReadBackAsTheirInput(t *testing.T) {
	documents := shapes(t)
	maps.Copy(documents, rings(t))
	// The scripts of these two declare their symbols as variables.
	delete(documents, "big extension")
	delete(documents, "big and parameter")
	documents["awkward"], documents["hostile"], documents["long"] = named(awkwardNames, 0), hostile(), long(t, 2500)
	for name, d := range documents {
		for _, f := range []format.Format{format.Singular, format.Macaulay2} {
			t.Run(name+" as "+string(f), func(t *testing.T) {
				in, err := parse.Read("script", []byte(render(t, f, d)), parse.Options{})
				require.NoError(t, err)
				want, got, names := d.Domain, in.Domain, d.Domain.Ring.Names
				require.Equal(t, want.Ring.N(), got.Ring.N())
				assert.Equal(t, spelt(names, d.Input...), spelt(names, in.Generators...))
				assert.True(t, want.Ring.Field.Equal(got.Ring.Field))
				assert.Equal(t, want.Symbols, got.Symbols)
				assert.Equal(t, want.Integers, got.Integers)
				assert.Equal(t, spelt(names, want.Minpoly), spelt(names, got.Minpoly))
				assert.Equal(t, spelt(names, want.Relations...), spelt(names, got.Relations...))
			})
		}
	}
}
