package plan

import (
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/decomp/engine/monomials"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
)

var monomialWays = choice.Declare("monomial", "corners", "splitting")

// monomialPatience is the length of the race.
var monomialPatience = rare.Choose[int64](50_000_000, 3000)

// monomial races the search for corners, which mostly wins, against the split tree, which
// does on high powers. If neither finishes soon, the one that has found more goes on alone.
func monomial(a *ideal.Ideal, minDimension int) run.Task {
	return func(s *run.Step) {
		var race *run.Race
		late := func() int64 {
			if race.Clock() <= headStart {
				return 0
			}
			return choice.FullShare / 2
		}
		corners := &run.Entrant{Way: choice.Way{Name: "corners"}, Root: monomials.Decompose(a, minDimension)}
		splitting := &run.Entrant{Way: choice.Way{Name: "splitting", Share: late}, Root: tree.Guided(a, &tree.Hints{MinDimension: minDimension})}
		race = s.Race(monomialWays, turn, corners, splitting)
		defer race.End(nil)
		for race.Clock() <= monomialPatience {
			if race.Round() != nil {
				return
			}
		}
		if !corners.IsRunning() || 2*splitting.Reported > corners.Reported {
			race.Commit(splitting)
		} else {
			race.Commit(corners)
		}
	}
}
