package main

import (
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"primdec/internal/output"
	"primdec/internal/parse"
)

// settings are the values of the flags that commands share.
type settings struct {
	expression string
	dialect    string
	ideal      string
	vars       string
	char       characteristic

	format string
	output string
	verify bool

	jobs       int
	timeout    duration
	maxMemory  size
	checkpoint string
	shard      shard
	tally      bool
	quiet      bool
	verbose    bool
}

func (s *settings) expressionFlag(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&s.expression, "expression", "e", "", "the ideal as `TEXT`, in place of FILE")
}

func (s *settings) inputFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.Var(&s.char, "char", "characteristic `P` of the field: 0 or a prime")
	f.StringVar(&s.vars, "vars", "", "the variables' `NAMES`, greatest first, as in x,y,z")
	f.StringVar(&s.dialect, "dialect", "", "`NAME` of the input's language, if not the one detected:\n"+strings.Join(parse.Dialects, ", "))
	f.StringVar(&s.ideal, "ideal", "", "`NAME` of the ideal to take from a file that has several")
	offer(cmd, "dialect", parse.Dialects)
}

func (s *settings) formatFlags(cmd *cobra.Command, fallback string) {
	var names []string
	for _, f := range output.Formats {
		names = append(names, string(f))
	}
	cmd.Flags().StringVarP(&s.format, "format", "f", "", "`NAME` of the format: "+strings.Join(names, ", ")+"\n(default: "+fallback+")")
	cmd.Flags().BoolVar(&s.verify, "verify", false, "check the answer, independently of the search for it")
	offer(cmd, "format", names)
}

func (s *settings) outputFlags(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&s.output, "output", "o", "", "write the answer to `PATH`, whole or not at all")
	s.formatFlags(cmd, "by the extension of --output, or text")
}

// runFlags declares the limits, and how much is said on the standard error.
func (s *settings) runFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.SortFlags = false
	f.IntVarP(&s.jobs, "jobs", "j", 0, "use `N` cores (default: all that are available)")
	f.Var(&s.timeout, "timeout", "stop after `TIME`, as in 90s, 15m or 36h")
	f.Var(&s.maxMemory, "max-memory", "stop at `SIZE`, as in 500MB or 8GiB\n(default: nine tenths of the machine's or the cgroup's)")
	f.BoolVarP(&s.quiet, "quiet", "q", false, "show neither progress nor warnings")
	f.BoolVarP(&s.verbose, "verbose", "v", false, "say what was chosen and where the time went")
	configFlag(cmd)
}

func configFlag(cmd *cobra.Command) {
	cmd.Flags().String("config", "", "read settings from `PATH`\n(default: primdec/config.toml in the user's configuration folder)")
}

func (s *settings) shardFlag(cmd *cobra.Command) {
	cmd.Flags().Var(&s.shard, "shard", "do only share `I/N` of the work, for merge to join")
}

// longRunFlags declares how the work on one ideal is recorded and shared.
func (s *settings) longRunFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.StringVar(&s.checkpoint, "checkpoint", "", "record finished work in `PATH`, and resume from it")
	s.shardFlag(cmd)
	f.BoolVar(&s.tally, "tally", false, "print the counts that batch needs")
	f.Lookup("tally").Hidden = true
}

// offer has shells complete the values of a flag.
func offer(cmd *cobra.Command, flag string, values []string) {
	if err := cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)); err != nil {
		panic(err)
	}
}

// resolve completes the settings from the environment and the configuration
// file, and checks them.
func (s *settings) resolve(cmd *cobra.Command) error {
	flags := cmd.Flags()
	// An extension on the command line outranks a format from elsewhere.
	if err := s.guessFormat(flags); err != nil {
		return err
	}
	if err := configure(cmd); err != nil {
		return usageError{err}
	}
	if err := s.guessFormat(flags); err != nil {
		return err
	}
	if s.format != "" {
		format, err := output.ParseFormat(s.format)
		if err != nil {
			return usageError{err}
		}
		s.format = string(format)
	}
	switch {
	case s.jobs < 0 || s.jobs > maxJobs:
		return usagef("--jobs must lie between 1 and %d", maxJobs)
	case s.dialect != "" && !slices.Contains(parse.Dialects, s.dialect):
		return usagef("unknown dialect %q: choose from %s", s.dialect, strings.Join(parse.Dialects, ", "))
	}
	return nil
}

// maxJobs is far above any machine, and keeps a slip from starting millions of workers.
const maxJobs = 4096

func (s *settings) guessFormat(flags *pflag.FlagSet) error {
	if format, ok := output.FormatOf(s.output); ok && s.format == "" {
		return flags.Set("format", string(format))
	}
	return nil
}

func (s *settings) workers() int {
	if s.jobs == 0 {
		return runtime.GOMAXPROCS(0)
	}
	return s.jobs
}

// givenFlags returns, sorted and as arguments, those of the flags that do not
// have their default values.
func givenFlags(flags *pflag.FlagSet, except ...string) []string {
	var args []string
	flags.VisitAll(func(f *pflag.Flag) {
		if f.Value.String() == f.DefValue || slices.Contains(except, f.Name) {
			return
		}
		values := []string{f.Value.String()}
		if list, ok := f.Value.(pflag.SliceValue); ok {
			values = list.GetSlice()
		}
		for _, value := range values {
			args = append(args, fmt.Sprintf("--%s=%s", f.Name, value))
		}
	})
	// The values of a repeated flag keep their order.
	slices.SortStableFunc(args, func(a, b string) int {
		return strings.Compare(a[:strings.IndexByte(a, '=')], b[:strings.IndexByte(b, '=')])
	})
	return args
}
