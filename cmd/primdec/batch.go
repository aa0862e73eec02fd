package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/batch"
	"primdec/cmd/primdec/limits"
	"primdec/internal/output"
)

// batchSettings are the flags of batch.
type batchSettings struct {
	settings
	out, command string
	patterns     []string
}

func batchCommand(s *batchSettings) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "batch PATH... --out DIR [-- FLAGS OF THE COMMAND]",
		GroupID: groupLong,
		Short:   "Run a command on many files",
		Long: `Run a command on many files and folders, across the cores. Each file has a
process of its own, to which --timeout and --max-memory apply. DIR gets a result
for each file, and a summary as a table and as JSON Lines. Run again, a batch
passes over what is done and unchanged, and resumes the rest.`,
		Example: `  primdec batch ideals/ --out results --timeout 10m --max-memory 4GiB
  primdec batch a/*.m2 b/*.m2 --out primes --command ass --format m2
  primdec batch ideals/ --out paper --command syci -- --no-split`,
		RunE: func(cmd *cobra.Command, args []string) error {
			b, err := s.plan(cmd, args)
			if err != nil {
				return err
			}
			return s.run(b)
		},
	}
	f := cmd.Flags()
	f.StringVar(&s.out, "out", "", "write the results and the summary into `DIR`")
	f.StringVar(&s.command, "command", decomposeMethod.name, "`NAME` of the command to run")
	f.StringArrayVar(&s.patterns, "match", nil, "take from folders the files that match `PATTERN`; may be repeated\n(default: "+strings.Join(batch.Patterns, " ")+")")
	s.formatFlags(cmd, "json")
	s.inputFlags(cmd)
	s.runFlags(cmd)
	s.shardFlag(cmd)
	var names []string
	for _, m := range methods {
		names = append(names, m.name)
	}
	offer(cmd, "command", names)
	return cmd
}

// plan checks the command line, and returns the batch that it describes.
func (s *batchSettings) plan(cmd *cobra.Command, args []string) (*batch.Batch, error) {
	if err := s.resolve(cmd); err != nil {
		return nil, err
	}
	paths, own := splitAtDash(cmd, args)
	if len(paths) == 0 || s.out == "" {
		return nil, misuse(cmd, errors.New("batch needs files or folders, and --out DIR"))
	}
	format := output.JSON
	if s.format != "" {
		format = output.Format(s.format)
	}
	question, err := s.question(format, own)
	if err != nil {
		return nil, usageError{err}
	}
	inputs, err := batch.Find(paths, s.patterns, s.out)
	if err != nil {
		return nil, usageError{err}
	}
	program, err := os.Executable()
	return &batch.Batch{
		Inputs: inputs, Out: s.out, Shard: s.shard.Shard,
		Program: program, Environment: withoutSettings(os.Environ()), Extension: format.Extension(),
		Question: append(question, givenFlags(cmd.Flags(), "out", "command", "match", "format",
			"jobs", "timeout", "max-memory", "quiet", "verbose", "config", "shard")...),
		Workers: s.workers(), Timeout: time.Duration(s.timeout), Memory: int64(s.maxMemory), Available: limits.Available(),
	}, err
}

func splitAtDash(cmd *cobra.Command, args []string) (before, after []string) {
	if dash := cmd.ArgsLenAtDash(); dash >= 0 {
		return args[:dash], args[dash:]
	}
	return args, nil
}

// question returns the members' command, with its own flags checked once for all.
func (s *batchSettings) question(format output.Format, own []string) ([]string, error) {
	m := findMethod(s.command)
	if m == nil {
		return nil, fmt.Errorf("--command %s: not a command that answers a question about one ideal", s.command)
	}
	flags, _ := m.flags()
	if err := flags.Parse(own); err != nil {
		return nil, fmt.Errorf("after --: %w", err)
	}
	if flags.NArg() > 0 {
		return nil, fmt.Errorf("only flags of %s may follow --, not %q", m.name, flags.Arg(0))
	}
	// The batch has read the configuration on behalf of its members.
	return append([]string{m.name, "--config=", "--format=" + string(format)}, givenFlags(flags)...), output.Supports(format, m.kind)
}

func withoutSettings(environment []string) []string {
	return slices.DeleteFunc(environment, func(entry string) bool { return strings.HasPrefix(entry, environmentPrefix+"_") })
}

func (s *batchSettings) run(b *batch.Batch) error {
	ctx, _ := limits.WatchSignals()
	p := newProgress(s.quiet)
	defer p.stop()
	failures, unchanged := 0, 0
	b.Progress = func(o batch.Outcome, skipped bool, settled, total int) {
		switch {
		case skipped:
			unchanged++
		case o.Status == batch.Pending:
		case o.Status != batch.Done:
			if failures++; !s.quiet {
				p.println(fmt.Sprintf("%s: %s: %s", o.File, o.Status, o.Message))
			}
		case s.verbose:
			p.println(fmt.Sprintf("%s: %s in %.3f s", o.File, o.Status, o.Seconds))
		}
		p.advance(fmt.Sprintf("%d failed", failures), settled, total)
	}
	totals, err := b.Run(ctx, afterProgress{p, os.Stdout})
	if unchanged > 0 && !s.quiet {
		p.println(fmt.Sprint("done before and unchanged: ", unchanged))
	}
	if err == nil && ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return judgeBatch(totals, err)
}

// afterProgress clears the terminal's line before it writes.
type afterProgress struct {
	progress *progress
	io.Writer
}

func (w afterProgress) Write(p []byte) (int, error) {
	w.progress.stop()
	return w.Writer.Write(p)
}

func judgeBatch(totals batch.Totals, err error) error {
	switch {
	case errors.Is(err, batch.ErrEmpty) || errors.Is(err, batch.ErrBusy) || errors.Is(err, batch.ErrShards):
		return usageError{err}
	case err == nil && totals.Failures() > 0:
		return fmt.Errorf("not every file is done: %v", totals)
	}
	return err
}

func mergeBatch(out string) error { return judgeBatch(batch.Merge(out, os.Stdout)) }

// printTally tells the batch that started this process what it has found.
func (j *job) printTally() error {
	var tally batch.Tally
	switch a := j.answer; {
	case a.Ideal != nil:
		tally.Count = len(a.Ideal.Basis)
	case a.Local != nil && a.Local.Component != nil:
		tally.Count = 1
	case a.Result != nil:
		if tally.Count = len(a.Result.Components); a.Result.Complete {
			for _, level := range a.Result.Levels() {
				tally.Levels = append(tally.Levels, len(level))
			}
		}
	}
	return json.NewEncoder(os.Stdout).Encode(tally)
}
