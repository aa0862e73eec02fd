package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/output/peertest"
)

// Users install a bridge once, and then renew only the program. So the files of a
// release are run here, in their systems, against this build.

// releasedBridge returns the path of a bridge of release d20b6e2, which will find this build on
// the PATH. The script must use each name in the part of the file that the pattern's group matches.
func releasedBridge(t *testing.T, name, exports, script string) string {
	for _, variable := range os.Environ() {
		if key, _, _ := strings.Cut(variable, "="); strings.HasPrefix(key, "PRIMDEC") {
			t.Setenv(key, "")
		}
	}
	t.Setenv("PRIMDEC_CONFIG", writeFile(t, filepath.Join(t.TempDir(), "empty.toml"), ""))
	path, err := filepath.Abs(filepath.Join("..", "..", "testdata", "released", "d20b6e2", "bridges", name))
	require.NoError(t, err)
	lists := regexp.MustCompile(exports).FindAllStringSubmatch(contentsOf(t, path), -1)
	require.NotEmpty(t, lists)
	for _, list := range lists {
		for _, export := range regexp.MustCompile(`\w+`).FindAllString(list[1], -1) {
			assert.Regexp(t, `\b`+export+`\b`, script)
		}
	}
	return path
}

func TestReleasedSingularBridge(t *testing.T) {
	const script = `
ring r = 0, (x,y), dp; short = 0;
ideal I = x2, xy;
string(primdecFast(I, "jobs", 1, "timeout", 100, "max-memory", "2GiB", "verify", 1));
string(minAssFast(I), "; ", assFast(I), "; ", radicalFast(I));
string(isPrimeFast(ideal(x2-y)), isPrimeFast(I), isPrimaryFast(ideal(x2)), isPrimaryFast(I), isRadicalFast(ideal(xy)), isRadicalFast(I));
string(factorizeFast(2x3-2xy2));
string(pointsFast(ideal(x2-2, y2), "digits", 3, "real", 1));
string(equidimFast(I), "; ", symbolicFast(I, 3), "; ", cellularFast(I));
string(gbFast(ideal(x-y2, y3-1), "lex"), "; ", gbFast(ideal(x-y2, x2-2), x));
module M = [x2,0], [0,y];
string(primdecFast(M));
def s = absMinAssFast(ideal(x2-2y2)); setring s; short = 0; string(absolute_primes);
ring field = (0,i), (x), dp; minpoly = i2+1; string(minAssFast(ideal(x2+1)));
ring parameters = (7,t), (x), dp; string(minAssFast(ideal(x2-t2)));
ring residues = (integer, 12), (x), dp; string(assFast(ideal(x)));
ring germs = 0, (x), ds; string(radicalFast(ideal(x2-x3)));`
	path := releasedBridge(t, "fastprimdec.lib", `(?m)^proc (\w+)`, script)
	const want = `x,x,y,x^2,y,x
x; x,y,x; x
101010
2,x,x-y,x+y,1,1,1,1
1,1,2,-1.414,0.000,0.000,0.000,1,1,2,1.414,0.000,0.000,0.000
y,x^2,x; x^3; y,x,0,y,x^2
y^3-1,-y^2+x; y^4-2,-y^2+x
gen(1),y*gen(2),y,gen(2),x^2*gen(1),x
a^2-2,-y*a+x,2
x+(-i),x+(i)
x+(t),x+(-t)
2,x,3,x
x`
	assert.Equal(t, want, peertest.Singular(t, fmt.Sprintf("LIB %q;%s", path, script)))
}

