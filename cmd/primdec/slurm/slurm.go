// Package slurm submits the shards of a run as a job array, after a job that
// prepares them and before one that merges them. All scheduling is Slurm's.
package slurm

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"al.essio.dev/pkg/shellescape"

	"primdec/cmd/primdec/sink"
)

// A Plan is a run to submit. Its paths are absolute.
type Plan struct {
	Tasks int
	// Folder gets the scripts, logs, checkpoints and shards.
	Folder string
	// Start is the folder in which the commands run.
	Start   string
	Program string
	// Shard and Operands are the arguments of a task, before and after those
	// that differ between the tasks.
	Shard, Operands []string
	// OwnJobs says that Shard sets --jobs; otherwise a task uses the cores that it is given.
	OwnJobs bool
	// Merge has the arguments of the command merge.
	Merge []string
	// WithFiles gives each task a checkpoint and an output file, and the merge those files.
	// A first job then does what all the tasks would start with.
	WithFiles bool
	Options   Options
}

const (
	firstScript = "prepare.sh"
	taskScript  = "task.sh"
	mergeScript = "merge.sh"
)

// cores gives a job the cores that it asked for or, if it named no number, those
// that it got: a whole node under --exclusive.
const cores = ` --jobs="${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}"`

// DefaultMaxTasks is the most that Slurm's default MaxArraySize of 1001 allows.
const DefaultMaxTasks = 1000

// SizeHint says why sbatch may refuse more.
const SizeHint = "unless the site has raised MaxArraySize, Slurm allows 1,000 tasks in an array"

// A Job is one that sbatch has queued.
type Job struct {
	Number string
	// Cluster is empty for the local one.
	Cluster string
}

func (j Job) String() string {
	if j.Cluster == "" {
		return j.Number
	}
	return j.Number + " on " + j.Cluster
}

// line quotes every word, so that no path is ever more than text to the shell.
func line(words ...string) string { return shellescape.QuoteCommand(words) }

func (p Plan) script(command string) string {
	return "#!/bin/sh\ncd " + line(p.Start) + " || exit 1\nexec " + command + "\n"
}

// command returns the script that runs the command with further arguments, which are quoted.
func (p Plan) command(before, after string) string {
	command := line(append([]string{p.Program}, p.Shard...)...) + before
	if !p.OwnJobs {
		command += cores
	}
	if p.WithFiles {
		command += " " + line("--common="+filepath.Join(p.Folder, "common"))
	}
	return p.script(command + after + " " + line(p.Operands...))
}

func (p Plan) first() string { return p.command(" --prepare", "") }

func (p Plan) task() string {
	const number = `"$SLURM_ARRAY_TASK_ID"`
	var files string
	if p.WithFiles {
		stem := line(p.Folder+string(filepath.Separator)) + number + p.suffix()
		files = " --checkpoint=" + stem + ".checkpoint --output=" + stem + ".shard"
	}
	return p.command(" --shard="+number+"/"+strconv.Itoa(p.Tasks), files)
}

func (p Plan) suffix() string { return "-of-" + strconv.Itoa(p.Tasks) }

func (p Plan) shardFiles() (paths []string) {
	for i := 1; p.WithFiles && i <= p.Tasks; i++ {
		paths = append(paths, filepath.Join(p.Folder, strconv.Itoa(i)+p.suffix()+".shard"))
	}
	return paths
}

func (p Plan) merge() string {
	return p.script(line(p.Program, "merge") + cores + " " + line(slices.Concat(p.Merge, p.shardFiles())...))
}

// sbatch returns the command that submits a script. The user's options may
// override those before them, but not the essential ones after.
func (p Plan) sbatch(script, name, log string, essential ...string) []string {
	// sbatch reads % in the name of a log as a pattern.
	output := "--output=" + filepath.Join(strings.ReplaceAll(p.Folder, "%", "%%"), log)
	return slices.Concat([]string{"sbatch", "--job-name=" + name, output, "--open-mode=append", "--requeue"},
		p.Options.common, []string{"--parsable"}, essential, []string{filepath.Join(p.Folder, script)})
}

// after returns the options of a job that waits for another, if there is one, however
// that ends. So nothing waits for ever: tasks do without a first job that failed, and
// the merge names the tasks that did. The number of a job means something only on its own cluster.
func after(job Job) (options []string) {
	if job.Number != "" {
		options = append(options, "--dependency=afterany:"+job.Number)
	}
	if job.Cluster != "" {
		options = append(options, "--clusters="+job.Cluster)
	}
	return options
}

