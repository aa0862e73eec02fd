package polygon

import (
	"cmp"
	"math/bits"
	"slices"
)

// A chain is the lower boundary of the polygon, for a direction up that is parallel
// to no edge. Think of up as turned to the left by an infinitesimal angle. Then no
// point lies straight above a vertex: one that seems to lies above the edge to its right.
type chain struct {
	up    point
	edges []int // from left to right
}

// bestChain returns a chain on whose edges all divisors are coprime to their
// cofactors, with the fewest choices among them.
func (p *polygon) bestChain(ways []divisorCount) (best chain, ok bool) {
	n, fewest := len(p.edges), many
	p.meter.Tick(n * n)
	for first, e := range p.edges {
		previous, choices := p.edges[(first+n-1)%n].step.at, 1
		var c chain
		for i := first; i == first || cross(e.step.at, p.edges[i].step.at) > 0; i = (i + 1) % n {
			if choices = min(choices*ways[i].all, many); ways[i].coprime < ways[i].all || choices >= fewest {
				break
			}
			c.edges = append(c.edges, i)
			// Up lies between this edge and the next, and so does down between the previous and the first.
			from, to := p.edges[i].step.at, p.edges[(i+1)%n].step.at
			if cross(previous, from) > 0 {
				from = point{-previous.x, -previous.y}
			}
			if cross(e.step.at, to) < 0 {
				to = point{-e.step.at.x, -e.step.at.y}
			}
			if c.up = from.plus(1, to); p.isLowerBoundary(c) {
				best, ok, fewest = chain{c.up, slices.Clone(c.edges)}, true, choices
			}
		}
	}
	return best, ok
}

// isLowerBoundary reports whether the consecutive edges of c run to the right, and their neighbours to the left.
func (p *polygon) isLowerBoundary(c chain) bool {
	n, first, last := len(p.edges), c.edges[0], c.edges[len(c.edges)-1]
	run := func(i int) int64 { return cross(p.edges[i%n].step.at, c.up) }
	return run(first) > 0 && run(last) > 0 && run(first+n-1) < 0 && run(last+1) < 0
}

// A level is a line of points at the height rise/run above one edge of a chain.
type level struct {
	place     int // of the edge, in the chain
	rise, run uint64
}

// level returns that of a point of the polygon.
func (p *polygon) level(c chain, at point) level {
	place := len(c.edges) - 1
	for cross(at.plus(-1, p.edges[c.edges[place]].start.at), c.up) < 0 {
		place--
	}
	e := p.edges[c.edges[place]]
	return level{place, uint64(cross(e.step.at, at.plus(-1, e.start.at))), uint64(cross(e.step.at, c.up))}
}

// compare orders by height. As up is turned, of two equal heights that on the right is less.
func (a level) compare(b level) int {
	hi, lo := bits.Mul64(a.rise, b.run)
	otherHi, otherLo := bits.Mul64(b.rise, a.run)
	return cmp.Or(cmp.Compare(hi, otherHi), cmp.Compare(lo, otherLo), b.place-a.place)
}
