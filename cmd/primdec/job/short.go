package job

import (
	"errors"
	"fmt"

	"primdec/cmd/primdec/limits"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/output/report"
)

var errNotShortened = errors.New("the answer is complete, but its generators are not yet short")

// mayShorten reports whether --generators short, which was not given, could spare the job a basis.
func (j *Job) mayShorten() bool {
	d := j.Problem.Domain
	return j.Method.Printing == OnBase && j.Short == nil && !d.Integers && d.Rank == 0
}

// solveShort runs a solver for --generators short, and shortens the components
// that it has found. A solver of any other kind of answer consults Job.Short itself.
func (j *Job) solveShort(solve Solver) error {
	input := j.Problem
	j.Short = new(input.TrivialGraph())
	if j.Method.Printing == OnBase {
		graph, err := Compute(j, "solving for variables", func(m *work.Meter) (rings.Graph, error) { return input.Graph(m), nil })
		if err != nil {
			return err
		}
		j.Short = &graph
	}
	j.Problem = j.Short.Base
	err := solve(j)
	if j.Answer.Result != nil {
		found := *j.Answer.Result
		if *j.Answer.Result = j.Short.LiftResult(found); err == nil {
			err = shorten(j, j.Answer.Result, func(m *work.Meter) decomp.Result { return j.Short.Shortened(m, found) })
		}
	} else if j.Answer.Local != nil && err == nil {
		found := *j.Answer.Local
		err = shorten(j, j.Answer.Local, func(m *work.Meter) report.Local { return shortLocal(m, *j.Short, found) })
	}
	return err
}

// shorten replaces a complete answer, unless the job is stopped first.
func shorten[T any](j *Job, answer *T, short func(*work.Meter) T) error {
	shorter, err := Compute(j, "short generators", func(m *work.Meter) (T, error) { return short(m), nil })
	if err == nil {
		*answer = shorter
	} else if limits.IsStop(err) {
		return fmt.Errorf("%w: %w", err, errNotShortened)
	}
	return err
}

func shortLocal(m *work.Meter, g rings.Graph, l report.Local) report.Local {
	if l.Prime = g.Short(m, l.Prime); l.Component != nil {
		c := *l.Component
		c.Prime, c.Primary = l.Prime, g.Short(m, c.Primary)
		l.Component = &c
	}
	return l
}
