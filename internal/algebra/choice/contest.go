package choice

import (
	"slices"

	"primdec/internal/algebra/work"
)

// FullShare is the share of a way that gets whole turns.
const FullShare = 100

// A Way is a line in the table of a contest. Its functions but Run are called between rounds.
type Way struct {
	// Name is one of the choice's, unless the way only Prepares others.
	Name string
	// When is the condition under which it enters; nil for at once.
	When func() bool
	// Share is its part of the next turn, in per cent; nil for all of it. A way that
	// is to wait has none. One that is forced has all of it, as have all if all would wait.
	Share func() int64
	// Prepares names the ways that build on its work, and that it is let in for.
	Prepares []string
	// Run reports whether it has the result. Otherwise it declines, and leaves that to the others.
	Run func(*work.Meter) (decisive bool)

	contestant *work.Contestant // nil until it enters
	withdrawn  bool
	span       *span
}

// HasEntered reports whether the way has been let in.
func (w *Way) HasEntered() bool { return w.contestant != nil }

// IsFinished reports whether its Run has returned.
func (w *Way) IsFinished() bool { return w.HasEntered() && w.contestant.IsFinished() }

// IsRunning reports whether it is to have further turns.
func (w *Way) IsRunning() bool { return w.HasEntered() && !w.withdrawn && !w.IsFinished() }

// Spent returns the work of its turns.
func (w *Way) Spent() (spent int64) {
	if w.HasEntered() {
		spent, _ = w.contestant.Cost()
	}
	return spent
}

// Withdraw abandons the way, whether or not it has entered.
func (w *Way) Withdraw() {
	if w.HasEntered() && !w.withdrawn {
		w.contestant.Withdraw()
	}
	w.withdrawn = true
}

// Cores says where the ways of a contest run. No outcome depends on how many cores there are.
type Cores bool

const (
	// InTurn ways work on the caller's meter, never at once.
	InTurn Cores = false
	// Apart ways have meters and cores of their own, and share nothing that changes within a round.
	Apart Cores = true
)

// A Contest is one making of a choice.
type Contest struct {
	choice *Choice
	meter  *work.Meter
	scope
	cores  Cores
	turn   int64
	rounds int64
	// entered has the ways in the order of their turns.
	ways, entered []*Way
	span          *span
}

// Start begins a contest with turns of so many units of work. The caller must End it.
func (c *Choice) Start(m *work.Meter, cores Cores, turn int64, ways ...*Way) *Contest {
	for _, w := range ways {
		if !c.has(w.Name) && len(w.Prepares) == 0 {
			panic("choice: " + c.Name + " has no way " + w.Name)
		}
	}
	s := scopeOf(m.Context())
	return &Contest{choice: c, meter: m, scope: s, cores: cores, turn: turn, ways: ways, span: s.lane.begin("choice", c.Name)}
}

// Clock returns the work that a way with a full share will have had after the next round.
func (c *Contest) Clock() int64 { return (c.rounds + 1) * c.turn }

func (c *Contest) admits(w *Way) bool {
	allows := func(name string) bool { return c.allows(c.choice, name) }
	return c.choice.has(w.Name) && allows(w.Name) || !c.bars(c.choice, w.Name) && slices.ContainsFunc(w.Prepares, allows)
}

// Admit lets in the ways whose time has come, and returns all that are running. None means that all have declined.
func (c *Contest) Admit() (running []*Way) {
	for _, w := range c.ways {
		if w.HasEntered() || w.withdrawn || !c.admits(w) || w.When != nil && !w.When() {
			continue
		}
		enter := c.meter.Share
		if c.cores == Apart {
			enter = c.meter.Enter
		}
		ctx := c.meter.Context()
		ctx, w.span = c.fork(ctx, "way", c.choice.Name+"="+w.Name)
		w.contestant, c.entered = enter(ctx, w.Run), append(c.entered, w)
	}
	for _, w := range c.entered {
		if w.IsRunning() {
			running = append(running, w)
		}
	}
	if len(running) == 0 && len(c.rules) > 0 {
		c.Policy = Policy{}
		return c.Admit()
	}
	return running
}

// Round gives the running ways their turns, and returns the first that has the result, or nil.
func (c *Contest) Round() (winner *Way) {
	running := c.Admit()
	contestants := make([]*work.Contestant, len(running))
	for i, w := range running {
		contestants[i], w.contestant.Turn = w.contestant, c.turn
		if w.Share != nil && !c.forces(c.choice, w.Name) {
			w.contestant.Turn = c.turn * w.Share() / FullShare
		}
	}
	if !slices.ContainsFunc(contestants, func(c *work.Contestant) bool { return c.Turn > 0 }) {
		for _, waiting := range contestants {
			waiting.Turn = c.turn
		}
	}
	c.rounds++
	at := slices.Index(contestants, c.meter.Round(contestants...))
	for _, w := range running {
		w.span.count(w.contestant.Cost())
	}
	if at < 0 {
		return nil
	}
	return running[at]
}

// End abandons all ways. winner, which may be nil, is the one whose result is taken or that goes on
// outside the contest. Only the first call counts.
func (c *Contest) End(winner *Way) {
	for _, w := range slices.Backward(c.ways) {
		w.Withdraw()
	}
	if c.span != nil && c.ways != nil {
		c.record(winner)
	}
	c.ways = nil
}
