// Package atprime checks what is claimed of one prime of an ideal.
package atprime

import (
	"errors"
	"fmt"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/paper/lpa"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
)

// A Claim says how one prime is related to the input, over a field.
type Claim struct {
	Status decomp.Status
	// Component has only its Prime if that is not associated.
	Component decomp.Component
	// Candidate is nil unless an ideal was proposed as the component.
	Candidate *Candidate
}

// A Candidate is a proposed component with the verdict on it.
type Candidate struct {
	Generators []algebra.Poly
	Valid      bool
	// Reason is the text of one of the faults in package lpa, or empty.
	Reason string
}

// Verify returns nil if the claim is true, and otherwise its first fault.
// It uses none of the criteria by which package lpa decides.
func Verify(m *work.Meter, p rings.Problem, claim Claim) error {
	c := claim.Component
	prime := p.Ideal(m, c.Prime)
	status, err := status(m, p, prime)
	switch {
	case err != nil:
		return err
	case status != claim.Status:
		return fmt.Errorf("the prime is %s, and the result says %s", status, claim.Status)
	case status != decomp.NotAssociated:
		if err := p.Verify(m, rings.Alone(c, true)); err != nil {
			return err
		}
	}
	if claim.Candidate == nil {
		return nil
	}
	return claim.Candidate.judge(objection(m, p, status, prime, p.Ideal(m, claim.Candidate.Generators)))
}

func status(m *work.Meter, p rings.Problem, prime *ideal.Ideal) (decomp.Status, error) {
	if prime.IsUnit() {
		return "", verify.ErrNotPrime
	}
	claim := rings.Alone(p.Describe(m, prime, nil), false)
	claim.MinimalOnly = true
	switch err := p.Verify(m, claim); {
	case errors.Is(err, verify.ErrNotContaining):
		return decomp.NotAssociated, nil
	case !errors.Is(err, verify.ErrNotMinimal):
		return decomp.Isolated, err
	}
	claim.MinimalOnly = false
	err := p.Verify(m, claim)
	if errors.Is(err, verify.ErrNotAssociated) {
		return decomp.NotAssociated, nil
	}
	return decomp.Embedded, err
}

// objection returns the first reason, in the order of package lpa, why q is no
// component at the prime, or nil if it is one.
func objection(m *work.Meter, p rings.Problem, status decomp.Status, prime, q *ideal.Ideal) error {
	switch {
	case q.IsUnit():
		return lpa.ErrWholeRing
	case !prime.Includes(m, q) || !verify.IsNilpotent(m, prime, q):
		return lpa.ErrWrongRadical
	case !(verify.Polynomials{Ring: p.Domain.Ring}).IsPrimary(m, q, prime):
		return lpa.ErrNotPrimary
	case !q.Contains(m, p.Generators...):
		return lpa.ErrNotContaining
	case status == decomp.NotAssociated:
		return lpa.ErrNotAssociated
	}
	err := p.Verify(m, rings.Alone(p.Describe(m, prime, q), true))
	if errors.Is(err, verify.ErrNoComponent) {
		return lpa.ErrTooLarge
	} else if err != nil {
		work.Fail(err)
	}
	return nil
}

func (c Candidate) judge(objection error) error {
	switch {
	case objection == nil && (!c.Valid || c.Reason != ""):
		return errors.New("the proposed ideal can be a component, and the result objects to it")
	case objection != nil && c.Valid:
		return fmt.Errorf("the proposed ideal is said to be a component, but %w", objection)
	case objection != nil && c.Reason != "" && c.Reason != objection.Error():
		return fmt.Errorf("the proposed ideal is no component, but for another reason: %w", objection)
	}
	return nil
}
