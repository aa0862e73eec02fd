package slurm

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Options are the user's arguments for sbatch, sorted by what they do to a chain of jobs.
type Options struct {
	// common are passed on to all jobs as they are.
	common []string
	// throttle is how many tasks may run at once, or 0 for all.
	throttle int
	// wait is for the merge alone, which is queued only once sbatch has returned.
	wait bool
	// clusters says that sbatch is to choose where the array runs.
	clusters bool
}

// ParseOptions reads arguments for sbatch, for an array of so many tasks.
func ParseOptions(args []string, tasks int) (o Options, err error) {
	for args = spellOut(args); len(args) > 0; args = args[1:] {
		name, value, hasValue := strings.Cut(args[0], "=")
		switch {
		case abbreviates(name, "--array", "--ar"):
			if !hasValue && len(args) > 1 {
				value, args = args[1], args[1:]
			}
			if o.throttle, err = parseArray(value, tasks); err != nil {
				return o, err
			}
		case abbreviates(name, "--quiet", "--qu"):
			// It would hide the number of the array, which the merge needs.
		case abbreviates(name, "--test-only", "--te"):
			return o, errors.New("--sbatch=--test-only queues no array for the merge to wait for: use --dry-run")
		case name == "--wait":
			o.wait = true
		default:
			o.clusters = o.clusters || name == "--clusters" || name == "--cluster" || strings.HasPrefix(name, "-M")
			o.common = append(o.common, args[0])
		}
	}
	return o, nil
}

// abbreviates reports whether sbatch takes name for the long option.
func abbreviates(name, long, shortest string) bool {
	return strings.HasPrefix(long, name) && strings.HasPrefix(name, shortest)
}

// spellOut gives long names to the short options that ParseOptions looks for,
// also where they follow other letters, as in -vQ.
func spellOut(args []string) (long []string) {
	// These are the short options that take no value.
	switches := map[byte]string{'H': "-H", 'O': "-O", 's': "-s", 'v': "-v", 'Q': "--quiet", 'W': "--wait"}
	for _, arg := range args {
		letters, isOption := strings.CutPrefix(arg, "-")
		if !isOption || letters == "" {
			long = append(long, arg)
			continue
		}
		for ; letters != "" && switches[letters[0]] != ""; letters = letters[1:] {
			long = append(long, switches[letters[0]])
		}
		switch {
		case letters == "":
		case letters == "a":
			long = append(long, "--array")
		case letters[0] == 'a':
			long = append(long, "--array="+letters[1:])
		default:
			long = append(long, "-"+letters)
		}
	}
	return long
}

// parseArray returns the throttle of an array, whose indices must be ours if it has any.
func parseArray(text string, tasks int) (throttle int, err error) {
	indices, limit, throttled := strings.Cut(text, "%")
	if throttled {
		throttle, err = strconv.Atoi(limit)
	}
	if err != nil || throttle < 0 || text == "" || indices != "" && indices != "1-"+strconv.Itoa(tasks) {
		return 0, fmt.Errorf("--sbatch=--array=%s: --tasks makes the array 1-%d; to run K tasks at once, give --sbatch=--array=%%K", text, tasks)
	}
	return throttle, nil
}
