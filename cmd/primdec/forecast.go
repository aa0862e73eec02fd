package main

import (
	"cmp"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/checkpoint"
)

func forecastCommand() *cobra.Command {
	var counts []int
	var atOnce int
	cmd := &cobra.Command{
		Use:     "forecast CHECKPOINT",
		GroupID: groupLong,
		Short:   "Say what shards would gain on a finished run",
		Long: `Replay the measured times of a finished run's pieces as slurm would run them: a
first job, and then the shards, each with one core. Run a smaller ideal of the
same family with --jobs 1 to learn how many tasks are worth asking for.`,
		Example: `  primdec smaller.sing --jobs 1 --checkpoint smaller.checkpoint -o smaller.json
  primdec forecast smaller.checkpoint --shards 16,64
  primdec forecast smaller.checkpoint --shards 16,32,64 --at-once 16`,
		Args: needs(1, 1, "the checkpoint of a finished run"),
		RunE: func(_ *cobra.Command, args []string) error {
			file, err := os.Open(args[0])
			if err != nil {
				return exit.Unreadable(args[0], err)
			}
			entries, err := checkpoint.ReadTasks(file)
			if err := cmp.Or(err, file.Close()); err != nil {
				return job.Blame(args[0], err)
			}
			return printForecast(run.NewTrace(entries), counts, atOnce)
		},
	}
	cmd.Flags().IntSliceVar(&counts, "shards", []int{2, 4, 8, 16, 32, 64}, "the `NUMBERS` of shards to try")
	cmd.Flags().IntVar(&atOnce, "at-once", 0, "let at most `K` shards run at once (default: all)")
	return cmd
}

func printForecast(trace run.Trace, counts []int, atOnce int) error {
	if atOnce < 0 {
		return exit.Usagef("--at-once cannot be negative")
	}
	var text strings.Builder
	whole, chain := trace.Total().Seconds(), trace.LongestChain().Seconds()
	fmt.Fprintf(&text, "%d pieces in %.3f s; the longest chain takes %.3f s, so no division gains more than %.1f times\n",
		len(trace), whole, chain, whole/chain)
	fmt.Fprintf(&text, "%6s  %13s  %8s  %14s\n", "shards", "slowest shard", "speed-up", "all the shards")
	for _, count := range counts {
		if count < 1 || count > run.MaxShards {
			return exit.Usagef("--shards must lie between 1 and %d", run.MaxShards)
		}
		f := trace.Forecast(count, cmp.Or(atOnce, count))
		fmt.Fprintf(&text, "%6d  %11.3f s  %8.1f  %12.3f s\n", count, f.Wall.Seconds(), whole/f.Wall.Seconds(), f.Sum.Seconds())
	}
	_, err := fmt.Print(text.String())
	return err
}
