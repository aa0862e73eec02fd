// Package staircase holds the combinatorics of monomial ideals, which are
// given by the exponents of their generators: dimension, independent sets,
// degree, standard monomials and irreducible components.
package staircase

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Minimal returns the minimal generators, by rising degree.
func Minimal(gens []algebra.Exponents) []algebra.Exponents {
	type keyed struct {
		exp    algebra.Exponents
		degree int
		mask   uint64
	}
	all := make([]keyed, len(gens))
	for i, g := range gens {
		all[i].exp = g
		for v, e := range g {
			if e > 0 {
				all[i].degree += int(e)
				all[i].mask |= 1 << (v & 63)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b keyed) int { return a.degree - b.degree })
	kept := all[:0]
	minimal := make([]algebra.Exponents, 0, len(gens))
next:
	for _, g := range all {
		for i := range kept {
			if kept[i].mask&^g.mask == 0 && kept[i].exp.Divides(g.exp) {
				continue next
			}
		}
		kept, minimal = append(kept, g), append(minimal, g.exp)
	}
	return minimal
}

// Dimension returns the dimension of the ideal in n variables, -1 for the unit ideal.
func Dimension(m *work.Meter, n int, gens []algebra.Exponents) int {
	sets := IndependentSets(m, n, gens, 1)
	if len(sets) == 0 {
		return -1
	}
	return len(sets[0].List())
}

// IndependentSets returns up to limit largest sets of variables that contain
// the support of no generator. Sets of late variables come first.
func IndependentSets(m *work.Meter, n int, gens []algebra.Exponents, limit int) []algebra.VarSet {
	s := coverSearch{meter: m, n: n, words: n/64 + 1, best: n, limit: limit}
	s.stack = s.minimalSupports(gens)
	s.extend(0, make([]uint64, s.words))
	return s.found
}

// A coverSearch finds the smallest sets of variables that meet every edge, by
// branch and bound. Their complements are the independent sets.
type coverSearch struct {
	meter *work.Meter
	// A set of the n variables has so many words, with a bit for each.
	n, words int
	// stack has the edges that are open at each depth, without the variables that are to stay independent.
	stack       []uint64
	best, limit int
	found       []algebra.VarSet
}

func size(set []uint64) (n int) {
	for _, word := range set {
		n += bits.OnesCount64(word)
	}
	return n
}

func meet(a, b []uint64) bool {
	for w, word := range a {
		if word&b[w] != 0 {
			return true
		}
	}
	return false
}

func join(to, set []uint64) {
	for w, word := range set {
		to[w] |= word
	}
}

// minimalSupports returns the first edges, by rising size.
func (s *coverSearch) minimalSupports(gens []algebra.Exponents) (edges []uint64) {
	all, flat := make([][]uint64, len(gens)), make([]uint64, s.words*len(gens))
	for i, g := range gens {
		all[i] = flat[i*s.words:][:s.words]
		for v, e := range g {
			all[i][v/64] |= uint64(min(e, 1)) << (v % 64)
		}
	}
	slices.SortStableFunc(all, func(a, b []uint64) int { return size(a) - size(b) })
next:
	for _, edge := range all {
	smaller:
		for at := 0; at < len(edges); at += s.words {
			for w, word := range edge {
				if edges[at+w]&^word != 0 {
					continue smaller
				}
			}
			continue next
		}
		edges = append(edges, edge...)
	}
	return edges
}

// extend completes a cover, which it may change, for the edges on the stack from a position on.
func (s *coverSearch) extend(from int, cover []uint64) {
	end := len(s.stack)
	s.meter.Tick(1 + (end-from)/2)
	// An edge with one variable leaves no choice.
	for edge := range slices.Chunk(s.stack[from:end], s.words) {
		if size(edge) == 1 {
			join(cover, edge)
		}
	}
	var branch []uint64
	// Edges that share no variable need one each.
	bound, fewest, taken := size(cover), s.n+1, make([]uint64, s.words)
	for edge := range slices.Chunk(s.stack[from:end], s.words) {
		if meet(edge, cover) {
			continue
		}
		if free := size(edge); free < fewest {
			fewest, branch = free, edge
		}
		if !meet(edge, taken) {
			bound++
			join(taken, edge)
		}
	}
	switch {
	case bound > s.best || bound == s.best && len(s.found) == s.limit:
	case branch == nil:
		s.record(cover)
	default:
		s.branch(from, cover, branch)
	}
}

// branch lets each variable of an edge be the first of them in the cover.
func (s *coverSearch) branch(from int, cover, edge []uint64) {
	end := len(s.stack)
	larger, passed := make([]uint64, s.words), make([]uint64, s.words)
	for w, word := range edge {
		for ; word != 0; word &= word - 1 {
			copy(larger, cover)
			larger[w] |= word & -word
			for open := range slices.Chunk(s.stack[from:end], s.words) {
				if !meet(open, larger) {
					for i, vars := range open {
						s.stack = append(s.stack, vars&^passed[i])
					}
				}
			}
			s.extend(end, larger)
			s.stack = s.stack[:end]
			passed[w] |= word & -word
		}
	}
}

func (s *coverSearch) record(cover []uint64) {
	if size(cover) < s.best {
		s.best, s.found = size(cover), nil
	}
	set := make(algebra.VarSet, s.n)
	for v := range set {
		set[v] = cover[v/64]>>(v%64)&1 == 0
	}
	s.found = append(s.found, set)
}
