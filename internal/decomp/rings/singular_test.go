package rings_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/output/format"
	"primdec/internal/output/peertest"
	"primdec/internal/output/report"
)

// comparison prints a word for each way in which L differs from what Singular finds in G.
const comparison = `
proc same(ideal a, ideal b) { return(size(reduce(a, std(b))) + size(reduce(b, std(a))) == 0); }
int ii, jj, hits;
ideal meet = 1;
for (ii = 1; ii <= size(L); ii++) {
  meet = intersect(meet, L[ii][1]);
  hits = 0;
  for (jj = 1; jj <= size(G); jj++) { hits = hits + same(L[ii][2], G[jj][2]); }
  if (hits == 0) { "prime"; }
}
if (!same(meet, I)) { "intersection"; }
`

// overField adds that Singular's decomposition, too, is minimal, and that each ideal is a reduced basis.
const overField = `
if (size(G) != size(L)) { "count"; }
option(redSB);
for (ii = 1; ii <= size(L); ii++) {
  for (jj = 1; jj <= 2; jj++) {
    if (matrix(simplify(std(L[ii][jj]), 1)) != matrix(simplify(L[ii][jj], 1))) { "basis"; }
  }
}
`

// singularScript returns a script that prints nothing if Singular agrees with the result.
func singularScript(t testing.TB, p rings.Problem, result decomp.Result) string {
	t.Helper()
	d := report.Document{Command: "decompose", Domain: p.Domain, Input: slices.Concat(p.Generators, p.Domain.Relations), Result: &result}
	d.Domain.Relations = nil
	var script strings.Builder
	require.NoError(t, format.Write(&script, format.Singular, d))
	switch {
	case len(result.Components) == 0:
		return script.String() + `if (reduce(1, std(I)) != 0) { "proper"; }`
	case p.Domain.Integers:
		return script.String() + `LIB "primdecint.lib"; list G = primdecZ(I);` + comparison
	}
	if len(d.Input) == 1 && !d.Input[0].IsZero() {
		// Over a number field Singular factors in a moment what it cannot decompose.
		script.WriteString("ideal F = factorize(I[1], 1); list G; for (int kk = 1; kk <= size(F); kk++) { G[kk] = list(0, ideal(F[kk])); }")
	} else {
		script.WriteString("list G = primdecGTZ(I);")
	}
	script.WriteString(comparison + overField)
	for i, c := range result.Components {
		fmt.Fprintf(&script, "meet = std(L[%d][2]); if (dim(meet) != %d || mult(meet) != %d) { \"figures\"; }\n", i+1, c.Dimension, c.Degree)
		if c.Multiplicity != nil {
			fmt.Fprintf(&script, "if (mult(std(L[%d][1])) != %d * mult(meet)) { \"multiplicity\"; }\n", i+1, c.Multiplicity)
		}
	}
	return script.String()
}

var randomRings = []struct {
	name, head   string
	coefficients []string
}{
	{"number field", ringstest.Gaussian, []string{"1", "-1", "2", "a", "a+1"}},
	{"finite field", ringstest.GF9, []string{"1", "-1", "a", "a+1"}},
	{"parameters", ringstest.Rational, []string{"1", "-1", "2", "a", "b", "a+1"}},
	{"parameter modulo 7", "ring R = (7,a), (x,y), dp;", []string{"1", "-1", "a", "a+1"}},
	{"quotient", "ring S = 0, (x,y), dp; qring R = std(x^3-x*y^2);", []string{"1", "-1", "2"}},
	{"integers", ringstest.Whole, []string{"1", "1", "-1", "2", "3", "4"}},
}

func TestSingularConfirmsRandomIdeals(t *testing.T) {
	cases := 4
	if testing.Short() {
		cases = 1
	}
	for _, ring := range randomRings {
		t.Run(ring.name, func(t *testing.T) {
			for i := range cases {
				// On some other seeds Singular takes minutes.
				random := rand.New(rand.NewPCG(uint64(2*i), 77))
				gens := ringstest.RandomGenerators(random, []string{"x", "y"}, ring.coefficients)
				p := ringstest.Problem(t, ring.head, gens)
				require.Empty(t, peertest.Singular(t, singularScript(t, p, ringstest.Proved(t, work.Background(), p))), gens)
			}
		})
	}
}

func TestSingularConfirmsTheCorpus(t *testing.T) {
	if testing.Short() {
		t.Skip("it needs a long run")
	}
	for _, file := range peertest.Corpus(t, "fields") {
		t.Run(filepath.Base(file), func(t *testing.T) {
			text, err := os.ReadFile(file)
			require.NoError(t, err)
			p := ringstest.Read(t, string(text))
			script := singularScript(t, p, ringstest.Proved(t, work.Background(), p))
			switch filepath.Base(file) {
			case "singular-tr677-nodal-sextic.ideal":
				return // too slow in Singular, so our own proof must do
			case "singular-tr664-gf49.ideal":
				script = strings.Replace(script, "primdecGTZ(I)", "primdecSY(I)", 1) // the former stalls
			}
			require.Empty(t, peertest.Singular(t, script))
		})
	}
}
