package run

import (
	"strconv"

	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/gb/ideal"
)

// A Task is a step of a decomposition. It reports components of the final
// answer, and may leave work to further tasks, which run once it has returned.
// What a task does depends on nothing but the values that it closes over, so
// the tree of tasks is the same in every run.
type Task func(*Step)

// An Algorithm returns the first task of the decomposition of an ideal.
type Algorithm func(*ideal.Ideal) Task

// A Step is a task's link to the run that it is part of.
type Step struct {
	*work.Meter
	// Primary says whether components are wanted, or only primes.
	Primary bool

	listener listener
	notes    *Notes
	children []Task
	// continues says that the first child was given to Continue.
	continues bool
	isRoot    bool
}

// A listener hears what a task reports.
type listener struct {
	report, announce func(decomp.Component)
	minimalComplete  func()
	doing            func(Activity)
}

// An Activity is a step of the work, as a user is told of it.
type Activity struct {
	Name string
	// Terms is the size of the step's input, or 0 if that says nothing.
	Terms int
}

func (a Activity) String() string {
	switch a.Terms {
	case 0:
		return a.Name
	case 1:
		return a.Name + " (1 term)"
	}
	return a.Name + " (" + strconv.Itoa(a.Terms) + " terms)"
}

// Spawn leaves work to another task. Tasks that are spawned first start first.
func (s *Step) Spawn(t Task) { s.children = append(s.children, t) }

// Continue is Spawn for a first child that goes on with a long search, and will
// leave many more tasks beside it. All the shards that have come this far follow it.
func (s *Step) Continue(t Task) {
	s.continues = s.continues || len(s.children) == 0
	s.Spawn(t)
}

// Emit reports an associated prime of the input, once, with its component.
// That is ignored, and may be nil, if only primes are wanted.
func (s *Step) Emit(prime, primary *ideal.Ideal) {
	if !s.Primary {
		primary = nil
	}
	s.Report(decomp.Describe(s.Meter, prime, primary))
}

// Report is Emit for a component that has been described.
func (s *Step) Report(c decomp.Component) { s.listener.report(c) }

// Announce reports an associated prime of the input ahead of its component, so
// that a run that is stopped can print it. A prime may be announced any number
// of times. If components are wanted, some task must still emit it.
func (s *Step) Announce(prime *ideal.Ideal) {
	s.AnnounceComponent(decomp.Describe(s.Meter, prime, nil))
}

// AnnounceComponent is Announce for a prime that has been described.
func (s *Step) AnnounceComponent(c decomp.Component) { s.listener.announce(c) }

// MinimalComplete says that every minimal prime of the input has been announced
// or emitted, by this task or by those above it.
func (s *Step) MinimalComplete() { s.listener.minimalComplete() }

// Doing names the step that the task starts, with the number of terms that it
// works on, or 0. The name holds until the next call, or the end of the task;
// the empty name is none.
func (s *Step) Doing(name string, terms int) { s.listener.doing(Activity{name, terms}) }

// Time starts a named step, for the notes and the trace. The function that it returns ends it.
func (s *Step) Time(name string) (end func()) {
	stop, endStep := s.notes.Time(name), choice.Step(s.Meter, name)
	return func() {
		stop()
		endStep()
	}
}

// Notes returns the run's account of itself; it may be nil, and still used.
func (s *Step) Notes() *Notes { return s.notes }

// Unmetered calls f with a step for work whose course may depend on timing, though not what it reports.
// Nothing of that course is counted, noted or handed down, and f must spawn nothing. Under a budget
// tasks run one after another, so that nothing depends on timing and the work is counted as ever.
func (s *Step) Unmetered(f func(*Step)) {
	if s.HasBudget() {
		f(s)
		return
	}
	err := work.Run(s.Context(), s.Workers(), func(m *work.Meter) {
		f(&Step{Meter: m, Primary: s.Primary, listener: s.listener, notes: s.notes})
	})
	if err != nil {
		work.Fail(err)
	}
}

// Inline runs a tree of tasks on the caller's meter, outside any run, and
// returns its components.
func Inline(m *work.Meter, root Task, primary bool) []decomp.Component {
	var found decomp.Findings
	Step{Meter: m, Primary: primary, listener: listener{
		report:          func(c decomp.Component) { found.Components = append(found.Components, c) },
		announce:        func(c decomp.Component) { found.Announced = append(found.Announced, c) },
		minimalComplete: func() {},
		doing:           func(Activity) {},
	}}.descend(root)
	if primary || len(found.Announced) == 0 {
		return found.Components
	}
	return found.Result(false).Components
}

// descend runs a task and all below it, each on a copy of s.
func (s Step) descend(t Task) {
	s.children, s.isRoot = nil, false
	t(&s)
	for _, child := range s.children {
		s.descend(child)
	}
}
