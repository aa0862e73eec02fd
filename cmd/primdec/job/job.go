// Package job runs one command on one ideal: it reads the input, keeps the
// limits, records and shares the search, checks the answer and writes it.
package job

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/spf13/pflag"

	"primdec/cmd/primdec/batch"
	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/limits"
	"primdec/cmd/primdec/progress"
	"primdec/cmd/primdec/settings"
	"primdec/cmd/primdec/sink"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/checkpoint"
	"primdec/internal/output/format"
	"primdec/internal/output/report"
	"primdec/internal/parse"
)

// A Job is one run of a command on one ideal.
type Job struct {
	*settings.Settings
	Method *Method
	// options are the method's own flags, as arguments.
	options []string

	console Console
	ctx     context.Context
	// endWatch and writeInsight are for Close.
	endWatch, writeInsight func()
	progress               *progress.Line
	// Notes is nil unless they are to be printed.
	Notes *run.Notes

	source source
	parsed *parse.Input
	input  rings.Problem
	// Problem is what a solver works on: the Input, or else the base of Short.
	Problem rings.Problem
	// Short is nil unless short generators are wanted.
	Short *rings.Graph
	// needsBases says that the bases of the primes will be computed in any case.
	needsBases bool
	// byEliminant allows simple points to be given by an eliminant otherwise.
	byEliminant bool
	// Answer has its command, source, domain and input before a solver starts.
	Answer report.Document
	// Check, which a solver sets, is what --verify runs on a complete answer.
	Check func(*work.Meter) error
	// merge, if set, takes the place of the search.
	merge func(root run.Task, primary bool) (decomp.Findings, error)
	// common is nil without --common.
	common *checkpoint.Common
	// found is what the search reported, as a shard stores it.
	found decomp.Findings
	// doing is the step that was last known to be running.
	doing run.Activity
}

// New starts the clock and the watch on memory.
func New(s *settings.Settings, c Console) *Job {
	j := &Job{Settings: s, console: c, progress: progress.New(c.Err, s.Quiet)}
	j.ctx, j.endWatch = limits.Watch(c.Interrupt, time.Duration(s.Timeout), int64(s.MaxMemory))
	j.writeInsight = j.startInsight()
	if s.Verbose {
		j.Notes = &run.Notes{}
		j.Notes.Remark(fmt.Sprint("cores: ", s.Workers()))
	}
	return j
}

// Close ends the watch, and prints the notes.
func (j *Job) Close() {
	j.progress.Stop()
	j.writeInsight()
	j.endWatch()
	j.console.Release()
	for _, line := range j.Notes.Lines() {
		_, _ = fmt.Fprintln(j.console.Err, line)
	}
}

// Say prints a line on the standard error, unless the user asked for quiet.
func (j *Job) Say(line string) {
	if !j.Quiet {
		j.progress.Println(line)
	}
}

// Compute returns the result of f, which is the named phase of the job. If the
// job is stopped it returns at once and leaves f behind, so f must pass
// everything back through its result.
func Compute[T any](j *Job, phase string, f func(*work.Meter) (T, error)) (T, error) {
	var none T
	if j.ctx.Err() != nil {
		return none, context.Cause(j.ctx)
	}
	defer j.Notes.Time(phase)()
	j.doing = run.Activity{Name: phase}
	j.progress.Describe(phase)
	type outcome struct {
		value T
		err   error
	}
	ctx, done := j.ctx, make(chan outcome, 1)
	go func() {
		var o outcome
		if err := choice.Run(ctx, j.Workers(), phase, func(m *work.Meter) { o.value, o.err = f(m) }); err != nil {
			o.err = err
		}
		done <- o
	}()
	select {
	case o := <-done:
		return o.value, j.noteBug(o.err)
	case <-j.ctx.Done():
		return none, context.Cause(j.ctx)
	}
}

// noteBug keeps the stack of an internal error for --verbose, and returns err.
func (j *Job) noteBug(err error) error {
	if bug, ok := errors.AsType[*work.Bug](err); ok {
		j.Notes.Remark(string(bug.Stack))
	}
	return err
}

// PrepareOutput finds now what would otherwise spoil the end of a long run.
func (j *Job) PrepareOutput(inputs ...string) error {
	if err := format.Supports(j.OutputFormat(), j.Method.Kind); err != nil {
		return exit.Usage(err)
	}
	switch {
	case j.Shard.Count > 0 && !j.Method.InPieces():
		return exit.Usagef("%s works in one piece, and cannot be sharded", j.Method.Name)
	case j.Shard.Count > 0 && j.Verify:
		return exit.Usagef("a shard cannot be verified: give --verify to merge")
	case j.Checkpoint != "" && !j.Method.InPieces():
		j.Say(j.Method.Name + " works in one piece, so --checkpoint has nothing to record")
	}
	for _, path := range append([]string{j.Checkpoint}, inputs...) {
		if sink.Overwrites(j.Output, path) {
			return exit.Usagef("--output would overwrite %s", path)
		} else if sink.Overwrites(j.Trace, path) || sink.Overwrites(j.CPUProfile, path) {
			j.writeInsight = func() {}
			return exit.Usagef("the trace or the profile would overwrite %s", path)
		}
	}
	return cmp.Or(j.checkCommon(), sink.Check(j.Output))
}

