package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/job"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
)

var radicalMethod = &job.Method{
	Name: report.RadicalCommand, Group: groupEveryday, Domains: job.AllRings, Kind: report.KindIdeal, Pruning: job.Prunes,
	Short: "Find the radical",
	Long:  "Find the reduced basis of the radical.",
	Example: `  primdec radical ideal.sing
  primdec radical -e 'x^2, x*y^3' -f m2`,
	Define: func(*pflag.FlagSet) job.Solver {
		return func(j *job.Job) error {
			find := j.Problem.Radical
			if j.Short != nil {
				find = j.Short.Radical
			}
			return answerIdeal(j, "radical", find, rings.Problem.VerifyRadical)
		}
	},
}
