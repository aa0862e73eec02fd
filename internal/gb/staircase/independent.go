// Package staircase holds the combinatorics of monomial ideals, which are
// given by the exponents of their generators: dimension, independent sets,
// degree, standard monomials and irreducible components.
package staircase

import (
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
	radical, flat := make([]algebra.Exponents, len(gens)), make(algebra.Exponents, n*len(gens))
	for i, g := range gens {
		radical[i] = flat[i*n : (i+1)*n]
		for v, e := range g {
			radical[i][v] = min(e, 1)
		}
	}
	var edges [][]int
	for _, g := range Minimal(radical) {
		var edge []int
		for v, e := range g {
			if e > 0 {
				edge = append(edge, v)
			}
		}
		edges = append(edges, edge)
	}
	s := coverSearch{meter: m, state: make([]choice, n), mark: make([]int, n), best: n, limit: limit}
	s.extend(edges, 0)
	return s.found
}

type choice int8

const (
	undecided choice = iota
	covering
	independent
)

// A coverSearch finds the smallest sets of variables that meet every edge, by
// branch and bound. Their complements are the independent sets.
type coverSearch struct {
	meter       *work.Meter
	state       []choice
	mark        []int // mark[v] == epoch: v is in an edge counted by the current bound
	epoch       int
	best, limit int
	found       []algebra.VarSet
}

func (s *coverSearch) extend(edges [][]int, size int) {
	s.meter.Tick(1 + len(edges))
	var open [][]int
	var branch []int
	fewest, disjoint := len(s.state)+1, 0
	s.epoch++
	for _, edge := range edges {
		free, fresh, covered := 0, true, false
		for _, v := range edge {
			covered = covered || s.state[v] == covering
			if s.state[v] == undecided {
				free++
				fresh = fresh && s.mark[v] != s.epoch
			}
		}
		if covered {
			continue
		}
		open = append(open, edge)
		if free < fewest {
			fewest, branch = free, edge
		}
		if fresh {
			disjoint++
			for _, v := range edge {
				s.mark[v] = s.epoch
			}
		}
	}
	if bound := size + disjoint; bound > s.best || bound == s.best && len(s.found) == s.limit {
		return
	}
	if len(open) == 0 {
		s.record(size)
		return
	}
	var decided []int
	for _, v := range branch {
		if s.state[v] == undecided {
			s.state[v] = covering
			s.extend(open, size+1)
			s.state[v] = independent
			decided = append(decided, v)
		}
	}
	for _, v := range decided {
		s.state[v] = undecided
	}
}

func (s *coverSearch) record(size int) {
	if size < s.best {
		s.best, s.found = size, nil
	}
	set := make(algebra.VarSet, len(s.state))
	for v, c := range s.state {
		set[v] = c != covering
	}
	s.found = append(s.found, set)
}
