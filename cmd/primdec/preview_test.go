//go:build unix

package main

import (
	"bufio"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRunStoppedOverBasesPrintsShortGenerators(t *testing.T) {
	variables, ideal := graphIdeal()
	folder := configured(t)
	for _, name := range []string{"minass", "ass", "decompose"} {
		args := []string{name, "--vars", variables, "-e", ideal, "-f", "json"}
		var stdout strings.Builder
		cmd := command(t, folder, args...)
		cmd.Stdout = &stdout
		pipe, err := cmd.StderrPipe()
		require.NoError(t, err)
		require.NoError(t, cmd.Start())
		stderr := bufio.NewReader(pipe)
		news, err := stderr.ReadString('\n')
		require.NoError(t, err)
		assert.Contains(t, news, "all the primes are known (2)")

		require.NoError(t, cmd.Process.Signal(os.Interrupt))
		rest, err := io.ReadAll(stderr)
		require.NoError(t, err)
		assert.Contains(t, string(rest), "short generators in place of reduced bases")
		assert.EqualError(t, cmd.Wait(), "exit status 130")
		assert.Equal(t, primdec(t, append(args, "--generators", "short", "--verify")...), stdout.String())
	}
}
