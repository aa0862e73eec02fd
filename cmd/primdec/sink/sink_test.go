//go:build unix

package sink

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func text(s string, failure error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, s)
		return errors.Join(err, failure)
	}
}

func assertHolds(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, want, string(got))
}

func TestFailedWriteLeavesTheOldFileAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, Write("result", text("old", nil)))
	require.NoError(t, Check("result"))
	require.ErrorIs(t, Write("result", text("half", io.ErrShortWrite)), io.ErrShortWrite)
	assertHolds(t, "result", "old")
	entries, err := os.ReadDir(".")
	require.NoError(t, err)
	assert.Len(t, entries, 1)
}

func TestLinksAndPermissionsAreKept(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.Mkdir("folder", 0o700))
	require.NoError(t, os.Symlink("../target", "folder/link"))
	require.NoError(t, os.Symlink("folder/link", "link"))
	require.NoError(t, Write("link", text("first", nil)))
	assertHolds(t, "target", "first")

	require.NoError(t, os.Chmod("target", 0o662))
	require.NoError(t, Write("link", text("second", nil)))
	assertHolds(t, "target", "second")
	info, err := os.Stat("target")
	require.NoError(t, err)
	assert.Equal(t, fs.FileMode(0o662), info.Mode())

	require.NoError(t, os.Symlink("loop", "loop"))
	assert.ErrorContains(t, Write("loop", text("", nil)), "cannot write loop")
}
