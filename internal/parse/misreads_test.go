package parse_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
	"primdec/internal/parse"
	"primdec/internal/parse/engine"
	"primdec/internal/parse/tree"
)

// reduced describes an input by the reduced basis of its ideal.
func reduced(in *parse.Input) string {
	basis := *in
	basis.Generators = rings.Problem{Domain: in.Domain, Generators: in.Generators}.Basis(work.Background())
	basis.Domain.Relations = nil
	if len(in.Domain.Relations) > 0 {
		basis.Domain.Relations = rings.Problem{Domain: in.Domain}.Basis(work.Background())
	}
	return describe(&basis)
}

// agreeAtOrigin reports whether each ideal's quotient by the other has a unit of the local ring.
func agreeAtOrigin(a, b *parse.Input) bool {
	global := a.Domain
	global.Local = false
	within := func(inner, outer []algebra.Poly) bool {
		quotient := engine.Engine{Meter: work.Background()}.Ideal(tree.Quotient, global, outer, inner)
		return slices.ContainsFunc(quotient, func(f algebra.Poly) bool { return f.Exp(f.Len()-1).Degree() == 0 })
	}
	moved := algebra.Map(b.Generators, func(f algebra.Poly) algebra.Poly { return f.In(global.Ring) })
	return within(a.Generators, moved) && within(moved, a.Generators)
}

// Each row of cases.tsv has a file, what it must get, and its ideal in the plainest
// form. "safe" allows a refusal; for "refuse" the last column is a word of the message.
func TestScriptsThatInviteAMisreading(t *testing.T) {
	const folder = "../../testdata/reader"
	table, err := os.ReadFile(filepath.Join(folder, "cases.tsv"))
	require.NoError(t, err)
	for row := range strings.Lines(string(table)) {
		columns := strings.Split(strings.TrimSpace(row), "\t")
		name, must, right := columns[0], columns[1], columns[2]
		t.Run(name, func(t *testing.T) {
			text, err := os.ReadFile(filepath.Join(folder, name))
			require.NoError(t, err)
			in, err := parse.Read("in", text, parse.Options{Engine: engine.Engine{Meter: work.Background()}})
			switch {
			case must == "refuse":
				assert.Contains(t, refusal(t, string(text), parse.Options{}).Cause, right)
			case must == "safe" && err != nil:
				assert.IsType(t, &parse.Error{}, err)
			default:
				require.NoError(t, err)
				want := read(t, right, parse.Options{})
				if want.Domain.Local && in.Domain.Local && agreeAtOrigin(want, in) {
					want.Generators = in.Generators
				}
				assert.Equal(t, reduced(want), reduced(in))
			}
		})
	}
}
