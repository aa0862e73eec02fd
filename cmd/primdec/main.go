// Primdec computes primary decompositions of polynomial ideals.
//
// This package is the command line, and holds no mathematics. A command that
// answers a question about one ideal is a method (method.go), and each run of
// one is a job (job.go).
package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"primdec/cmd/primdec/limits"
	"primdec/internal/algebra/work"
	"primdec/internal/parse"
)

// The exit codes, on which scripts rely.
const (
	exitFailure     = 1
	exitUsage       = 2
	exitLimit       = 3
	exitInterrupted = 130
)

func main() {
	var err error
	if panicked := work.Run(context.Background(), 1, func(*work.Meter) { err = newRoot().Execute() }); panicked != nil {
		err = panicked
	}
	if err == nil {
		return
	}
	if _, located := errors.AsType[*parse.Error](err); located {
		// Editors look for file:line:column at the start of a line.
		fmt.Fprintln(os.Stderr, err)
	} else {
		fmt.Fprintln(os.Stderr, "primdec:", err)
	}
	os.Exit(exitCode(err))
}

// A usageError is the user's to mend: bad input or a bad command line.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func exitCode(err error) int {
	_, usage := errors.AsType[usageError](err)
	_, syntax := errors.AsType[*parse.Error](err)
	switch {
	case errors.Is(err, limits.ErrInterrupted):
		return exitInterrupted
	case limits.IsStop(err) || errors.Is(err, errPartial):
		return exitLimit
	case usage || syntax:
		return exitUsage
	}
	return exitFailure
}
