package parse

import (
	"maps"
	"slices"

	"primdec/internal/algebra"
)

// A script keeps track of which ideal a sequence of statements is about.
type script struct {
	ideals   map[string]candidate // the latest under each name
	last     *candidate
	lastList *candidate // a list of polynomials, for want of an ideal
	called   *candidate // the argument of the first decomposition
	building bool       // the current statement has begun to construct an ideal
	pending  []string   // the names of generators that await their ring
	stopped  bool
}

// A candidate is a value that may be the ideal meant.
type candidate struct {
	name  string // empty for a bare expression
	at    int
	value value
}

// statements runs the text and returns the ideal that it is about.
func (r *reader) statements(statement func()) *ideal {
	r.ideals = map[string]candidate{}
	for r.tok.kind != endToken && !r.stopped {
		r.building = false
		switch {
		case r.isTerminator():
			r.next()
		case r.tok.kind == nameToken && r.names[r.tok.text] == nil && among(r.tok.text, "quit exit end") && !r.peek().is(r.syntax.assign):
			r.stopped = true
		case r.tok.kind == nameToken && among(r.tok.text, r.syntax.control):
			r.halt(&fault{at: r.tok.at, cause: r.tok.text + " is not supported: the input is read, not run; write the generators out"})
		default:
			statement()
		}
	}
	return r.chosen()
}

// halt fails, unless the ideal is settled already: then the rest is not read.
func (r *reader) halt(why *fault) {
	if r.called == nil || r.opts.Ideal != "" {
		panic(why)
	}
	r.stopped = true
}

func (r *reader) isTerminator() bool {
	return r.tok.is(";") || r.tok.is("$") && r.peek().text != "."
}

func (r *reader) atStatementEnd() bool {
	return r.tok.kind == endToken || r.isTerminator() || r.lineEnds()
}

func (r *reader) endStatement() {
	if !r.atStatementEnd() {
		r.unexpected("';'")
	}
}

// try calls evaluate; after a deferrable fault it rewinds and returns an unknown.
func (r *reader) try(evaluate func() value) (v value) {
	start, nesting := r.cursor, r.nesting
	why := catch(func() { v = evaluate() })
	if why == nil {
		return v
	}
	if !why.deferrable {
		panic(why)
	}
	r.cursor, r.nesting = start, nesting
	return unknown{why}
}

// rest evaluates what is left of a statement, or passes over it if it cannot.
func (r *reader) rest(evaluate func() value) value {
	v := r.try(func() value {
		v := evaluate()
		r.endStatement()
		return v
	})
	if u, failed := v.(unknown); failed {
		r.skip(u.why)
	}
	return v
}

// skip passes over the rest of a statement. It notes decompositions, and makes
// unknown whatever the statement may change. An assignment at its top level is
// refused: that is a statement not understood, or a missing terminator.
func (r *reader) skip(why *fault) {
	var open []token
	for first := true; ; first = false {
		t := r.tok
		continued := first || r.previous.kind == symbolToken && !r.previous.closes()
		if t.kind == endToken || len(open) == 0 && (r.isTerminator() || r.lineEnds() && !continued) {
			break
		}
		switch {
		case t.is("(") || t.is("[") || t.is("{"):
			open = append(open, t)
		case t.closes() && len(open) == 0:
			r.fail(t.at, "this bracket was never opened")
		case t.closes():
			open = open[:len(open)-1]
		case t.kind == symbolToken && len(open) == 0 && r.assigns(t):
			if why == nil {
				why = &fault{at: t.at, cause: "this assignment is not understood; is a word before it misspelt, or a ';' missing?"}
			}
			r.halt(why)
			return
		case t.kind == nameToken:
			r.noteName(len(open))
		}
		r.next()
	}
	if len(open) > 0 {
		r.fail(open[0].at, "this bracket is never closed")
	}
}

// assigns reports whether t is an operator that assigns.
func (r *reader) assigns(t token) bool {
	return t.text == r.syntax.assign || among(t.text, ":= += -= *=") || t.text == "++" && r.syntax.shortMonomials
}

