package output_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/decomp"
	"primdec/internal/output"
)

func store(t *testing.T, d output.Document) *output.Stored {
	t.Helper()
	s, err := output.ReadJSON(strings.NewReader(render(t, output.JSON, d)))
	require.NoError(t, err)
	return s
}

func TestStoredShapes(t *testing.T) {
	stored := map[string]*output.Stored{}
	for name, d := range shapes(t) {
		stored[name] = store(t, d)
		assert.Equal(t, d.Command, stored[name].Command)
		assert.Equal(t, !strings.HasPrefix(name, "stopped"), stored[name].Complete, name)
	}
	assert.Equal(t, output.StoredComponent{
		Primary: []output.StoredMember{{Polynomial: "x"}}, Prime: []string{"x"}, Dimension: new(1),
		Degree: big.NewInt(1), Independent: []string{"y"}, Multiplicity: big.NewInt(1),
	}, stored["embedded"].Levels[0][0])
	assert.Nil(t, stored["ass"].Levels[1][0].Primary)
	assert.Len(t, stored["stopped"].Components, 2)
	assert.Equal(t, [][]output.StoredComponent{}, stored["unit"].Levels)
	assert.Equal(t, []output.StoredMember{}, stored["zero"].Levels[0][0].Primary)
	assert.Equal(t, axes(t, true).Symmetry, stored["representatives"].Symmetry)
	assert.Equal(t, new(2), stored["representatives"].Levels[0][0].OrbitSize)
	assert.Equal(t, []output.StoredMember{{Polynomial: "x*y"}, {Polynomial: "x^2"}}, stored["gb"].Ideal)
	assert.Equal(t, decomp.Embedded, stored["lpa"].Status)
	assert.Equal(t, &output.StoredVerdict{Ideal: []string{"y", "x^3"}, Reason: "it does not contain the input"}, stored["lpa"].Candidate)
	assert.Equal(t, []string{"y"}, stored["lpa-not-associated"].Prime)
	assert.Equal(t, []string{"y", "x"}, stored["stopped-pending"].Pending[0].Prime)
	assert.Equal(t, new(true), stored["stopped-pending"].MinimalComplete)
}

func TestStoredRings(t *testing.T) {
	documents := rings(t)
	for name, d := range documents {
		s, b := store(t, d), bench{t, d.Domain}
		assert.Equal(t, d.Domain.Ring.Field.Characteristic().String(), s.Ring.Characteristic.String(), name)
		assert.Equal(t, []string{"x", "y"}, s.Ring.Variables, name)
		assert.Equal(t, d.Domain.Integers, s.Ring.Integers, name)
		for i, c := range s.Levels[0] {
			for k, f := range b.polys(strings.Join(c.Prime, ",")) {
				assert.True(t, f.Equal(d.Result.Components[i].Prime[k]), "%s: %s", name, f)
			}
		}
	}
	assert.Equal(t, []string{"a", "b"}, store(t, documents["parameters"]).Ring.Parameters)
	ring := store(t, documents["quotient of Q(i)"]).Ring
	assert.Equal(t, []string{"a", "a^2+1", "x^2+1"}, append([]string{ring.Generator, ring.Minpoly}, ring.Relations...))
	assert.Equal(t, hostileNames, store(t, hostile()).Ring.Variables)
}

func TestReadJSONNamesTheFault(t *testing.T) {
	const head = `{"format": 1, "ring": {"characteristic": 0, "variables": ["x"]}, "complete": true,` + "\n"
	for text, want := range map[string]string{
		" \n":                                "the result is empty",
		"ring R = 0;":                        "line 1, column 1: not valid JSON",
		"[1]":                                "the result needs an object here, not this array",
		"{}":                                 `"format" is missing`,
		`{"format": "1"}`:                    `"format" needs an integer here, not this string`,
		`{"format": 2, "levels": "new"}`:     "the result has format 2, and this program reads format 1",
		`{"format": 1}`:                      `"complete" is missing`,
		`{"format": 1, "complete": true}`:    `"ring" lacks "characteristic"`,
		head + `"levels": [[`:                "line 2, column 12: not valid JSON",
		head + `"levels": []} {}`:            "line 2, column 15: not valid JSON",
		head + `"command": "gb"}`:            "exactly one of",
		head + `"components": []}`:           `a complete result has "levels"`,
		head + `"status": "minimal"}`:        `unknown "status" "minimal"`,
		head + `"ideal": [], "later": 1}`:    `line 2, column 20: unknown key "later"`,
		head + `"Ideal": []}`:                `unknown key "Ideal"`,
		head + `"ideal": [], "ideal": []}`:   `the key "ideal" is repeated`,
		head + `"ideal": [], "group": null}`: "no null",
		head + `"ideal": [], "pending": []}`: `go only with "components"`,
		head + `"levels": [[]]}`:             "level 1 is empty",
		head + `"levels": [[{}]]}`:           `level 1: component 1 lacks "prime"`,

		head + `"levels": [[{"prime": [1]}]]}`:                                `line 2, column 24: "levels.prime" needs a string here, not this number`,
		head + `"levels": [[{"prime": [], "degree": 1.5}]]}`:                  "is not an integer",
		head + `"levels": [[{"prime": []}], [{"prime": [], "primary": []}]]}`: `level 2: component 1: "primary" must be given for all`,
	} {
		_, err := output.ReadJSON(strings.NewReader(text))
		assert.ErrorContains(t, err, want, text)
	}
	s, err := output.ReadJSON(strings.NewReader("\uFEFF" + head + `"ideal": ["x"]}`))
	require.NoError(t, err)
	assert.Equal(t, []output.StoredMember{{Polynomial: "x"}}, s.Ideal)
}
