package format_test

import (
	"maps"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"primdec/internal/algebra"
	"primdec/internal/output/format"
	"primdec/internal/output/peertest"
	"primdec/internal/output/report"
)

const macaulay2Meet = "intersect L == I and L#0 != I and all(L | primes | {I}, Q -> ring Q === R)"

type question struct {
	document   report.Document
	ask, reply string
}

// askMacaulay2 puts all the questions in one run, since starting takes a second.
func askMacaulay2(t *testing.T, questions map[string]question) {
	t.Helper()
	t.Parallel()
	var script, want strings.Builder
	for _, name := range slices.Sorted(maps.Keys(questions)) {
		q := questions[name]
		script.WriteString("print " + strconv.Quote(name) + "\n" + render(t, format.Macaulay2, q.document))
		script.WriteString("print toString(" + q.ask + ")\n")
		want.WriteString(name + "\n" + q.reply + "\n")
	}
	assert.Equal(t, want.String(), peertest.Macaulay2(t, script.String())+"\n")
}

func TestMacaulay2ShapesAndRings(t *testing.T) {
	documents := shapes(t)
	questions := map[string]question{
		"embedded": {documents["embedded"], macaulay2Meet + ", primes, levels", "(true,{ideal x, ideal(y,x)},{{ideal x}, {ideal(y,x^2)}})"},
		"orbits":   {documents["orbits"], macaulay2Meet + ", apply(levels, length)", "(true,{2, 1})"},
		"ass":      {documents["ass"], "L == primes, levels", "(true,{{ideal x}, {ideal(y,x)}})"},
		"zero":     {documents["zero"], "L#0 == 0, ring I === R", "(true,true)"},
		"unit":     {documents["unit"], "L, levels, I == R^1", "({},{},true)"},
		"radical":  {documents["radical"], "J == radical I", "true"},
		"lpa":      {documents["lpa"], "L", "{ideal(y,x^2)}"},
		"pending":  {documents["stopped-pending"], "L, pending", "INCOMPLETE: primdec stopped before it had the whole answer\n({ideal x},{ideal(y,x)})"},
		"stopped":  {documents["stopped"], "#L", "INCOMPLETE: primdec stopped before it had the whole answer\n2"},
	}
	for name, d := range rings(t) {
		questions[name] = question{d, macaulay2Meet, "true"}
	}
	questions["word field, exactly"] = question{rings(t)["word field"], "L#1", "ideal(y+1000000000000)"}
	b := newBench(t, "0", "x y", "a")
	for _, constant := range []string{"-1/2", "a", "a+1, 2", "x, 1/2, a"} {
		questions["constant "+constant] = question{b.radical(constant), "ring I === R and I == 1", "true"}
	}
	askMacaulay2(t, questions)
}

func TestMacaulay2Names(t *testing.T) {
	const ask = macaulay2Meet + ", #unique gens R, #support I"
	n := strconv.Itoa(len(awkwardNames))
	askMacaulay2(t, map[string]question{
		"awkward":   {named(awkwardNames, 0), ask, "(true," + n + "," + n + ")"},
		"hostile":   {hostile(), ask, "(true,5,5)"},
		"parameter": {named(strings.Fields("t_1 t_2 t"), 1), macaulay2Meet, "true"},
	})
}

// A session, unlike a script, gives the value of line n the name on.
func TestMacaulay2Session(t *testing.T) {
	t.Parallel()
	m2 := exec.CommandContext(t.Context(), peertest.Require(t, "M2"), "--silent", "--stop", "-q", "--no-readline")
	script := render(t, format.Macaulay2, named(strings.Fields("o1 o2 o5 o7 o9 oo o0 o"), 0))
	assert.Contains(t, script, "[o1Var, o2Var, o5Var, o7Var, o9Var, ooVar, o0, o]")
	m2.Stdin = strings.NewReader("1+1\n3\n" + script + `print("verdict " | toString(` + macaulay2Meet + "))\nexit 0\n")
	out, err := m2.CombinedOutput()
	assert.NoError(t, err)
	assert.Contains(t, string(out), "verdict true")
}

func TestMacaulay2LongPolynomials(t *testing.T) {
	d := long(t, 10000)
	f := d.Input[1]
	d.Input = nil
	var sum algebra.Coef
	for i := range f.Len() {
		sum = algebra.Rationals.Add(sum, f.Coef(i))
	}
	askMacaulay2(t, map[string]question{"long": {d, "size J_1, sub(J_1, {x => 1, y => 1})", "(10000," + sum.String() + ")"}})
}
