package job

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/cmd/primdec/exit"
	"primdec/cmd/primdec/limits"
	"primdec/cmd/primdec/settings"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
	"primdec/internal/output/stored"
)

// stoppedJob has a job on (x^2, x*y) run out of time once it knows both primes
// and one component, or with told false before it knows anything.
func stoppedJob(t *testing.T, s settings.Settings, told bool) (stored string, err error) {
	s.Expression, s.Quiet, s.Output = "x^2, x*y", true, filepath.Join(t.TempDir(), "result")
	j := New(&s, Process())
	defer j.Close()
	var stop context.CancelCauseFunc
	j.ctx, stop = context.WithCancelCause(j.ctx)
	method := methodOf(func(s *run.Step) {
		if r := j.Problem.Domain.Ring; told {
			line := ideal.New(s.Meter, r, r.Var(0))
			s.Announce(line)
			s.MinimalComplete()
			s.Announce(ideal.New(s.Meter, r, r.Var(0), r.Var(1)))
			s.Emit(line, line)
		}
		s.Doing("hull", 7)
		stop(limits.ErrTime)
		<-t.Context().Done()
	})
	own, solve := method.Flags()
	err = j.Solve(method, own, solve, nil)
	text, failure := os.ReadFile(s.Output)
	require.NoError(t, failure)
	return string(text), err
}

func methodOf(root run.Task) *Method {
	return &Method{Name: "decompose", Pruning: PrunesByBound, Define: func(*pflag.FlagSet) Solver {
		return func(j *Job) error { return j.Decompose(root, true) }
	}}
}

func assertKnowsBothPrimes(t *testing.T, text string) {
	s, err := stored.Read(strings.NewReader(text))
	require.NoError(t, err)
	require.Len(t, s.Components, 1)
	require.Len(t, s.Pending, 1)
	assert.Equal(t, []stored.Member{{Polynomial: "x"}}, s.Components[0].Primary)
	assert.Equal(t, []string{"y", "x"}, s.Pending[0].Prime)
	assert.Equal(t, new(true), s.MinimalComplete)
}

func TestStoppedJobSaysWhatRanAndWhatMayFinish(t *testing.T) {
	_, err := stoppedJob(t, settings.Settings{}, false)
	assert.Equal(t, exit.Limit, exit.Code(err))
	assert.ErrorContains(t, err, "The step that was running: hull (7 terms).")
	assert.ErrorContains(t, err, "minass")
	assert.NotRegexp(t, "--[a-z]", err.Error(), "no flag helps monomials of which nothing is known")

	_, err = stoppedJob(t, settings.Settings{}, true)
	assert.Regexp(t, "finish: ass, .*--max-codimension 1, .*--nonzero y ", err.Error())
}

// adviceOn returns the message of a job that is stopped for a reason before it has found anything.
func adviceOn(t *testing.T, s settings.Settings, reason error, flags ...string) string {
	j := New(&s, Console{Out: io.Discard, Err: io.Discard, Interrupt: t.Context(), Release: func() {}})
	defer j.Close()
	var stop context.CancelCauseFunc
	j.ctx, stop = context.WithCancelCause(j.ctx)
	method := methodOf(func(*run.Step) {
		stop(reason)
		<-t.Context().Done()
	})
	own, solve := method.Flags()
	require.NoError(t, own.Parse(flags))
	return j.Solve(method, own, solve, nil).Error()
}

func TestAdviceSuitsTheIdeal(t *testing.T) {
	defer func(usual time.Duration) { guideTime = usual }(guideTime)
	guideTime = time.Hour
	s := settings.Settings{Expression: "x^2*(x+y+1), x*y*(x+y+1)"}
	assert.Regexp(t, `--max-codimension 1, .*--no-proof.*--char 32003\.
As a guide only, .* has 3 associated primes\.
  dimension 1: 2 of degree 1; degree 2 in all
  dimension 0: 1 of degree 1$`, adviceOn(t, s, limits.ErrTime))

	text := adviceOn(t, s, limits.ErrTime, "--no-proof", "--nonzero=x")
	assert.Contains(t, text, "has 1 associated prime.")
	assert.NotRegexp(t, "--no-proof|--nonzero|--max-codimension", text)
	assert.NotRegexp(t, "guide|--nonzero|--max-codimension", adviceOn(t, s, limits.ErrMemory))

	require.NoError(t, s.Char.Set("7"))
	assert.NotRegexp(t, "guide|--no-proof|--char", adviceOn(t, s, limits.ErrTime))
}

func TestPendingPrimesSurviveACheckpoint(t *testing.T) {
	s := settings.Settings{Format: "json", Checkpoint: filepath.Join(t.TempDir(), "checkpoint")}
	for _, told := range []bool{true, false} {
		text, err := stoppedJob(t, s, told)
		require.ErrorIs(t, err, limits.ErrTime)
		assertKnowsBothPrimes(t, text)
	}
}

func TestPendingPrimesSurviveAShard(t *testing.T) {
	var s settings.Settings
	require.NoError(t, s.Shard.Set("1/2"))
	text, err := stoppedJob(t, s, true)
	require.ErrorIs(t, err, limits.ErrTime)
	share, result := filepath.Join(t.TempDir(), "share"), filepath.Join(t.TempDir(), "result")
	require.NoError(t, os.WriteFile(share, []byte(text), 0o600))

	j := New(&settings.Settings{Format: "json", Output: result, Quiet: true}, Process())
	defer j.Close()
	require.ErrorIs(t, j.Merge(Methods{methodOf(nil)}, []string{share}, true), exit.ErrPartial)
	merged, err := os.ReadFile(result)
	require.NoError(t, err)
	assertKnowsBothPrimes(t, string(merged))
}

func TestPrimeThatNeverGetsItsComponentIsAFault(t *testing.T) {
	j := New(&settings.Settings{Expression: "x", Quiet: true}, Process())
	defer j.Close()
	method := methodOf(func(s *run.Step) { s.Announce(j.Problem.Ideal(s.Meter, j.Problem.Generators)) })
	own, solve := method.Flags()
	assert.ErrorContains(t, j.Solve(method, own, solve, nil), "got no component")
}
