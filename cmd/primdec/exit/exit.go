// Package exit sorts errors by the exit codes that they end in.
package exit

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"primdec/cmd/primdec/limits"
	"primdec/internal/algebra/work"
	"primdec/internal/parse"
)

// The exit codes, on which scripts rely.
const (
	Failure     = 1
	BadUsage    = 2
	Limit       = 3
	Interrupted = 130
)

// ErrPartial stops a merge of less than all the shards.
var ErrPartial = errors.New("not all shards are finished")

type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

// Usage marks an error as the user's to mend: bad input or a bad command line.
func Usage(err error) error { return usageError{err} }

// Usagef is Usage for a new error.
func Usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Unreadable is the fault of a file that the user named, and that cannot be read.
func Unreadable(path string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	if errors.Is(err, fs.ErrNotExist) && strings.ContainsAny(path, "^*,") {
		err = fmt.Errorf("%w (polynomials on the command line follow -e)", err)
	}
	return Usagef("cannot read %s: %w", path, err)
}

// Code returns the exit code for an error.
func Code(err error) int {
	_, usage := errors.AsType[usageError](err)
	_, syntax := errors.AsType[*parse.Error](err)
	_, beyond := errors.AsType[work.Limit](err)
	switch {
	case errors.Is(err, limits.ErrInterrupted):
		return Interrupted
	case limits.IsStop(err) || errors.Is(err, ErrPartial):
		return Limit
	case usage || syntax || beyond:
		return BadUsage
	}
	return Failure
}
