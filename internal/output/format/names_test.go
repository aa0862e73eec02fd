package format

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func lexicons() map[Format]lexicon {
	return map[Format]lexicon{Singular: singularLexicon(document{}), Macaulay2: macaulay2Lexicon(document{}), Asir: asirLexicon()}
}

func TestRename(t *testing.T) {
	const names = "x I IVar J deg pi u(1)(2) v_(1,2) x1_1 y y_1 α alpha A a B z(-1) end"
	for f, want := range map[Format]string{
		Singular:  "x IVar2 IVar J degVar pi u(1)(2) v(1)(2) x1_1 y y_1 alphaVar alpha A a B z(-1) end",
		Macaulay2: "x IVar2 IVar J deg piVar u_(1,2) v_(1,2) x1_1 yVar y_1 α alpha A a B z_(-1) endVar",
		Asir:      "x i ivar j degVar pi u_1_2 v_1_2 x1_1 y y_1 alphaVar alpha aVar a b z_m1 endVar",
	} {
		assert.Equal(t, strings.Fields(want), lexicons()[f].rename(strings.Fields(names)), f)
	}
}

func TestRenamedNamesAreDistinctAndFinal(t *testing.T) {
	pieces := []string{"x", "I", "Var", "1", "0", "_", "(", ")", "(1)", "_1", ",", "-", "α", "'", "\n", "\xff"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		names := make([]string, 40)
		for v := range names {
			for range 1 + random.IntN(3) {
				names[v] += pieces[random.IntN(len(pieces))]
			}
		}
		for f, l := range lexicons() {
			renamed := l.rename(names)
			assert.Len(t, slices.Compact(slices.Sorted(slices.Values(renamed))), len(names), "%s: %q", f, names)
			assert.Equal(t, renamed, l.rename(renamed), "%s: %q", f, names)
		}
	}
}

func TestLaTeXNames(t *testing.T) {
	assert.Equal(t,
		[]string{`x_{12}`, `y_{1,2}`, `z_{1,1}`, `\alpha`, `\Gamma_{1}`, `\mathit{deg}`, `\mathord{\texttt{w1}}`, `\mathord{\texttt{w\_1}}`},
		latexNotation(strings.Fields("x12 y(1)(2) z1_1 α Gamma_1 deg w1 w_1")).names)
}
