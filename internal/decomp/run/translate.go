package run

import "primdec/internal/decomp"

// Relay returns the same tree of tasks, except that each component goes to a
// function, which reports what it likes and spawns nothing. An announced prime
// goes there too, with a step that wants only primes, and what the function
// then reports is announced.
func Relay(t Task, relay func(*Step, decomp.Component)) Task {
	return overhear(t, func(s *Step, l *listener) {
		l.report = func(c decomp.Component) { relay(s, c) }
		l.announce = func(c decomp.Component) {
			announcer := Step{Meter: s.Meter, listener: s.listener, notes: s.notes}
			announcer.listener.report = s.listener.announce
			relay(&announcer, c)
		}
	})
}

// Part returns the same tree of tasks, for an ideal that has only some of the
// input's primes: that its minimal primes are complete says nothing.
func Part(t Task) Task {
	return overhear(t, func(_ *Step, l *listener) { l.minimalComplete = func() {} })
}

// overhear returns the same tree of tasks, with a change to the listener of each.
func overhear(t Task, change func(outer *Step, l *listener)) Task {
	return func(s *Step) {
		inner := *s
		inner.children, inner.continues = nil, false
		change(s, &inner.listener)
		t(&inner)
		s.continues = s.continues || inner.continues && len(s.children) == 0
		for _, child := range inner.children {
			s.Spawn(overhear(child, change))
		}
	}
}

// Translate is Relay with one component reported for each.
func Translate(t Task, translate func(*Step, decomp.Component) decomp.Component) Task {
	return Relay(t, func(s *Step, c decomp.Component) { s.Report(translate(s, c)) })
}
