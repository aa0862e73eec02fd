package main

import (
	"errors"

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
	Refuses: func(d algebra.Domain) error {
		if d.Local && d.Rank > 0 {
			return errors.New("in a local ring gb works on ideals: for a submodule, declare the ring with dp")
		}
		return nil
	},
	Short: "Find the reduced Groebner basis",
	Long: `Find the reduced Groebner basis, over the integers the strong one. The order is
degree reverse lexicographic unless you choose another. For a submodule, it
compares monomials first, and then ranks earlier positions higher. For an ideal of a
local ring, find a standard basis in the order ds, and the length if it is finite.`,
	Example: `  primdec gb system.ms
  primdec gb -e 'x^2 - y, x*y - 1' --char 32003 --order lex
  primdec gb -e 'x - t^2, y - t^3' --order eliminate:t
  primdec gb -e 'ring R = 0, (x,y), ds; ideal I = jacob(x^5 + y^5 + x^2*y^2);'`,
	Define: defineGB,
}

func defineGB(flags *pflag.FlagSet) job.Solver {
	name := flags.String("order", job.DefaultOrder, "the monomial `ORDER`: degrevlex, lex, or eliminate:x,y")
	return func(j *job.Job) error {
		if j.Problem.Domain.Local {
			if flags.Changed("order") && *name != job.LocalOrder {
				return exit.Usagef("--order: the only order of a local ring is %s", job.LocalOrder)
			}
			return answerStandardBasis(j)
		}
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

func answerStandardBasis(j *job.Job) error {
	p := j.Problem
	found, err := job.Compute(j, "standard basis", func(m *work.Meter) (report.Ideal, error) {
		basis := p.StandardBasis(m)
		return report.Ideal{Basis: basis, Length: p.LocalLength(m, basis), Complete: true}, nil
	})
	found.Order = report.NamedOrder{Name: job.LocalOrder, Order: algebra.LocalOrder(len(p.Domain.Variables()))}
	*j.Answer.Ideal = found
	j.Check = func(m *work.Meter) error { return p.VerifyStandardBasis(m, found.Basis) }
	return err
}
