//go:build unix

package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"

	"primdec/internal/decomp"
	"primdec/internal/output/format"
	"primdec/internal/output/report"
	"primdec/internal/parse"
)

// The states of a run, from best to worst.
type state int

const (
	finished state = iota
	timedOut
	failed
)

type outcome struct {
	state   state
	elapsed time.Duration
	cpu     time.Duration // of the whole process
	peak    int64         // resident bytes
}

func (o outcome) String() string {
	switch o.state {
	case timedOut:
		return fmt.Sprintf("> %g s", o.elapsed.Seconds())
	case failed:
		return "failed"
	}
	return fmt.Sprintf("%.3f s, %d MB", o.elapsed.Seconds(), o.peak>>20)
}

// compare ranks the better run first.
func (o outcome) compare(other outcome) int {
	return cmp.Or(cmp.Compare(o.state, other.state), cmp.Compare(o.elapsed, other.elapsed))
}

func run(limit time.Duration, stdin string, stdout io.Writer, program string, args ...string) (o outcome) {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stdin, cmd.Stdout = strings.NewReader(stdin), stdout
	// A peer may be a script that starts the real program.
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	start := time.Now()
	switch err := cmd.Run(); {
	case ctx.Err() != nil:
		return outcome{state: timedOut, elapsed: limit}
	case cmd.ProcessState == nil:
		return outcome{state: failed}
	case err != nil:
		o.state = failed
	}
	o.elapsed, o.peak = time.Since(start), cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss
	o.cpu = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	if runtime.GOOS != "darwin" {
		o.peak <<= 10
	}
	return o
}

// ask runs a command of primdec, which may have flags, on a file.
func (b bench) ask(command, file string) outcome {
	return run(b.limit, "", io.Discard, b.binary, append(strings.Fields(command), file, "--format", "json")...)
}

// runPeer takes the time that the script prints last, in seconds, so that a
// peer is not charged for its start-up.
func runPeer(limit time.Duration, script, program string, args ...string) outcome {
	var printed strings.Builder
	o := run(limit, script, &printed, program, args...)
	if o.state != finished {
		return o
	}
	_, last, _ := strings.Cut(printed.String(), "@seconds ")
	seconds, err := strconv.ParseFloat(strings.TrimSpace(last), 64)
	if err != nil || strings.Contains(printed.String(), "? ") {
		return outcome{state: failed}
	}
	o.elapsed = time.Duration(seconds * float64(time.Second))
	return o
}

func runSingular(limit time.Duration, declarations, procedure string) outcome {
	return runPeer(limit, declarations+`system("--ticks-per-sec", 1000); option(redSB); int @t = rtimer;
		def @result = `+procedure+`(I); "@seconds " + string(rtimer - @t) + "e-3"; quit;`, "Singular", "--quiet", "--no-warn")
}

func runMacaulay2(limit time.Duration, declarations string) outcome {
	return runPeer(limit, declarations+`print("@seconds " | toString first elapsedTiming primaryDecomposition I);`+"\n",
		"M2", "--script", "/dev/stdin")
}

// declarations returns scripts that declare the file's ideal as I in each peer.
func declarations(file string) (singular, macaulay2 string, err error) {
	text, err := os.ReadFile(file)
	if err != nil {
		return "", "", err
	}
	in, err := parse.Read(file, text, parse.Options{})
	if err != nil {
		return "", "", err
	}
	var scripts [2]strings.Builder
	for i, f := range []format.Format{format.Singular, format.Macaulay2} {
		d := report.Document{Command: "decompose", Domain: in.Domain, Input: in.Generators, Result: &decomp.Result{HasPrimary: true}}
		if err := format.Write(&scripts[i], f, d); err != nil {
			return "", "", err
		}
	}
	return scripts[0].String(), scripts[1].String(), nil
}
