// Package audit checks a stored result against the ideal that it is said to
// answer. It turns each key into a claim for package rings to prove, and refuses
// a key that it cannot check.
package audit

import (
	"cmp"
	"errors"
	"slices"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/question/atprime"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
	"primdec/internal/output/stored"
)

// An audit is the check of one stored result.
type audit struct {
	*stored.Document
	meter       *work.Meter
	problem     rings.Problem
	restriction report.Restriction
}

// Check returns what has been proved of a stored result, or its first fault.
// methods are the commands that may have written it. It must have the expected restriction, if there is one.
func Check(m *work.Meter, p rings.Problem, methods job.Methods, s *stored.Document, expected report.Restriction) (proved string, err error) {
	a := audit{Document: s, meter: m, problem: p}
	if err := cmp.Or(a.checkCommand(methods), a.checkRing()); err != nil {
		return "", err
	}
	if a, err = a.restricted(methods); err != nil {
		return "", err
	} else if expected.IsRestricted() && !isSame(expected, a.restriction) {
		return "", errors.New(`its "nonzero" and "max_codimension" are not those of the flags`)
	}
	proved, err = a.checkAnswer()
	return a.qualified(proved), err
}

func (a audit) checkAnswer() (string, error) {
	switch {
	case a.Kind() == report.KindResult:
		return a.checkResult()
	case !a.Complete:
		return "", errors.New("the result is incomplete")
	case a.Kind() == report.KindLocal:
		return a.checkLocal()
	case a.Kind() == report.KindFactors:
		return a.checkFactors()
	case a.Kind() == report.KindDecision:
		return a.checkDecision()
	case a.Kind() == report.KindParts:
		return a.checkParts()
	case a.Kind() == report.KindCells:
		return a.checkCells()
	case a.Kind() == report.KindPoints:
		return a.checkPoints()
	}
	return a.checkIdeal()
}

// checkCommand requires the shape that the command writes. A result that names
// no command, as another system's may, claims what its shape says.
func (a audit) checkCommand(methods job.Methods) error {
	if a.Symmetry != nil && a.Command != report.SymmetryCommand {
		return exit.Usagef(`only a result of %s has a "group"`, report.SymmetryCommand)
	}
	if a.Command == "" {
		// The commands that give one kind of report suit the same rings.
		if at := slices.IndexFunc(methods, func(m *job.Method) bool { return m.Kind == a.Kind() }); at >= 0 && (a.Kind().IsReport() || a.Kind() == report.KindLocal && a.problem.Domain.Local) {
			return methods[at].Accepts(a.problem.Domain)
		}
		return nil
	}
	method, listed := methods.Find(a.Command), a.Listed()
	switch {
	case method == nil:
		return exit.Usagef(`unknown "command" %q`, a.Command)
	case method.Kind != a.Kind() && (a.Complete || method.Kind != report.KindDecision):
		return exit.Usagef("it does not have the keys of a result of %s", a.Command)
	case len(listed) > 0 && a.hasPrimary() && listed[0].Primary == nil:
		return exit.Usagef(`a result of %s needs "primary" in each component`, a.Command)
	case len(listed) > 0 && !a.hasPrimary() && listed[0].Primary != nil:
		return exit.Usagef(`a result of %s has only primes, and no "primary"`, a.Command)
	}
	return method.Accepts(a.problem.Domain)
}

func (a audit) hasPrimary() bool {
	if a.Command == "" {
		listed := a.Listed()
		return len(listed) == 0 || listed[0].Primary != nil
	}
	return a.Command != report.AssociatedPrimesCommand && a.Command != report.MinimalPrimesCommand
}

func (a audit) checkLocal() (string, error) {
	claim, proved := atprime.Claim{Status: a.Status}, "the prime is "+string(a.Status)
	var err error
	switch {
	case a.problem.Domain.Integers:
		return "", exit.Usage(rings.ErrNeedsField)
	case a.Component == nil && a.Prime == nil:
		return "", exit.Usagef("it does not hold the prime that was asked about: run lpa again")
	case a.Candidate != nil && a.Candidate.Ideal == nil:
		return "", exit.Usagef("it does not hold the ideal that was proposed: run lpa again")
	case a.Component == nil:
		claim.Component.Prime, err = a.polys(`"prime"`, a.Prime)
	case a.Component.Primary == nil:
		return "", exit.Usagef(`"component" lacks "primary"`)
	default:
		claim.Component, err = a.component(1, *a.Component)
	}
	if v := a.Candidate; v != nil && err == nil {
		claim.Candidate = &atprime.Candidate{Valid: v.Valid, Reason: v.Reason}
		claim.Candidate.Generators, err = a.polys(`"candidate"`, v.Ideal)
		proved += ", and the verdict on the proposed component is right"
	}
	if err != nil {
		return "", err
	}
	return proved, atprime.Verify(a.meter, a.problem, claim)
}
