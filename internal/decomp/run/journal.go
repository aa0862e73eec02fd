package run

import (
	"strconv"
	"time"

	"primdec/internal/decomp"
)

// A Path names a task in every run of one build: its position among the
// children of its parent, after that of the parent, as in "0.1.0".
type Path string

// Root is the path of the first task.
const Root Path = ""

// Child returns the path of the task that p spawned at the given position.
func (p Path) Child(position int) Path {
	if p == Root {
		return Path(strconv.Itoa(position))
	}
	return p + "." + Path(strconv.Itoa(position))
}

// An Entry records that a task has returned.
type Entry struct {
	Path     Path          `json:"path"`
	Children int           `json:"children"`
	Elapsed  time.Duration `json:"nanoseconds"`
	// Spared is the part of that time which a shard saves if another has run the task before.
	Spared time.Duration `json:"spared,omitempty"`
	// Continues says that the first child was given to Step.Continue.
	Continues bool `json:"continues,omitempty"`
	// Closes, if set, is the top of the largest subtree that this task finished.
	Closes *Path `json:"closes,omitempty"`
}

// A Journal carries a run's progress over to the next. Tasks are closures and
// cannot be stored, so that one skips finished subtrees, and repeats the tasks
// above the rest. The methods are called concurrently, and for a subtree all
// other calls come before the entry that closes it.
type Journal interface {
	// IsFinished reports whether an earlier run closed the subtree.
	IsFinished(Path) bool
	// Add records a component, and reports whether it is new.
	Add(decomp.Component) bool
	// Announce records a prime that has no component yet, and reports whether it is new.
	Announce(decomp.Component) bool
	// MinimalComplete records that all minimal primes are among those recorded.
	MinimalComplete()
	// Record notes that a task has returned. An error ends the run.
	Record(Entry) error
}
