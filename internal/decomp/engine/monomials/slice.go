package monomials

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// A generator is a monomial. All slices share it, and none changes it.
type generator struct {
	exponents algebra.Exponents
	support   []int
}

func newGenerator(e algebra.Exponents) *generator {
	g := &generator{exponents: e}
	for v, x := range e {
		if x > 0 {
			g.support = append(g.support, v)
		}
	}
	return g
}

// A slice stands for the corners of an ideal that are multiples of floor and
// that its generators account for. A corner is a monomial d outside the ideal
// such that each d*x is inside: some generator, the label of x, divides d*x and
// not d.
//
// Invariant: divided by floor as far as they go, gens are minimal generators.
type slice struct {
	gens  []*generator
	floor algebra.Exponents
	// vars are the variables of the slice's ring. No other exceeds the floor in a generator.
	vars []int
}

// below keeps the corners whose exponent of v is less than e. A generator with
// a higher exponent than e divides no d*x, and so plays no part.
func (s slice) below(v int, e int32) slice {
	s.gens = slices.DeleteFunc(slices.Clone(s.gens), func(g *generator) bool { return g.exponents[v] > e })
	return s
}

// from keeps the corners whose exponent of v is at least e, which is above the
// floor. Only a generator that loses v can come to divide another, and only one
// that is now without v.
func (s slice) from(m *work.Meter, v int, e int32) slice {
	old := s.floor[v]
	s.floor = slices.Clone(s.floor)
	s.floor[v] = e
	type masked struct {
		*generator
		mask   uint64
		degree int
	}
	var losers, divisors []masked
	for _, g := range s.gens {
		if old < g.exponents[v] && g.exponents[v] <= e {
			mask, degree := s.shape(g)
			losers = append(losers, masked{g, mask, degree})
		}
	}
	divisible := func(g *generator, mask uint64) bool {
		m.Tick(1 + len(divisors)/8)
		for _, d := range divisors {
			if d.mask&^mask == 0 && s.divides(d.generator, g) {
				return true
			}
		}
		return false
	}
	slices.SortStableFunc(losers, func(g, h masked) int { return g.degree - h.degree })
	gens := make([]*generator, 0, len(s.gens))
	for _, g := range losers {
		if !divisible(g.generator, g.mask) {
			divisors, gens = append(divisors, g), append(gens, g.generator)
		}
	}
	for _, g := range s.gens {
		if g.exponents[v] > e {
			gens = append(gens, g)
		} else if g.exponents[v] <= old {
			if mask, _ := s.shape(g); !divisible(g, mask) {
				gens = append(gens, g)
			}
		}
	}
	s.gens = gens
	return s
}

// shape returns the support, folded into a word, and the degree of g over the floor.
func (s slice) shape(g *generator) (mask uint64, degree int) {
	for _, v := range g.support {
		if e := g.exponents[v] - s.floor[v]; e > 0 {
			mask |= 1 << (v % 64)
			degree += int(e)
		}
	}
	return mask, degree
}

func (s slice) divides(g, h *generator) bool {
	for _, v := range g.support {
		if g.exponents[v] > max(h.exponents[v], s.floor[v]) {
			return false
		}
	}
	return true
}

// A census describes, for each variable, the generators that could be its label.
type census struct {
	count   []int
	highest algebra.Exponents
}

// tighten raises the floor until the labels say no more. It returns false if
// it finds that there is no corner.
func (s slice) tighten(m *work.Meter) (slice, census, bool) {
	for {
		c, bound := s.survey(m)
		if slices.ContainsFunc(s.vars, func(v int) bool { return c.count[v] == 0 }) {
			return s, c, false
		}
		if slices.Equal(bound, s.floor) {
			return s, c, true
		}
		for v, e := range bound {
			if e > s.floor[v] {
				s = s.from(m, v, e)
			}
		}
	}
}

