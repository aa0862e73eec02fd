package choice

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"maps"
	"slices"
	"sync"
	"time"

	"primdec/internal/algebra/work"
)

// A Trace records the steps and choices of a run. No result depends on it.
type Trace struct {
	start time.Time

	mutex sync.Mutex
	open  map[*span]bool
	ended []*span
	// Lanes are numbered from 1, and the numbers of those that have ended are used again.
	lanes   int
	free    []int
	summary Summary
}

// A Summary has the totals of a trace, in counted work.
type Summary struct {
	// Work is that of the tasks that have returned, and Lost the part of it that went into ways that lost.
	Work int64 `json:"work"`
	Lost int64 `json:"lost"`
	// Ways has those that have entered a choice, by CHOICE=WAY.
	Ways map[string]Tally `json:"ways"`
}

// A Tally says how a way has fared. Its work includes that of the choices within it.
type Tally struct {
	Wins   int   `json:"wins"`
	Losses int   `json:"losses"`
	Work   int64 `json:"work"`
	Lost   int64 `json:"lost"`
}

// NewTrace starts the clock.
func NewTrace() *Trace {
	return &Trace{start: time.Now(), open: map[*span]bool{}, summary: Summary{Ways: map[string]Tally{}}}
}

// Summary returns the totals so far.
func (t *Trace) Summary() Summary {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	s := t.summary
	s.Ways = maps.Clone(s.Ways)
	return s
}

// A lane is a task or a way: something that does one thing after another, so that its spans nest.
type lane struct {
	trace  *Trace
	number int
	// lost is the work that the choices made in it have lost.
	lost int64
	// open has the spans that have not ended, the innermost last.
	open []*span
}

// A span is an event of the Trace Event format. The methods of a nil span, as of a nil lane, do nothing.
type span struct {
	Name     string  `json:"name"`
	Category string  `json:"cat"`
	Phase    string  `json:"ph"`
	Start    float64 `json:"ts"`
	Length   float64 `json:"dur"`
	Process  int     `json:"pid"`
	Thread   int     `json:"tid"`
	Args     struct {
		Work int64 `json:"work,omitempty"`
		// Seconds is the time of a way's own turns.
		Seconds float64 `json:"seconds,omitempty"`
		Winner  string  `json:"winner,omitempty"`
		Lost    int64   `json:"lost,omitempty"`
	} `json:"args"`

	lane *lane
	// forked is set if the lane is the span's own.
	forked bool
}

// shortestSpan is the length in microseconds below which a span is only tallied. There may be millions.
const shortestSpan = 100

func (t *Trace) now() float64 { return float64(time.Since(t.start).Microseconds()) }

func (l *lane) begin(category, name string) *span {
	if l == nil {
		return nil
	}
	t := l.trace
	t.mutex.Lock()
	defer t.mutex.Unlock()
	s := &span{Name: name, Category: category, Phase: "X", Start: t.now(), Process: 1, Thread: l.number, lane: l}
	t.open[s], l.open = true, append(l.open, s)
	return s
}

// fork begins a span in a new lane, and returns the context for what happens within it.
func (s scope) fork(ctx context.Context, category, name string) (context.Context, *span) {
	if s.lane == nil {
		return ctx, nil
	}
	t := s.lane.trace
	t.mutex.Lock()
	if len(t.free) == 0 {
		t.lanes++
		t.free = append(t.free, t.lanes)
	}
	inner := scopeOf(ctx)
	inner.lane, t.free = &lane{trace: t, number: t.free[0]}, t.free[1:]
	t.mutex.Unlock()
	begun := inner.lane.begin(category, name)
	begun.forked = true
	return context.WithValue(ctx, scopeKey{}, inner), begun
}

func (s *span) count(spent int64, elapsed time.Duration) {
	if s != nil {
		s.lane.trace.mutex.Lock()
		defer s.lane.trace.mutex.Unlock()
		s.Args.Work, s.Args.Seconds = spent, elapsed.Seconds()
	}
}

