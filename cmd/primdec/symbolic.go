package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/question/powers"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
)

var symbolicMethod = &job.Method{
	Name: report.SymbolicCommand, Arguments: " --power N", Group: groupQuestions,
	Domains: job.AllFields, Kind: report.KindIdeal, Printing: job.AsFound,
	Short: "Find a symbolic power",
	Long: `Find the reduced basis of a symbolic power: the intersection of the components
of the ordinary power at the minimal primes of the ideal.`,
	Example: `  primdec symbolic ideal.sing --power 2
  primdec symbolic -e 'x*y, y*z, z*x' --power 3 -f m2`,
	Define: func(flags *pflag.FlagSet) job.Solver {
		power := flags.Int("power", 0, "the exponent `N`, at least 1")
		return func(j *job.Job) error {
			if *power < 1 {
				return exit.Usagef("symbolic needs --power N, with N at least 1")
			}
			j.Answer.Ideal.Power = *power
			return answerIdeal(j, "symbolic power",
				func(m *work.Meter) []algebra.Poly { return powers.Symbolic(m, j.Problem, *power) },
				func(p rings.Problem, m *work.Meter, gens []algebra.Poly) error {
					return powers.Verify(m, p, *power, gens)
				})
		}
	},
}
