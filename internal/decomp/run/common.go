package run

import (
	"fmt"

	"primdec/internal/algebra/work"
)

// A Common is where the shards of a run leave the costly results of the tasks that
// several of them pass through. No shard waits for it or relies on it: one that finds
// nothing there computes the same itself. The methods are called concurrently.
type Common interface {
	// Load returns what some shard has saved of the task, or no pages.
	Load(Path) Trail
	Save(Path, Trail)
}

// A Trail is what a task leaves for other shards.
type Trail struct {
	Pages    []work.Page
	Children int
}

// isShared reports whether other processes have a use for the task's results.
func (p *pool) isShared(n *node) bool {
	return p.opts.Common != nil && (len(n.team.members) > 1 || n.path == Root)
}

// noted runs a task with a notebook, if the shards or a forecast have a use for one.
func (p *pool) noted(n *node, task Task, s *Step) (entry Entry) {
	var left Trail
	if p.isShared(n) {
		left = p.opts.Common.Load(n.path)
	}
	notebook := &work.Notebook{Pages: left.Pages}
	if p.isShared(n) || p.opts.Journal != nil && p.opts.Shard.Count == 0 {
		s.Open(notebook)
	}
	task(s)
	switch {
	case len(left.Pages) > 0:
		s.Notes().Count("pieces taken over from other shards", 1)
		if left.Children != len(s.children) {
			work.Fail(fmt.Errorf("internal error: task %q has %d children, and had %d in another shard", n.path, len(s.children), left.Children))
		}
	case p.isShared(n) && len(notebook.Pages) > 0:
		p.opts.Common.Save(n.path, Trail{notebook.Pages, len(s.children)})
	}
	return Entry{Path: n.path, Children: len(s.children), Continues: s.continues, Spared: notebook.Spared}
}
