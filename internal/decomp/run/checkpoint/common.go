package checkpoint

import (
	"cmp"
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"sync"

	"primdec/internal/decomp/run"
)

// A Common is a run.Common in a folder, with a file for each task. A file that is
// damaged, or of another problem or build, counts as absent.
type Common struct {
	folder string
	owner  Run
	// root is read once, so that a shard works with what it has named in its Build.
	root      run.Trail
	preparing bool
	warning   sync.Once
}

// OpenCommon creates the folder if need be. Only a run that is preparing leaves the root task there.
func OpenCommon(folder string, owner Run, preparing bool) (*Common, error) {
	c := &Common{folder: folder, owner: owner, preparing: preparing}
	c.owner.Shard = run.Shard{}
	if c.root = c.read(run.Root); len(c.root.Pages) > 0 && !preparing {
		c.owner.Build += Prepared
	}
	return c, os.MkdirAll(folder, 0o777)
}

// Prepared ends the Build of a shard that takes the root task from a Common. Going on
// from the end of a race is not proved to give the tree that the race itself does.
const Prepared = ", prepared"

// Build is the name under which the run's tree of tasks goes.
func (c *Common) Build() string { return c.owner.Build }

func (c *Common) file(p run.Path) string {
	digest := sha256.Sum256(fmt.Appendf(nil, "%s %q", c.owner.Problem, p))
	return filepath.Join(c.folder, fmt.Sprintf("%x", digest[:12]))
}

// Load implements run.Common.
func (c *Common) Load(p run.Path) run.Trail {
	if p == run.Root {
		return c.root
	}
	return c.read(p)
}

func (c *Common) read(p run.Path) (trail run.Trail) {
	file, err := os.Open(c.file(p))
	if err != nil {
		return trail
	}
	found, err := read(file, kindCommon)
	if cmp.Or(err, file.Close()) != nil || found.Header != c.owner.Header || len(found.records) < 3 || found.records[1].Build != c.owner.Build {
		return trail
	}
	last := found.records[len(found.records)-1].Task
	if last == nil || last.Path != p {
		return trail
	}
	for _, r := range found.records {
		if r.Page != nil {
			trail.Pages = append(trail.Pages, *r.Page)
		}
	}
	trail.Children = last.Children
	return trail
}

// Save implements run.Common. The file appears whole or not at all.
func (c *Common) Save(p run.Path, trail run.Trail) {
	if p == run.Root && !c.preparing {
		return
	}
	var sum chain
	text := sum.preamble(kindCommon, c.owner.Header)
	text = sum.append(text, record{Build: c.owner.Build})
	for _, page := range trail.Pages {
		text = sum.append(text, record{Page: &page})
	}
	text = sum.append(text, record{Task: &run.Entry{Path: p, Children: trail.Children}})
	draft := c.file(p) + "." + rand.Text()
	err := os.WriteFile(draft, text, 0o666)
	if err == nil {
		err = os.Rename(draft, c.file(p))
	}
	if err != nil {
		_ = os.Remove(draft) // it may never have been made
		c.warning.Do(func() { c.owner.Warn(fmt.Sprintf("%v: other shards will repeat some work", err)) })
	}
}