func (p Plan) submitFirst() []string { return p.sbatch(firstScript, "primdec-prepare", "prepare.log") }

func (p Plan) submitTasks(first Job) []string {
	array := "--array=1-" + strconv.Itoa(p.Tasks)
	if p.Options.throttle > 0 {
		array += "%" + strconv.Itoa(p.Options.throttle)
	}
	return p.sbatch(taskScript, "primdec", "%a"+p.suffix()+".log", append(after(first), array)...)
}

func (p Plan) submitMerge(array Job) []string {
	essential := after(array)
	if p.Options.wait {
		essential = append(essential, "--wait")
	}
	return p.sbatch(mergeScript, "primdec-merge", "merge.log", essential...)
}

// Describe prints the scripts and the commands that Submit would use.
func (p Plan) Describe(w io.Writer) error {
	var first Job
	array := Job{Number: "ARRAY"}
	if p.Options.clusters {
		array.Cluster = "CLUSTER"
	}
	var script, command string
	if p.WithFiles {
		first = Job{"FIRST", array.Cluster}
		script, command = "# "+firstScript+"\n"+p.first()+"\n", line(p.submitFirst()...)+"\n"
	}
	_, err := fmt.Fprintf(w, "%s# %s\n%s\n# %s\n%s\n# commands\n%s%s\n%s\n",
		script, taskScript, p.task(), mergeScript, p.merge(), command, line(p.submitTasks(first)...), line(p.submitMerge(array)...))
	return err
}

// Submit writes the scripts and submits them. It returns the last two jobs.
func (p Plan) Submit() (array, merge Job, err error) {
	if _, err := exec.LookPath("sbatch"); err != nil {
		return array, merge, errors.New("sbatch was not found: run this where Slurm's commands are, or add --dry-run")
	}
	if err := os.MkdirAll(p.Folder, 0o777); err != nil {
		return array, merge, err
	}
	// The shard of an earlier run must not stand in for a task that fails.
	for _, path := range p.shardFiles() {
		if err := os.Remove(path); err != nil && !errors.Is(err, os.ErrNotExist) {
			return array, merge, err
		}
	}
	if err := cmp.Or(p.write(taskScript, p.task()), p.write(mergeScript, p.merge())); err != nil {
		return array, merge, err
	}
	var first Job
	if p.WithFiles {
		if err := p.write(firstScript, p.first()); err != nil {
			return array, merge, err
		}
		if first, err = submit(p.submitFirst()); err != nil {
			return array, merge, err
		}
	}
	if array, err = submit(p.submitTasks(first)); err != nil {
		if p.Tasks > DefaultMaxTasks {
			err = fmt.Errorf("%w: %s", err, SizeHint)
		}
		if first.Number != "" {
			err = fmt.Errorf("%w; job %s, which prepares the tasks, is queued and may be cancelled", err, first)
		}
		return array, merge, err
	}
	if merge, err = submit(p.submitMerge(array)); err != nil && merge.Number != "" {
		// Under --wait, sbatch ends as the job did.
		return array, merge, fmt.Errorf("the merge, job %s, failed (see %s): %w", merge, filepath.Join(p.Folder, "merge.log"), err)
	} else if err != nil {
		return array, merge, fmt.Errorf("job array %s is submitted, but not its merge (run %s after it): %w",
			array, line("sh", filepath.Join(p.Folder, mergeScript)), err)
	}
	return array, merge, nil
}

func (p Plan) write(name, script string) error {
	return sink.Write(filepath.Join(p.Folder, name), func(w io.Writer) error {
		_, err := io.WriteString(w, script)
		return err
	})
}

// submit returns the job that sbatch names, even if it then fails.
func submit(command []string) (job Job, err error) {
	cmd := exec.Command(command[0], command[1:]...)
	// Like the options, these would make an array of a single job, or hold the next one back.
	cmd.Env = slices.DeleteFunc(os.Environ(), func(entry string) bool {
		return strings.HasPrefix(entry, "SBATCH_ARRAY_INX=") ||
			strings.HasPrefix(entry, "SBATCH_WAIT=") && filepath.Base(command[len(command)-1]) != mergeScript
	})
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	// A site's notice may come first.
	match := regexp.MustCompile(`(?m)^(\d+)(?:;(\S*))?$`).FindSubmatch(out)
	if match != nil {
		job = Job{string(match[1]), string(match[2])}
	}
	switch {
	case err != nil:
		return job, fmt.Errorf("sbatch: %w", err)
	case match == nil:
		return job, fmt.Errorf("sbatch gave no job number, but %q", bytes.TrimSpace(out))
	}
	return job, nil
}
