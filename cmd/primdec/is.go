package main

import (
	"errors"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/job"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/property"
	"primdec/internal/output/report"
)

// isCommand returns the parent of the methods whose names begin with "is".
func isCommand() *cobra.Command {
	return &cobra.Command{
		Use: "is prime|primary|radical FILE", GroupID: groupQuestions,
		Short:   "Say whether an ideal is prime, primary or radical",
		Example: "  primdec is prime ideal.sing\n  primdec is radical -e 'x^2, x*y'",
		RunE: func(cmd *cobra.Command, _ []string) error {
			return misuse(cmd, errors.New("is needs prime, primary or radical, and then FILE"))
		},
		FParseErrWhitelist: cobra.FParseErrWhitelist{UnknownFlags: true},
	}
}

func isMethod(asked decomp.Property) *job.Method {
	name := report.DecisionCommand(asked)
	return &job.Method{
		Name: name, Domains: job.AllRings, Kind: report.KindDecision, Printing: job.AsFound,
		Short: "Say whether an ideal is " + string(asked),
		Long: "Say whether an ideal is " + string(asked) + `. A no comes at the first evidence, with
polynomials that show it. The exit code is 0 either way.`,
		Example: "  primdec " + name + " ideal.sing\n  primdec " + name + " -e 'x^2, x*y' -f json",
		Define: func(*pflag.FlagSet) job.Solver {
			return func(j *job.Job) (err error) {
				answer := &report.Decision{Property: asked}
				j.Answer.Report = answer
				answer.Decision, err = job.Compute(j, "deciding", func(m *work.Meter) (decomp.Decision, error) {
					return property.Decide(m, j.Problem, asked), nil
				})
				answer.Complete = err == nil
				j.Check = func(m *work.Meter) error { return property.Verify(m, j.Problem, asked, answer.Decision) }
				return err
			}
		},
	}
}
