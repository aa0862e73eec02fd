package checkpoint

import (
	"encoding/json"
	"errors"
	"io"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/stored"
)

// A Share is what one shard has found.
type Share struct {
	Header
	// Build comes from the function Build. Shares of different builds do not
	// fit together.
	Build string
	// Request is whatever the caller needs in order to pose the problem again.
	Request json.RawMessage
	// Finished is false if the shard was stopped.
	Finished bool

	components, pending []*stored.Component
	minimalComplete     bool
}

// Write writes the share, with the given findings.
func (s *Share) Write(w io.Writer, found decomp.Findings) error {
	var c chain
	text := c.preamble(kindShare, s.Header)
	text = c.append(text, record{Build: s.Build})
	text = c.append(text, record{Request: s.Request})
	for _, component := range found.Components {
		text = c.append(text, record{Component: stored.Of(component)})
	}
	for _, prime := range found.Announced {
		text = c.append(text, record{Pending: stored.Of(prime)})
	}
	if found.MinimalComplete {
		text = c.append(text, record{MinimalComplete: true})
	}
	if s.Finished {
		text = c.append(text, record{Task: &run.Entry{Closes: new(run.Root)}})
	}
	_, err := w.Write(text)
	return err
}

// ReadShare reads what Write wrote. A file that was cut short is not Finished.
func ReadShare(r io.Reader) (*Share, error) {
	c, err := read(r, kindShare)
	if err != nil {
		return nil, err
	}
	s := &Share{Header: c.Header}
	for _, r := range c.records {
		switch {
		case r.Build != "":
			s.Build = r.Build
		case r.Request != nil:
			s.Request = r.Request
		case r.Component != nil:
			s.components = append(s.components, r.Component)
		case r.Pending != nil:
			s.pending = append(s.pending, r.Pending)
		case r.MinimalComplete:
			s.minimalComplete = true
		case r.closesRoot():
			s.Finished = true
		}
	}
	if c.damaged || s.Request == nil || !s.Shard.IsValid() {
		return nil, Refusal("it is damaged")
	}
	return s, nil
}

// Join returns the findings of shares of one run.
func Join(ring *algebra.Ring, shares []*Share) (all decomp.Findings, err error) {
	owners := map[string]*Share{}
	for _, s := range shares {
		for _, kept := range s.components {
			// A shard that was stopped may hold what another build left in its checkpoint.
			if owner := owners[kept.Prime]; owner != nil && owner.Finished && s.Finished {
				return all, errors.New("internal error: two shards have the same prime")
			} else if owner != nil {
				continue
			}
			c, err := load(ring, kept)
			if err != nil {
				return all, err
			}
			all.Components, owners[kept.Prime] = append(all.Components, c), s
		}
		for _, kept := range s.pending {
			c, err := load(ring, kept)
			if err != nil {
				return all, err
			}
			all.Announced = append(all.Announced, c)
		}
		all.MinimalComplete = all.MinimalComplete || s.minimalComplete
	}
	return all, nil
}
