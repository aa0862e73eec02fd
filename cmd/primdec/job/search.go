package job

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/settings"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/checkpoint"
	"primdec/internal/output/report"
)

// Decompose works through the tree of tasks at root, and makes its components
// the job's answer: with levels, or marked incomplete if the job is stopped or
// is only a shard. A solver passes its error on.
func (j *Job) Decompose(root run.Task, primary bool) error {
	search := j.search
	if j.merge != nil {
		search = j.merge
	}
	rank := j.Problem.Domain.Rank
	if rank > 0 {
		root = run.Translate(root, withoutZeros)
	}
	found, err := search(root, primary)
	j.found = found
	partial := found.Result(primary)
	if rank > 0 {
		for i, c := range partial.Components {
			partial.Components[i] = withZeros(c, rank)
		}
	}
	*j.Answer.Result = partial
	switch {
	case err != nil:
		return err
	case j.Prepare:
		return errPrepared
	case j.Shard.Count > 0:
		return errShardFinished
	case len(partial.Pending) > 0:
		return errors.New("internal error: a prime was announced, and got no component")
	}
	j.Answer.Result.MinimalComplete = true
	result, err := Compute(j, "levels", func(m *work.Meter) (decomp.Result, error) {
		return j.Problem.Assemble(m, partial.Components, primary), nil
	})
	if err != nil {
		return err
	}
	*j.Answer.Result = result
	j.Check = func(m *work.Meter) error {
		return j.Input().Verify(m, rings.Claim{Result: *j.Answer.Result, MinimalOnly: j.Method.Name == report.MinimalPrimesCommand})
	}
	return nil
}

// search runs the job's share of the tasks, less those that its checkpoint has.
func (j *Job) search(root run.Task, primary bool) (decomp.Findings, error) {
	resumed := 0
	opts := run.Options{
		Jobs: j.Workers(), Primary: primary, Notes: j.Notes, Shard: j.Shard.Shard,
		Progress: func(s run.Status) {
			j.doing = s.Doing
			j.progress.Search(resumed+s.Primes, s.Open, s.Doing.String())
		},
	}
	if j.common != nil {
		opts.Common, opts.RootOnly = j.common, j.Prepare
	}
	opts.Progress(run.Status{Open: 1})
	if j.Checkpoint == "" {
		found, err := run.Search(j.ctx, root, opts)
		return found, j.noteBug(err)
	}
	journal, err := j.openJournal()
	if err != nil {
		return decomp.Findings{}, err
	}
	opts.Progress(run.Status{Open: 1})
	if opts.Journal, resumed = journal, journal.Resumed(); resumed > 0 {
		j.Say(fmt.Sprintf("checkpoint %s: resuming; primes found so far: %d", j.Checkpoint, resumed))
	}
	found, err := run.Search(j.ctx, root, opts)
	if err := journal.Close(); err != nil {
		j.warnOfCheckpoint(err.Error())
	}
	return journal.Join(found, err == nil), j.noteBug(err)
}

func (j *Job) openJournal() (*checkpoint.Journal, error) {
	return Compute(j, "opening the checkpoint", func(*work.Meter) (*checkpoint.Journal, error) {
		build, err := j.build()
		if err != nil {
			return nil, err
		}
		journal, err := checkpoint.Open(j.Checkpoint, checkpoint.Run{
			Header: j.header(), Build: build, Ring: j.Problem.Domain.Ring, Warn: j.warnOfCheckpoint,
		})
		return journal, Blame("checkpoint "+j.Checkpoint, err)
	})
}

// warnOfCheckpoint is heard even under --quiet, since work may be at stake.
func (j *Job) warnOfCheckpoint(text string) {
	j.progress.Println("checkpoint " + j.Checkpoint + ": " + text)
}

func (j *Job) header() checkpoint.Header {
	command := append([]string{j.Method.Name}, j.options...)
	if d := j.Answer.Domain; d.Local || d.Rank > 0 {
		command = append(command, fmt.Sprintf("local %t, rank %d", d.Local, d.Rank))
	}
	// The text of polynomials has its meaning only in a dialect.
	if slices.ContainsFunc(j.options, func(option string) bool { return strings.HasPrefix(option, "--"+settings.NonZeroFlag+"=") }) {
		command = append(command, j.parsed.Dialect)
	}
	for _, v := range j.parsed.Vectors {
		command = append(command, fmt.Sprint(v))
	}
	return checkpoint.Header{Problem: checkpoint.Identify(command, j.Answer.Domain, j.Answer.Input), Shard: j.Shard.Shard}
}

// Blame puts the name of a stored file before an error, if there is one.
func Blame(file string, err error) error {
	if _, refused := errors.AsType[checkpoint.Refusal](err); refused {
		return exit.Usagef("%s: %w", file, err)
	} else if err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	return nil
}
