package f4

import (
	"cmp"
	"math"
	"slices"

	"primdec/internal/algebra"
)

// A pair is two basis elements whose S-polynomial is still to be reduced.
type pair struct {
	degree int64
	lcm    monomial
	a, b   int32
}

// A candidate is a pair of an active element with the one being inserted.
type candidate struct {
	mask   uint64 // of its quotient: the lcm over the new lead
	degree int64  // likewise
	index  int32  // into active
	// coprime says that Buchberger's first criterion applies, or its like for modules.
	coprime bool
}

type updateScratch struct {
	candidates []candidate
	quotients  []int32 // n exponents for each active element
}

// insert puts a polynomial into the basis, and updates the pairs by the
// criteria of Gebauer and Moeller. No active lead divides its lead.
func (s *system) insert(poly int32) {
	lead := s.lead(poly)
	s.m.Tick(1 + len(s.pairs)/4 + len(s.active)*(4+s.n/4))
	if s.module.collects(s.exponents(lead)) {
		s.module.collected = append(s.module.collected, poly)
	} else {
		s.updatePairs(poly)
	}
	s.active = slices.DeleteFunc(s.active, func(d divisor) bool { return s.divides(lead, d.lead) })
	s.active = append(s.active, divisor{lead, poly})
}

func (s *system) updatePairs(poly int32) {
	lead := s.lead(poly)
	s.pairs = slices.DeleteFunc(s.pairs, func(p pair) bool {
		return s.divides(lead, p.lcm) && !s.isLCM(p.lcm, lead, s.lead(p.a)) && !s.isLCM(p.lcm, lead, s.lead(p.b))
	})
	for _, c := range s.minimalCandidates(lead) {
		if c.coprime {
			continue
		}
		other := s.active[c.index]
		for v, x := range s.exponents(lead) {
			s.exp[v] = max(x, s.exponents(other.lead)[v])
		}
		lcm := s.intern(s.exp)
		s.pairs = append(s.pairs, pair{s.degree(lcm), lcm, other.poly, poly})
	}
}

func (s *system) isLCM(lcm, u, v monomial) bool {
	a, b := s.exponents(u), s.exponents(v)
	for i, x := range s.exponents(lcm) {
		if x != max(a[i], b[i]) {
			return false
		}
	}
	return true
}

// minimalCandidates returns one pair with lead for each lcm that no other
// divides: a coprime one if there is any.
func (s *system) minimalCandidates(lead monomial) []candidate {
	u := &s.update
	u.quotients = slices.Grow(u.quotients[:0], len(s.active)*s.n)[:len(s.active)*s.n]
	quotient := func(index int32) algebra.Exponents { return u.quotients[int(index)*s.n:][:s.n] }
	u.candidates = u.candidates[:0]
	e, settled := s.exponents(lead), s.settled[lead]
	for i, d := range s.active {
		q, other := quotient(int32(i)), s.exponents(d.lead)
		if s.module != nil && !slices.Equal(e[s.module.variables:], other[s.module.variables:]) {
			continue
		}
		var shared int32
		for v, x := range other {
			common := min(x, e[v])
			q[v], shared = x-common, shared|common
		}
		needless := shared == 0 || settled && s.settled[d.lead] || s.module != nil && s.module.spares(q, other, d.poly < s.known)
		u.candidates = append(u.candidates, candidate{mask(q), weigh(q, s.grading), int32(i), needless})
	}
	// A candidate of least degree is minimal; it strikes out its multiples.
	rest := u.candidates
	for kept := 0; ; kept++ {
		if len(rest) == 0 {
			return u.candidates[:kept]
		}
		s.m.Tick(len(rest) / 4)
		best := rest[0]
		for _, c := range rest[1:] {
			if c.degree < best.degree || c.degree == best.degree && c.coprime && !best.coprime {
				best = c
			}
		}
		left := rest[:0]
		for _, c := range rest {
			if best.mask&^c.mask != 0 || !quotient(best.index).Divides(quotient(c.index)) {
				left = append(left, c)
			}
		}
		rest = rest[:len(left)+1]
		rest[len(left)], rest[0] = rest[0], best
		rest = rest[1:]
	}
}

func (s *system) pending() bool { return len(s.pairs)+len(s.waiting) > 0 }

// degrees returns the range of those of the pairs and generators that are pending.
func (s *system) degrees() (least, highest int64) {
	s.m.Tick(len(s.pairs) + len(s.waiting))
	least = math.MaxInt64
	for _, p := range s.pairs {
		least, highest = min(least, p.degree), max(highest, p.degree)
	}
	for _, g := range s.waiting {
		degree := s.degree(s.lead(g))
		least, highest = min(least, degree), max(highest, degree)
	}
	return least, highest
}

// selectRows removes the pairs and generators of least degree. It returns the
// distinct halves of those pairs, with equal leads adjacent, and the generators.
func (s *system) selectRows() (halves, gens []multiple) {
	least, _ := s.degrees()
	s.pairs = slices.DeleteFunc(s.pairs, func(p pair) bool {
		if p.degree == least {
			halves = append(halves, multiple{p.lcm, p.a}, multiple{p.lcm, p.b})
		}
		return p.degree == least
	})
	s.waiting = slices.DeleteFunc(s.waiting, func(g int32) bool {
		due := s.degree(s.lead(g)) == least
		if due {
			gens = append(gens, multiple{s.lead(g), g})
		}
		return due
	})
	slices.SortFunc(halves, func(a, b multiple) int {
		return cmp.Or(s.compare(a.lead, b.lead), cmp.Compare(a.poly, b.poly))
	})
	return slices.Compact(halves), gens
}
