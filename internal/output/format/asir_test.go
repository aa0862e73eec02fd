package format_test

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"

	"primdec/internal/output/format"
	"primdec/internal/output/report"
)

// Asir is in no distribution, so its scripts are held to its lexical rules instead.
func TestAsirScriptIsOneListOfIndeterminates(t *testing.T) {
	comments := regexp.MustCompile(`(?s)/\*.*?\*/`)
	for _, d := range []report.Document{named(awkwardNames, 0), hostile()} {
		script := render(t, format.Asir, d)
		assert.Regexp(t, `/\* The name .* is written \w+ here\. \*/`, script)
		assert.Regexp(t, `^\s*\[([-+*^\[\],\s]|\b\d+\b|\b[a-z]\w*)*\]\$\n$`, comments.ReplaceAllString(script, ""))
	}
}

func TestAsirProgramAssignsAndEnds(t *testing.T) {
	const list = `\[([-+*^\[\],\s]|\b\d+\b|\b[a-z]\w*)*\]\$\s+`
	comments := regexp.MustCompile(`(?s)/\*.*?\*/`)
	for _, d := range []report.Document{named(awkwardNames, 0), hostile()} {
		script := comments.ReplaceAllString(render(t, format.AsirProgram, d), "")
		assert.Regexp(t, `^\s*V = `+list+`L = `+list+`B = `+list+`end\$\n$`, script)
	}
}
