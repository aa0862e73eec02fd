package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The rest of testdata/released is opened by released.txtar and released_bridges_test.go.

func released(t *testing.T, pattern string) []string {
	paths, err := filepath.Glob(dataFile(t, filepath.Join("released", pattern)))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	return paths
}

func TestReleasedResultsAndCheckpointsOpenInEachRing(t *testing.T) {
	for _, input := range slices.Concat(released(t, "rings/*.sing"), released(t, "rings/*.m2"), released(t, "*/rings/*.sing")) {
		stem := strings.TrimSuffix(input, filepath.Ext(input))
		assert.Equal(t, "verified: this is a minimal primary decomposition\n", primdec(t, "verify", input, stem+".json"))
		journal := writeFile(t, filepath.Join(t.TempDir(), "checkpoint"), contentsOf(t, stem+".checkpoint"))
		p := start(t, input, "--checkpoint", journal, "-f", "json")
		require.Zero(t, p.code(), &p.stderr)
		assert.Contains(t, p.stderr.String(), "resuming")
		assert.Equal(t, contentsOf(t, stem+".json"), p.stdout.String())
	}
}

func TestReleasedAnswersAreVerified(t *testing.T) {
	for _, answer := range released(t, "*/answers/*.json") {
		name, _, _ := strings.Cut(filepath.Base(answer), ".")
		assert.Regexp(t, "^verified: ", primdec(t, "verify", filepath.Join(filepath.Dir(answer), name+".sing"), answer))
	}
}

func TestReleasedFormatsKeepTheirBytes(t *testing.T) {
	input := released(t, "formats/input.sing")[0]
	for _, path := range released(t, "formats/output.*") {
		assert.Equal(t, contentsOf(t, path), primdec(t, input, "-f", filepath.Ext(path)[1:]))
	}
}

func TestReleasedCommandsKeepTheirFlags(t *testing.T) {
	root := newRoot()
	for _, line := range strings.Split(strings.TrimSpace(contentsOf(t, released(t, "commands.tsv")[0])), "\n")[1:] {
		path, flags, _ := strings.Cut(line, "\t")
		cmd, _, err := root.Find(strings.Fields(path)[1:])
		require.NoError(t, err)
		require.Equal(t, path, cmd.CommandPath())
		var have []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			text := "--" + f.Name
			if f.NoOptDefVal == "" {
				text += "="
			}
			have = append(have, text, "-"+f.Shorthand+"|"+text)
		})
		assert.Subset(t, have, strings.Fields(flags), path)
	}
}

func TestEachFaultIsATest(t *testing.T) {
	script := contentsOf(t, filepath.Join("testdata", "script", "faults.txtar"))
	files, err := os.ReadDir(dataFile(t, "faults"))
	require.NoError(t, err)
	for _, file := range files {
		if !file.IsDir() {
			assert.Contains(t, script, "$F/"+file.Name())
		}
	}
	files, err = os.ReadDir(dataFile(t, "faults/bridges"))
	require.NoError(t, err)
	for _, file := range files {
		assert.Contains(t, contentsOf(t, "bridge_test.go"), `"`+file.Name()+`"`)
	}
}
