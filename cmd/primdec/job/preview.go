package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"primdec/cmd/primdec/limits"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
)

// A preview is the answer with short generators, sought on the side while its reduced bases keep
// a run waiting. It heeds the clock, and so bears only on messages and on what a stopped run prints.
const (
	// previewDelay spares quick runs the cost.
	previewDelay = 500 * time.Millisecond
	// previewTurn is the work between two rests, and previewRest how many times as long those last.
	previewTurn, previewRest = 500_000, 15
)

var errOnlyShort = errors.New("the answer is complete, but has short generators in place of reduced bases")

// DecomposeAhead is Decompose for tasks that work on the base of a rings.Graph as well.
func (j *Job) DecomposeAhead(task func(rings.Problem) run.Task, primary bool) error {
	if j.byEliminant && !j.needsBases {
		return j.Decompose(j.Problem.ByEliminantOr(task(j.Problem)), primary)
	} else if !j.mayShorten() || !j.Problem.Scope.IsWhole() || j.merge != nil || j.Shard.Count > 0 || j.Prepare {
		return j.Decompose(task(j.Problem), primary)
	}
	stop := j.startPreview(task, primary)
	err := j.Decompose(task(j.Problem), primary)
	if preview := stop(); preview != nil && limits.IsStop(err) {
		*j.Answer.Result = *preview
		return fmt.Errorf("%w: %w", err, errOnlyShort)
	}
	return err
}

// startPreview returns the function that ends the preview, and gives its result if there is one.
func (j *Job) startPreview(task func(rings.Problem) run.Task, primary bool) (stop func() *decomp.Result) {
	ctx, cancel := context.WithCancel(choice.With(j.ctx, j.Policy, nil))
	problem := j.Problem
	var mutex sync.Mutex
	var preview *decomp.Result
	timer := time.AfterFunc(min(previewDelay, cmp.Or(time.Duration(j.Timeout)/4, previewDelay)), func() {
		r, ok := idly(ctx, func(m *work.Meter) (decomp.Result, bool) { return problem.Preview(m, task, primary) })
		mutex.Lock()
		defer mutex.Unlock()
		if ok && ctx.Err() == nil {
			preview = &r
			j.Say(fmt.Sprintf("all the primes are known (%d); the rest of the run makes reduced bases, which --generators short leaves out", len(r.Components)))
		}
	})
	return func() *decomp.Result {
		timer.Stop()
		mutex.Lock()
		defer mutex.Unlock()
		cancel()
		return preview
	}
}

// idly returns the result of f, for which it takes a small share of one core. A failure is no result.
func idly(ctx context.Context, f func(*work.Meter) (decomp.Result, bool)) (r decomp.Result, ok bool) {
	err := work.Run(ctx, 1, func(m *work.Meter) {
		c := m.Enter(m.Context(), func(m *work.Meter) bool {
			r, ok = f(m)
			return true
		})
		defer c.Withdraw()
		c.Turn = previewTurn
		for start := time.Now(); m.Round(c) == nil; start = time.Now() {
			select {
			case <-time.After(previewRest * time.Since(start)):
			case <-ctx.Done():
				return
			}
		}
	})
	return r, ok && err == nil
}
