package checkpoint

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"runtime"
	"slices"

	"github.com/gofrs/flock"

	"primdec/internal/algebra"
	"primdec/internal/algebra/compact"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/stored"
)

// A Run is what a journal is opened for.
type Run struct {
	Header
	// Build comes from the function Build.
	Build string
	Ring  *algebra.Ring
	// Warn hears of trouble that does not end the run, possibly from another goroutine.
	Warn func(string)
}

// A Journal is a run.Journal in a file, which it holds locked.
type Journal struct {
	lock *flock.Flock
	log  *log

	// What earlier runs left, which does not change while this one goes on.
	finished map[run.Path]bool
	children map[run.Path]int
	// Components by their encoded primes: of this build, and of others. The
	// latter are components of the ideal too, but this build will find its own
	// for the same primes, and those take their places.
	own, foreign map[string]decomp.Component
	// announced has the primes that any build reported ahead of their components.
	announced       map[string]decomp.Component
	minimalComplete bool
}

// Open locks the file at path, which it creates if need be, and reads it. A
// file that is in use, or is not this run's, gives a Refusal.
func Open(path string, owner Run) (*Journal, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, Refusal("it is not a regular file")
	}
	j := &Journal{own: map[string]decomp.Component{}, foreign: map[string]decomp.Component{},
		announced: map[string]decomp.Component{}, finished: map[run.Path]bool{}, children: map[run.Path]int{}}
	if err := j.acquire(path, owner.Warn); err != nil {
		return nil, err
	}
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o666)
	if err != nil {
		return nil, cmp.Or(err, j.lock.Close())
	}
	if err := j.resume(file, owner); err != nil {
		return nil, cmp.Or(err, file.Close(), j.lock.Close())
	}
	return j, nil
}

func (j *Journal) acquire(path string, warn func(string)) error {
	if runtime.GOOS == "windows" {
		path += ".lock" // there a lock would keep our own writes out
	}
	j.lock = flock.New(path, flock.SetFlag(os.O_RDWR|os.O_CREATE), flock.SetPermissions(0o666))
	switch locked, err := j.lock.TryLock(); {
	case errors.Is(err, errors.ErrUnsupported):
		warn("this file system has no locks: let only one process use the checkpoint")
	case err != nil:
		return err
	case !locked:
		return Refusal("it is in use by another process")
	}
	return nil
}

// resume reads the file, cuts it back to its valid part, and starts the log there.
func (j *Journal) resume(file *os.File, owner Run) error {
	c, err := readOrBegin(file, owner.Header)
	switch {
	case err != nil:
		return err
	case c.Problem != owner.Problem:
		return Refusal("it belongs to another ideal or command")
	case c.Shard != owner.Shard:
		return Refusal("it belongs to " + describe(c.Shard) + ", and this is " + describe(owner.Shard))
	}
	build, err := j.replay(c.records, owner.Ring)
	if err != nil {
		return err
	}
	if c.damaged {
		owner.Warn(fmt.Sprintf("line %d is damaged: the work from there on is done again", len(c.records)+2))
	}
	if err := file.Truncate(c.length); err != nil {
		return err
	}
	if _, err := file.Seek(c.length, io.SeekStart); err != nil {
		return err
	}
	j.log = newLog(file, c.chain, func(err error) {
		owner.Warn(fmt.Sprintf("%v: the run goes on, and records nothing more", err))
	})
	// A whole answer is one whatever tree it came from.
	if whole := j.finished[run.Root] && owner.Shard.Count <= 1; build != owner.Build && !whole {
		if build != "" {
			owner.Warn("another build of primdec wrote it: its components are kept, but the search starts again")
		}
		j.distrust()
		j.log.append(record{Build: owner.Build})
	}
	return nil
}

// readOrBegin reads the file, after completing a preamble that is torn or absent.
func readOrBegin(file *os.File, h Header) (*contents, error) {
	preamble := new(chain).preamble(kindJournal, h)
	start := make([]byte, len(preamble))
	n, err := file.ReadAt(start, 0)
	if errors.Is(err, io.EOF) && bytes.HasPrefix(preamble, start[:n]) {
		if _, err := file.WriteAt(preamble, 0); err != nil {
			return nil, err
		}
	}
	return read(file, kindJournal)
}

