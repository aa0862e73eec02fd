// Package gtz decomposes an ideal by the algorithm of Gianni, Trager and
// Zacharias (1988): reduction to dimension zero over a field of rational
// functions.
package gtz

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/peel"
	"primdec/internal/decomp/zerodim"
	"primdec/internal/gb/ideal"
)

// Decompose returns the decomposition of a.
//
// For a largest independent set U, an ideal I is zero-dimensional over k(U), and
// its components there contract to components of I. Their intersection is
// I : h for some h in k[U], and I + (h) remains. As U is not independent for
// that, the recursion ends.
func Decompose(a *ideal.Ideal) decomp.Task {
	return func(s *decomp.Step) {
		m := s.Meter
		var candidates peel.Candidates
		agenda := peel.NewAgenda(m, a)
		for next, ok := agenda.Next(); ok; next, ok = agenda.Next() {
			extension, primes := reduce(m, next.Ideal)
			contraction, remainders := peel.Extract(m, extension, nil)
			candidates.Add(s, primes, peel.Unmixed(m, contraction, primes))
			agenda.Found(contraction)
			agenda.Add(remainders...)
		}
		candidates.EmitMinimal(s, a)
	}
}

// reduce returns a zero-dimensional extension of a, and its primes. Finding them
// is the step whose cost depends most on the independent set, so it is part of
// the contest between sets.
func reduce(m *work.Meter, a *ideal.Ideal) (*ideal.Extension, []*ideal.Ideal) {
	var extension *ideal.Extension // that of the last set tried, which is the winner
	primes := ideal.OverBestSet(m, a.IndependentSets(m, a), func(set algebra.VarSet) []*ideal.Ideal {
		extension = a.Extend(m, set)
		return zerodim.Primes(m, extension)
	})
	return extension, primes
}
