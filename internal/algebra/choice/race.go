package choice

import (
	"math"
	"slices"
	"strings"

	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
)

// A Rival is a way in a Race.
type Rival[T any] struct {
	name    string
	run     func() (T, bool)
	share   func() int64
	applies bool
}

// Sure returns a rival that gives the result if it ends.
func Sure[T any](name string, f func() T) Rival[T] {
	return Maybe(name, func() (T, bool) { return f(), true })
}

// Maybe returns a rival that may decline.
func Maybe[T any](name string, f func() (result T, ok bool)) Rival[T] {
	return Rival[T]{name: name, run: f, applies: true}
}

// If leaves the rival out unless the condition holds.
func (r Rival[T]) If(condition bool) Rival[T] {
	r.applies = r.applies && condition
	return r
}

// After has the rival wait until the condition holds.
func (r Rival[T]) After(condition func() bool) Rival[T] {
	r.share = func() int64 {
		if condition() {
			return FullShare
		}
		return 0
	}
	return r
}

// Race lets the rivals take turns on m, and returns the first result, or the zero value if all
// decline. It costs at most the cheapest of them times their number, and one round.
func Race[T any](m *work.Meter, c *Choice, turn int64, rivals ...Rival[T]) (result T) {
	rivals = slices.DeleteFunc(slices.Clone(rivals), func(r Rival[T]) bool { return !r.applies })
	if len(rivals) == 1 {
		if found, ok := rivals[0].run(); ok {
			result = found
		}
		return result
	}
	if rare.On {
		turn = turn/64 + 1
		slices.Reverse(rivals)
	}
	if at := slices.IndexFunc(rivals, func(r Rival[T]) bool { return c.hasWon(m, r.name) }); at >= 0 {
		favourite := rivals[at]
		favourite.share = func() int64 { return favouriteShare }
		rivals = slices.Insert(slices.Delete(rivals, at, at+1), 0, favourite)
	}
	ways := make([]*Way, len(rivals))
	for i, r := range rivals {
		ways[i] = &Way{Name: r.name, Share: r.share, Run: func(*work.Meter) bool {
			found, ok := r.run()
			if ok {
				result = found
			}
			return ok
		}}
	}
	contest := c.Start(m, InTurn, max(turn, 1), ways...)
	if winner := contest.Finish(); winner != nil && contest.rounds > 1 {
		c.remember(m, winner.Name)
	}
	return result
}

// favouriteShare goes to the way that won the last long race of a choice on the same ideal.
const favouriteShare = 3 * FullShare

func (c *Choice) hasWon(m *work.Meter, way string) bool {
	return m.Winners != "" && strings.Contains(m.Winners, " "+c.Name+"="+way+" ")
}

func (c *Choice) remember(m *work.Meter, way string) {
	others := slices.DeleteFunc(strings.Fields(m.Winners), func(entry string) bool { return strings.HasPrefix(entry, c.Name+"=") })
	m.Winners = " " + strings.Join(append(others, c.Name+"="+way), " ") + " "
}

// Finish runs rounds until a way has the result, and returns it; or nil once all have declined.
func (c *Contest) Finish() (winner *Way) {
	defer func() { c.End(winner) }()
	for winner == nil && len(c.Admit()) > 0 {
		winner = c.Round()
	}
	return winner
}

// Try gives the first of a choice's two ways, the shortcut f, one turn of so much work, and reports
// whether that was enough. If not, the caller takes the second. A shortcut that is forced has no end to its turn.
func (c *Choice) Try(m *work.Meter, turn int64, f func()) (finished bool) {
	s := scopeOf(m.Context())
	shortcut, general := s.allows(c, c.Ways[0]), s.allows(c, c.Ways[1])
	if shortcut && !general {
		turn = math.MaxInt64
	} else if general && !shortcut {
		turn = 0
	}
	var spent int64
	if s.lane != nil {
		record := s.lane.beginTry(c)
		defer func() { record(spent, finished) }()
	}
	if turn > 0 {
		spent, finished = m.Spend(turn, f)
	}
	return finished
}
