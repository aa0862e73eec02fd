package indexed

// A Queue is a set of monomials of a table, which it gives up from the greatest down.
type Queue struct {
	table  *Table
	heap   []keyed
	queued []bool
}

type keyed struct {
	key      uint64
	monomial Monomial
}

// NewQueue returns an empty queue.
func (t *Table) NewQueue() *Queue { return &Queue{table: t} }

// IsEmpty reports whether no monomial is left.
func (q *Queue) IsEmpty() bool { return len(q.heap) == 0 }

// Add puts the monomials in, unless they are there.
func (q *Queue) Add(monomials ...Monomial) {
	q.queued = Cover(q.table, q.queued)
	for _, a := range monomials {
		if !q.queued[a] {
			q.queued[a], q.heap = true, append(q.heap, keyed{})
			q.rise(len(q.heap)-1, keyed{q.table.entries[a].key, a})
		}
	}
}

// Pop takes out the greatest monomial.
func (q *Queue) Pop() Monomial {
	top, n := q.heap[0].monomial, len(q.heap)-1
	last, at := q.heap[n], 0
	for child := 1; child < n; child = 2*at + 1 {
		if child+1 < n && q.above(q.heap[child+1], q.heap[child]) {
			child++
		}
		q.heap[at], at = q.heap[child], child
	}
	q.rise(at, last)
	q.heap, q.queued[top] = q.heap[:n], false
	return top
}

// rise puts a into the hole at a position, or above it.
func (q *Queue) rise(at int, a keyed) {
	for at > 0 && q.above(a, q.heap[(at-1)/2]) {
		q.heap[at], at = q.heap[(at-1)/2], (at-1)/2
	}
	q.heap[at] = a
}

func (q *Queue) above(a, b keyed) bool {
	if a.key != b.key {
		return a.key > b.key
	}
	return q.table.Compare(a.monomial, b.monomial) > 0
}

// Cover returns the list, padded with zeros to have an entry for each monomial of the table.
func Cover[T comparable](t *Table, list []T) []T {
	if len(list) >= t.Len() {
		return list
	}
	return append(list, make([]T, 2*t.Len()-len(list))...)
}