// survey returns the census, and a monomial that divides every corner: as d*x
// is a multiple of the label of x, it is one of the divisor common to all candidates.
func (s slice) survey(m *work.Meter) (census, algebra.Exponents) {
	n := len(s.floor)
	c := census{make([]int, n), make(algebra.Exponents, n)}
	type power struct {
		variable int
		exponent int32
	}
	common, pool := make([][]power, n), make([]power, 0, 4*n)
	m.Tick(20*len(s.gens) + 4*n)
	for _, g := range s.gens {
		for _, v := range g.support {
			if g.exponents[v] <= s.floor[v] {
				continue
			}
			c.highest[v] = max(c.highest[v], g.exponents[v])
			if c.count[v]++; c.count[v] == 1 {
				start := len(pool)
				for _, w := range g.support {
					pool = append(pool, power{w, g.exponents[w]})
				}
				common[v] = pool[start:]
			}
			kept := common[v][:0]
			for _, p := range common[v] {
				if p.exponent = min(p.exponent, g.exponents[p.variable]); p.exponent > s.floor[p.variable] {
					kept = append(kept, p)
				}
			}
			common[v] = kept
		}
	}
	bound := slices.Clone(s.floor)
	for v, powers := range common {
		for _, p := range powers {
			if p.variable == v {
				p.exponent--
			}
			bound[p.variable] = max(bound[p.variable], p.exponent)
		}
	}
	return c, bound
}

// commonest returns the eligible variable with the most candidates, or -1.
func (c census) commonest(vars []int, eligible func(v int) bool) int {
	best := -1
	for _, v := range vars {
		if eligible(v) && (best < 0 || c.count[v] > c.count[best]) {
			best = v
		}
	}
	return best
}

// blocks divides the slice into parts that share no variable. Its corners are
// the least common multiples of one corner of each. A part that is a single
// variable has only the floor, and is left out.
func (s slice) blocks() []slice {
	parent := make([]int, len(s.floor))
	for v := range parent {
		parent[v] = v
	}
	find := func(v int) int {
		for ; parent[v] != v; v = parent[v] {
			parent[v] = parent[parent[v]]
		}
		return v
	}
	anchors := make([]int, len(s.gens))
	for i, g := range s.gens {
		anchor, degree := -1, int32(0)
		for _, v := range g.support {
			if g.exponents[v] <= s.floor[v] {
				continue
			}
			if degree += g.exponents[v] - s.floor[v]; anchor < 0 {
				anchor = find(v)
			}
			parent[find(v)] = anchor
		}
		if anchors[i] = anchor; degree == 1 {
			anchors[i] = -1
		}
	}
	var blocks []slice
	var roots []int
	for i, g := range s.gens {
		if anchors[i] < 0 {
			continue
		}
		root := find(anchors[i])
		b := slices.Index(roots, root)
		if b < 0 {
			b, roots, blocks = len(roots), append(roots, root), append(blocks, slice{floor: s.floor})
		}
		blocks[b].gens = append(blocks[b].gens, g)
	}
	for v := range parent {
		if b := slices.Index(roots, find(v)); b >= 0 {
			blocks[b].vars = append(blocks[b].vars, v)
		}
	}
	slices.SortStableFunc(blocks, func(a, b slice) int { return len(a.gens) - len(b.gens) })
	return blocks
}

// corner returns a corner of the slice, or nil if it has none. It prefers high ones.
func (s slice) corner(m *work.Meter) algebra.Exponents {
	s, c, ok := s.tighten(m)
	if !ok {
		return nil
	}
	corner := slices.Clone(s.floor)
	for _, block := range s.blocks() {
		v := c.commonest(block.vars, func(v int) bool { return c.highest[v] > s.floor[v]+1 })
		if v < 0 {
			// Only the floor is left, and its labels would be the variables themselves.
			return nil
		}
		middle := (s.floor[v] + c.highest[v]) / 2
		d := block.from(m, v, middle).corner(m)
		if d == nil {
			d = block.below(v, middle).corner(m)
		}
		if d == nil {
			return nil
		}
		raise(corner, d)
	}
	return corner
}

// raise replaces d by its least common multiple with e.
func raise(d, e algebra.Exponents) {
	for v, x := range e {
		d[v] = max(d[v], x)
	}
}