// noteName looks at a name within a statement that is passed over.
func (r *reader) noteName(depth int) {
	t, after := r.tok, r.peek()
	if among(t.text, r.syntax.decompositions) && r.names[t.text] == nil {
		start := r.cursor
		r.decomposed(t.at, r.try(func() value { return r.syntax.argument(r) }))
		r.cursor = start
	}
	v := r.names[t.text]
	mutated := r.previous.is("~") || after.is(".") && (is[list](v) || is[*matrix](v))
	reassigned := depth > 0 && after.is(r.syntax.assign) && !is[variable](v) && !r.syntax.listSums
	if v != nil && (mutated || reassigned) {
		r.define(t, unknown{&fault{at: t.at, cause: t.text + " is changed here in a way that is not supported", deferrable: true}})
	}
}

// decomposed notes that the text itself decomposes v.
func (r *reader) decomposed(at int, v value) {
	if r.called == nil {
		r.called = &candidate{at: at, value: v}
		return
	}
	first, known := r.called.value.(*ideal)
	if other, ok := v.(*ideal); ok && known && r.opts.Ideal == "" && !r.sameIdeal(at, first, other) {
		r.fail(at, "the input decomposes more than one ideal; choose with --ideal NAME")
	}
}

func (r *reader) sameIdeal(at int, a, b *ideal) bool {
	if a == b {
		return true
	}
	r.spend(at, float64(len(a.generators)))
	return a.ring == b.ring && slices.EqualFunc(a.generators, b.generators, algebra.Poly.Equal)
}

// define gives a name a value. An unknown value may be an ideal, unless its fault says not.
func (r *reader) define(name token, v value) {
	r.names[name.text] = v
	u, failed := v.(unknown)
	c := candidate{name.text, name.at, v}
	switch {
	case is[*ideal](v) || failed && (r.building || !u.why.harmless):
		r.ideals[name.text], r.last = c, &c
	case r.isPolynomialList(v):
		r.lastList = &c
	}
}

func (r *reader) isPolynomialList(v value) bool {
	members, _ := v.(list)
	r.spend(r.previous.at, float64(len(members)))
	return len(members) > 0 && !slices.ContainsFunc(members, func(m value) bool { return !isScalar(m) })
}

// assignment reads the right-hand side of an assignment to a name.
func (r *reader) assignment(name token) value {
	v := r.rest(r.expression)
	r.define(name, v)
	return v
}

// expressionStatement reads a statement that assigns nothing. It matters if it
// makes an ideal, in a dialect where that need not have a name.
func (r *reader) expressionStatement() value {
	first := r.tok
	v := r.rest(r.expression)
	u, failed := v.(unknown)
	alone := r.previous.at == first.at
	switch {
	case is[*ideal](v) && !alone || failed && r.building && !u.why.harmless:
		r.last = &candidate{at: first.at, value: v}
	case r.isPolynomialList(v) && !alone:
		r.lastList = &candidate{at: first.at, value: v}
	case is[element](v) && !alone:
		r.warn(first.at, "this polynomial is a statement of its own, and no part of any ideal")
	case failed && !u.why.harmless && !r.stopped:
		r.warn(first.at, "this statement is ignored: %s", u.why.cause)
	}
	return v
}

// chosen returns the ideal that --ideal names, else the one that the text
// decomposes, else the last.
func (r *reader) chosen() *ideal {
	c := r.called
	switch name := r.opts.Ideal; {
	case name != "":
		named, ok := r.ideals[name]
		if v := r.names[name]; !ok && (is[list](v) || is[element](v) || is[*matrix](v)) {
			named = candidate{name, nowhere, v}
		} else if !ok {
			r.fail(nowhere, "--ideal: the input has no ideal called %s%s", clip(name), r.idealNames())
		}
		c = &named
	case c != nil:
	case r.last != nil:
		c = r.last
		if _, named := r.ideals[c.name]; len(r.ideals) > 1 && named {
			r.warn(c.at, "reading %s, the last of several ideals; choose another with --ideal NAME", c.name)
		} else if len(r.ideals) > 0 && !named {
			r.warn(c.at, "reading this, the last of several ideals; choose another with --ideal NAME")
		}
	case r.lastList != nil:
		c = r.lastList
	default:
		r.fail(r.previous.end, "the input defines no ideal")
	}
	if u, failed := c.value.(unknown); failed {
		if c == r.last && len(r.ideals) > 1 {
			r.fail(u.why.at, "%s (--ideal NAME would read an earlier ideal)", u.why.cause)
		}
		panic(u.why)
	}
	return r.idealOf(c.at, c.value)
}

func (r *reader) idealNames() string {
	if len(r.ideals) == 0 {
		return ""
	}
	return "; it has " + listed(slices.Sorted(maps.Keys(r.ideals)))
}
