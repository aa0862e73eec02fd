package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"primdec/cmd/primdec/batch"
	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/settings"
	"primdec/cmd/primdec/sink"
	"primdec/cmd/primdec/slurm"
	"primdec/internal/decomp/run"
)

func slurmCommand() *cobra.Command {
	var plan slurm.Plan
	var options []string
	var dryRun bool
	cmd := &cobra.Command{
		Use:     "slurm --tasks N [flags] {[COMMAND] FILE -o PATH | batch PATH... --out DIR}",
		GroupID: groupLong,
		Short:   "Spread one ideal, or a batch, over a Slurm cluster",
		Long: `Submit a command as a job array of N shards, and a job that merges them. For
one ideal, a first job does what all the shards would start with. The flags of
slurm come first; all from the command on is as it would be without.
A task that is requeued resumes from its checkpoint, and so do all if the same
command is submitted again. The nodes must share the files and this program.`,
		Example: `  primdec slurm --tasks 16 large.sing -o result.json
  primdec slurm -n 16 --sbatch=--time=12:00:00 --sbatch=--mem=8G ass large.sing -o primes.json
  primdec slurm -n 64 --dry-run batch ideals/ --out results --timeout 1h`,
		DisableFlagsInUseLine: true,
		Args:                  needs(1, math.MaxInt, "a command to submit"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := settings.Configure(cmd); err != nil {
				return exit.Usage(err)
			}
			if plan.Tasks < 1 || plan.Tasks > run.MaxShards {
				return misuse(cmd, fmt.Errorf("slurm needs --tasks N, from 1 to %d, before the command", run.MaxShards))
			}
			var err error
			if plan.Options, err = slurm.ParseOptions(options, plan.Tasks); err != nil {
				return exit.Usage(err)
			}
			out, err := fillPlan(&plan, args)
			switch {
			case err != nil:
				return err
			case dryRun:
				if plan.Tasks > slurm.DefaultMaxTasks {
					fmt.Fprintln(os.Stderr, slurm.SizeHint)
				}
				return plan.Describe(os.Stdout)
			case !plan.WithFiles:
				if err := batch.Forget(out); err != nil {
					return err
				}
			}
			array, merge, err := plan.Submit()
			if err != nil {
				return err
			}
			_, err = fmt.Printf("job array %s has the %d tasks; job %s merges them into %s\nlogs: %s\n", array, plan.Tasks, merge, out, plan.Folder)
			return err
		},
	}
	f := cmd.Flags()
	f.SortFlags = false
	f.SetInterspersed(false)
	f.IntVarP(&plan.Tasks, "tasks", "n", 0, "divide the work into `N` tasks; most sites allow up to 1,000")
	f.StringArrayVar(&options, "sbatch", nil, "pass `OPTION` on to sbatch, for all the jobs; may be repeated")
	f.StringVar(&plan.Folder, "dir", "", "keep scripts, logs, checkpoints and shards in `DIR`\n(default: PATH.slurm, or for a batch DIR/slurm)")
	f.BoolVar(&dryRun, "dry-run", false, "print the scripts and the sbatch commands, and do nothing")
	settings.ConfigFlag(cmd)
	return cmd
}

// fillPlan reads the command to be submitted as that command itself would, so
// that a mistake shows now and not after hours in the queue. It returns where
// the result will be.
func fillPlan(plan *slurm.Plan, args []string) (out string, err error) {
	if args[0] == "batch" {
		out, err = planBatch(plan, args[1:])
	} else if m := methods.Find(args[0]); m != nil {
		out, err = planIdeal(plan, m, args[1:])
	} else if err = mistyped(args[0], append(methodNames(), "batch")); err == nil {
		out, err = planIdeal(plan, decomposeMethod, args)
	}
	if err != nil {
		return "", err
	}
	if slices.ContainsFunc(plan.Shard, func(arg string) bool {
		return strings.HasPrefix(arg, "--shard=") || strings.HasPrefix(arg, "--checkpoint=") || strings.HasPrefix(arg, "--common=")
	}) {
		return "", exit.Usagef("slurm sets --shard, --checkpoint and --common itself")
	}
	plan.OwnJobs = slices.ContainsFunc(plan.Shard, func(arg string) bool { return strings.HasPrefix(arg, "--jobs=") })
	var errs [3]error
	plan.Program, errs[0] = os.Executable()
	plan.Start, errs[1] = os.Getwd()
	plan.Folder, errs[2] = filepath.Abs(plan.Folder)
	return out, errors.Join(errs[:]...)
}

func planIdeal(plan *slurm.Plan, m *job.Method, args []string) (out string, err error) {
	s := &settings.Settings{}
	cmd := methodCommand(m, s)
	newRoot().AddCommand(cmd)
	if err := cmd.ParseFlags(args); err != nil {
		return "", misuse(cmd, err)
	}
	files := cmd.Flags().Args()
	if err := cmp.Or(oneIdeal(cmd, files), s.Resolve(cmd)); err != nil {
		return "", err
	}
	switch {
	case !m.InPieces():
		return "", exit.Usagef("%s works in one piece, and cannot be sharded", m.Name)
	case sink.IsStream(s.Output):
		return "", exit.Usagef("slurm needs -o PATH, a file for the merged result")
	case len(files) > 0 && sink.IsStream(files[0]):
		return "", exit.Usagef("the tasks cannot read %s: give a regular file", files[0])
	}
	j := job.New(s, job.Process())
	defer j.Close()
	j.Method = m
	if err := j.PrepareOutput(files...); err != nil {
		return "", err
	}
	if err := j.Read(files); err != nil {
		return "", err
	}
	if _, err := j.ReadNonZero(cmd.Flags().Lookup(settings.NonZeroFlag).Value.String()); err != nil {
		return "", err
	}
	// All settings are spelt out, so the jobs need no configuration file.
	plan.Shard = append([]string{m.Name, "--config=", "--verify=false"}, settings.Given(cmd.Flags(), "output", "format", "verify", "config")...)
	plan.Operands = append([]string{"--"}, files...)
	plan.Merge = []string{"--config=", "--output=" + s.Output, "--format=" + string(j.OutputFormat()), fmt.Sprint("--verify=", s.Verify), "--"}
	plan.WithFiles, plan.Folder = true, cmp.Or(plan.Folder, s.Output+".slurm")
	return s.Output, m.Accepts(j.Problem.Domain)
}

func planBatch(plan *slurm.Plan, args []string) (out string, err error) {
	s := &batchSettings{}
	cmd := batchCommand(s)
	newRoot().AddCommand(cmd)
	if err := cmd.ParseFlags(args); err != nil {
		return "", misuse(cmd, err)
	}
	plan.Shard = []string{"batch", "--config="}
	paths, own := splitAtDash(cmd, cmd.Flags().Args())
	if _, err := s.plan(cmd, cmd.Flags().Args()); err != nil {
		return "", err
	}
	plan.Shard = append(plan.Shard, settings.Given(cmd.Flags(), "config")...)
	plan.Operands = slices.Concat(paths, []string{"--"}, own)
	plan.Merge = []string{"--config=", "--", s.out}
	plan.Folder = cmp.Or(plan.Folder, filepath.Join(s.out, "slurm"))
	return s.out, nil
}
