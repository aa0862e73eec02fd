package polygon

// A queue is a binary heap of terms, the lowest level first.
type queue []entry

type entry struct {
	level level
	term  *term
}

func (q *queue) push(t term, at level) {
	heap := append(*q, entry{at, &t})
	for i := len(heap) - 1; i > 0 && heap[i].level.compare(heap[(i-1)/2].level) < 0; i = (i - 1) / 2 {
		heap[i], heap[(i-1)/2] = heap[(i-1)/2], heap[i]
	}
	*q = heap
}

// popLevel removes the terms of the lowest level, and returns them.
func (q *queue) popLevel() (lowest level, terms []term) {
	heap, lowest := *q, (*q)[0].level
	for len(heap) > 0 && heap[0].level == lowest {
		terms = append(terms, *heap[0].term)
		heap[0], heap = heap[len(heap)-1], heap[:len(heap)-1]
		for i, child := 0, 1; child < len(heap); i, child = child, 2*child+1 {
			if child+1 < len(heap) && heap[child+1].level.compare(heap[child].level) < 0 {
				child++
			}
			if heap[i].level.compare(heap[child].level) <= 0 {
				break
			}
			heap[i], heap[child] = heap[child], heap[i]
		}
	}
	*q = heap
	return lowest, terms
}
