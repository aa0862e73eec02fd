package rings

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// This file presents the quotient F/N by a submodule as a direct sum of smaller ones.

// sparseVectors returns those of the listed vectors that are not zero.
func sparseVectors(m *work.Meter, rank int, entries []algebra.Poly) (vectors []algebra.SparseVector) {
	m.Tick(len(entries) / 4)
	for dense := range slices.Chunk(entries, rank) {
		v := algebra.SparseVector{}
		for i, g := range dense {
			if !g.IsZero() {
				v[i] = g
			}
		}
		if len(v) > 0 {
			vectors = append(vectors, v)
		}
	}
	return vectors
}

// vectors returns the generators of a submodule that are not zero, which the caller may change.
func (p Problem) vectors(m *work.Meter) []algebra.SparseVector {
	vectors := sparseVectors(m, p.Domain.Rank, p.Generators)
	for _, v := range p.Vectors {
		if len(v) > 0 {
			vectors = append(vectors, maps.Clone(v))
		}
	}
	return vectors
}

// maxListed bounds the entries of a list of vectors: they take about a gigabyte.
const maxListed = 1 << 24

const errListed work.Limit = "a submodule would have more than 2^24 entries, zeros included: ass and minass need no such list"

// listed is Ring.Listed within that bound.
func listed(r *algebra.Ring, vectors []algebra.SparseVector, rank int) []algebra.Poly {
	if len(vectors) > maxListed/rank {
		work.Fail(errListed)
	}
	return r.Listed(vectors, rank)
}

// placed returns listed vectors with their entries moved to the given positions.
func placed(m *work.Meter, entries []algebra.Poly, positions []int) (vectors []algebra.SparseVector) {
	for _, v := range sparseVectors(m, len(positions), entries) {
		moved := algebra.SparseVector{}
		for i, g := range v {
			moved[positions[i]] = g
		}
		vectors = append(vectors, moved)
	}
	return vectors
}

// upTo returns the positions of a free module.
func upTo(rank int) []int { return make(algebra.VarSet, rank).Complement().List() }

// A block is a set of positions, with the vectors of some lists that lie in it.
type block struct {
	positions []int
	lists     [][]algebra.SparseVector
}

// blocks divides the rising positions as finely as it can without dividing a vector.
func blocks(positions []int, lists ...[]algebra.SparseVector) []*block {
	parent := map[int]int{}
	var root func(i int) int
	root = func(i int) int {
		if up, ok := parent[i]; ok {
			parent[i] = root(up)
			return parent[i]
		}
		return i
	}
	for _, v := range slices.Concat(lists...) {
		own := v.Positions()
		for _, i := range own {
			if root(i) != root(own[0]) {
				parent[root(i)] = root(own[0])
			}
		}
	}
	var found []*block
	of := map[int]*block{}
	for _, i := range positions {
		if of[root(i)] == nil {
			of[root(i)] = &block{lists: make([][]algebra.SparseVector, len(lists))}
			found = append(found, of[root(i)])
		}
		of[root(i)].positions = append(of[root(i)].positions, i)
	}
	for at, list := range lists {
		for _, v := range list {
			b := of[root(v.Positions()[0])]
			b.lists[at] = append(b.lists[at], v)
		}
	}
	return found
}

// listed returns vectors of the block as a list in the free module on its positions.
func (b *block) listed(r *algebra.Ring, vectors []algebra.SparseVector) []algebra.Poly {
	moved := make([]algebra.SparseVector, len(vectors))
	for at, v := range vectors {
		moved[at] = algebra.SparseVector{}
		for i, g := range v {
			place, _ := slices.BinarySearch(b.positions, i)
			moved[at][place] = g
		}
	}
	return listed(r, moved, len(b.positions))
}

// key is the same for blocks that differ only in their positions.
func (b *block) key() string {
	var key strings.Builder
	for _, list := range b.lists {
		for _, v := range list {
			for _, i := range v.Positions() {
				place, _ := slices.BinarySearch(b.positions, i)
				fmt.Fprint(&key, place, ":", v[i].String(), ",")
			}
			key.WriteString(";")
		}
		fmt.Fprint(&key, "/", len(b.positions), "/")
	}
	return key.String()
}

// A Summand presents a direct summand of F/N, which may occur several times.
type Summand struct {
	Problem
	// Others has the parts in it of further submodules above N.
	Others [][]algebra.Poly
	copies [][]int
}

// A Sum is F/N as the direct sum of its summands.
type Sum struct {
	Summands []Summand
	whole    freeModule
	// pivots are vectors of N, each of which has solved for a position that no summand has.
	pivots []algebra.SparseVector
}

