package main

import (
	"bytes"
	"fmt"
	"io"
	"math"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/audit"
	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/settings"
	"primdec/internal/algebra/work"
	"primdec/internal/output/stored"
)

func verifyCommand() *cobra.Command {
	s := &settings.Settings{}
	var request settings.Request
	cmd := &cobra.Command{
		Use:     "verify FILE RESULT.json",
		GroupID: groupEveryday,
		Short:   "Check a stored result",
		Long: `Check a result that was written with --format json, without the search that
made it: each prime is prime and associated, each component is primary for it,
they intersect to the input, and the levels are right. The first fault is
named, with exit code 1. A result says itself whether it is restricted; if you
give --nonzero or --max-codimension, it must say the same.`,
		Example: `  primdec ideal.sing -o result.json
  primdec verify ideal.sing result.json
  primdec ass -e 'x^2, x*y' -f json | primdec verify -e 'x^2, x*y' -`,
		Args: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("expression") {
				return needs(1, 1, "only RESULT.json after -e")(cmd, args)
			}
			return needs(2, 2, "FILE and RESULT.json")(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := s.Resolve(cmd); err != nil {
				return err
			}
			j := job.New(s, job.Process())
			defer j.Close()
			return verifyFile(j, request, args[:len(args)-1], args[len(args)-1])
		},
	}
	s.ExpressionFlag(cmd)
	s.InputFlags(cmd)
	request.DeclareNonZero(cmd.Flags())
	request.DeclareMaxCodimension(cmd.Flags())
	s.RunFlags(cmd)
	s.InsightFlags(cmd)
	return cmd
}

// verifyFile reads the input as the command did that wrote the result at path.
func verifyFile(j *job.Job, request settings.Request, input []string, path string) error {
	text, err := j.ReadFile(path, math.MaxInt64)
	if err != nil {
		return err
	}
	result, err := job.Compute(j, "reading", func(*work.Meter) (*stored.Document, error) {
		result, err := stored.Read(bytes.NewReader(text))
		if err != nil {
			return nil, exit.Usagef("%s: %w", path, err)
		}
		return result, nil
	})
	if err != nil {
		return err
	}
	j.Method = methods.Find(result.Command)
	if err := j.Read(input); err != nil {
		return err
	}
	expected, err := j.ReadRestriction(request)
	if err != nil {
		return err
	}
	verdict, err := job.Compute(j, "verifying", func(m *work.Meter) (string, error) { return audit.Check(m, j.Problem, methods, result, expected) })
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return j.Write(func(w io.Writer) error {
		_, err := fmt.Fprintln(w, "verified:", verdict)
		return err
	})
}
