// Package choice is the one place where primdec chooses among ways to the same result.
//
// Where no estimate tells which way is quickest, the ways take turns of counted
// work and the first to finish wins, at a bounded multiple of its cost. A Contest
// runs those turns. Race is a contest among functions, and Try gives a shortcut a
// single turn before the general way.
//
// Every choice and way has a name. By it a Policy forces or bars the way, and a
// Trace shows who won and what was lost. No choice bears on whether an answer is right.
package choice

import (
	"maps"
	"slices"
)

// A Choice is a named list of ways.
type Choice struct {
	Name string
	Ways []string
}

// declared is complete once the packages are initialised.
var declared = map[string]*Choice{}

// Declare returns a new choice, for a variable of a package.
func Declare(name string, ways ...string) *Choice {
	if declared[name] != nil || len(ways) < 2 {
		panic("choice: " + name + " is declared twice, or has no rivals")
	}
	declared[name] = &Choice{name, ways}
	return declared[name]
}

// All returns the choices by name.
func All() (choices []*Choice) {
	for _, name := range slices.Sorted(maps.Keys(declared)) {
		choices = append(choices, declared[name])
	}
	return choices
}

func (c *Choice) has(way string) bool { return slices.Contains(c.Ways, way) }
