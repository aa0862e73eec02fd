package perm

import (
	"math/big"
	"slices"

	"primdec/internal/algebra/work"
)

// A Group is a group of permutations.
//
// Level i of its chain stands for G_i, the subgroup that fixes every point
// below i. Each element of G is one product of a coset representative from
// each level.
type Group struct {
	levels []level
}

type level struct {
	// gens generate G_i.
	gens []Perm
	// to[j] is an element of G_i that takes i to j, and back[j] its inverse.
	// Both are nil if there is none, and for j = i; the lists are nil while G_i is trivial.
	to, back []Perm
}

// Generate returns the group that the permutations of n points generate.
func Generate(m *work.Meter, n int, gens ...Perm) *Group {
	return (&Group{levels: make([]level, n)}).With(m, gens...)
}

// With returns the group that g and the permutations generate.
func (g *Group) With(m *work.Meter, gens ...Perm) *Group {
	larger := &Group{levels: make([]level, len(g.levels))}
	for i, l := range g.levels {
		m.Tick(len(l.to))
		larger.levels[i] = level{slices.Clone(l.gens), slices.Clone(l.to), slices.Clone(l.back)}
	}
	for _, p := range gens {
		larger.add(m, 0, p)
	}
	return larger
}

// add makes p, which fixes the points below i, an element of G_i. With visit
// it is the Schreier-Sims algorithm: every product of a representative and a
// generator is met once, and is either a new representative or yields a
// Schreier generator of the next level.
func (g *Group) add(m *work.Meter, i int, p Perm) {
	if g.Contains(m, p) {
		return
	}
	l := &g.levels[i]
	if l.to == nil {
		l.to, l.back = make([]Perm, len(p)), make([]Perm, len(p))
	}
	l.gens = append(l.gens, p)
	products := []Perm{p}
	for _, representative := range l.to {
		if representative != nil {
			products = append(products, representative.Then(p))
		}
	}
	g.visit(m, i, products)
}

// visit goes breadth first, which keeps the representatives short words.
func (g *Group) visit(m *work.Meter, i int, queue []Perm) {
	l := &g.levels[i]
	for ; len(queue) > 0; queue = queue[1:] {
		p := queue[0]
		m.Tick(len(p))
		switch j := p[i]; {
		case j == i:
			g.add(m, i+1, p)
		case l.to[j] != nil:
			g.add(m, i+1, p.Then(l.back[j]))
		default:
			l.to[j], l.back[j] = p, p.Inverse()
			for _, generator := range l.gens {
				queue = append(queue, p.Then(generator))
			}
		}
	}
}

// Contains reports whether p is an element of g.
func (g *Group) Contains(m *work.Meter, p Perm) bool {
	p = slices.Clone(p)
	for i, l := range g.levels {
		j := p[i]
		if j == i {
			continue
		}
		if !g.Takes(i, j) {
			return false
		}
		m.Tick(1 + len(p)/8)
		for k := i; k < len(p); k++ {
			p[k] = l.back[j][p[k]]
		}
	}
	return true
}

// Takes reports whether some element fixes every point below i and takes i to j.
func (g *Group) Takes(i, j int) bool {
	return i == j || g.levels[i].to != nil && g.levels[i].to[j] != nil
}

// Points returns the number of points that g acts on.
func (g *Group) Points() int { return len(g.levels) }

// Generators returns those of the permutations that g was made from which the
// earlier ones do not generate. The trivial group has none.
func (g *Group) Generators() []Perm {
	if len(g.levels) == 0 {
		return nil
	}
	return g.levels[0].gens
}

// Order returns the number of elements.
func (g *Group) Order() *big.Int {
	order := big.NewInt(1)
	for _, l := range g.levels {
		index := int64(1)
		for _, representative := range l.to {
			if representative != nil {
				index++
			}
		}
		order.Mul(order, big.NewInt(index))
	}
	return order
}
