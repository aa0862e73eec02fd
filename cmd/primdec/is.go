package main

import (
	"errors"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/job"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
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

func isMethod(property decomp.Property) *job.Method {
	name := report.DecisionCommand(property)
	return &job.Method{
		Name: name, Domains: job.AllRings, Kind: report.KindDecision, Printing: job.AsFound,
		Short: "Say whether an ideal is " + string(property),
		Long: "Say whether an ideal is " + string(property) + `. A no comes at the first evidence, with
polynomials that show it. The exit code is 0 either way.`,
		Example: "  primdec " + name + " ideal.sing\n  primdec " + name + " -e 'x^2, x*y' -f json",
		Define: func(*pflag.FlagSet) job.Solver {
			return func(j *job.Job) (err error) {
				answer := &report.Decision{Property: property}
				j.Answer.Report = answer
				answer.Decision, err = job.Compute(j, "deciding", func(m *work.Meter) (decomp.Decision, error) {
					return j.Problem.Decide(m, property), nil
				})
				answer.Complete = err == nil
				j.Check = func(m *work.Meter) error { return j.Problem.VerifyDecision(m, property, answer.Decision) }
				return err
			}
		},
	}
}
