package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/decomp/paper/syci"
	"primdec/internal/decomp/rings"
)

var assMethod = &job.Method{
	Name: "ass", Group: groupEveryday, Domains: job.AllRings, Absolute: true, Modules: true, Pruning: job.PrunesByBound,
	Short: "Find the associated primes, by level",
	Long:  "Find the associated primes without their components, which is quicker.",
	Example: `  primdec ass ideal.sing
  primdec ass ideal.sing -o primes.html`,
	Define: func(flags *pflag.FlagSet) job.Solver {
		whole := flags.Bool("no-split", false, "run Kawazoe and Noro's Algorithm 6 on the whole ideal")
		return func(j *job.Job) error {
			switch {
			case !*whole:
				return j.DecomposeAhead(rings.Problem.Decompose, false)
			case j.Answer.MaxCodimension != nil:
				return exit.Usagef("ass --no-split has no use for --max-codimension: leave out one of them")
			case j.Problem.Domain.Integers:
				return exit.Usagef("ass --no-split does not work over the integers: use ass")
			}
			return j.Decompose(j.Problem.Task(syci.Whole(false)), false)
		}
	},
}
