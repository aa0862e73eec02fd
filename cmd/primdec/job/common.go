package job

import (
	"errors"
	"fmt"

	"primdec/cmd/primdec/exit"
	"primdec/internal/decomp/run/checkpoint"
)

// errPrepared ends a solver early: the rest is for the shards.
var errPrepared = errors.New("the shards are prepared")

func (j *Job) checkCommon() error {
	switch {
	case j.Common == "" && j.Prepare:
		return exit.Usagef("--prepare needs --common DIR, the folder that it fills")
	case j.Common == "":
		return nil
	case !j.Method.InPieces():
		return exit.Usagef("%s works in one piece, and cannot be sharded", j.Method.Name)
	case j.Prepare && (j.Shard.Count > 0 || j.Checkpoint != "" || j.Output != "" || j.Verify):
		return exit.Usagef("--prepare comes before the shards, and takes none of --shard, --checkpoint, --output and --verify")
	case !j.Prepare && j.Shard.Count == 0:
		return exit.Usagef("--common needs --shard or --prepare")
	}
	return nil
}

// openCommon does nothing without --common.
func (j *Job) openCommon() error {
	if j.Common == "" {
		return nil
	}
	build, err := j.program()
	if err != nil {
		return err
	}
	warn := func(text string) { j.Say("--common: " + text) }
	j.common, err = checkpoint.OpenCommon(j.Common, checkpoint.Run{Header: j.header(), Build: build, Warn: warn}, j.Prepare)
	return Blame("--common", err)
}

// build names the job's tree of tasks.
func (j *Job) build() (string, error) {
	if j.common != nil {
		return j.common.Build(), nil
	}
	return j.program()
}

// program names what decides that tree: this build, and the ways that are forced or barred.
func (j *Job) program() (string, error) {
	build, err := checkpoint.Build()
	if len(j.Only)+len(j.Never) > 0 {
		build += fmt.Sprint(" only ", j.Only, " never ", j.Never)
	}
	return build, err
}
