package main

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"primdec/cmd/primdec/settings"
)

// patience ends a wait that has gone astray; no test should come near it.
const patience = 3 * time.Minute

// A process is primdec at work. It is killed, at the latest, when the test ends.
type process struct {
	*exec.Cmd
	stdout, stderr bytes.Buffer
	exited         chan struct{}
}

func start(t *testing.T, args ...string) *process {
	t.Helper()
	p := &process{Cmd: exec.CommandContext(t.Context(), "primdec", append([]string{"--config="}, args...)...), exited: make(chan struct{})}
	p.Env = append(settings.Without(os.Environ()), "GORACE=atexit_sleep_ms=0")
	p.Stdout, p.Stderr = &p.stdout, &p.stderr
	require.NoError(t, p.Start())
	go func() {
		defer close(p.exited)
		_ = p.Wait() // code has the outcome
	}()
	return p
}

// code waits for the exit code, which is -1 after a kill.
func (p *process) code() int {
	<-p.exited
	return p.ProcessState.ExitCode()
}

// await waits for a condition, and reports false if the process ends first.
func (p *process) await(t *testing.T, condition func() bool) bool {
	t.Helper()
	for deadline := time.After(patience); !condition(); {
		select {
		case <-p.exited:
			return false
		case <-deadline:
			t.Fatal("primdec makes no progress")
		case <-time.After(time.Millisecond):
		}
	}
	return true
}

// primdec returns the output of a run that must succeed.
func primdec(t *testing.T, args ...string) string {
	t.Helper()
	p := start(t, args...)
	require.Zero(t, p.code(), "primdec %q: %s", args, &p.stderr)
	return p.stdout.String()
}

// contentsOf returns the text of a file, or "" if there is none.
func contentsOf(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if !errors.Is(err, os.ErrNotExist) {
		require.NoError(t, err)
	}
	return string(text)
}

// holdsComponents returns the condition that a checkpoint has n components.
func holdsComponents(t *testing.T, path string, n int) func() bool {
	return func() bool { return strings.Count(contentsOf(t, path), `{"component":`) >= n }
}

func writeFile(t *testing.T, path, text string) string {
	t.Helper()
	require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o700))
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// graphIdeal returns the graph of a dense map above two hypersurfaces. Its primes are evident, and their bases out of reach.
func graphIdeal() (variables, ideal string) {
	const values, arguments = 12, 6
	random := rand.New(rand.NewPCG(1, 2))
	var names, polys []string
	for i := range values {
		f := fmt.Sprint("s", i)
		for range 6 {
			f += fmt.Sprint("-", 1+random.IntN(9))
			for range 2 + random.IntN(3) {
				f += fmt.Sprint("*t", random.IntN(arguments))
			}
		}
		names, polys = append(names, fmt.Sprint("s", i)), append(polys, f)
	}
	for i := range arguments {
		names = append(names, fmt.Sprint("t", i))
	}
	return strings.Join(names, ","), strings.Join(append(polys, "(t0*t1-t2^2-1)*(t3^2-t4*t5-2)"), ", ")
}

const endlessVariables = "x0,x1,x2,x3,x4,x5,x6,x7,x8,x9,x10,x11,x12,x13"

// endless returns the cyclic 14-roots, whose basis no machine has found.
func endless() string {
	const n = 14
	var polys []string
	for degree := 1; degree < n; degree++ {
		var terms []string
		for first := range n {
			var factors []string
			for i := range degree {
				factors = append(factors, fmt.Sprint("x", (first+i)%n))
			}
			terms = append(terms, strings.Join(factors, "*"))
		}
		polys = append(polys, strings.Join(terms, "+"))
	}
	return strings.Join(append(polys, strings.ReplaceAll(polys[0], "+", "*")+"-1"), ",\n")
}
