// Package serve answers many command lines in one process. A reply is what a
// process with those arguments would have given, and no request changes a later one.
package serve

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/limits"
)

// A Request is a command line, less the program's name, with its standard input.
type Request struct {
	Args  []string `json:"args"`
	Input string   `json:"input"`
}

// A Reply is all that a process leaves.
type Reply struct {
	Exit   int    `json:"exit"`
	Stdout string `json:"stdout"`
	Stderr string `json:"stderr"`
}

// JSON returns a reply as one line.
func JSON(r Reply) []byte {
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(r) // every string has an encoding
	return line.Bytes()
}

// A Server reads requests from the standard input, and replies on the standard output.
type Server struct {
	// Direct runs a command line in this process and returns its exit code. It declines, having
	// done nothing, one that may need more of a process than the console. That gets a child.
	Direct func(args []string, c job.Console) (code int, accepted bool)
	// Encode returns the text of a reply.
	Encode func(Reply) []byte
	// Unread comes before the standard input.
	Unread []byte
	// Successor returns the arguments of a server that goes on with the given input.
	Successor func(unread []byte) []string
}

// lookPeriod is how long a request may go on after its caller has left.
const lookPeriod = 50 * time.Millisecond

// Run serves until the input ends, the reader of the output leaves, or a signal comes.
func (s *Server) Run() error {
	interrupt, _ := limits.WatchSignals()
	ctx, cancel := context.WithCancelCause(interrupt)
	defer cancel(nil)
	unread := bytes.NewReader(s.Unread)
	in := bufio.NewReader(io.MultiReader(unread, os.Stdin))
	// The loop may wait for input for ever, and a signal must end that.
	idle, ended := make(chan struct{}, 1), make(chan error, 1)
	idle <- struct{}{}
	go func() {
		for {
			line, err := in.ReadBytes('\n')
			<-idle
			if len(bytes.TrimSpace(line)) > 0 {
				reply, stale := s.answer(ctx, cancel, line)
				if _, failure := os.Stdout.Write(s.Encode(reply)); failure != nil {
					err = failure
				} else if stale && err == nil && ctx.Err() == nil {
					buffered, _ := in.Peek(in.Buffered())
					renew(s.Successor(append(bytes.Clone(buffered), s.Unread[len(s.Unread)-unread.Len():]...)))
				}
			}
			if err != nil || ctx.Err() != nil {
				ended <- err
				return
			}
			idle <- struct{}{}
		}
	}()
	var err error
	select {
	case err = <-ended:
	case <-ctx.Done():
		select {
		case err = <-ended:
		case <-idle:
		}
	}
	if err == nil || errors.Is(err, io.EOF) {
		return context.Cause(ctx)
	}
	return err
}

// answer also reports whether the request may have left its mark on the process: a
// stopped computation can run on for a while, and a large heap counts against a later limit.
func (s *Server) answer(ctx context.Context, cancel context.CancelCauseFunc, line []byte) (reply Reply, stale bool) {
	var request Request
	if err := json.Unmarshal(line, &request); err != nil {
		return Reply{Exit: exit.BadUsage, Stderr: fmt.Sprintf(`primdec: a request is {"args": [...], "input": "..."} on one line: %v`+"\n", err)}, false
	}
	watched := false
	stop := limits.Every(lookPeriod, func() {
		if watched = true; hasNoReader(os.Stdout) {
			cancel(limits.ErrInterrupted)
		}
	})
	var stdout, stderr strings.Builder
	console := job.Console{In: strings.NewReader(request.Input), Out: &stdout, Err: &stderr, Interrupt: ctx, Release: func() {}}
	code, direct := s.Direct(request.Args, console)
	if !direct {
		code = inChild(request.Args, console)
	}
	stop()
	stale = direct && (code != 0 && code != exit.BadUsage || watched && limits.IsBloated())
	return Reply{code, stdout.String(), stderr.String()}, stale
}

// inChild runs a command line in a process of its own.
func inChild(args []string, c job.Console) (code int) {
	program, err := os.Executable()
	if err == nil {
		child := exec.CommandContext(c.Interrupt, program, args...)
		child.Stdin, child.Stdout, child.Stderr = c.In, c.Out, c.Err
		child.Cancel = func() error { return interrupt(child.Process) }
		if err = child.Run(); child.ProcessState != nil {
			return exitCode(child.ProcessState)
		}
	}
	_, _ = fmt.Fprintln(c.Err, "primdec:", err)
	return exit.Failure
}
