//go:build unix

package main

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/output/stored"
)

func TestKilledRunsResumeToTheSameBytes(t *testing.T) {
	folder := t.TempDir()
	journal, result := filepath.Join(folder, "checkpoint"), filepath.Join(folder, "result.json")
	file := dataFile(t, "adj2-4x4.ideal")
	args := []string{file, "--checkpoint", journal, "-o", result}
	want := primdec(t, file, "-f", "json")
	primdec(t, args...)
	whole := len(contentsOf(t, journal))
	require.NoError(t, os.Remove(journal))

	kills, resumptions := 50, 0
	if testing.Short() {
		kills = 8
	}
	random := rand.New(rand.NewPCG(7, 0))
	for round := 0; kills > 0; round++ {
		require.Less(t, round, 1000, "the runs end before they can be killed")
		require.NoError(t, os.RemoveAll(result))
		// The moment is that at which the checkpoint reaches a random length.
		moment := len(contentsOf(t, journal)) + random.IntN(whole/5)
		p := start(t, args...)
		if p.await(t, func() bool { return len(contentsOf(t, journal)) > moment }) {
			_ = p.Process.Kill() // it may just have finished
		}
		if p.code() == -1 {
			kills--
			assert.Contains(t, []string{"", want}, contentsOf(t, result))
		} else {
			require.Zero(t, p.code(), &p.stderr)
			require.Equal(t, want, contentsOf(t, result))
			require.NoError(t, os.Remove(journal))
		}
		resumptions += strings.Count(p.stderr.String(), "resuming")
	}
	primdec(t, args...)
	assert.Equal(t, want, contentsOf(t, result))
	assert.Positive(t, resumptions)
}

func TestInterruptedRunPrintsPartOfTheAnswer(t *testing.T) {
	if testing.Short() {
		t.Skip("it needs a long run")
	}
	file := dataFile(t, "adj2-3x8.ideal")
	whole, err := stored.Read(strings.NewReader(primdec(t, file, "-f", "json")))
	require.NoError(t, err)
	components := map[string][]stored.Member{}
	for _, level := range whole.Levels {
		for _, c := range level {
			components[strings.Join(c.Prime, ",")] = c.Primary
		}
	}

	journal := filepath.Join(t.TempDir(), "checkpoint")
	for i, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		least := 15 * (i + 1)
		p := start(t, file, "-f", "json", "--jobs", "1", "--checkpoint", journal)
		require.True(t, p.await(t, holdsComponents(t, journal, least)))
		require.NoError(t, p.Process.Signal(signal))
		require.Equal(t, 130, p.code())
		part, err := stored.Read(&p.stdout)
		require.NoError(t, err)
		assert.False(t, part.Complete)
		assert.GreaterOrEqual(t, len(part.Components), least)
		for _, c := range part.Components {
			assert.Equal(t, components[strings.Join(c.Prime, ",")], c.Primary)
		}
	}
}

func TestCheckpointInUseIsRefused(t *testing.T) {
	journal := filepath.Join(t.TempDir(), "checkpoint")
	args := []string{"-e", endless(), "--jobs", "1", "--checkpoint", journal}
	first := start(t, args...)
	require.True(t, first.await(t, func() bool { return strings.Contains(contentsOf(t, journal), `{"build":`) }))
	before := contentsOf(t, journal)
	second := start(t, args...)
	assert.Equal(t, 2, second.code())
	assert.Contains(t, second.stderr.String(), "in use by another process")
	assert.Equal(t, before, contentsOf(t, journal))
}

func TestInterruptedBatchKeepsWhatIsDone(t *testing.T) {
	in, out := t.TempDir(), t.TempDir()
	writeFile(t, filepath.Join(in, "a.txt"), "x^2, x*y")
	writeFile(t, filepath.Join(in, "b.txt"), endless())
	writeFile(t, filepath.Join(in, "c.txt"), "x")
	p := start(t, "batch", in, "--out", out, "--jobs", "1")
	require.True(t, p.await(t, func() bool { return contentsOf(t, filepath.Join(out, "state", "b.txt.checkpoint")) != "" }))
	require.NoError(t, p.Process.Signal(syscall.SIGTERM))
	assert.Equal(t, 130, p.code())
	assert.Contains(t, p.stdout.String(), "1 done, 2 pending")
}
