// Package peertest lets tests put a question to the real Singular and Macaulay2,
// and read the corpus of ideals from their projects.
//
// A test is skipped where its system is not installed, unless the environment
// has CI=true: continuous integration must not pass by asking nothing.
package peertest

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

const (
	// limit ends a run that has gone astray; no test should come near it.
	limit = 3 * time.Minute
	// excerpt bounds how much of a script or its output a failure shows.
	excerpt = 4000
)

// Singular runs a script, which need not end in quit, and returns what it
// printed, without the white space around it. An error fails the test.
func Singular(t testing.TB, script string) string {
	t.Helper()
	out := SingularWithErrors(t, script)
	// Singular carries on after an error and exits with 0, so only its output tells.
	for line := range strings.Lines(out) {
		if strings.HasPrefix(strings.TrimSpace(line), "? ") {
			t.Fatalf("Singular reports an error: %s\noutput:\n%s\nscript:\n%s", line, clip(out), clip(script))
		}
	}
	return strings.TrimSpace(out)
}

// SingularWithErrors is Singular for a script that may have errors, which stay in the output.
func SingularWithErrors(t testing.TB, script string) string {
	t.Helper()
	return run(t, script+"\n;quit;\n", "Singular", "--quiet", "--no-rc", "--no-warn", "--no-tty", "--no-shell")
}

// Macaulay2 runs a script and returns what it printed, without the white space
// around it. Values are not echoed: use print. An error fails the test.
func Macaulay2(t testing.TB, script string) string {
	t.Helper()
	return strings.TrimSpace(run(t, script+"\n", "M2", "--script"))
}

// Require returns the path of a program that the test cannot do without.
func Require(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err != nil {
		if os.Getenv("CI") == "true" {
			t.Fatalf("%s must be installed when CI=true: %v", program, err)
		}
		t.Skipf("%s is not installed", program)
	}
	return path
}

// run gives the script to the program as a file, after the flags.
func run(t testing.TB, script, program string, flags ...string) string {
	t.Helper()
	path, dir := Require(t, program), t.TempDir()
	file := filepath.Join(dir, "script")
	if err := os.WriteFile(file, []byte(script), 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, path, append(flags, file)...)
	cmd.Dir = dir
	cmd.WaitDelay = time.Second
	out, err := cmd.CombinedOutput()
	if ctx.Err() != nil {
		t.Fatalf("%s did not finish in %v\nscript:\n%s", program, limit, clip(script))
	}
	if err != nil {
		t.Fatalf("%s failed: %v\noutput:\n%s\nscript:\n%s", program, err, clip(string(out)), clip(script))
	}
	return string(out)
}

func clip(text string) string {
	if len(text) <= excerpt {
		return text
	}
	return text[:excerpt/2] + "\n[...]\n" + text[len(text)-excerpt/2:]
}
