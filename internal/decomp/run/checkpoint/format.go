// Package checkpoint stores the progress of a decomposition: in a journal from
// which a run resumes, in the files that shards leave to be merged, and in those
// that they leave for one another.
//
// All have one format. The first line is "primdec checkpoint", "primdec shard" or
// "primdec common", and the version. Every further line is a checksum in
// hexadecimal, a blank and a record in JSON. The checksum is the CRC-32 of all the
// records so far, so a file is valid up to its first torn, altered or missing line.
//
// Later releases must read version 1 whole: keys may be added, but none may
// change its meaning. testdata holds a file that they must go on opening.
package checkpoint

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"strings"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/stored"
)

const version = "1"

// The kinds of file.
const (
	kindJournal = "checkpoint"
	kindShare   = "shard"
	kindCommon  = "common"
)

// A Header says whose file it is.
type Header struct {
	// Problem comes from Identify.
	Problem string    `json:"problem"`
	Shard   run.Shard `json:"shard"`
}

// A record has exactly one field set. The first record is the header.
type record struct {
	Header *Header `json:"header,omitempty"`
	// Build names the program that wrote the records after it. Paths mean
	// nothing to another build, whose tree of tasks may have another shape.
	Build     string            `json:"build,omitempty"`
	Request   json.RawMessage   `json:"request,omitempty"`
	Component *stored.Component `json:"component,omitempty"`
	// Pending is a prime that was announced ahead of its component.
	Pending *stored.Component `json:"pending,omitempty"`
	// MinimalComplete says that the records before it have all minimal primes.
	MinimalComplete bool       `json:"minimal_complete,omitempty"`
	Task            *run.Entry `json:"task,omitempty"`
	Page            *work.Page `json:"page,omitempty"`
}

// A Refusal says that a file is not the one that was asked for. The file is untouched.
type Refusal string

func (r Refusal) Error() string { return string(r) }

func load(r *algebra.Ring, kept *stored.Component) (decomp.Component, error) {
	c, ok := kept.Load(r)
	if !ok {
		return c, Refusal("it holds a component that does not belong to the ring")
	}
	return c, nil
}

// A chain is the running checksum of a file.
type chain uint32

// append adds the line of a record to buffer.
func (c *chain) append(buffer []byte, r record) []byte {
	payload, err := json.Marshal(r)
	if err != nil {
		panic(err) // every record has an encoding
	}
	*c = chain(crc32.Update(uint32(*c), crc32.IEEETable, payload))
	return append(append(fmt.Appendf(buffer, "%08x ", uint32(*c)), payload...), '\n')
}

// next decodes a line, and moves on if it is sound.
func (c *chain) next(line []byte) (r record, ok bool) {
	line, whole := bytes.CutSuffix(line, []byte("\n"))
	claimed, payload, _ := bytes.Cut(line, []byte(" "))
	sum := crc32.Update(uint32(*c), crc32.IEEETable, payload)
	if !whole || string(claimed) != fmt.Sprintf("%08x", sum) || json.Unmarshal(payload, &r) != nil {
		return r, false
	}
	*c = chain(sum)
	return r, true
}

// preamble returns the first two lines of a file.
func (c *chain) preamble(kind string, h Header) []byte {
	return c.append([]byte("primdec "+kind+" "+version+"\n"), record{Header: &h})
}

// contents are the valid part of a file.
type contents struct {
	Header
	records []record
	chain   chain
	length  int64
	// damaged says that whole lines follow, and not just a torn one.
	damaged bool
}

func read(r io.Reader, kind string) (*contents, error) {
	in := bufio.NewReader(r)
	// ReadSlice bounds what is read of a file that is something else.
	first, err := in.ReadSlice('\n')
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, bufio.ErrBufferFull) {
		return nil, err
	}
	found, ours := strings.CutPrefix(string(first), "primdec "+kind+" ")
	switch {
	case !ours || err != nil:
		return nil, Refusal("it is not a " + kind + " of primdec")
	case found != version+"\n":
		return nil, Refusal(fmt.Sprintf("it has format %q, and this release reads format %s", strings.TrimSpace(found), version))
	}
	c := &contents{length: int64(len(first))}
	for {
		line, err := in.ReadBytes('\n')
		if err != nil && !errors.Is(err, io.EOF) {
			return nil, err
		}
		next, ok := c.chain.next(line)
		if !ok {
			c.damaged = err == nil
			break
		}
		c.records, c.length = append(c.records, next), c.length+int64(len(line))
	}
	if len(c.records) == 0 || c.records[0].Header == nil {
		return nil, Refusal("its header is damaged")
	}
	c.Header = *c.records[0].Header
	return c, nil
}

// closesRoot reports whether the record marks the end of all the work.
func (r record) closesRoot() bool {
	return r.Task != nil && r.Task.Closes != nil && *r.Task.Closes == run.Root
}
