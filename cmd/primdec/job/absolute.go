package job

import (
	"slices"

	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/limits"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/absolute"
)

// withAbsolute declares --absolute, and returns the solver that heeds it.
func withAbsolute(flags *pflag.FlagSet, solve Solver) Solver {
	wanted := flags.Bool("absolute", false, "say how each prime splits over the algebraic closure")
	return func(j *Job) error {
		if !*wanted {
			return solve(j)
		}
		if err := j.AdmitAbsolute(); err != nil {
			return err
		}
		j.needsBases = true
		err := solve(j)
		if err == nil {
			err = j.splitPrimes()
		}
		if r := j.Answer.Result; limits.IsStop(err) && r.Complete {
			r.Complete, r.MinimalComplete = false, true
		}
		return err
	}
}

// AdmitAbsolute returns why --absolute does not suit the ring or the format, or nil if it does.
func (j *Job) AdmitAbsolute() error {
	if err := absolute.Suits(j.Problem.Domain); err != nil {
		return exit.Usagef("--absolute: %w", err)
	} else if format := j.OutputFormat(); !format.ShowsAbsolute() {
		return exit.Usagef("--absolute gives each prime a field of its own, which format %s cannot hold: use text, json or latex", format)
	}
	return nil
}

// splitPrimes adds the absolute primes to a complete result.
func (j *Job) splitPrimes() error {
	p, result, check := j.Input(), j.Answer.Result, j.Check
	found := slices.Clone(result.Components)
	split, err := Compute(j, "absolute primes", func(m *work.Meter) ([]decomp.Component, error) {
		for i, c := range found {
			found[i].Absolute = new(absolute.Find(m, p, c.Prime))
		}
		return found, nil
	})
	if err != nil {
		return err
	}
	result.Components = split
	j.Check = func(m *work.Meter) error {
		if err := check(m); err != nil {
			return err
		}
		return absolute.Verify(m, p, split)
	}
	return nil
}
