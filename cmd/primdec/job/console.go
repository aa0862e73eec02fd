package job

import (
	"context"
	"io"
	"os"

	"primdec/cmd/primdec/limits"
)

// A Console is what a job has of its caller: a process's own streams and signals, or those of a request.
type Console struct {
	In       io.Reader
	Out, Err io.Writer
	// Interrupt ends when the caller wants the job stopped.
	Interrupt context.Context
	// Release says that the job no longer heeds Interrupt.
	Release func()
}

// Process returns the console of this process, and starts to catch its signals.
func Process() Console {
	c := Console{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}
	c.Interrupt, c.Release = limits.WatchSignals()
	return c
}
