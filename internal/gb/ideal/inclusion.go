package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Inclusions returns, for each of the distinct primes, the positions of those
// that it properly contains.
func Inclusions(m *work.Meter, primes []*Ideal) [][]int {
	shapes := make([]shape, len(primes))
	for i, p := range primes {
		shapes[i] = newShape(m, p)
	}
	below := make([][]int, len(primes))
	for i, p := range primes {
		m.Tick(len(primes))
		for j, q := range primes {
			if shapes[j].dimension <= shapes[i].dimension {
				continue
			}
			if open, possible := shapes[j].modulo(shapes[i].variables, q); possible && (open == nil || p.Contains(m, open...)) {
				below[i] = append(below[i], j)
			}
		}
	}
	return below
}

// A shape records which variables a prime contains, and which occur in each
// term of its basis. That settles most inclusions without a normal form.
type shape struct {
	dimension int
	variables bitset
	terms     [][]bitset
}

type bitset []uint64

func newBitset(e algebra.Exponents) bitset {
	s := make(bitset, (len(e)+63)/64)
	for v, x := range e {
		if x > 0 {
			s[v/64] |= 1 << (v % 64)
		}
	}
	return s
}

func (s bitset) meets(t bitset) bool {
	for w, word := range s {
		if word&t[w] != 0 {
			return true
		}
	}
	return false
}

func newShape(m *work.Meter, p *Ideal) shape {
	s := shape{dimension: p.Dimension(m)}
	variables := make(algebra.Exponents, p.Ring().N())
	for _, f := range p.Basis() {
		if v, ok := f.AsVar(); ok {
			variables[v] = 1
		}
		terms := make([]bitset, f.Len())
		for i := range terms {
			terms[i] = newBitset(f.Exp(i))
		}
		s.terms = append(s.terms, terms)
	}
	s.variables = newBitset(variables)
	return s
}

// modulo returns the basis elements of p that do not vanish with the
// variables. If one of them becomes a monomial, no prime that contains exactly
// those variables contains p, and possible is false.
func (s shape) modulo(variables bitset, p *Ideal) (open []algebra.Poly, possible bool) {
	var survivors []int
	for i, terms := range s.terms {
		left := 0
		for _, term := range terms {
			if !term.meets(variables) {
				if left++; left == 2 {
					break
				}
			}
		}
		if left == 1 {
			return nil, false
		}
		if left > 0 {
			survivors = append(survivors, i)
		}
	}
	for _, i := range survivors {
		open = append(open, p.Basis()[i])
	}
	return open, true
}

// Intersection returns the intersection of the ideals, the whole ring if there are none.
func Intersection(m *work.Meter, r *algebra.Ring, ideals []*Ideal) *Ideal {
	switch len(ideals) {
	case 0:
		return Unit(r)
	case 1:
		return ideals[0]
	}
	half := len(ideals) / 2
	return Intersection(m, r, ideals[:half]).Intersect(m, Intersection(m, r, ideals[half:]))
}

// HasSquareFreeLeads reports whether the initial ideal is radical; then so is a.
func (a *Ideal) HasSquareFreeLeads() bool {
	return !slices.ContainsFunc(a.Leads(), func(lead algebra.Exponents) bool {
		return slices.ContainsFunc(lead, func(e int32) bool { return e > 1 })
	})
}
