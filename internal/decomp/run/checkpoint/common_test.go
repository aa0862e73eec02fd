package checkpoint

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
	"primdec/internal/decomp/run"
)

func TestCommonGivesOnlyWholeTrailsOfItsOwnTree(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "common")
	var warnings []string
	open := func(problem, build string, preparing bool) *Common {
		owner := Run{Header: Header{Problem: problem}, Build: build, Warn: func(text string) { warnings = append(warnings, text) }}
		c, err := OpenCommon(folder, owner, preparing)
		require.NoError(t, err)
		return c
	}
	trail := run.Trail{Pages: []work.Page{{Step: 1, Work: 5, Text: "a"}, {Step: 4, Work: 7, Text: "b"}}, Children: 2}

	early := open("p", "b", false)
	early.Save(run.Root, trail)
	early.Save("0", trail)
	assert.Equal(t, trail, open("p", "b", false).Load("0"))
	assert.Zero(t, open("p", "b", false).Load(run.Root), "a shard does not prepare the others")

	open("p", "b", true).Save(run.Root, trail)
	assert.Zero(t, early.Load(run.Root))
	c := open("p", "b", false)
	assert.Equal(t, trail, c.Load(run.Root))
	assert.NotEqual(t, early.Build(), c.Build())
	assert.Zero(t, c.Load("0"))
	assert.Zero(t, open("q", "b", false).Load(run.Root))
	assert.Zero(t, open("p", "other", false).Load(run.Root))

	c.Save("0", trail)
	text, err := os.ReadFile(c.file("0"))
	require.NoError(t, err)
	for length := range text {
		require.NoError(t, os.WriteFile(c.file("0"), text[:length], 0o600))
		require.Zero(t, c.Load("0"))
	}

	require.NoError(t, os.RemoveAll(folder))
	c.Save("0", trail)
	c.Save("1", trail)
	assert.Len(t, warnings, 1)
}
