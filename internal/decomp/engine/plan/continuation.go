package plan

import (
	"encoding/json"

	"primdec/internal/algebra/compact"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

// A continuation says how solving or the split tree went on after a race, so that shards can start there.
type continuation struct {
	// Division is set for solving, and then nothing else is.
	Division *division `json:",omitempty"`

	Basis, Given string
	Effort       int64
	NoneEmbedded bool
	// Finished counts the tasks that the tree got through in the race, before any prime was known to be Deficient; and Guided those after.
	Finished, Guided int
	Deficient        []string
}

// raceOnce holds the race, unless another process has left word of how it ended.
func (g Goal) raceOnce(s *run.Step, p ideal.Presentation) {
	s.RaceOnce(p.Ring, func() func() string { return g.race(s, p).continuation }, func(race *run.Race, text string) { resume(race, p, text) })
}

// continuation returns the empty text unless the race has left the rest to the strata or the split tree.
func (c *contest) continuation() string {
	if c.division != nil {
		return continuation{Division: c.division}.text()
	}
	if !c.splitting.GoesOn() && !c.guided.GoesOn() || c.Minimal {
		return ""
	}
	parts := c.basis.Parts()
	q := continuation{nil, compact.Encode(parts[0]), compact.Encode(parts[1]), c.hints.Effort, c.hints.NoneEmbedded, c.splitting.Finished, c.guided.Finished, nil}
	for _, prime := range c.hints.Deficient {
		q.Deficient = append(q.Deficient, compact.Encode(prime.Basis()))
	}
	return q.text()
}

func (q continuation) text() string {
	text, err := json.Marshal(q)
	if err != nil {
		work.Fail(err)
	}
	return string(text)
}

func resume(race *run.Race, p ideal.Presentation, text string) {
	var q continuation
	if err := json.Unmarshal([]byte(text), &q); err != nil {
		work.Fail(err)
	}
	if q.Division != nil {
		race.Leave([]run.Task{q.Division.task(p)})
		return
	}
	r, hints := p.Ring, &tree.Hints{Effort: q.Effort, NoneEmbedded: q.NoneEmbedded, MinDimension: p.MinDimension}
	a := ideal.FromParts(r, ideal.Parts{compact.MustDecode(r, q.Basis), compact.MustDecode(r, q.Given)})
	open := race.Replay([]run.Task{tree.Guided(a, hints)}, q.Finished)
	for _, prime := range q.Deficient {
		hints.Deficient = append(hints.Deficient, ideal.FromBasis(r, compact.MustDecode(r, prime)))
	}
	race.Leave(race.Replay(open, q.Guided))
}
