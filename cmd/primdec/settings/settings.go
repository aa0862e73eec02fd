// Package settings declares the flags that commands share, and completes them
// from the environment and the configuration file.
package settings

import (
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"primdec/cmd/primdec/exit"
	"primdec/internal/algebra/choice"
	"primdec/internal/output/format"
	"primdec/internal/parse"
)

// Settings are the values of the flags that commands share.
type Settings struct {
	Expression string
	Dialect    string
	Ideal      string
	Vars       string
	Char       characteristic
	Params     string
	Integers   bool

	Format string
	Output string
	Verify bool

	Jobs       int
	Timeout    duration
	MaxMemory  size
	Checkpoint string
	Shard      shard
	Common     string
	Prepare    bool
	Tally      bool
	Quiet      bool
	Verbose    bool

	Only, Never []string
	// Policy is those two, once the settings are resolved.
	Policy     choice.Policy
	Trace      string
	CPUProfile string
}

// ExpressionFlag declares -e.
func (s *Settings) ExpressionFlag(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&s.Expression, "expression", "e", "", "the ideal as `TEXT`, in place of FILE")
}

// InputFlags declares how an ideal is read.
func (s *Settings) InputFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.Var(&s.Char, "char", "characteristic `P` of the field: 0 or a prime")
	f.StringVar(&s.Vars, "vars", "", "the variables' `NAMES`, greatest first, as in x,y,z")
	f.StringVar(&s.Params, "params", "", "`NAMES` that are parameters of the field, as in a,b")
	f.BoolVar(&s.Integers, "integers", false, "take the coefficients to be the integers")
	f.StringVar(&s.Dialect, "dialect", "", "`NAME` of the input's language, if not the one detected:\n"+strings.Join(parse.Dialects, ", "))
	f.StringVar(&s.Ideal, "ideal", "", "`NAME` of the ideal to take from a file that has several")
}

// FormatFlags declares --format, whose default the help calls fallback, and --verify.
func (s *Settings) FormatFlags(cmd *cobra.Command, fallback string) {
	cmd.Flags().StringVarP(&s.Format, "format", "f", "", "`NAME` of the format: "+strings.Join(FormatNames(), ", ")+"\n(default: "+fallback+")")
	cmd.Flags().BoolVar(&s.Verify, "verify", false, "check the answer, independently of the search for it")
}

// OutputFlags declares where the answer goes, and in which format.
func (s *Settings) OutputFlags(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&s.Output, "output", "o", "", "write the answer to `PATH`, whole or not at all")
	s.FormatFlags(cmd, "by the extension of --output, or text")
}

// RunFlags declares the limits, and how much is said on the standard error.
func (s *Settings) RunFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.SortFlags = false
	f.IntVarP(&s.Jobs, "jobs", "j", 0, "use `N` cores (default: all that are available)")
	f.Var(&s.Timeout, "timeout", "stop after `TIME`, as in 90s, 15m or 36h")
	f.Var(&s.MaxMemory, "max-memory", "stop at `SIZE`, as in 500MB or 8GiB\n(default: nine tenths of the machine's or the cgroup's)")
	f.BoolVarP(&s.Quiet, "quiet", "q", false, "show neither progress nor warnings")
	f.BoolVarP(&s.Verbose, "verbose", "v", false, "say what was chosen and where the time went")
	ConfigFlag(cmd)
}

// InsightFlags declares the hidden flags for those who change the code.
func (s *Settings) InsightFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.StringArrayVar(&s.Only, "only", nil, "force `CHOICE=WAY`, wherever it applies")
	f.StringArrayVar(&s.Never, "never", nil, "bar `CHOICE=WAY`, wherever there is another")
	f.StringVar(&s.Trace, "trace", "", "write the steps and choices to `FILE`, as Trace Event JSON")
	f.StringVar(&s.CPUProfile, "cpuprofile", "", "write a profile for go tool pprof to `FILE`")
	for _, name := range insightFlags {
		f.Lookup(name).Hidden = true
	}
}

var insightFlags = []string{"only", "never", "trace", "cpuprofile"}

// ConfigFlag declares --config.
func ConfigFlag(cmd *cobra.Command) {
	cmd.Flags().String("config", "", "read settings from `PATH`\n(default: primdec/config.toml in the user's configuration folder)")
}

// ShardFlag declares --shard.
func (s *Settings) ShardFlag(cmd *cobra.Command) {
	cmd.Flags().Var(&s.Shard, "shard", "do only share `I/N` of the work, for merge to join")
}

// LongRunFlags declares how the work on one ideal is recorded and shared.
func (s *Settings) LongRunFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.StringVar(&s.Checkpoint, "checkpoint", "", "record finished work in `PATH`, and resume from it")
	s.ShardFlag(cmd)
	f.StringVar(&s.Common, "common", "", "share the work that shards have in common through `DIR`")
	f.BoolVar(&s.Prepare, "prepare", false, "do only what all shards start with, and leave it in --common")
	f.BoolVar(&s.Tally, "tally", false, "print the counts that batch needs")
	f.Lookup("tally").Hidden = true
}

// FormatNames returns the values of --format.
func FormatNames() (names []string) {
	for _, f := range format.All {
		names = append(names, string(f))
	}
	return names
}

// Resolve completes the settings from the environment and the configuration
// file, and checks them.
func (s *Settings) Resolve(cmd *cobra.Command) error {
	flags := cmd.Flags()
	// An extension on the command line outranks a format from elsewhere.
	if err := s.guessFormat(flags); err != nil {
		return err
	}
	if err := Configure(cmd); err != nil {
		return exit.Usage(err)
	}
	if err := s.guessFormat(flags); err != nil {
		return err
	}
	if s.Format != "" {
		f, err := format.Parse(s.Format)
		if err != nil {
			return exit.Usage(err)
		}
		s.Format = string(f)
	}
	switch {
	case s.Jobs < 0 || s.Jobs > maxJobs:
		return exit.Usagef("--jobs must lie between 1 and %d", maxJobs)
	case s.Dialect != "" && !slices.Contains(parse.Dialects, s.Dialect):
		return exit.Usagef("unknown dialect %q: choose from %s", s.Dialect, strings.Join(parse.Dialects, ", "))
	}
	var err error
	if s.Policy, err = choice.NewPolicy(s.Only, s.Never); err != nil {
		return exit.Usage(err)
	}
	return nil
}

// maxJobs is far above any machine, and keeps a slip from starting millions of workers.
const maxJobs = 4096

func (s *Settings) guessFormat(flags *pflag.FlagSet) error {
	if f, ok := format.OfFile(s.Output); ok && s.Format == "" {
		return flags.Set("format", string(f))
	}
	return nil
}

// Workers returns the number of cores to use.
func (s *Settings) Workers() int {
	if s.Jobs == 0 {
		return runtime.GOMAXPROCS(0)
	}
	return s.Jobs
}

// Given returns, sorted and as arguments, those of the flags that do not
// have their default values.
func Given(flags *pflag.FlagSet, except ...string) []string {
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
