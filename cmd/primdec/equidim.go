package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/job"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/parts"
	"primdec/internal/output/report"
)

var equidimMethod = &job.Method{
	Name: "equidim", Group: groupQuestions, Domains: job.AllFields, Kind: report.KindParts, Printing: job.AsFound, Modules: true,
	Short: "Split an ideal into parts of one dimension each",
	Long: `Write an ideal or a submodule as an intersection of unmixed parts, by falling
dimension, without finding its primes. Each part has the associated primes of its
dimension.`,
	Example: `  primdec equidim ideal.sing
  primdec equidim -e 'x^2, x*y' --hull`,
	Define: func(flags *pflag.FlagSet) job.Solver {
		hull := flags.Bool("hull", false, "stop at the part of the greatest dimension")
		return func(j *job.Job) (err error) {
			answer := &report.Parts{Hull: *hull}
			j.Answer.Report = answer
			answer.List, err = job.Compute(j, "equidimensional parts", func(m *work.Meter) ([]decomp.Part, error) {
				return parts.Find(m, j.Problem, *hull), nil
			})
			answer.Complete = err == nil
			j.Check = func(m *work.Meter) error { return parts.Verify(m, j.Problem, *hull, answer.List) }
			return err
		}
	},
}