// end ends the span, with those in it that were abandoned, and calls note while the trace is locked.
func (s *span) end(note func(*Summary)) {
	t := s.lane.trace
	t.mutex.Lock()
	defer t.mutex.Unlock()
	note(&t.summary)
	for l, now := s.lane, t.now(); t.open[s]; l.open = l.open[:len(l.open)-1] {
		inner := l.open[len(l.open)-1]
		delete(t.open, inner)
		if inner.Length = now - inner.Start; inner.Length >= shortestSpan {
			t.ended = append(t.ended, inner)
		}
	}
	if s.forked {
		at, _ := slices.BinarySearch(t.free, s.Thread)
		t.free = slices.Insert(t.free, at, s.Thread)
	}
}

func (s *Summary) tally(way string, spent int64, won, useful bool) {
	t := s.Ways[way]
	if t.Work += spent; won {
		t.Wins++
	} else if !useful {
		t.Losses, t.Lost = t.Losses+1, t.Lost+spent
	}
	s.Ways[way] = t
}

// record ends the spans of a contest. A way that has prepared the winner has not lost, nor has one that had no turn.
func (c *Contest) record(winner *Way) {
	var spent, lost, within int64
	for _, w := range c.entered {
		useful := w == winner || w.Spent() == 0 ||
			winner != nil && w.IsFinished() && (slices.Contains(w.Prepares, winner.Name) || len(w.Prepares) > 0 && c.choice.has(w.Name))
		if spent += w.Spent(); useful {
			within += w.span.lane.lost
		} else {
			lost += w.Spent()
		}
		w.span.end(func(s *Summary) { s.tally(w.span.Name, w.Spent(), w == winner, useful) })
	}
	c.span.end(func(*Summary) {
		c.span.Args.Work, c.span.Args.Lost = spent, lost
		c.lane.lost += lost + within
		if winner != nil {
			c.span.Args.Winner = winner.Name
		}
	})
}

// beginTry returns the function that records how a shortcut has fared.
func (l *lane) beginTry(c *Choice) func(spent int64, finished bool) {
	s, before := l.begin("choice", c.Name), l.lost
	return func(spent int64, finished bool) {
		s.end(func(summary *Summary) {
			summary.tally(c.Name+"="+c.Ways[0], spent, finished, spent == 0)
			s.Args.Work, s.Args.Winner = spent, c.Ways[0]
			if !finished {
				summary.tally(c.Name+"="+c.Ways[1], 0, true, true)
				s.Args.Winner, s.Args.Lost, l.lost = c.Ways[1], spent, before+spent
			}
		})
	}
}

// Step puts a named step of the work into the trace, until the function that it returns is called.
func Step(m *work.Meter, name string) (end func()) {
	s := scopeOf(m.Context()).lane.begin("step", name)
	if s == nil {
		return func() {}
	}
	before := m.Spent()
	return func() { s.end(func(*Summary) { s.Args.Work = m.Spent() - before }) }
}

// Run is work.Run for a named task, which has a lane of its own in the trace.
func Run(ctx context.Context, workers int, name string, f func(*work.Meter)) error {
	ctx, s := scopeOf(ctx).fork(ctx, "task", name)
	return work.Run(ctx, workers, func(m *work.Meter) {
		if s != nil {
			defer s.end(func(summary *Summary) {
				s.Args.Work, s.Args.Lost = m.Spent(), s.lane.lost
				summary.Work, summary.Lost = summary.Work+m.Spent(), summary.Lost+s.lane.lost
			})
		}
		f(m)
	})
}

// Write writes the trace as Trace Event JSON. What is still running ends now.
func (t *Trace) Write(w io.Writer) error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	events := append(make([]*span, 0, len(t.ended)+len(t.open)), t.ended...)
	now := t.now()
	for s := range t.open {
		s.Length, events = now-s.Start, append(events, s)
	}
	slices.SortStableFunc(events, func(s, t *span) int { return cmp.Or(cmp.Compare(s.Start, t.Start), cmp.Compare(t.Length, s.Length)) })
	return json.NewEncoder(w).Encode(struct {
		Events  []*span `json:"traceEvents"`
		Summary Summary `json:"otherData"`
	}{events, t.summary})
}
