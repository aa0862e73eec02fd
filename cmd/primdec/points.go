package main

import (
	"errors"

	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/points"
	"primdec/internal/output/report"
)

var pointsMethod = &job.Method{
	Name: "points", Group: groupQuestions, Domains: job.AllRings, Kind: report.KindPoints, Printing: job.AsFound, Pruning: job.Prunes,
	Refuses:  refuseAllButRationals,
	NotLocal: "its only point is the origin, whose multiplicity decompose gives",
	Short:    "Find the isolated solutions as decimals",
	Long: `Find the isolated complex solutions of equations over Q, with multiplicities.
Which are real is decided exactly, and each number is correctly rounded.
Components of positive dimension are counted, not listed.`,
	Example: `  primdec points -e 'x^2 + y^2 - 4, x*y - 1'
  primdec points system.ms --real --digits 50 -f json`,
	Define: definePoints,
}

func refuseAllButRationals(d algebra.Domain) error {
	switch {
	case !d.Ring.Field.IsRationals():
		return errors.New("points in positive characteristic are no complex numbers: use minass, with --absolute for their coordinates")
	case d.Integers || d.Symbols > 0:
		return errors.New("points needs the coefficients Q: declare the ring over Q, with any algebraic number as a variable")
	}
	return nil
}

func definePoints(flags *pflag.FlagSet) job.Solver {
	realOnly := flags.Bool("real", false, "list only the real points")
	digits := flags.Int("digits", 15, "`N` digits after the decimal point")
	short := flags.Bool("short-order", false, "number the primes as minass --generators short lists them, as the bridges need")
	flags.Lookup("short-order").Hidden = true
	return func(j *job.Job) error {
		if *digits < 1 || *digits > report.MaxDigits {
			return exit.Usagef("--digits is from 1 to %d", report.MaxDigits)
		}
		answer := &report.Points{Solutions: decomp.Solutions{Digits: *digits, RealOnly: *realOnly}}
		j.Answer.Report = answer
		type outcome struct{ found, shown decomp.Solutions }
		o, err := job.Compute(j, "points", func(m *work.Meter) (o outcome, _ error) {
			if *short {
				o.found, o.shown = points.FindShort(m, j.Problem, *digits, *realOnly)
			} else {
				o.found = points.Find(m, j.Problem, *digits, *realOnly)
				o.shown = o.found
			}
			return o, nil
		})
		if err == nil {
			*answer = report.Points{Solutions: o.shown, Complete: true}
		}
		j.Check = func(m *work.Meter) error { return points.Verify(m, j.Problem, o.found) }
		return err
	}
}