// Sum removes the positions for which a vector with a unit in it can be solved, and divides the rest.
// The other submodules, which must contain p, are taken along and divided likewise.
func (p Problem) Sum(m *work.Meter, others ...[]algebra.Poly) Sum {
	sum, lists := Sum{whole: p.freeModule()}, [][]algebra.SparseVector{p.vectors(m)}
	for _, entries := range others {
		lists = append(lists, sparseVectors(m, p.Domain.Rank, entries))
	}
	var positions []int
	sum.pivots, positions = p.solvePivots(m, lists)
	seen := map[string]int{}
	for _, b := range blocks(positions, lists...) {
		key := b.key()
		m.Tick(len(key))
		if _, known := seen[key]; !known {
			s := Summand{Problem: Problem{Domain: p.Domain, Generators: b.listed(p.Domain.Ring, b.lists[0]), Scope: p.Scope}}
			s.Domain.Rank = len(b.positions)
			for _, list := range b.lists[1:] {
				s.Others = append(s.Others, b.listed(p.Domain.Ring, list))
			}
			seen[key], sum.Summands = len(sum.Summands), append(sum.Summands, s)
		}
		sum.Summands[seen[key]].copies = append(sum.Summands[seen[key]].copies, b.positions)
	}
	return sum
}

// solvePivots is Gaussian elimination in place, with the units in the first list as pivots, those
// of the shortest vectors first. It returns the vectors that it has used, and the positions that are left.
func (p Problem) solvePivots(m *work.Meter, lists [][]algebra.SparseVector) (pivots []algebra.SparseVector, positions []int) {
	k := p.Domain.Ring.Field
	all, users := slices.Concat(lists...), make([]map[int]bool, p.Domain.Rank)
	for i := range users {
		users[i] = map[int]bool{}
	}
	for at, v := range all {
		for i := range v {
			users[i][at] = true
		}
	}
	isUnit := func(g algebra.Poly) bool { return g.IsConstant() && (!p.Domain.Integers || g.Coef(0).Bits() == 1) }
	for again := true; again; {
		again = false
		for _, v := range slices.SortedStableFunc(slices.Values(lists[0]), func(v, w algebra.SparseVector) int { return len(v) - len(w) }) {
			m.Tick(8 * len(v))
			units := slices.DeleteFunc(v.Positions(), func(i int) bool { return !isUnit(v[i]) })
			if len(units) == 0 {
				continue
			}
			i, pivot := slices.MinFunc(units, func(i, j int) int { return cmp.Compare(len(users[i]), len(users[j])) }), maps.Clone(v)
			for _, at := range slices.Sorted(maps.Keys(users[i])) {
				w := all[at]
				factor := w[i].Scale(k.Inv(pivot[i].Coef(0)))
				for _, j := range pivot.Positions() {
					product := Field{Domain: p.Domain}.Mul(m, factor, pivot[j])
					if g, ok := w[j]; ok {
						w[j] = g.Sub(product)
					} else {
						w[j] = product.Neg()
					}
					if users[j][at] = true; j == i || w[j].IsZero() {
						delete(w, j)
						delete(users[j], at)
					}
				}
			}
			pivots, users[i], again = append(pivots, pivot), nil, true
		}
	}
	for at, list := range lists {
		lists[at] = slices.DeleteFunc(list, func(v algebra.SparseVector) bool { return len(v) == 0 })
	}
	return pivots, slices.DeleteFunc(upTo(p.Domain.Rank), func(i int) bool { return users[i] == nil })
}

// isTrivial reports whether the only summand is the whole.
func (s Sum) isTrivial() bool {
	return len(s.Summands) == 1 && s.Summands[0].Domain.Rank == s.whole.rank
}

// Lift returns the reduced basis of the submodule of F that has the given parts in the summands
// of those numbers, and contains the other summands.
func (s Sum) Lift(m *work.Meter, parts map[int][]algebra.Poly) []algebra.Poly {
	vectors := slices.Clone(s.pivots)
	for at, summand := range s.Summands {
		for _, positions := range summand.copies {
			if part, ok := parts[at]; ok {
				vectors = append(vectors, placed(m, part, positions)...)
				continue
			}
			for _, i := range positions {
				vectors = append(vectors, algebra.SparseVector{i: s.whole.scalars.Ring.One()})
			}
		}
	}
	return listed(s.whole.scalars.Ring, s.whole.sparseBasis(m, nil, vectors), s.whole.rank)
}
