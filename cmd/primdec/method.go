package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/settings"
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
)

// methodCommand returns the method as a command whose flags go into s.
func methodCommand(m *job.Method, s *settings.Settings) *cobra.Command {
	cmd, _ := methodJob(m, s)
	return cmd
}

// methodJob also returns what the command runs once s is resolved.
func methodJob(m *job.Method, s *settings.Settings) (cmd *cobra.Command, run func(job.Console, []string) error) {
	own, solve := m.Flags()
	run = func(c job.Console, args []string) error {
		j := job.New(s, c)
		defer j.Close()
		return j.Solve(m, own, solve, args)
	}
	cmd = &cobra.Command{
		Use:     m.Name[strings.LastIndexByte(m.Name, ' ')+1:] + " FILE" + m.Arguments,
		GroupID: m.Group,
		Short:   m.Short,
		Long:    m.Long,
		Example: m.Example,
		Args:    oneIdeal,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := s.Resolve(cmd); err != nil {
				return err
			}
			return run(job.Process(), args)
		},
	}
	cmd.Flags().AddFlagSet(own)
	s.ExpressionFlag(cmd)
	s.OutputFlags(cmd)
	s.InputFlags(cmd)
	s.RunFlags(cmd)
	s.LongRunFlags(cmd)
	s.InsightFlags(cmd)
	return cmd, run
}

// oneIdeal checks that the ideal is given in exactly one way.
func oneIdeal(cmd *cobra.Command, args []string) error {
	switch inline := cmd.Flags().Changed("expression"); {
	case inline && len(args) > 0:
		return misuse(cmd, errors.New("give either FILE or -e, not both"))
	case !inline && len(args) == 0:
		return misuse(cmd, errors.New("give a FILE, or - for the standard input, or -e 'x^2, x*y'"))
	case len(args) > 1:
		return misuse(cmd, fmt.Errorf("got %d files, and %s takes one: batch takes many", len(args), cmd.Name()))
	}
	return nil
}

// answerIdeal makes the generators that find returns the job's answer.
func answerIdeal(j *job.Job, phase string, find func(*work.Meter) []algebra.Poly,
	check func(rings.Problem, *work.Meter, []algebra.Poly) error) error {
	gens, err := job.Compute(j, phase, func(m *work.Meter) ([]algebra.Poly, error) { return find(m), nil })
	j.Answer.Ideal.Basis, j.Answer.Ideal.Complete = gens, err == nil
	j.Check = func(m *work.Meter) error { return check(j.Input(), m, gens) }
	return err
}
