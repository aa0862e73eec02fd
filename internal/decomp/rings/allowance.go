package rings

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
)

// The work that may go into one attempt to shorten a list of generators: about 50 ms, and
// more for a long list. A whole result gets as much as so many attempts on its longest list.
const (
	shortBudget        = 5_000_000
	shortBudgetPerTerm = 2_000
	attemptsPerResult  = 5
)

var shortening = choice.Declare("shorten", "membership", "as-it-is")

func attemptBudget(terms int) int64 { return shortBudget + shortBudgetPerTerm*int64(terms) }

// An allowance is the work that the components of a result share for their shortening. They
// take it in order: each may use an equal part of what is left. The nil allowance bounds only single attempts.
type allowance struct {
	left int64
	// reserved is the part of it that is kept for later components.
	reserved int64
}

// share gives the graph one allowance for the whole result.
func (g *Graph) share(r decomp.Result) {
	longest := 0
	for _, c := range r.Components {
		longest = max(longest, algebra.Terms(c.Prime), algebra.Terms(c.Primary))
	}
	g.Base.allowance = &allowance{left: attemptsPerResult * attemptBudget(longest)}
	g.whole.allowance = g.Base.allowance
}

// open starts on the first of so many components that remain.
func (a *allowance) open(remaining int) { a.reserved = a.left - a.left/int64(remaining) }

// try makes an attempt on a list, and reports whether f finished.
func (a *allowance) try(m *work.Meter, polys []algebra.Poly, f func()) bool {
	budget := attemptBudget(algebra.Terms(polys))
	if a == nil {
		return shortening.Try(m, budget, f)
	}
	before := m.Spent()
	finished := shortening.Try(m, min(budget, a.left-a.reserved), f)
	a.left = max(a.reserved, a.left-(m.Spent()-before))
	return finished
}
