package decomp

// Relay returns the same tree of tasks, except that each component goes to a
// function, which reports what it likes.
func Relay(t Task, relay func(*Step, Component)) Task {
	return func(s *Step) {
		inner := *s
		inner.children = nil
		inner.report = func(c Component) { relay(s, c) }
		t(&inner)
		for _, child := range inner.children {
			s.Spawn(Relay(child, relay))
		}
	}
}

// Translate is Relay with one component reported for each.
func Translate(t Task, translate func(*Step, Component) Component) Task {
	return Relay(t, func(s *Step, c Component) { s.Report(translate(s, c)) })
}
