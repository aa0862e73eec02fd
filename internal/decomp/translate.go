package decomp

// Translate returns the same tree of tasks, except that each component passes
// through a function before it is reported.
func Translate(t Task, translate func(*Step, Component) Component) Task {
	return func(s *Step) {
		inner := *s
		inner.children = nil
		inner.report = func(c Component) { s.Report(translate(s, c)) }
		t(&inner)
		for _, child := range inner.children {
			s.Spawn(Translate(child, translate))
		}
	}
}
