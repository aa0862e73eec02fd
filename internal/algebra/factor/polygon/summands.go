package polygon

import (
	"iter"
	"slices"
)

// largestHalf bounds the table of partial sums of edges: some tens of megabytes.
const largestHalf = 1 << 19

// summands lists the lengths of the edges of every summand of the polygon such that
// neither it nor its complement is a point or a segment; of those two it lists one. The
// edges are dealt into two halves, whose sums must cancel. If there are too many it lists nothing.
func (p *polygon) summands() (list iter.Seq[[]int], complete bool) {
	byLength := make([]int, len(p.edges))
	for i := range byLength {
		byLength[i] = i
	}
	slices.SortStableFunc(byLength, func(i, j int) int { return p.edges[j].length - p.edges[i].length })
	var halves [2][]int
	sizes := [2]int{1, 1}
	for _, i := range byLength {
		h := slices.Index(sizes[:], min(sizes[0], sizes[1]))
		if halves[h], sizes[h] = append(halves[h], i), sizes[h]*(p.edges[i].length+1); sizes[h] > largestHalf {
			return slices.Values([][]int{}), false
		}
	}
	return func(yield func([]int) bool) {
		// The codes with one sum are linked, each to the one before it plus 1.
		last, before := make(map[point]int32, sizes[0]), make([]int32, sizes[0])
		for code, sum := range p.sums(halves[0]) {
			before[code], last[sum] = last[sum], int32(code+1)
		}
		lengths := make([]int, len(p.edges))
		for code, sum := range p.sums(halves[1]) {
			for link := last[point{-sum.x, -sum.y}]; link > 0; link = before[link-1] {
				p.meter.Tick(2 * len(lengths))
				p.decode(halves[0], int(link-1), lengths)
				p.decode(halves[1], code, lengths)
				if p.isListed(lengths) && !yield(lengths) {
					return
				}
			}
		}
	}, true
}

// sums returns the sum for each choice of lengths on these edges, at its code.
func (p *polygon) sums(edges []int) []point {
	sums := []point{{}}
	for _, i := range edges {
		e, n := p.edges[i], len(sums)
		p.meter.Tick(6 * n * e.length)
		for j := range n * e.length {
			sums = append(sums, sums[j].plus(1, e.step.at))
		}
	}
	return sums
}

// decode reads the lengths off a code, whose digits they are.
func (p *polygon) decode(edges []int, code int, lengths []int) {
	for _, i := range edges {
		base := p.edges[i].length + 1
		lengths[i], code = code%base, code/base
	}
}

func (p *polygon) isListed(lengths []int) bool {
	own, others, excess := 0, 0, 0
	for i, n := range lengths {
		rest := p.edges[i].length - n
		own, others = own+min(n, 1), others+min(rest, 1)
		if excess == 0 {
			excess = n - rest
		}
	}
	return own > 2 && others > 2 && excess <= 0
}
