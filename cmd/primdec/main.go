// Primdec computes primary decompositions of polynomial ideals.
//
// This package holds the commands, a file each, and no mathematics. A command
// that answers a question about one ideal is a job.Method, and each run of one
// is a job.Job.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/limits"
	"primdec/internal/algebra/work"
	"primdec/internal/parse"
)

func main() {
	limits.UseFirstHugePages()
	os.Exit(conclude(os.Stderr, func() error {
		if call, ok := plainCall(nil, os.Args[1:]); ok {
			return call.run(job.Process())
		}
		root := newRoot()
		root.SetArgs(preferFile(root, os.Args[1:]))
		return root.Execute()
	}))
}

// conclude runs a command, tells of its error or panic, and returns the exit code.
func conclude(stderr io.Writer, command func() error) int {
	var err error
	if panicked := work.Run(context.Background(), 1, func(*work.Meter) { err = command() }); panicked != nil {
		err = panicked
	}
	if err == nil {
		return 0
	}
	if _, located := errors.AsType[*parse.Error](err); located {
		// Editors look for file:line:column at the start of a line.
		_, _ = fmt.Fprintln(stderr, err)
	} else {
		_, _ = fmt.Fprintln(stderr, "primdec:", err)
	}
	return exit.Code(err)
}
