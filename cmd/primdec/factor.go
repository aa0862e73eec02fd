package main

import (
	"errors"

	"github.com/spf13/pflag"

	"primdec/cmd/primdec/job"
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/absolute"
	"primdec/internal/output/report"
)

var factorMethod = &job.Method{
	Name: "factor", Group: groupQuestions, Domains: job.AllRings, Kind: report.KindFactors, Printing: job.AsFound, Pruning: job.TakesNoIdeal,
	Refuses:  refuseQuotient,
	NotLocal: "a factor that is not zero at the origin is a unit; use decompose, or declare the ring with dp",
	Short:    "Factor each generator",
	Long: `Write each generator as a unit times powers of irreducible polynomials, over
the coefficients of its ring. Over the integers, prime numbers are factors too.`,
	Example: `  primdec factor -e 'x^4 - y^4'
  primdec factor polynomials.sing --char 2 -f json`,
	Define: func(flags *pflag.FlagSet) job.Solver {
		split := flags.Bool("absolute", false, "say how each factor splits over the algebraic closure")
		return func(j *job.Job) error { return solveFactor(j, *split) }
	},
}

func refuseQuotient(d algebra.Domain) error {
	if len(d.Relations) > 0 {
		return errors.New("factors need not be unique in a quotient ring: use decompose, or leave out the relations")
	}
	return nil
}

func solveFactor(j *job.Job, split bool) error {
	if split {
		if err := j.AdmitAbsolute(); err != nil {
			return err
		}
	}
	answer := &report.Factors{}
	j.Answer.Report = answer
	for _, f := range j.Problem.Generators {
		found, err := job.Compute(j, "factoring", func(m *work.Meter) (decomp.Factorization, error) {
			found := j.Problem.Factor(m, f)
			for i := 0; split && i < len(found.Powers); i++ {
				found.Absolute = append(found.Absolute, absolute.Find(m, j.Problem, []algebra.Poly{found.Powers[i].Base}))
			}
			return found, nil
		})
		if err != nil {
			return err
		}
		answer.List = append(answer.List, found)
	}
	answer.Complete = true
	j.Check = func(m *work.Meter) error {
		if err := j.Problem.VerifyFactors(m, answer.List); err != nil {
			return err
		}
		return absolute.VerifyFactors(m, j.Problem, answer.List)
	}
	return nil
}
