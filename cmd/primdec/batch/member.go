package batch

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"primdec/cmd/primdec/limits"
	"primdec/cmd/primdec/sink"
)

const (
	// version is that of the states and the summaries.
	version = 1
	// overtime is how long after its own limit a member is killed.
	overtime = 10 * time.Second
	// grace is how long an interrupted member has to save what it has found.
	grace = 700 * time.Millisecond
)

// A Status says how a member ended.
type Status string

// The statuses. Only a member that is Done is passed over by the next run.
const (
	Done        Status = "done"
	BadInput    Status = "bad-input"
	OutOfTime   Status = "timeout"
	OutOfMemory Status = "memory"
	Failed      Status = "failed"
	Crashed     Status = "crashed"
	Pending     Status = "pending"
)

// A Tally is what a member reports of its answer, on its standard output.
type Tally struct {
	// Count is the number of primes, or of generators if the answer is an ideal.
	Count int `json:"count"`
	// Levels has the number of primes on each level of a complete answer.
	Levels []int `json:"levels,omitempty"`
}

// An Outcome is a line of the summary.
type Outcome struct {
	Format int    `json:"format"`
	File   string `json:"file"`
	Status Status `json:"status"`
	// Result is the answer's path below the output folder, if one was written.
	Result string `json:"result,omitempty"`
	Tally
	Seconds float64 `json:"seconds"`
	// Message is what the member said on its standard error.
	Message string `json:"message,omitempty"`
}

// A state is the outcome of a member, with a digest of the question.
type state struct {
	Key string `json:"key"`
	Outcome
}

func (b *Batch) resultName(m member) string { return filepath.Join("results", m.name+b.Extension) }

func (b *Batch) statePath(m member, extension string) string {
	return filepath.Join(b.Out, "state", m.name+extension)
}

// load returns the stored state of a member, or one that is Pending.
func (b *Batch) load(m member) state {
	var s state
	text, err := os.ReadFile(b.statePath(m, ".json"))
	if err != nil || json.Unmarshal(text, &s) != nil || s.Format != version {
		s = state{Outcome: Outcome{Format: version, Status: Pending}}
	}
	s.File = m.path
	return s
}

func (b *Batch) save(m member, s state) error {
	return sink.Write(b.statePath(m, ".json"), func(w io.Writer) error { return json.NewEncoder(w).Encode(s) })
}

// key returns a digest of all that a member's result depends on.
func (b *Batch) key(m member) (string, error) {
	file, err := os.Open(m.path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	digest := sha256.New()
	_, _ = fmt.Fprintf(digest, "%q\n", b.Question) // a hash takes any write
	_, err = io.Copy(digest, file)
	return hex.EncodeToString(digest.Sum(nil)), err
}

// settle brings a member up to date, and reports whether it already was. Its
// error is one of the output folder, not of the member.
func (b *Batch) settle(ctx context.Context, m member, share []string) (o Outcome, skipped bool, err error) {
	result, journal := filepath.Join(b.Out, b.resultName(m)), b.statePath(m, ".checkpoint")
	key, unreadable := b.key(m)
	old := b.load(m)
	if _, err := os.Stat(result); err == nil && old.Key == key && old.Status == Done {
		return old.Outcome, true, nil
	}
	s := state{Key: key, Outcome: Outcome{Format: version, File: m.path, Status: Pending}}
	err = cmp.Or(os.MkdirAll(filepath.Dir(result), 0o777), os.MkdirAll(filepath.Dir(journal), 0o777), remove(result))
	if err == nil && old.Key != key {
		// The key is saved first, so that a checkpoint outlives a kill of the whole batch.
		err = cmp.Or(remove(journal), b.save(m, s))
	}
	if err != nil {
		return s.Outcome, false, err
	}
	if failure := cmp.Or(m.err, unreadable); failure != nil {
		s.Status, s.Message = BadInput, failure.Error()
	} else {
		b.execute(ctx, &s.Outcome, slices.Concat(b.Question, share, []string{"--output=" + result, "--checkpoint=" + journal}))
	}
	if _, err := os.Stat(result); err == nil {
		s.Result = filepath.ToSlash(b.resultName(m))
	}
	if err := b.save(m, s); err != nil || s.Status != Done {
		return s.Outcome, false, err
	}
	return s.Outcome, false, remove(journal)
}

func remove(path string) error {
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// execute runs the program on the file of o, and fills in the rest of o.
func (b *Batch) execute(batch context.Context, o *Outcome, args []string) {
	ctx := batch
	if b.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, b.Timeout+overtime)
		defer cancel()
	}
	path := o.File
	if path == "-" {
		path = "./-"
	}
	cmd := exec.CommandContext(ctx, b.Program, append(args, "--timeout="+b.Timeout.String(), "--tally", "--", path)...)
	var stdout, stderr excerpt
	cmd.Env, cmd.Stdout, cmd.Stderr = b.Environment, &stdout, &stderr
	cmd.Cancel, cmd.WaitDelay = func() error { return cmd.Process.Signal(os.Interrupt) }, grace
	start := time.Now()
	err := cmd.Run()
	o.Seconds = math.Round(time.Since(start).Seconds()*1000) / 1000
	o.Message = strings.TrimPrefix(strings.TrimSpace(string(stderr)), "primdec: ")
	tallied := json.Unmarshal(stdout, &o.Tally) == nil
	switch code := cmd.ProcessState.ExitCode(); {
	case code == 0 && tallied:
		o.Status = Done
	case batch.Err() != nil || code == 130:
		o.Status = Pending
	case code == 3 && strings.Contains(o.Message, limits.ErrMemory.Error()):
		o.Status = OutOfMemory
	case code == 3 || ctx.Err() != nil:
		o.Status = OutOfTime
	case code == 1:
		o.Status = Failed
	// The Go runtime too exits with 2, but after listing the goroutines.
	case code == 2 && !bytes.Contains(stderr, []byte("\ngoroutine ")) && !bytes.Contains(stderr, []byte("fatal error: ")):
		o.Status = BadInput
	default:
		cause, _, _ := strings.Cut(o.Message, "\n")
		o.Status, o.Message = Crashed, cmp.Or(cause, fmt.Sprint(err))
	}
}

// An excerpt keeps the start of what is written to it.
type excerpt []byte

func (e *excerpt) Write(p []byte) (int, error) {
	const limit = 4 << 10
	*e = append(*e, p[:min(len(p), limit-len(*e))]...)
	return len(p), nil
}
