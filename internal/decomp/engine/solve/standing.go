package solve

import (
	"slices"

	"primdec/internal/algebra/rare"
)

// A Standing says how far a search has come.
type Standing struct {
	// Primes counts those found, and Deficient those of them that embedded primes may contain.
	Primes, Deficient int

	// done is the part of the search that is over, and shares has that of each
	// stratum that waits, if all branches of a stratum are taken to be alike.
	done   float64
	shares []float64
	// spent is the work of all strata, and longest that of the costliest.
	spent, longest int64
}

// visited notes that the last stratum has given way to its branches, at some cost, and that so many wait now.
func (s *Standing) visited(open int, cost int64) {
	s.spent, s.longest = s.spent+cost, max(s.longest, cost)
	last := len(s.shares) - 1
	share, branches := s.shares[last], open-last
	if s.shares = s.shares[:last]; branches <= 0 {
		s.done += share
	} else {
		s.shares = append(s.shares, slices.Repeat([]float64{share / float64(branches)}, branches)...)
	}
}

// evenness is by how many times all the strata must have cost more than one, for their number to say anything of the work.
var evenness = rare.Choose[int64](8, 1)

// IsMostlyAhead reports whether two thirds of the work seem still to be done.
func (s *Standing) IsMostlyAhead() bool { return 3*s.done < 1 && s.spent >= evenness*s.longest }
