package job

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"primdec/cmd/primdec/batch"
	"primdec/cmd/primdec/exit"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/checkpoint"
)

// errShardFinished ends a solver early: a shard has no levels to find.
var errShardFinished = errors.New("the shard is finished")

// A request goes with each shard, so that merge needs nothing else to pose the
// problem again.
type request struct {
	Command string   `json:"command"`
	Options []string `json:"options"`
	Source  source   `json:"source"`
}

// writeShare writes what a shard has found, in place of an answer.
func (j *Job) writeShare(w io.Writer, finished bool) (err error) {
	share := checkpoint.Share{Header: j.header(), Finished: finished}
	if share.Build, err = j.build(); err != nil {
		return err
	}
	if share.Request, err = json.Marshal(request{j.Method.Name, j.options, j.source}); err != nil {
		return err
	}
	// Sorted, a share has the same bytes whatever the number of workers.
	known := j.found.Result(true)
	return share.Write(w, decomp.Findings{Components: known.Components, Announced: known.Pending, MinimalComplete: known.MinimalComplete})
}

// Merge prints the answer that the files of shards add up to. With partial it
// prints what there is if some are missing.
func (j *Job) Merge(methods Methods, paths []string, partial bool) error {
	shares, err := Compute(j, "reading", func(*work.Meter) ([]*checkpoint.Share, error) { return j.readShares(paths) })
	if err != nil {
		return err
	}
	finished := make([]bool, shares[0].Shard.Count)
	for _, share := range shares {
		finished[share.Shard.Index-1] = share.Finished
	}
	lacking := batch.Lacking(finished)
	if lacking != nil && !partial {
		return exit.Usagef("%w; --partial prints what there is", lacking)
	}
	solve, err := j.pose(methods, shares[0])
	if err != nil {
		return err
	}
	if err := j.PrepareOutput(paths...); err != nil {
		return err
	}
	j.merge = func(run.Task, bool) (decomp.Findings, error) {
		found, err := Compute(j, "joining", func(*work.Meter) (decomp.Findings, error) {
			return checkpoint.Join(j.Problem.Domain.Ring, shares)
		})
		if err == nil && lacking != nil {
			j.Say(lacking.Error())
			err = exit.ErrPartial
		}
		return found, err
	}
	return j.run(solve)
}

// readShares returns at least one share, all of one run and none twice.
func (j *Job) readShares(paths []string) ([]*checkpoint.Share, error) {
	var shares []*checkpoint.Share
	var first string
	seen := map[int]string{}
	for _, path := range paths {
		file, err := os.Open(path)
		if errors.Is(err, fs.ErrNotExist) {
			j.Say(path + " does not exist")
			continue
		} else if err != nil {
			return nil, exit.Unreadable(path, err)
		}
		share, err := checkpoint.ReadShare(file)
		if err := cmp.Or(err, file.Close()); err != nil {
			return nil, exit.Usagef("%s: %w", path, err)
		}
		shares, first = append(shares, share), cmp.Or(first, path)
		switch model := shares[0]; {
		case share.Problem != model.Problem:
			return nil, exit.Usagef("%s and %s belong to different ideals or commands", first, path)
		case share.Shard.Count != model.Shard.Count:
			return nil, exit.Usagef("%s is one of %d shards, and %s one of %d", first, model.Shard.Count, path, share.Shard.Count)
		case share.Build == model.Build+checkpoint.Prepared || model.Build == share.Build+checkpoint.Prepared:
			return nil, exit.Usagef("only one of %s and %s started from a prepared --common folder: run the other again with it", first, path)
		case share.Build != model.Build:
			return nil, exit.Usagef("%s and %s come from different builds of primdec, which may divide the work differently", first, path)
		case seen[share.Shard.Index] != "":
			return nil, exit.Usagef("%s and %s are both shard %d", seen[share.Shard.Index], path, share.Shard.Index)
		}
		seen[share.Shard.Index] = path
	}
	if len(shares) == 0 {
		return nil, exit.Usagef("all the shards are missing")
	}
	return shares, nil
}

// pose sets the job up as the shard's was, and returns its solver.
func (j *Job) pose(methods Methods, share *checkpoint.Share) (Solver, error) {
	var r request
	if err := json.Unmarshal(share.Request, &r); err != nil {
		return nil, exit.Usagef("the shards are damaged: %w", err)
	}
	if j.Method, j.options = methods.Find(r.Command), r.Options; j.Method == nil || !j.Method.InPieces() {
		return nil, exit.Usagef("the shards come from an unknown command %q", r.Command)
	}
	own, solve := j.Method.Flags()
	if err := own.Parse(r.Options); err != nil {
		return nil, fmt.Errorf("the shards' flags: %w", err)
	}
	if err := j.parse(r.Source); err != nil {
		return nil, err
	}
	if j.header().Problem != share.Problem {
		return nil, exit.Usagef("this release reads the shards' input differently: merge with the one that wrote them")
	}
	return solve, nil
}
