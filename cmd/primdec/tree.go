package main

import (
	"fmt"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/auto"
	"primdec/internal/gb/ideal"
)

// decompose works through the tree of tasks at root, and makes its components
// the job's answer: with levels, or marked incomplete if the job is stopped.
func (j *job) decompose(root decomp.Task, primary bool) error {
	found, err := decomp.Run(j.ctx, root, decomp.Options{
		Jobs: j.workers(), Primary: primary, Notes: j.notes,
		Progress: func(primes, open int) {
			j.progress.describe(fmt.Sprintf("primes found: %d, pieces open: %d", primes, open))
		},
	})
	*j.answer.Result = decomp.Partial(found, primary)
	if err != nil {
		return j.noteBug(err)
	}
	result, err := compute(j, "levels", func(m *work.Meter) (decomp.Result, error) {
		return j.problem.Assemble(m, found, primary), nil
	})
	if err == nil {
		*j.answer.Result = result
	}
	return err
}

// A problem is an ideal in a polynomial ring over a prime field.
type problem struct {
	Domain     algebra.Domain
	Generators []algebra.Poly
}

func (p problem) Task(algorithm decomp.Algorithm) decomp.Task {
	return func(s *decomp.Step) {
		stop := s.Notes().Time("first basis")
		a := ideal.New(s.Meter, p.Domain.Ring, p.Generators...)
		stop()
		algorithm(a)(s)
	}
}

func (p problem) MinimalPrimes() decomp.Task { return p.Task(auto.MinimalPrimes) }

func (p problem) Assemble(m *work.Meter, found []decomp.Component, primary bool) decomp.Result {
	return decomp.Assemble(m, p.Domain.Ring, found, primary)
}
