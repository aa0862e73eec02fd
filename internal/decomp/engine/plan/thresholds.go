package plan

import "primdec/internal/algebra/rare"

// None of these bears on the primes, only on the time and on the choice of
// embedded components. A unit of work is some ten nanoseconds.
var (
	// turn is the work of a full share in one round. Much shorter, and waking the
	// other cores costs more than they give.
	turn = rare.Choose[int64](500_000, 1000)
	// headStart is the work before solving has its first turn. Most small ideals
	// are finished by then, and pay nothing for the race.
	headStart = rare.Choose[int64](1_000_000, 0)
	// binomialHeadStart takes its place while the basis of binomials is not known, if more than the
	// minimal primes is wanted. It lets that of the adjacent minors of a 4x7 matrix finish.
	binomialHeadStart = rare.Choose[int64](30_000_000, 0)
	// monomialPatience is the length of the race on a monomial ideal.
	monomialPatience = rare.Choose[int64](50_000_000, 3000)
	// After patience, a strategy that has finished steadyTasks and has steadyBacklog
	// waiting is taken to be on its way. It then runs alone, with checkpoints and shards.
	patience                   = rare.Choose[int64](1_000_000_000, 20_000)
	steadyTasks, steadyBacklog = rare.Choose(64, 2), rare.Choose(8, 1)
)

const (
	// minorShare is the part of a turn, in per cent, of a strategy that seldom wins on an ideal of this shape.
	minorShare = 25
	// germShare is low, since deep in the singular locus a germ is nearly the whole ideal.
	germShare = 50
	// laplagneShare keeps minass within twice the time of a whole decomposition.
	laplagneShare = 60
	// strataLead is the work within which a search of the strata mostly ends if it
	// ever does. After that it has a minor share, provided that there is a rival.
	strataLead = 15_000_000
	// sparseLength is the mean number of terms in a basis up to which splitting on
	// variables has no rival, as on Kawazoe and Noro's ideals.
	sparseLength = 4
)
