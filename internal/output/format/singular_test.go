package format_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"primdec/internal/output/format"
	"primdec/internal/output/peertest"
	"primdec/internal/output/report"
)

// singularMeet prints 0 if the components intersect to I.
const singularMeet = `ideal @M = intersect(L[1][1], L[2][1]);
size(reduce(@M, std(I))) + size(reduce(I, std(@M)));
`

func askSingular(t *testing.T, d report.Document, question string) string {
	t.Helper()
	return strings.Join(strings.Fields(peertest.Singular(t, render(t, format.Singular, d)+question)), " ")
}

func TestSingularShapes(t *testing.T) {
	documents := shapes(t)
	for name, c := range map[string]struct{ question, want string }{
		"embedded":           {"testPrimary(L, I); size(levels); size(levels[2]); string(levels[2][1][1]);", "1 2 1 y,x2"},
		"orbits":             {"testPrimary(L, I); size(levels[1]); string(levels[1][2][2]);", "1 2 x"},
		"representatives":    {"size(L); size(levels[1]);", "2 1"},
		"zero":               {"testPrimary(L, I); size(L); size(levels[1]);", "1 1 1"},
		"unit":               {"size(L); size(levels); string(I);", "0 0 1"},
		"minass":             {"size(L); typeof(L[1]); string(levels[1][1]);", "1 ideal x"},
		"radical":            {"string(J); string(I);", "x x2,xy"},
		"lpa":                {"size(L); string(L[1][1]);", "1 y,x2"},
		"lpa-not-associated": {"size(L);", "0"},
	} {
		assert.Equal(t, c.want, askSingular(t, documents[name], c.question), name)
	}
	assert.Regexp(t, "^INCOMPLETE.* 1 y,x$", askSingular(t, documents["stopped-pending"], "size(L); string(pending[1]);"))
	assert.Regexp(t, "^INCOMPLETE.* 2 0$", askSingular(t, documents["stopped"], "size(L); defined(levels);"))
}

func TestSingularRings(t *testing.T) {
	documents := rings(t)
	for name, d := range documents {
		assert.Equal(t, "R 0 1", askSingular(t, d, "nameof(basering);"+singularMeet+"size(reduce(L[1][1], std(I))) > 0;"), name)
	}
	for _, name := range []string{"fractions", "prime field", "number field", "finite field", "parameters"} {
		assert.Equal(t, "1", askSingular(t, documents[name], "testPrimary(L, I);"), name)
	}
	assert.Equal(t, "0", askSingular(t, documents["big field"], "poly(1) * "+mersenne127+";"))
}

func TestSingularNames(t *testing.T) {
	const question = singularMeet + "nvars(R); size(variables(I));"
	n := strconv.Itoa(len(awkwardNames))
	assert.Equal(t, "0 "+n+" "+n, askSingular(t, named(awkwardNames, 0), question))
	assert.Equal(t, "1", askSingular(t, named(strings.Fields("I deg x(1)(2) sum α L"), 0), "testPrimary(L, I);"))
	assert.Equal(t, "0 4 4", askSingular(t, named(strings.Fields("a2 a(1) x aa a"), 1), question))
	assert.Equal(t, "0 2 2", askSingular(t, named(strings.Fields("x y R"), 1), question))
	assert.Equal(t, "0 5 5", askSingular(t, hostile(), question))
}

func TestSingularLongPolynomials(t *testing.T) {
	assert.Equal(t, "100000 12000", askSingular(t, long(t, 12000), "deg(J[1]); size(J[2]);"))
}
