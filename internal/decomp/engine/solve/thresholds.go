package solve

import "primdec/internal/algebra/rare"

// None of these bears on the primes, only on the time. They were set on the
// geometry theorems of SymbolicData and on the ideals in testdata/practice.
const (
	// openPivot is the factor by which a pivot costs more if it may vanish. Any
	// value from 4 to 16 does as well; at 2, closures swell.
	openPivot = 4
	// Before a pivot that costs more than costlyPivot, a basis gets finiteBudget to show that only points are left.
	costlyPivot, finiteBudget = 1000, 3_000_000
	// mostDivisions bounds the pseudo-divisions on the way to one stratum.
	mostDivisions = 8
	// costlyDivision is the cost from which a pseudo-division swells the equations
	// more than it helps: at 400, Verschelde's chemkin takes twenty times as long.
	costlyDivision = 60
	// longUnit is the number of terms from which a unit is not factored.
	longUnit = 100
	// costlyStep is the cost of a candidate from which a germ is better left as it is.
	costlyStep = 2000
	// A prime whose equations have at most shortPrime terms gets quickClosure units
	// of work within the search, which mostly spares it a task.
	shortPrime, quickClosure = 200, 100_000
	// fewOthers is the number of primes up to which they are divided out of the whole ideal one by one.
	fewOthers = 3
	// closureTurn is a turn in the races between ways to the same ideal.
	closureTurn = 1_000_000
)

// linkWork is the work of one task of the search.
var linkWork = rare.Choose[int64](5_000_000, 500)