// replay takes in the records, and returns the build that wrote the last of them.
func (j *Journal) replay(records []record, ring *algebra.Ring) (build string, err error) {
	for _, r := range records {
		switch {
		case r.Build != "":
			build = r.Build
			j.distrust()
		case r.Component != nil:
			if j.own[r.Component.Prime], err = load(ring, r.Component); err != nil {
				return "", err
			}
		case r.Pending != nil:
			if j.announced[r.Pending.Prime], err = load(ring, r.Pending); err != nil {
				return "", err
			}
		case r.MinimalComplete:
			j.minimalComplete = true
		case r.Task != nil:
			j.children[r.Task.Path] = r.Task.Children
			if r.Task.Closes != nil {
				j.finished[*r.Task.Closes] = true
			}
		}
	}
	return build, nil
}

// distrust forgets the tree, and keeps its components.
func (j *Journal) distrust() {
	maps.Copy(j.foreign, j.own)
	clear(j.own)
	clear(j.finished)
	clear(j.children)
}

func describe(s run.Shard) string {
	if s.Count == 0 {
		return "a whole run"
	}
	return fmt.Sprintf("shard %d/%d", s.Index, s.Count)
}

// IsFinished implements run.Journal.
func (j *Journal) IsFinished(p run.Path) bool { return j.finished[p] }

// Add implements run.Journal.
func (j *Journal) Add(c decomp.Component) bool {
	kept := stored.Of(c)
	if _, known := j.own[kept.Prime]; known {
		return false
	}
	j.log.append(record{Component: kept})
	return true
}

// Announce implements run.Journal.
func (j *Journal) Announce(c decomp.Component) bool {
	kept := stored.Of(c)
	if _, found := j.own[kept.Prime]; found {
		return false
	}
	if _, known := j.announced[kept.Prime]; !known {
		j.log.append(record{Pending: kept})
	}
	return true
}

// MinimalComplete implements run.Journal.
func (j *Journal) MinimalComplete() {
	if !j.minimalComplete {
		j.log.append(record{MinimalComplete: true})
	}
}

// Record implements run.Journal. It fails if the task is visibly not the one
// that an earlier run had at its path, since skipping would then lose primes.
func (j *Journal) Record(e run.Entry) error {
	if before, ok := j.children[e.Path]; ok && before != e.Children {
		return fmt.Errorf("internal error: task %q has %d children, and the checkpoint says %d", e.Path, e.Children, before)
	}
	j.log.append(record{Task: &e})
	return nil
}

// Resumed returns the number of components that the run need not find again.
func (j *Journal) Resumed() int { return len(j.own) }

// Join returns what a run has found together with what earlier runs did. A run
// that is complete has no use for the components of other builds, whose primes
// may belong to other shards now.
func (j *Journal) Join(found decomp.Findings, complete bool) decomp.Findings {
	all := decomp.Findings{
		Components:      slices.AppendSeq(slices.Clone(found.Components), maps.Values(j.own)),
		Announced:       slices.AppendSeq(slices.Clone(found.Announced), maps.Values(j.announced)),
		MinimalComplete: found.MinimalComplete || j.minimalComplete,
	}
	if len(j.foreign) == 0 {
		return all
	}
	rest := maps.Clone(j.foreign)
	for _, c := range all.Components {
		delete(rest, compact.Encode(c.Prime))
	}
	for _, c := range rest {
		if complete {
			all.Announced = append(all.Announced, c.PrimeOnly())
		} else {
			all.Components = append(all.Components, c)
		}
	}
	return all
}

// Close writes what is pending and unlocks the file. Whatever is reported
// afterwards, by workers that have yet to stop, is dropped.
func (j *Journal) Close() error {
	j.log.close()
	return j.lock.Close()
}

// ReadTasks returns the tasks of the finished, whole run that wrote a journal.
func ReadTasks(r io.Reader) ([]run.Entry, error) {
	c, err := read(r, kindJournal)
	if err != nil {
		return nil, err
	}
	if c.Shard.Count > 1 || !slices.ContainsFunc(c.records, record.closesRoot) {
		return nil, Refusal("it does not hold a whole, finished run")
	}
	var tasks []run.Entry
	for _, r := range c.records {
		if r.Build != "" {
			tasks = nil
		} else if r.Task != nil {
			tasks = append(tasks, *r.Task)
		}
	}
	return tasks, nil
}
