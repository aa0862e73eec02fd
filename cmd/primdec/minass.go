package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/engine/solve"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
	"primdec/internal/output/report"
)

var minassMethod = &job.Method{
	Name: report.MinimalPrimesCommand, Group: groupEveryday, Domains: job.AllRings, Absolute: true, Modules: true, Pruning: job.PrunesByBound,
	Short: "Find the minimal primes",
	Long:  "Find the minimal primes, which are the irreducible components of the variety.",
	Example: `  primdec minass ideal.sing
  primdec minass -e 'x*y, x*z' --char 7
  primdec minass ideal.sing --method solve`,
	Define: defineMinass,
}

func defineMinass(flags *pflag.FlagSet) job.Solver {
	method := flags.String("method", "", "run one `METHOD` alone: laplagne or solve (default: all, in a race)")
	return func(j *job.Job) error {
		switch {
		case *method == "":
			return j.DecomposeAhead(rings.Problem.MinimalPrimes, false)
		case *method != "laplagne" && *method != "solve":
			return exit.Usagef("--method is laplagne or solve, not %q", *method)
		case j.Problem.Domain.Integers:
			return exit.Usagef("minass --method does not work over the integers: leave it out")
		case *method == "laplagne":
			return j.Decompose(j.Problem.By(byLaplagne), false)
		}
		return j.Decompose(j.Problem.By(func(p ideal.Presentation) run.Task { return solve.Isolated(p, solve.Options{}) }), false)
	}
}

func byLaplagne(p ideal.Presentation) run.Task {
	return rings.WithBasis(func(a *ideal.Ideal) run.Task { return plan.Laplagne(a, p.MinDimension) })(p)
}
