package format_test

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/output/format"
	"primdec/internal/output/peertest"
)

func TestLaTeXNotation(t *testing.T) {
	tex := render(t, format.LaTeX, embedded(t))
	assert.Contains(t, tex, `$Q_{1} = P_{1} = \langle x \rangle$`)
	assert.Contains(t, tex, "$Q_{2} = \\langle y,\\allowbreak\nx^{2} \\rangle$")
	assert.NotContains(t, render(t, format.LaTeX, hostile()), `\input`)
}

func TestLaTeXCompilesWithinTheMargins(t *testing.T) {
	latex := peertest.Require(t, "pdflatex")
	t.Parallel()
	documents := shapes(t)
	maps.Copy(documents, rings(t))
	documents["awkward"], documents["hostile"], documents["long"] = named(awkwardNames, 0), hostile(), long(t, 2000)
	documents["hostile"].Symmetry.Generators = hostileNames

	// All the bodies share one preamble, and so one run.
	const begin, end = "\\begin{document}\n", "\\end{document}\n"
	var preamble, bodies string
	for _, d := range documents {
		var body string
		preamble, body, _ = strings.Cut(render(t, format.LaTeX, d), begin)
		bodies += strings.TrimSuffix(body, end)
	}
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "all.tex"), []byte(preamble+begin+bodies+end), 0o600))
	cmd := exec.CommandContext(t.Context(), latex, "-draftmode", "-halt-on-error", "-no-shell-escape", "all.tex")
	cmd.Dir = dir
	log, err := cmd.CombinedOutput()
	require.NoError(t, err, string(log))
	assert.NotContains(t, string(log), "Overfull")
}
