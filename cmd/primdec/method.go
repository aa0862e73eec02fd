package main

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"primdec/internal/algebra"
	"primdec/internal/output"
)

// A method is a command that reads one ideal and prints one answer. To add
// one, register it from a file of its own. It then has the common flags, the
// limits and the output formats, and works in batch and slurm.
type method struct {
	name string
	// arguments follows FILE in the usage line.
	arguments            string
	group                string
	short, long, example string
	kind                 output.Kind
	domains              domains
	// define declares the method's own flags, and returns the solver that reads them.
	define func(*pflag.FlagSet) solver
}

// A solver fills in job.answer: a Result by one call of job.decompose, anything
// else through compute. If it returns because the job was stopped, whatever it
// has put there is printed.
type solver func(*job) error

var methods []*method

func register(m *method) *method {
	methods = append(methods, m)
	return m
}

// findMethod returns the method of the given name, or nil.
func findMethod(name string) *method {
	if at := slices.IndexFunc(methods, func(m *method) bool { return m.name == name }); at >= 0 {
		return methods[at]
	}
	return nil
}

// domains says which rings a method takes. Each value includes those before it.
type domains int

const (
	primeFields domains = iota // polynomial rings over Q and F_p
	allFields                  // also algebraic extensions, parameters and quotient rings
	allRings                   // also the integers
)

func (m *method) accepts(d algebra.Domain) error {
	switch {
	case d.Integers && m.domains < allRings:
		return usagef("%s does not work over the integers: use decompose", m.name)
	case !d.IsPlain() && m.domains < allFields:
		return usagef("%s works only in a polynomial ring over Q or a prime field: use decompose", m.name)
	}
	return nil
}

// inPieces reports whether the work can be checkpointed and sharded, as that of
// job.decompose can.
func (m *method) inPieces() bool { return m.kind == output.KindResult }

// flags returns the method's own flags, with the solver that they steer.
func (m *method) flags() (*pflag.FlagSet, solver) {
	own := pflag.NewFlagSet(m.name, pflag.ContinueOnError)
	own.SortFlags = false
	own.SetOutput(io.Discard)
	return own, m.define(own)
}

// command returns the method as a command whose flags go into s.
func (m *method) command(s *settings) *cobra.Command {
	own, solve := m.flags()
	cmd := &cobra.Command{
		Use:     m.name + " FILE" + m.arguments,
		GroupID: m.group,
		Short:   m.short,
		Long:    m.long,
		Example: m.example,
		Args:    s.oneIdeal,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := s.resolve(cmd); err != nil {
				return err
			}
			j := newJob(s)
			defer j.close()
			j.method, j.options = m, givenFlags(own)
			if err := j.prepareOutput(args...); err != nil {
				return err
			}
			if err := j.read(args); err != nil {
				return err
			}
			return j.run(solve)
		},
	}
	cmd.Flags().AddFlagSet(own)
	s.expressionFlag(cmd)
	s.outputFlags(cmd)
	s.inputFlags(cmd)
	s.runFlags(cmd)
	s.longRunFlags(cmd)
	return cmd
}

// oneIdeal checks that the ideal is given in exactly one way.
func (s *settings) oneIdeal(cmd *cobra.Command, args []string) error {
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
