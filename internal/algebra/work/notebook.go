package work

import "time"

// worthAPage is the work from which a result is cheaper to fetch from a file than to find again.
const worthAPage = 200_000

// A Page has the result of a costly step.
type Page struct {
	// Step counts the calls of Once before it.
	Step int    `json:"step"`
	Work int64  `json:"work"`
	Text string `json:"text"`
	// Winners is the meter's after the step.
	Winners string `json:"winners,omitempty"`
}

// A Notebook carries the results of the costly steps of a computation over to
// another process that runs the very same computation.
type Notebook struct {
	// Pages are in the order of their steps. A notebook that starts with none is filled in.
	Pages []Page
	// Spared is about the time that the pages which were written will save.
	Spared time.Duration

	reading     bool
	steps, next int
}

// readingCost is how many times as long a page takes to read as to write.
const readingCost = 2

// Open has the meter keep the notebook.
func (m *Meter) Open(n *Notebook) { m.notebook, n.reading = n, len(n.Pages) > 0 }

// Repeats tells the step that is running that its reader will do so much of its work again.
func (m *Meter) Repeats(units int64) { m.repeated += units }

// Once returns the result of compute, by way of the meter's notebook if it has one.
// write may decline with the empty text, and read must undo it exactly. The work is
// counted either way, so that all later choices are the same. Steps within a step,
// or under a budget, which could run out halfway, are not noted.
func Once[T any](m *Meter, compute func() T, write func(T) string, read func(string) T) T {
	n := m.notebook
	if n == nil || m.budget != nil {
		return compute()
	}
	step, before := n.steps, m.spent
	n.steps++
	m.notebook = nil
	defer func() { m.notebook = n }()
	if n.reading {
		if n.next == len(n.Pages) || n.Pages[n.next].Step != step {
			return compute()
		}
		page := n.Pages[n.next]
		n.next++
		result := read(page.Text)
		m.spent, m.Winners = before+page.Work, page.Winners
		return result
	}
	start := time.Now()
	m.repeated = 0
	result := compute()
	if m.spent-before >= worthAPage {
		computed := time.Now()
		if text := write(result); text != "" {
			n.Pages = append(n.Pages, Page{step, m.spent - before, text, m.Winners})
			share := 1 - float64(m.repeated)/float64(m.spent-before)
			n.Spared += max(time.Duration(share*float64(computed.Sub(start)))-readingCost*time.Since(computed), 0)
		}
	}
	return result
}
