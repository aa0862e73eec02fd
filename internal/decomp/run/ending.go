package run

import (
	"encoding/json"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run/stored"
)

// An ending is what a race has left behind, as a page of a notebook has it.
type ending struct {
	Components, Announced []*stored.Component
	MinimalComplete       bool
	// Continuation is empty if the race has found the whole answer.
	Continuation string
}

// RaceOnce calls hold, which holds a race about an ideal of the ring. A shard need
// not hold it again if another process has done so: it hears what the race has
// reported, and then calls resume, which is to go on as the race did.
//
// For that, hold returns a function that describes the tree of tasks that it has spawned.
// If it has spawned none, resume is not needed; otherwise the empty text spares nothing.
func (s *Step) RaceOnce(r *algebra.Ring, hold func() (continuation func() string), resume func(race *Race, continuation string)) {
	if !s.isRoot {
		hold()
		return
	}
	outer, children := s.listener, len(s.children)
	var found decomp.Findings
	work.Once(s.Meter,
		func() func() string {
			defer func() { s.listener = outer }()
			s.listener.report = func(c decomp.Component) { found.Components = append(found.Components, c); outer.report(c) }
			s.listener.announce = func(c decomp.Component) { found.Announced = append(found.Announced, c); outer.announce(c) }
			s.listener.minimalComplete = func() { found.MinimalComplete = true; outer.minimalComplete() }
			return hold()
		},
		func(describe func() string) string {
			continuation := describe()
			if continuation == "" && len(s.children) > children {
				return ""
			}
			text, err := json.Marshal(ending{stored.All(found.Components), stored.All(found.Announced), found.MinimalComplete, continuation})
			if err != nil {
				work.Fail(err)
			}
			return string(text)
		},
		func(text string) func() string {
			var e ending
			if err := json.Unmarshal([]byte(text), &e); err != nil {
				work.Fail(err)
			}
			s.Notes().Remark("the race was held by another process")
			race := &Race{step: s}
			race.pass(&Entrant{found: decomp.Findings{Components: load(r, e.Components), Announced: load(r, e.Announced), MinimalComplete: e.MinimalComplete}})
			if e.Continuation != "" {
				resume(race, e.Continuation)
			}
			return nil
		})
}

func load(r *algebra.Ring, list []*stored.Component) []decomp.Component {
	components := make([]decomp.Component, len(list))
	for i, c := range list {
		var ok bool
		if components[i], ok = c.Load(r); !ok {
			panic("run: a page of the notebook belongs to another ring")
		}
	}
	return components
}

// Replay returns what an entrant in another process had left of a stack of tasks when it had
// finished so many. Those are run again, alone, and report nothing.
func (r *Race) Replay(open []Task, finished int) []Task {
	err := work.Run(r.step.Context(), r.step.Workers(), func(m *work.Meter) {
		for range finished {
			last, ignore := len(open)-1, func(decomp.Component) {}
			s := &Step{Meter: m, Primary: r.step.Primary, listener: listener{ignore, ignore, func() {}, r.step.listener.doing}}
			open[last](s)
			slices.Reverse(s.children)
			open = append(open[:last], s.children...)
		}
	})
	if err != nil {
		work.Fail(err)
	}
	return open
}
