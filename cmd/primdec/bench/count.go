//go:build unix

package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
)

// count prints the CPU time of b.command for each file on one core, and how many
// finish. A limit of CPU time depends less on the machine's load than one of the clock.
func (b bench) count(files []string) error {
	b.command = cmp.Or(b.command, "decompose")
	b.out.Printf("| ideal | `%s` |\n|---|--:|\n", b.command)
	done, peak := 0, int64(0)
	for _, file := range files {
		o := b.onOneCore(file)
		if peak = max(peak, o.peak); o.state == finished {
			done++
		}
		b.out.Printf("| %s | %s |\n", stem(file), o)
	}
	b.out.Printf("\n%d of %d finish within %v of CPU time. The largest run takes %d MB.\n", done, len(files), b.limit, peak>>20)
	return nil
}

// patience is how many times its CPU limit a run may last by the clock.
const patience = 10

// onOneCore returns a run whose elapsed time is its CPU time.
func (b bench) onOneCore(file string) outcome {
	// The system counts whole seconds and may end a process a little early, so it gets
	// more than the limit. The time that the process has used then decides.
	shell := fmt.Sprintf(`ulimit -t %.0f && exec "$@"`, math.Ceil(b.limit.Seconds())+1)
	o := run(patience*b.limit, "", io.Discard, "sh", slices.Concat([]string{"-c", shell, "sh", b.binary},
		strings.Fields(b.command), []string{file, "--format", "json", "--jobs", "1"})...)
	if o.elapsed = o.cpu; o.state == timedOut || o.cpu > b.limit {
		o.state, o.elapsed = timedOut, b.limit
	}
	return o
}