func TestReleasedMacaulay2Bridge(t *testing.T) {
	const script = `
say = x -> print toString x
R = QQ[x,y]
I = () -> ideal(x^2, x*y)
primdecOptions#"jobs" = 1; primdecOptions#"timeout" = 100; primdecOptions#"max-memory" = "2GiB"; primdecOptions#"verify" = true
for operation in {primaryDecomposition, associatedPrimes, minimalPrimes, radical} do say operation(I(), Strategy => "Primdec")
say apply({"prime", "primary", "radical"}, property -> primdecIs(property, ideal(x^2)))
say primdecFactor(2*x^3-2*x*y^2)
say apply(primdecPoints(ideal(x^2-2, y^2), "digits" => 3, "real" => true), p -> (p#"prime", p#"real", p#"multiplicity", p#"coordinates"))
say (primdecEquidim I(), primdecSymbolic(I(), 3), primdecCellular I())
say (primdecGB(ideal(x-y^2, y^3-1), "lex"), primdecGB(ideal(x-y^2, x^2-2), {x}))
say primdecAbsolute ideal(x^2-2*y^2)
M = () -> coker matrix {{x^2, 0}, {0, y}}
say (gens \ primaryDecomposition(M(), Strategy => "Primdec"), associatedPrimes(M(), Strategy => "Primdec"))
S = (frac(ZZ/7[t]))[z]
say minimalPrimes(ideal(z^2-t^2), Strategy => "Primdec")
T = ZZ[w]
say associatedPrimes(ideal(12, w), Strategy => "Primdec")`
	path := releasedBridge(t, "Primdec.m2", `(?m)^export \{([^}]*)\}`, script)
	const want = `{ideal x, ideal(y,x^2)}
{ideal x, ideal(y,x)}
{ideal x}
ideal x
{false, true, false}
(x)*(x-y)*(x+y)*(2)
{(1,true,2,{{-1.414, 0.000}, {0.000, 0.000}}), (1,true,2,{{1.414, 0.000}, {0.000, 0.000}})}
({ideal x, ideal(y,x^2)},ideal x^3,{({y},ideal x), ({},ideal(y,x^2))})
(ideal(y^3-1,-y^2+x),ideal(y^4-2,-y^2+x))
{(ideal(x^2-2*y^2),2,ideal(a^2-2,-y*a+x))}
({matrix {{1}, {0}}, matrix {{0}, {1}}},{ideal y, ideal x})
{ideal(z+t), ideal(z-t)}
{ideal(2,w), ideal(3,w)}`
	assert.Equal(t, want, peertest.Macaulay2(t, fmt.Sprintf("loadPackage(\"Primdec\", FileName => %q)%s", path, script)))
}

func TestReleasedPythonBridge(t *testing.T) {
	const script = `
import sympy
from sympy.abc import t, x, y
from primdec import *
I = [x**2, x*y]
print(decompose(I, **Options(jobs=1, timeout=100, max_memory="2GiB", verify=True)))
print(minimal_primes(I), associated_primes(I), radical(I))
print(is_prime([x**2]), is_primary([x**2]), is_radical([x*y]))
print(factor(2*x**3 - 2*x*y**2))
for point in points([x**2 - 2, y**2], digits=3, real=True):
    print(isinstance(point, Point), *point[:3], *(str(part) for pair in point.coordinates for part in pair))
print(equidimensional_parts(I), symbolic_power(I, 3), cellular_decomposition(I))
print(groebner_basis([x - y**2, y**3 - 1], "lex"), groebner_basis([x - y**2, x**2 - 2], [x]))
print([(isinstance(p, AbsolutePrime), *p) for p in absolute_primes([x**2 - 2*y**2])])
print(minimal_primes([x**2 - t**2], gens=[x], modulus=7), associated_primes([12, x], domain=sympy.ZZ))
try:
    points([x], modulus=7)
except PrimdecError as refusal:
    print("positive characteristic" in str(refusal))`
	path := releasedBridge(t, "primdec.py", `__all__ = \[([^]]*)\]`, script)
	python := peertest.Require(t, "/usr/bin/python3")
	// The module is found in the working folder, where -B leaves no cache.
	cmd := exec.CommandContext(t.Context(), python, "-B", "-c", script)
	cmd.Dir = filepath.Dir(path)
	out, err := cmd.CombinedOutput()
	if strings.Contains(string(out), "No module named 'sympy'") && os.Getenv("CI") != "true" {
		t.Skip("SymPy is not installed")
	}
	require.NoError(t, err, "%s", out)
	const want = `[([x], [x]), ([y, x**2], [y, x])]
[[x]] [[x], [y, x]] [x]
False True True
(2, [(x, 1), (x - y, 1), (x + y, 1)])
True 1 True 2 -1.414 0.000 0.000 0.000
True 1 True 2 1.414 0.000 0.000 0.000
[[x], [y, x**2]] [x**3] [([y], [x]), ([], [y, x**2])]
[y**3 - 1, x - y**2] [y**4 - 2, x - y**2]
[(True, [x**2 - 2*y**2], 2, _a, _a**2 - 2, [-_a*y + x])]
[[t + x], [-t + x]] [[2, x], [3, x]]
True`
	assert.Equal(t, want, strings.TrimSpace(string(out)))
}
