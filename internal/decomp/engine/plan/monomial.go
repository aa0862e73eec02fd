package plan

import (
	"sync/atomic"

	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/monomials"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

// monomial races the search for corners, which mostly wins, against the split tree, which
// does on high powers. If neither finishes soon, the one that has found more goes on alone.
func monomial(a *ideal.Ideal) run.Task {
	return func(s *run.Step) {
		race := s.Race()
		defer race.Close()
		enter := func(t run.Task, found *atomic.Int64) *run.Entrant {
			return race.Enter(run.Relay(t, func(s *run.Step, c decomp.Component) {
				found.Add(1)
				s.Report(c)
			}))
		}
		var byCorners, bySplitting atomic.Int64
		corners, splitting := enter(monomials.Decompose(a), &byCorners), enter(tree.Split(a), &bySplitting)
		corners.Turn = turn
		for spent := int64(0); spent < monomialPatience; spent += turn {
			if spent >= headStart {
				splitting.Turn = turn / 2
			}
			if race.Round() != nil {
				return
			}
		}
		if 2*bySplitting.Load() > byCorners.Load() {
			race.Commit(splitting)
		} else {
			race.Commit(corners)
		}
	}
}