// OutputFormat returns the format of the answer.
func (j *Job) OutputFormat() format.Format { return cmp.Or(format.Format(j.Format), format.Text) }

// Solve reads the ideal, from the file in args or else from -e, and prints the
// method's answer. own and solve come from its Flags.
func (j *Job) Solve(m *Method, own *pflag.FlagSet, solve Solver, args []string) error {
	j.Method, j.options = m, settings.Given(own)
	if err := j.PrepareOutput(args...); err != nil {
		return err
	}
	if err := j.Read(args); err != nil {
		return err
	}
	return j.run(solve)
}

// run solves the problem that has been read, and prints the answer.
func (j *Job) run(solve Solver) error {
	if err := j.Method.Accepts(j.Problem.Domain); err != nil {
		return err
	}
	if err := j.OutputFormat().Suits(j.Problem.Domain); err != nil {
		return exit.Usage(err)
	}
	if f := j.OutputFormat(); j.parsed.Vectors != nil && (f == format.Singular || f == format.Macaulay2) {
		return exit.Usagef("format %s would repeat the input with all its zeros, which are too many: use text or json", f)
	}
	j.Answer.Command = j.Method.Name
	switch j.Method.Kind {
	case report.KindResult:
		j.Answer.Result = &decomp.Result{}
	case report.KindIdeal:
		j.Answer.Ideal = &report.Ideal{}
	case report.KindLocal:
		j.Answer.Local = &report.Local{}
	}
	if err := j.openCommon(); err != nil {
		return err
	}
	err := solve(j)
	content := func(w io.Writer) error { return format.Write(w, j.OutputFormat(), j.Answer) }
	if j.Shard.Count > 0 {
		finished := errors.Is(err, errShardFinished)
		content = func(w io.Writer) error { return j.writeShare(w, finished) }
	}
	stopped := false
	switch {
	case errors.Is(err, errPrepared):
		return nil
	case errors.Is(err, errShardFinished):
		err = nil
	case errors.Is(err, errNotShortened) || errors.Is(err, errOnlyShort):
	case limits.IsStop(err):
		stopped = true
	case errors.Is(err, exit.ErrPartial):
		err = fmt.Errorf("%w: the answer is incomplete", err)
	case err != nil:
		return err
	case j.Verify:
		err = j.runCheck()
	}
	if failure := j.Write(content); failure != nil {
		return failure
	} else if stopped {
		// The advice may take a moment, in which a signal must not cost the output.
		err = fmt.Errorf("%w: the answer is incomplete%s", err, j.afterStop(err))
	}
	if j.Tally {
		return cmp.Or(j.printTally(), err)
	}
	return err
}

func (j *Job) runCheck() error {
	if j.Check == nil {
		return exit.Usagef("%s has no check for --verify", j.Method.Name)
	}
	j.ctx = work.WithProof(j.ctx, true)
	_, err := Compute(j, "verifying", func(m *work.Meter) (struct{}, error) { return struct{}{}, j.Check(m) })
	switch {
	case limits.IsStop(err):
		return fmt.Errorf("%w: the answer is not verified", err)
	case err != nil:
		return fmt.Errorf("verification failed: %w", err)
	}
	j.Answer.Unproved = false
	j.Say("verified")
	return nil
}

// Write has content write the output.
func (j *Job) Write(content func(io.Writer) error) error {
	defer j.Notes.Time("output")()
	j.progress.Stop()
	if sink.IsStream(j.Output) {
		// A reader may keep us waiting for ever, and a signal must end that.
		j.console.Release()
	}
	return sink.Deliver(j.console.Out, j.Output, content)
}

// printTally tells the batch that started this process what it has found.
func (j *Job) printTally() error {
	var tally batch.Tally
	switch a := j.Answer; {
	case a.Report != nil:
		tally.Count = a.Report.Count()
	case a.Ideal != nil:
		tally.Count = len(a.Ideal.Basis) / max(1, j.Problem.Domain.Rank)
	case a.Local != nil && a.Local.Component != nil:
		tally.Count = 1
	case a.Result != nil:
		if tally.Count = len(a.Result.Components) + len(a.Result.Pending); a.Result.Complete {
			for _, level := range a.Result.Levels() {
				tally.Levels = append(tally.Levels, len(level))
			}
		}
	}
	return json.NewEncoder(j.console.Out).Encode(tally)
}
