package sparse

import "primdec/internal/algebra/monomial"

// A pair is an S-vector that waits for reduction, or, if newer is isInput, the
// input row number older.
type pair struct {
	sugar        int
	key, next    uint64 // order the first two words of the lcm
	newer, older ref
	lcm          int // where in queue.lcms its leading monomial is
}

const isInput ref = -1

// A queue is a binary heap of pairs: least sugar first, then least lcm.
type queue struct {
	*space
	pairs []pair
	lcms  []uint64
	free  []int // places in lcms that can be used again
}

func (q *queue) lcm(p pair) monomial.Packed { return q.lcms[p.lcm : p.lcm+q.w] }

func (q *queue) before(p, r *pair) bool {
	if p.sugar != r.sugar {
		return p.sugar < r.sugar
	}
	if p.key != r.key {
		return p.key < r.key
	}
	if p.next != r.next {
		return p.next < r.next
	}
	return q.breaksTie(p, r)
}

func (q *queue) breaksTie(p, r *pair) bool { return q.layout.Compare(q.lcm(*p), q.lcm(*r)) < 0 }

func (q *queue) push(p pair, lcm monomial.Packed) {
	p.key, p.next = q.layout.Key(lcm, 0), q.layout.Key(lcm, min(1, q.w-1))
	if n := len(q.free); n > 0 {
		p.lcm, q.free = q.free[n-1], q.free[:n-1]
		copy(q.lcm(p), lcm)
	} else {
		p.lcm, q.lcms = len(q.lcms), append(q.lcms, lcm...)
	}
	q.pairs = append(q.pairs, p)
	q.rise(len(q.pairs)-1, p)
}

func (q *queue) rise(i int, p pair) {
	for ; i > 0 && q.before(&p, &q.pairs[(i-1)/2]); i = (i - 1) / 2 {
		q.pairs[i] = q.pairs[(i-1)/2]
	}
	q.pairs[i] = p
}

// pop removes the first pair, whose lcm stays readable until the next push.
func (q *queue) pop() pair {
	first, n := q.pairs[0], len(q.pairs)-1
	last, i := q.pairs[n], 0
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && q.before(&q.pairs[child+1], &q.pairs[child]) {
			child++
		}
		q.pairs[i] = q.pairs[child]
	}
	q.rise(i, last)
	q.pairs, q.free = q.pairs[:n], append(q.free, first.lcm)
	return first
}
