package polygon

import (
	"iter"
	"slices"
)

// largestList bounds the tables of partial sums and of summands: some tens of megabytes.
const largestList = 1 << 19

// summands lists the lengths of the edges of every summand of the polygon such that
// neither it nor its complement is a point or a segment; of those two it lists one. Those
// that share few edges come first, as they are the likeliest. The edges are dealt into two
// halves, whose sums must cancel.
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
		if halves[h], sizes[h] = append(halves[h], i), sizes[h]*(p.edges[i].length+1); sizes[h] > largestList {
			return slices.Values([][]int{}), false
		}
	}
	// The codes with one sum are linked, each to the one before it plus 1.
	last, before := make(map[point]int32, sizes[0]), make([]int32, sizes[0])
	for code, sum := range p.sums(halves[0]) {
		before[code], last[sum] = last[sum], int32(code+1)
	}
	lengths, byCuts, count := make([]int, len(p.edges)), make([][][2]int32, len(p.edges)+1), 0
	for code, sum := range p.sums(halves[1]) {
		for link := last[point{-sum.x, -sum.y}]; link > 0 && count <= largestList; link = before[link-1] {
			codes := [2]int32{link - 1, int32(code)}
			if cuts, ok := p.cuts(p.decode(halves, codes, lengths)); ok {
				byCuts[cuts] = append(byCuts[cuts], codes)
				count++
			}
		}
	}
	return func(yield func([]int) bool) {
		for _, codes := range slices.Concat(byCuts...) {
			if !yield(p.decode(halves, codes, lengths)) {
				return
			}
		}
	}, count <= largestList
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

// decode fills in the lengths, which are the digits of the codes.
func (p *polygon) decode(halves [2][]int, codes [2]int32, lengths []int) []int {
	p.meter.Tick(len(lengths))
	for h, code := range codes {
		for _, i := range halves[h] {
			base := int32(p.edges[i].length + 1)
			lengths[i], code = int(code%base), code/base
		}
	}
	return lengths
}

// cuts counts the edges that a summand shares with its complement, if it is one to list.
func (p *polygon) cuts(lengths []int) (cuts int, ok bool) {
	own, others, excess := 0, 0, 0
	for i, n := range lengths {
		rest := p.edges[i].length - n
		own, others = own+min(n, 1), others+min(rest, 1)
		if excess == 0 {
			excess = n - rest
		}
	}
	return own + others - len(lengths), own > 2 && others > 2 && excess <= 0
}
