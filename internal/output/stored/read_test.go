package stored_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/output/stored"
)

func TestReadNamesTheFault(t *testing.T) {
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
		_, err := stored.Read(strings.NewReader(text))
		assert.ErrorContains(t, err, want, text)
	}
	s, err := stored.Read(strings.NewReader("\uFEFF" + head + `"ideal": ["x"]}`))
	require.NoError(t, err)
	assert.Equal(t, []stored.Member{{Polynomial: "x"}}, s.Ideal)
}
