// Package monomials decomposes monomial ideals by combinatorics alone.
//
// Add to the ideal a power of each variable beyond all that occur, and call
// that exponent infinite. The irreducible components are then the ideals
// (x_1^(d_1+1), ..., x_n^(d_n+1)), without the infinite powers, for the corners d
// of the staircase. Roune's slice algorithm finds corners by divide and conquer.
//
// There are far more corners than primes, so they are not listed. The search
// first settles which exponents are infinite, which fixes the prime P, and then
// looks only for the highest value e_i of each other d_i + 1. The localisation
// at P plus the powers x_i^e_i is P-primary, and lies between the ideal and each
// irreducible component for P: it is the component.
package monomials

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// taskDepth is the depth down to which branches are tasks of their own. It
// gives enough of them for any number of workers.
const taskDepth = 10

// Decompose returns the decomposition of the proper monomial ideal a, less the components below a dimension.
func Decompose(a *ideal.Ideal, minDimension int) run.Task {
	return func(s *run.Step) { start(s, a.Ring(), a.Leads(), minDimension) }
}

// MinimalPrimes reports the minimal primes of the proper monomial ideal a, each
// as its own component, and likewise.
func MinimalPrimes(a *ideal.Ideal, minDimension int) run.Task {
	return func(s *run.Step) {
		var radical []algebra.Exponents
		for _, lead := range a.Leads() {
			g := make(algebra.Exponents, len(lead))
			for v, e := range lead {
				g[v] = min(e, 1)
			}
			radical = append(radical, g)
		}
		start(s, a.Ring(), staircase.Minimal(radical), minDimension)
	}
}

// A cornerFinder works on the ranks of the exponents, since only their order matters.
type cornerFinder struct {
	ring *algebra.Ring
	// exponents lists for each variable 0 and the exponents that occur, rising.
	// A rank is a position in that list, and its length the infinite rank.
	exponents    [][]int32
	gens         []*generator
	minDimension int
}

// start takes minimal generators.
func start(step *run.Step, r *algebra.Ring, gens []algebra.Exponents, minDimension int) {
	s := &cornerFinder{ring: r, minDimension: minDimension, exponents: make([][]int32, r.N())}
	for v := range s.exponents {
		column := []int32{0}
		for _, g := range gens {
			column = append(column, g[v])
		}
		slices.Sort(column)
		s.exponents[v] = slices.Compact(column)
	}
	bounded := r.Set()
	for _, g := range gens {
		ranks := make(algebra.Exponents, r.N())
		for v, e := range g {
			rank, _ := slices.BinarySearch(s.exponents[v], e)
			ranks[v] = int32(rank)
		}
		ranked := newGenerator(ranks)
		if s.gens = append(s.gens, ranked); len(ranked.support) == 1 {
			bounded[ranked.support[0]] = true
		}
	}
	root := slice{slices.Clone(s.gens), make(algebra.Exponents, r.N()), r.Set().Complement().List()}
	for _, v := range bounded.Complement().List() {
		power := make(algebra.Exponents, r.N())
		power[v] = s.infinite(v)
		root.gens = append(root.gens, newGenerator(power))
	}
	s.settle(step, root, nil, 0)
}

func (s *cornerFinder) infinite(v int) int32 { return int32(len(s.exponents[v])) }

// highestDimension counts the variables that may have an infinite label. In a settled slice each has one.
func (s *cornerFinder) highestDimension(c census) (n int) {
	for v, e := range c.highest {
		if e == s.infinite(v) {
			n++
		}
	}
	return n
}

// settle splits the slice until all its corners belong to one prime. corner is
// one of them, if any is known. No slice without a corner is split, so each
// prime costs at most one vain search for each variable.
func (s *cornerFinder) settle(step *run.Step, part slice, corner algebra.Exponents, depth int) {
	part, c, ok := part.tighten(step.Meter)
	if ok && s.highestDimension(c) < s.minDimension {
		return
	} else if ok && corner == nil {
		corner = part.corner(step.Meter)
	}
	if corner == nil {
		return
	}
	v := c.commonest(part.vars, func(v int) bool { return c.highest[v] == s.infinite(v) && part.floor[v] < s.infinite(v)-1 })
	if v < 0 {
		s.report(step, part, c, corner)
		return
	}
	last := s.infinite(v) - 1
	high, low := corner, algebra.Exponents(nil)
	if corner[v] < last {
		high, low = low, high
	}
	for _, branch := range []run.Task{
		func(step *run.Step) { s.settle(step, part.from(step.Meter, v, last), high, depth+1) },
		func(step *run.Step) { s.settle(step, part.below(v, last), low, depth+1) },
	} {
		if depth < taskDepth {
			step.Spawn(branch)
		} else {
			branch(step)
		}
	}
}

// report reports the prime of a settled slice.
func (s *cornerFinder) report(step *run.Step, part slice, c census, corner algebra.Exponents) {
	prime := s.ring.Set()
	for v, e := range corner {
		prime[v] = e+1 < s.infinite(v)
	}
	independent := prime.Complement().List()
	component := decomp.Component{
		Prime:     ideal.OfVariables(s.ring, prime).Basis(),
		Dimension: len(independent), Independent: independent, Degree: big.NewInt(1),
	}
	if step.Primary {
		component.Primary = component.Prime
		top := summit(step.Meter, part, c, corner)
		if slices.ContainsFunc(prime.List(), func(v int) bool { return s.exponents[v][top[v]+1] > 1 }) {
			component.Primary = s.primary(step.Meter, prime, top)
		}
	}
	step.Report(component)
}

// summit returns the least common multiple of the corners, of which one is given.
func summit(m *work.Meter, part slice, c census, corner algebra.Exponents) algebra.Exponents {
	top := slices.Clone(corner)
	for _, block := range part.blocks() {
		for _, v := range block.vars {
			// No corner reaches the ceiling, and most often one lies just under it.
			for ceiling, next := c.highest[v], c.highest[v]-1; top[v]+1 < ceiling; next = (top[v] + ceiling) / 2 {
				higher := block.from(m, v, next).corner(m)
				if higher == nil {
					ceiling = next
				}
				raise(top, higher)
			}
		}
	}
	return top
}

// primary returns the basis of the localisation at the prime plus the powers just above the summit.
func (s *cornerFinder) primary(m *work.Meter, prime algebra.VarSet, summit algebra.Exponents) []algebra.Poly {
	var gens []algebra.Exponents
	for _, v := range prime.List() {
		power := make(algebra.Exponents, s.ring.N())
		power[v] = s.exponents[v][summit[v]+1]
		gens = append(gens, power)
	}
	for _, g := range s.gens {
		if slices.ContainsFunc(g.support, func(v int) bool { return prime[v] && g.exponents[v] > summit[v] }) {
			continue
		}
		local := make(algebra.Exponents, s.ring.N())
		for _, v := range g.support {
			if prime[v] {
				local[v] = s.exponents[v][g.exponents[v]]
			}
		}
		gens = append(gens, local)
	}
	m.Tick(len(s.gens) + len(gens)*len(gens)/16)
	gens = staircase.Minimal(gens)
	slices.SortFunc(gens, algebra.Exponents.Compare)
	basis := make([]algebra.Poly, len(gens))
	for i, g := range gens {
		basis[i] = s.ring.Term(algebra.One, g)
	}
	return basis
}
