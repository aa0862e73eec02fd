package decomp

import "slices"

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

// Arrange returns the complete result with the given components, of which
// below[i] lists those whose primes lie properly inside that of component i.
// Embedded components lose their multiplicities.
func Arrange(components []Component, below [][]int, hasPrimary bool) Result {
	components = slices.Clone(components)
	order := make([]int, len(components))
	for i, level := range Levels(below) {
		components[i].Level, order[i] = level, i
		if level > 1 {
			components[i].Multiplicity = nil
		}
	}
	slices.SortFunc(order, func(i, j int) int { return compare(components[i], components[j]) })
	position := make([]int, len(order))
	for to, from := range order {
		position[from] = to
	}
	result := Result{Components: make([]Component, len(order)), HasPrimary: hasPrimary, Complete: true}
	for from, c := range components {
		c.Below = nil
		for _, j := range below[from] {
			c.Below = append(c.Below, position[j])
		}
		slices.Sort(c.Below)
		result.Components[position[from]] = c
	}
	return result
}

// Levels returns the level of each prime, given those that it properly contains.
func Levels(below [][]int) []int {
	levels := make([]int, len(below))
	var level func(i int) int
	level = func(i int) int {
		if levels[i] == 0 {
			levels[i] = 1
			for _, j := range below[i] {
				levels[i] = max(levels[i], level(j)+1)
			}
		}
		return levels[i]
	}
	for i := range below {
		level(i)
	}
	return levels
}
