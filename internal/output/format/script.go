package format

import (
	"slices"
	"strings"

	"primdec/internal/algebra"
)

// This file has what the scripts for Singular, Macaulay2 and Asir share.

// incompleteWarning is printed by a script as it loads, when nobody reads its comments.
const incompleteWarning = "INCOMPLETE: primdec stopped before it had the whole answer"

// warnings returns all that a script prints as it loads.
func (d document) warnings() (lines []string) {
	if d.Unproved {
		lines = append(lines, unprovedWarning)
	}
	if !d.IsComplete() {
		lines = append(lines, incompleteWarning)
	}
	return lines
}

// pendingRemark explains the list that a script has only after a stop.
const pendingRemark = " has the associated primes that have no component yet."

// ownNames returns those of the names that a script declares which depend on the answer.
func (d document) ownNames() string {
	switch {
	case d.Ideal != nil:
		return " J"
	case d.pending() != nil:
		return " pending"
	}
	return ""
}

// A commenter writes one-line comments between its two marks.
type commenter struct {
	p           *printer
	open, close string
}

// say writes untrusted text too: it leaves nothing that could end a comment or
// a statement, begin a string or continue a line in any of the systems.
func (c commenter) say(lines ...string) {
	for _, line := range lines {
		line = strings.Map(func(r rune) rune {
			if strings.ContainsRune(";$\"`\\", r) {
				return '?'
			}
			return r
		}, printable(line))
		line = strings.ReplaceAll(strings.ReplaceAll(line, "*/", "*?"), "/*", "?*")
		c.p.put(c.open, line, c.close, "\n")
	}
}

// pending declares the pending primes between two marks, if there are any.
func (c commenter) pending(d document, open, end string, ideal func(*printer, []algebra.Poly)) {
	if d.pending() == nil {
		return
	}
	c.say("pending" + pendingRemark)
	c.p.put(open)
	each(c.p, d.pending(), ",", func(e entry) {
		c.p.put("\n  ")
		ideal(c.p, e.Prime)
	})
	c.p.put(end)
}

// adopt makes the printer use names that a system accepts, and returns a
// sentence for each change.
func (p *printer) adopt(l lexicon) (changes []string) {
	renamed := l.rename(p.names)
	for v, old := range p.names {
		if renamed[v] != old {
			changes = append(changes, "The name "+clip(old, 100)+" is written "+renamed[v]+" here.")
		}
	}
	p.names = renamed
	return changes
}

// preamble opens a script, and settles its names.
func (c commenter) preamble(d document, l lexicon) {
	c.say(d.title(), d.summary()+".")
	c.say(d.notes()...)
	c.say(c.p.adopt(l)...)
}

// overIntegers prepares for a ring of characteristic p that is built on the
// integers modulo p, because the system has no such field. Symbols then have
// to be variables.
func (c commenter) overIntegers(d algebra.Domain, limit string) {
	if d.Symbols > 0 {
		c.p.variables, c.p.order = len(c.p.names), nil
	}
	c.say(limit + ", so R is built on the integers modulo the prime.")
	switch {
	case !d.Minpoly.IsZero():
		c.say("The generator of the extension is a variable, and its minimal polynomial a relation.")
	case d.Symbols > 0:
		c.say("The parameters are variables: the ideals are right only after every non-zero polynomial in them is inverted.")
	}
}

// allRelations returns the minimal polynomial, if any, and the relations.
func allRelations(d algebra.Domain) []algebra.Poly {
	if d.Minpoly.IsZero() {
		return d.Relations
	}
	return slices.Concat([]algebra.Poly{d.Minpoly}, d.Relations)
}

// ideal returns the component of e, or its prime if only primes are shown.
func (e entry) ideal() []algebra.Poly {
	if e.hasPrimary {
		return e.Primary
	}
	return e.Prime
}
