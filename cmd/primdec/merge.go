package main

import (
	"math"
	"os"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/settings"
)

func mergeCommand() *cobra.Command {
	s := &settings.Settings{}
	var partial bool
	cmd := &cobra.Command{
		Use:     "merge {SHARD... | DIR}",
		GroupID: groupLong,
		Short:   "Join the shards of one ideal, or of a batch",
		Long: `Join the files that --shard i/n wrote into the answer of a single run, byte
for byte. Given the --out folder of a sharded batch, write its summary. Shards
that are missing or unfinished are named.`,
		Example: `  primdec large.sing --shard 1/2 -o 1.shard
  primdec large.sing --shard 2/2 -o 2.shard
  primdec merge 1.shard 2.shard -o result.json
  primdec merge results/`,
		Args: needs(1, math.MaxInt, "the files of the shards, or the folder of a batch"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := s.Resolve(cmd); err != nil {
				return err
			}
			if info, err := os.Stat(args[0]); err == nil && info.IsDir() && len(args) == 1 {
				return mergeBatch(args[0])
			}
			j := job.New(s, job.Process())
			defer j.Close()
			return j.Merge(methods, args, partial)
		},
	}
	cmd.Flags().BoolVar(&partial, "partial", false, "if shards are missing, print what the others found")
	s.OutputFlags(cmd)
	s.RunFlags(cmd)
	return cmd
}
