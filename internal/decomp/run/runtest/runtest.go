// Package runtest is for tests that run a tree of tasks.
package runtest

import (
	"context"

	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
)

// All is run.Search for a caller that has no use for part of an answer.
func All(ctx context.Context, root run.Task, opts run.Options) ([]decomp.Component, error) {
	found, err := run.Search(ctx, root, opts)
	if opts.Primary || opts.Shard.Count > 0 || len(found.Announced) == 0 {
		return found.Components, err
	}
	return found.Result(false).Components, err
}
