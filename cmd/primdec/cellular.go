package main

import (
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/cells"
	"primdec/internal/output/report"
)

var cellularMethod = &job.Method{
	Name: "cellular", Group: groupQuestions, Domains: job.AllFields, Kind: report.KindCells, Printing: job.AsFound,
	NotLocal: "a unit may hide whether the ideal is binomial; declare the ring with dp",
	Short:    "Split a binomial ideal into cellular ones",
	Long: `Write a binomial ideal as an intersection of binomial ideals, modulo each of
which every variable is regular or nilpotent.`,
	Example: `  primdec cellular -e 'x^2 - x*y, x*y - y^2'
  primdec cellular ideal.sing -f json`,
	Define: func(*pflag.FlagSet) job.Solver { return solveCellular },
}

func solveCellular(j *job.Job) (err error) {
	answer := &report.Cells{}
	j.Answer.Report = answer
	answer.List, err = job.Compute(j, "cells", func(m *work.Meter) ([]decomp.Cell, error) {
		listed, err := cells.Find(m, j.Problem)
		if err != nil {
			return nil, exit.Usagef("%w: use decompose", err)
		}
		return listed, nil
	})
	answer.Complete = err == nil
	j.Check = func(m *work.Meter) error { return cells.Verify(m, j.Problem, answer.List) }
	return err
}
