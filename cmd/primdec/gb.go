package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
)

var gbMethod = &job.Method{
	Name: report.BasisCommand, Group: groupEveryday, Domains: job.AllRings, Kind: report.KindIdeal, Printing: job.AsFound, Modules: true,
	NotLocal: "a standard basis is not unique, and none is computed; declare the ring with dp",
	Short:    "Find the reduced Groebner basis",
	Long: `Find the reduced Groebner basis, over the integers the strong one. The order is
degree reverse lexicographic unless you choose another. For a submodule, it
compares monomials first, and then ranks earlier positions higher.`,
	Example: `  primdec gb system.ms
  primdec gb -e 'x^2 - y, x*y - 1' --char 32003 --order lex
  primdec gb -e 'x - t^2, y - t^3' --order eliminate:t`,
	Define: defineGB,
}

func defineGB(flags *pflag.FlagSet) job.Solver {
	name := flags.String("order", job.DefaultOrder, "the monomial `ORDER`: degrevlex, lex, or eliminate:x,y")
	return func(j *job.Job) error {
		order, err := job.ParseOrder(*name, j.Problem.Domain.Variables())
		if err != nil {
			return exit.Usagef("--order: %w", err)
		}
		j.Answer.Ideal.Order = order
		return answerIdeal(j, "basis",
			func(m *work.Meter) []algebra.Poly { return j.Problem.BasisIn(m, order.Order) },
			func(p rings.Problem, m *work.Meter, basis []algebra.Poly) error {
				return p.VerifyBasisIn(m, order.Order, basis)
			})
	}
}
