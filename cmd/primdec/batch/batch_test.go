//go:build unix

package batch

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func create(t *testing.T, files map[string]string) string {
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o700))
		require.NoError(t, os.WriteFile(path, []byte(text), 0o700))
	}
	return folder
}

func TestEachFileIsTakenOnce(t *testing.T) {
	t.Chdir(create(t, map[string]string{
		"in/a/x.m2": "", "in/b/x.m2": "", "in/b/notes.md": "", "in/b/odd": "", "in/.hidden/x.m2": "", "in/out/x.m2": "",
	}))
	require.NoError(t, os.Symlink("..", "in/a/loop"))
	inputs, err := Find([]string{"in/b/odd", "in", "in/b/x.m2", "./in/"}, nil, "in/out")
	require.NoError(t, err)
	var names []string
	for m := range inputs.members() {
		names = append(names, m.name)
	}
	assert.Equal(t, []string{"a/x.m2", "b/odd", "b/x.m2"}, names)
}

// The stand-in for primdec runs its input file, which is its last argument.
const standIn = `#!/bin/sh
for arg; do case $arg in --output=*) output=${arg#--output=};; esac; done
. "$arg"
`

func TestACrashTouchesNoOtherMember(t *testing.T) {
	folder := create(t, map[string]string{
		"primdec":  standIn,
		"in/1.txt": `kill -9 $$`,
		"in/2.txt": `printf 'fatal error: stack overflow\n\ngoroutine 1 [running]:\n' >&2; exit 2`,
		"in/3.txt": `echo 'primdec: internal error: broken' >&2; exit 1`,
		"in/4.txt": `echo answer >"$output"; echo '{"count":3,"levels":[2,1]}'`,
	})
	out := filepath.Join(folder, "out")
	inputs, err := Find([]string{filepath.Join(folder, "in")}, nil, out)
	require.NoError(t, err)
	var messages []string
	b := Batch{Inputs: inputs, Out: out, Program: filepath.Join(folder, "primdec"), Extension: ".json", Workers: 1,
		Progress: func(o Outcome, _ bool, _, _ int) { messages = append(messages, o.Message) }}
	var table strings.Builder
	totals, err := b.Run(t.Context(), &table)
	require.NoError(t, err)
	assert.Equal(t, Totals{Crashed: 2, Failed: 1, Done: 1}, totals)
	assert.Equal(t, []string{"signal: killed", "fatal error: stack overflow", "internal error: broken", ""}, messages)
	assert.Regexp(t, `done +3  2 1 `, table.String())

	lock, err := b.lock()
	require.NoError(t, err)
	_, err = b.Run(t.Context(), io.Discard)
	assert.ErrorIs(t, err, ErrBusy)
	require.NoError(t, lock.Close())
}
