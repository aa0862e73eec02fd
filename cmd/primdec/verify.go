package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/verify"
	"primdec/internal/output"
	"primdec/internal/parse"
)

func verifyCommand() *cobra.Command {
	s := &settings{}
	cmd := &cobra.Command{
		Use:     "verify FILE RESULT.json",
		GroupID: groupEveryday,
		Short:   "Check a stored result",
		Long: `Check a result that was written with --format json, without the search that
made it: each prime is prime and associated, each component is primary for it,
they intersect to the input, and the levels are right. The first fault is
named, with exit code 1.`,
		Example: `  primdec ideal.sing -o result.json
  primdec verify ideal.sing result.json
  primdec ass -e 'x^2, x*y' -f json | primdec verify -e 'x^2, x*y' -`,
		Args: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("expression") {
				return needs(1, 1, "only RESULT.json after -e")(cmd, args)
			}
			return needs(2, 2, "FILE and RESULT.json")(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := s.resolve(cmd); err != nil {
				return err
			}
			j := newJob(s)
			defer j.close()
			last := len(args) - 1
			if err := j.read(args[:last]); err != nil {
				return err
			}
			return j.verifyFile(args[last])
		},
	}
	s.expressionFlag(cmd)
	s.inputFlags(cmd)
	s.runFlags(cmd)
	return cmd
}

func (j *job) verifyFile(path string) error {
	text, err := j.readFile(path, math.MaxInt64)
	if err != nil {
		return err
	}
	verdict, err := compute(j, "verifying", func(m *work.Meter) (string, error) {
		stored, err := output.ReadJSON(bytes.NewReader(text))
		if err != nil {
			return "", usageError{err}
		}
		return audit{m, j.problem}.check(stored)
	})
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return j.write(func(w io.Writer) error {
		_, err := fmt.Fprintln(w, "verified:", verdict)
		return err
	})
}

// An audit turns a stored result into claims about a problem, and has them checked.
type audit struct {
	meter   *work.Meter
	problem rings.Problem
}

// check returns what has been proved, or the first fault.
func (a audit) check(s *output.Stored) (string, error) {
	if err := a.checkRing(s.Ring); err != nil {
		return "", err
	}
	switch {
	case s.Symmetry != nil && s.Symmetry.Representatives:
		return "", usagef("it lists one component of each orbit: write it without --representatives")
	case s.Levels != nil || s.Components != nil:
		return a.checkResult(s)
	case !s.Complete:
		return "", errors.New("the result is incomplete")
	case s.Ideal == nil:
		return "the prime is " + string(s.Status), a.checkLocal(s)
	}
	basis, err := a.polys(`"ideal"`, s.Ideal)
	switch {
	case err != nil:
		return "", err
	case s.Command == basisOnly:
		return "this is the reduced basis", a.problem.VerifyBasis(a.meter, basis)
	}
	return "this is the radical", a.problem.VerifyRadical(a.meter, basis)
}

func (a audit) checkRing(r output.StoredRing) error {
	d := a.problem.Domain
	symbols := r.Parameters
	if r.Generator != "" {
		symbols = []string{r.Generator}
	}
	sorted := func(names []string) []string { return slices.Sorted(slices.Values(names)) }
	switch p := d.Ring.Field.Characteristic(); {
	case p.Cmp(r.Characteristic) != 0:
		return fmt.Errorf("the result has characteristic %s, and the input %s", r.Characteristic, p)
	case !slices.Equal(sorted(r.Variables), sorted(d.Variables())):
		return fmt.Errorf("the result has the variables %q, and the input %q", r.Variables, d.Variables())
	case r.Integers != d.Integers || (r.Minpoly == "") != d.Minpoly.IsZero() || !slices.Equal(sorted(symbols), sorted(d.SymbolNames())):
		return errors.New("the result and the input have different coefficients")
	}
	return nil
}

func (a audit) checkResult(s *output.Stored) (string, error) {
	claim := rings.Claim{Result: decomp.Result{Complete: s.Complete}, MinimalOnly: s.Command == minimalOnly}
	// Level 0 is the flat list of an incomplete result.
	for level, components := range append([][]output.StoredComponent{s.Components}, s.Levels...) {
		for _, stored := range components {
			c, err := a.component(len(claim.Result.Components)+1, stored)
			if err != nil {
				return "", err
			}
			c.Level, claim.Result.HasPrimary = level, stored.Primary != nil
			claim.Result.Components = append(claim.Result.Components, c)
		}
	}
	switch err := a.problem.Verify(a.meter, claim); {
	case err != nil:
		return "", err
	case !s.Complete:
		return "", errors.New("what is listed is right, but the result is incomplete")
	case claim.Result.HasPrimary:
		return "this is a minimal primary decomposition", nil
	case claim.MinimalOnly:
		return "these are the minimal primes", nil
	}
	return "these are the associated primes", nil
}

func (a audit) checkLocal(s *output.Stored) error {
	if s.Component == nil {
		return usagef("it does not hold the prime that was asked about: run lpa again")
	}
	c, err := a.component(1, *s.Component)
	if err != nil {
		return err
	}
	result := decomp.Result{Components: []decomp.Component{c}, HasPrimary: s.Component.Primary != nil}
	if err := a.problem.Verify(a.meter, rings.Claim{Result: result}); err != nil {
		return err
	}
	result.Components[0].Multiplicity, result.HasPrimary = nil, false
	status := decomp.Isolated
	if err := a.problem.Verify(a.meter, rings.Claim{Result: result, MinimalOnly: true}); errors.Is(err, verify.ErrNotMinimal) {
		status = decomp.Embedded
	} else if err != nil {
		return err
	}
	if status != s.Status {
		return fmt.Errorf("the prime is %s, and the result says %s", status, s.Status)
	}
	return nil
}

func (a audit) component(number int, s output.StoredComponent) (c decomp.Component, err error) {
	if s.Dimension == nil {
		return c, usagef(`component %d lacks "dimension"`, number)
	}
	c = decomp.Component{Dimension: *s.Dimension, Degree: s.Degree, Multiplicity: s.Multiplicity}
	if s.Independent != nil {
		c.Independent = []int{}
	}
	for _, name := range s.Independent {
		v := slices.Index(a.problem.Domain.Variables(), name)
		if v < 0 {
			return c, usagef("component %d: unknown variable %q", number, name)
		}
		c.Independent = append(c.Independent, v)
	}
	if c.Prime, err = a.polys(fmt.Sprint("prime ", number), s.Prime); err != nil {
		return c, err
	}
	c.Primary, err = a.polys(fmt.Sprint("component ", number), s.Primary)
	return c, err
}

func (a audit) polys(name string, texts []string) ([]algebra.Poly, error) {
	if len(texts) == 0 {
		return nil, nil
	}
	return parse.Polys(name, strings.Join(texts, ", "), a.problem.Domain)
}
