package main

import (
	"cmp"

	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra/perm"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/paper/symsy"
	"primdec/internal/decomp/question/orbits"
	"primdec/internal/gb/ideal"
	"primdec/internal/output/report"
)

var symsyMethod = &job.Method{
	Name: report.SymmetryCommand, Group: groupAlgorithms, Domains: job.PrimeFields, Printing: job.OnWhole,
	Short: "Decompose a symmetric ideal by Ishihara's symmetric SY",
	Long: `Decompose an ideal that permutations of its variables fix. One component is
computed for each orbit, and the others are its images.

--group takes permutations as cycles of names or positions, with commas between
the permutations, or one of symmetric, alternating, cyclic, dihedral and trivial.
Without it the symmetries are searched for.`,
	Example: `  primdec symsy ideal.sing
  primdec symsy ideal.sing --group symmetric --representatives
  primdec symsy -e 'x*y, y*z, z*x' --group '(x y),(1 2 3)'`,
	Define: func(flags *pflag.FlagSet) job.Solver {
		group := flags.String("group", "", "the group's `generators`, or its name (default: search for it)")
		representatives := flags.Bool("representatives", false, "print one component for each orbit")
		return func(j *job.Job) error {
			if !flags.Changed("group") {
				return bySymmetry(j, foundGroup(j), report.Symmetry{Found: true, Representatives: *representatives})
			}
			gens, err := perm.Parse(*group, j.Problem.Domain.Variables())
			if err != nil {
				return exit.Usagef("--group: %w", err)
			}
			return bySymmetry(j, givenGroup(j, gens), report.Symmetry{Representatives: *representatives})
		}
	},
}

// A groupSource returns a group that fixes the job's ideal.
type groupSource func(*work.Meter, *ideal.Ideal) (*perm.Group, error)

func foundGroup(j *job.Job) groupSource {
	return func(m *work.Meter, a *ideal.Ideal) (*perm.Group, error) {
		group, complete := orbits.FindGroup(m, j.Problem, a)
		if !complete {
			j.Say("the search for symmetries was cut short, so there may be more: --group gives them")
		}
		return group, nil
	}
}

func givenGroup(j *job.Job, gens []perm.Perm) groupSource {
	return func(m *work.Meter, a *ideal.Ideal) (*perm.Group, error) {
		if err := symsy.CheckInvariant(m, a, j.Problem.Generators, gens); err != nil {
			return nil, exit.Usage(err)
		}
		return perm.Generate(m, a.Ring().N(), gens...), nil
	}
}

func bySymmetry(j *job.Job, source groupSource, shown report.Symmetry) error {
	a, err := job.Compute(j, "first basis", func(m *work.Meter) (*ideal.Ideal, error) {
		return j.Problem.Ideal(m, j.Problem.Generators), nil
	})
	if err != nil {
		return err
	}
	group, err := job.Compute(j, "group", func(m *work.Meter) (*perm.Group, error) { return source(m, a) })
	if err != nil {
		return err
	}
	shown.Order = group.Order()
	for _, p := range group.Generators() {
		shown.Generators = append(shown.Generators, p.Format(a.Ring().Names))
	}
	j.Answer.Symmetry = &shown
	err = j.Decompose(symsy.Decompose(a, group), true)
	symsy.Renumber(j.Answer.Result.Components)
	decomposition := j.Check
	j.Check = func(m *work.Meter) error {
		if _, err := orbits.VerifyGroup(m, j.Problem, orbits.GroupClaim{Generators: group.Generators()}); err != nil {
			return err
		}
		return cmp.Or(decomposition(m), orbits.Verify(m, j.Problem, group, j.Answer.Result.Components))
	}
	return err
}
