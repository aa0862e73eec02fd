package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/paper/syci"
)

var syciMethod = &job.Method{
	Name: "syci", Group: groupAlgorithms, Domains: job.AllFields, Pruning: job.Prunes,
	Short: "Kawazoe and Noro's SYCI, on split pieces",
	Long: `Split the ideal into small pieces, and decompose each by the SYCI algorithm of
Kawazoe and Noro. No redundant component is ever met.`,
	Example: `  primdec syci ideal.sing
  primdec syci ideal.sing --no-split --colon`,
	Define: defineSYCI,
}

func defineSYCI(flags *pflag.FlagSet) job.Solver {
	whole := flags.Bool("no-split", false, "run the paper's Algorithm 5 on the whole ideal")
	colon := flags.Bool("colon", false, "with --no-split: make separating ideals from colon ideals")
	return func(j *job.Job) error {
		switch {
		case *whole:
			return j.Decompose(j.Problem.Task(syci.Whole(*colon)), true)
		case *colon:
			return exit.Usagef("--colon needs --no-split")
		}
		return j.Decompose(j.Problem.Task(tree.Split), true)
	}
}
