package sparse

import (
	"math/bits"
	"slices"

	"primdec/internal/algebra/monomial"
)

// A pair is an S-vector that waits for reduction, or, if newer is isInput, the
// input row number older.
type pair struct {
	sugar        int
	newer, older ref
	lcm          int // where in queue.lcms its leading monomial is
}

const isInput ref = -1

// A queue hands out pairs by least sugar, then least lcm. Nearly all pairs of one
// sugar are known before the first is due. So they wait unordered and are sorted
// once, and only the few latecomers go through a heap.
type queue struct {
	*space
	sugar   int     // of the pairs in due
	due     []pair  // falling
	heap    []pair  // latecomers, of that sugar or less
	batches []batch // of greater sugar, falling
	lcms    []uint64
	free    []int // places in lcms that can be used again

	// Scratch space.
	spare [][]pair
	keys  []uint64
	runs  []bitRun
}

// A batch has the pairs of one sugar.
type batch struct {
	sugar int
	pairs []pair
}

// reset empties the queue, and keeps its memory.
func (q *queue) reset(s *space) {
	q.space, q.sugar = s, -1
	q.due, q.heap, q.batches, q.lcms, q.free = q.due[:0], q.heap[:0], q.batches[:0], q.lcms[:0], q.free[:0]
}

func (q *queue) isEmpty() bool { return len(q.due)+len(q.heap)+len(q.batches) == 0 }

func (q *queue) lcm(p pair) monomial.Packed { return q.lcms[p.lcm : p.lcm+q.w] }

func (q *queue) before(p, r pair) bool {
	if p.sugar != r.sugar {
		return p.sugar < r.sugar
	}
	return q.layout.Compare(q.lcm(p), q.lcm(r)) < 0
}

func (q *queue) push(p pair, lcm monomial.Packed) {
	if n := len(q.free); n > 0 {
		p.lcm, q.free = q.free[n-1], q.free[:n-1]
		copy(q.lcm(p), lcm)
	} else {
		p.lcm, q.lcms = len(q.lcms), append(roomy(q.lcms, q.w), lcm...)
	}
	if p.sugar <= q.sugar {
		q.heap = append(q.heap, p)
		q.rise(len(q.heap)-1, p)
		return
	}
	at := len(q.batches)
	for at > 0 && q.batches[at-1].sugar <= p.sugar {
		at--
	}
	if at == len(q.batches) || q.batches[at].sugar != p.sugar {
		q.batches = slices.Insert(q.batches, at, batch{p.sugar, q.list()})
	}
	q.batches[at].pairs = append(roomy(q.batches[at].pairs, 1), p)
}

// list returns an empty list, with the memory of an earlier one if possible.
func (q *queue) list() (pairs []pair) {
	if last := len(q.spare) - 1; last >= 0 {
		pairs, q.spare = q.spare[last][:0], q.spare[:last]
	}
	return pairs
}

// pop removes the first pair, whose lcm stays readable until the next push.
func (q *queue) pop() (first pair) {
	if len(q.due)+len(q.heap) == 0 {
		last := len(q.batches) - 1
		next := q.batches[last]
		q.sugar, q.batches = next.sugar, q.batches[:last]
		q.sortIntoDue(next.pairs)
		q.spare = append(q.spare, next.pairs)
	}
	if last := len(q.due) - 1; last >= 0 && (len(q.heap) == 0 || !q.before(q.heap[0], q.due[last])) {
		first, q.due = q.due[last], q.due[:last]
	} else {
		first = q.popHeap()
	}
	q.free = append(q.free, first.lcm)
	return first
}

func (q *queue) rise(i int, p pair) {
	for ; i > 0 && q.before(p, q.heap[(i-1)/2]); i = (i - 1) / 2 {
		q.heap[i] = q.heap[(i-1)/2]
	}
	q.heap[i] = p
}

func (q *queue) popHeap() pair {
	first, n := q.heap[0], len(q.heap)-1
	last, i := q.heap[n], 0
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && q.before(q.heap[child+1], q.heap[child]) {
			child++
		}
		q.heap[i] = q.heap[child]
	}
	q.rise(i, last)
	q.heap = q.heap[:n]
	return first
}

// A bitRun is a stretch of bits in one word of a monomial.
type bitRun struct{ word, shift, length int }

// fewPairs is the number up to which comparing monomials beats making keys.
const fewPairs = 24

// sortIntoDue sorts words, which hold the first bits in which the lcms differ
// and a position. Only where those bits agree are monomials compared.
func (q *queue) sortIntoDue(pairs []pair) {
	falling := func(p, r pair) int { return q.layout.Compare(q.lcm(r), q.lcm(p)) }
	if q.due = append(q.due[:0], pairs...); len(pairs) <= fewPairs {
		slices.SortFunc(q.due, falling)
		return
	}
	position := bits.Len(uint(len(pairs)))
	q.findRuns(pairs, 64-position)
	q.keys = roomy(q.keys[:0], len(pairs))
	for i, p := range pairs {
		var key uint64
		lcm := q.lcm(p)
		for _, run := range q.runs {
			key = key<<(run.length&63) | ^q.layout.Key(lcm, run.word)>>(run.shift&63)&(1<<(run.length&63)-1)
		}
		q.keys = append(q.keys, key<<position|uint64(i))
	}
	slices.Sort(q.keys)
	start := 0
	for i, key := range q.keys {
		q.due[i] = pairs[key&(1<<position-1)]
		if i+1 == len(q.keys) || q.keys[i+1]>>position != key>>position {
			if i > start {
				slices.SortFunc(q.due[start:i+1], falling)
			}
			start = i + 1
		}
	}
}

// findRuns lists the bits in which the lcms differ, from the most significant, up to so many.
func (q *queue) findRuns(pairs []pair, room int) {
	q.runs = q.runs[:0]
	for word := 0; word < q.w && room > 0; word++ {
		var differing uint64
		for _, p := range pairs {
			differing |= q.lcms[p.lcm+word] ^ q.lcms[pairs[0].lcm+word]
		}
		for differing != 0 && room > 0 {
			above := bits.LeadingZeros64(differing)
			length := min(bits.LeadingZeros64(^(differing << above)), room)
			shift := 64 - above - length
			q.runs, room = append(q.runs, bitRun{word, shift, length}), room-length
			differing &= 1<<shift - 1
		}
	}
}
