package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/batch"
	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/limits"
	"primdec/cmd/primdec/progress"
	"primdec/cmd/primdec/settings"
	"primdec/internal/output/format"
)

// batchSettings are the flags of batch.
type batchSettings struct {
	settings.Settings
	out, command string
	patterns     []string
	// requests has the flags of a settings.Request, which go to the members as their own.
	requests *pflag.FlagSet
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
	f.StringVar(&s.command, "command", decomposeMethod.Name, "`NAME` of the command to run")
	f.StringArrayVar(&s.patterns, "match", nil, "take from folders the files that match `PATTERN`; may be repeated\n(default: "+strings.Join(batch.Patterns, " ")+")")
	var request settings.Request
	s.requests = pflag.NewFlagSet("requests", pflag.ContinueOnError)
	request.DeclareNonZero(s.requests)
	request.DeclareMaxCodimension(s.requests)
	request.DeclareNoProof(s.requests)
	f.AddFlagSet(s.requests)
	s.FormatFlags(cmd, "json")
	s.InputFlags(cmd)
	s.RunFlags(cmd)
	s.ShardFlag(cmd)
	return cmd
}

// plan checks the command line, and returns the batch that it describes.
func (s *batchSettings) plan(cmd *cobra.Command, args []string) (*batch.Batch, error) {
	if err := s.Resolve(cmd); err != nil {
		return nil, err
	}
	paths, own := splitAtDash(cmd, args)
	if len(paths) == 0 || s.out == "" {
		return nil, misuse(cmd, errors.New("batch needs files or folders, and --out DIR"))
	}
	f := format.JSON
	if s.Format != "" {
		f = format.Format(s.Format)
	}
	question, err := s.question(f, own)
	if err != nil {
		return nil, exit.Usage(err)
	}
	inputs, err := batch.Find(paths, s.patterns, s.out)
	if err != nil {
		return nil, exit.Usage(err)
	}
	program, err := os.Executable()
	return &batch.Batch{
		Inputs: inputs, Out: s.out, Shard: s.Shard.Shard,
		Program: program, Environment: settings.Without(os.Environ()), Extension: f.Extension(),
		Question: append(question, settings.Given(cmd.Flags(), "out", "command", "match", "format",
			"jobs", "timeout", "max-memory", "quiet", "verbose", "config", "shard", settings.NonZeroFlag, settings.MaxCodimensionFlag, settings.NoProofFlag)...),
		Workers: s.Workers(), Timeout: time.Duration(s.Timeout), Memory: int64(s.MaxMemory), Available: limits.Available(),
	}, err
}

func splitAtDash(cmd *cobra.Command, args []string) (before, after []string) {
	if dash := cmd.ArgsLenAtDash(); dash >= 0 {
		return args[:dash], args[dash:]
	}
	return args, nil
}

// question returns the members' command, with its own flags checked once for all.
func (s *batchSettings) question(f format.Format, own []string) ([]string, error) {
	m := methods.Find(s.command)
	if m == nil {
		return nil, fmt.Errorf("--command %s: not a command that answers a question about one ideal%s", s.command, didYouMean(s.command, methodNames()))
	}
	flags, _ := m.Flags()
	if err := s.passRequests(m.Name, flags); err != nil {
		return nil, err
	}
	if err := flags.Parse(own); err != nil {
		return nil, fmt.Errorf("after --: %w", err)
	}
	if flags.NArg() > 0 {
		return nil, fmt.Errorf("only flags of %s may follow --, not %q", m.Name, flags.Arg(0))
	}
	// The batch has read the configuration on behalf of its members.
	return slices.Concat(strings.Fields(m.Name), []string{"--config=", "--format=" + string(f)}, settings.Given(flags)), format.Supports(f, m.Kind)
}

// passRequests sets the command's own flags. One that it lacks is a fault only on the command line.
func (s *batchSettings) passRequests(command string, own *pflag.FlagSet) (err error) {
	s.requests.VisitAll(func(f *pflag.Flag) {
		if own.Lookup(f.Name) != nil {
			err = cmp.Or(err, own.Set(f.Name, f.Value.String()))
		} else if f.Changed {
			err = fmt.Errorf("%s has no flag --%s", command, f.Name)
		}
	})
	return err
}

func (s *batchSettings) run(b *batch.Batch) error {
	ctx, _ := limits.WatchSignals()
	p := progress.New(os.Stderr, s.Quiet)
	defer p.Stop()
	failures, unchanged := 0, 0
	b.Progress = func(o batch.Outcome, skipped bool, settled, total int) {
		switch {
		case skipped:
			unchanged++
		case o.Status == batch.Pending:
		case o.Status != batch.Done:
			if failures++; !s.Quiet {
				p.Println(fmt.Sprintf("%s: %s: %s", o.File, o.Status, o.Message))
			}
		case s.Verbose:
			p.Println(fmt.Sprintf("%s: %s in %.3f s", o.File, o.Status, o.Seconds))
		}
		p.Advance(fmt.Sprintf("%d failed", failures), settled, total)
	}
	totals, err := b.Run(ctx, p.Before(os.Stdout))
	if unchanged > 0 && !s.Quiet {
		p.Println(fmt.Sprint("done before and unchanged: ", unchanged))
	}
	if err == nil && ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return judgeBatch(totals, err)
}

func judgeBatch(totals batch.Totals, err error) error {
	switch {
	case errors.Is(err, batch.ErrEmpty) || errors.Is(err, batch.ErrBusy) || errors.Is(err, batch.ErrShards):
		return exit.Usage(err)
	case err == nil && totals.Failures() > 0:
		return fmt.Errorf("not every file is done: %v", totals)
	}
	return err
}

func mergeBatch(out string) error { return judgeBatch(batch.Merge(out, os.Stdout)) }
