package parse

import (
	"slices"

	"primdec/internal/algebra"
)

func singularSyntax() *syntax {
	return &syntax{
		transcript:     terminatedTranscript(angledPrompt),
		lineComments:   []string{"//", "#!"},
		blockComments:  [][2]string{{"/*", "*/"}},
		quotes:         `"`,
		nameMarks:      "_@'",
		starPower:      true,
		lineDepth:      anyDepth,
		chains:         leftFirst,
		shortMonomials: true,
		assign:         "=",
		read: func(r *reader) *ideal {
			r.declaredRing()
			return r.statements(r.singularStatement)
		},
		operand: (*reader).singularOperand,
		suffix: func(r *reader, v value) value {
			if at := r.tok.at; r.tok.is("[") {
				return r.indexed(at, v, r.bracketed("[", "]"), 1)
			}
			return nil
		},
		decompositions: "primdecGTZ primdecSY primdecGTZE primdecSYE primdecZ minAssGTZ minAssChar minAssZ assPrimes",
		argument:       (*reader).firstArgument,
		harmless:       "timer rtimer dim vdim mult size ncols nrows testPrimary",
		control:        "for while if else execute",
	}
}

const (
	singularTypes   = "int bigint number poly ideal matrix def"
	singularOpaque  = "list string intvec intmat bigintmat module vector map resolution link"
	singularOptions = "short printlevel echo timer rtimer TRACE pagewidth degBound multBound"
)

func (r *reader) singularStatement() {
	t, after := r.tok, r.peek()
	switch {
	case t.is("<"):
		r.halt(&fault{at: t.at, cause: "reading another file is not supported"})
	case t.kind != nameToken:
		r.singularDisplay()
	case t.text == "ring" && after.kind == nameToken:
		r.singularRing()
	case t.text == "qring":
		r.singularQuotient()
	case t.text == "minpoly" && after.is("="):
		r.singularMinpoly()
	case t.text == "setring":
		r.next()
		r.setRing(as[*ring](r, after.at, r.expression()))
		r.endStatement()
	case t.text == "proc" || t.text == "static":
		r.singularProcedure()
	case after.kind == nameToken && (among(t.text, singularTypes) || among(t.text, singularOpaque)):
		r.singularDeclaration()
	case after.is("=") && among(t.text, singularOptions):
		r.next()
		r.next()
		r.skip(nil)
	case !r.singularAssignment():
		r.singularDisplay()
	}
}

// singularDisplay passes over a statement that only prints.
func (r *reader) singularDisplay() {
	t, after := r.tok, r.peek()
	switch v := r.names[t.text]; {
	case t.kind == nameToken && is[text](v):
		r.halt(&fault{at: t.at, cause: "calling a procedure is not supported: the input is read, not run"})
		return
	case t.kind == nameToken && v == nil && after.kind == nameToken && !among(t.text, "kill export keepring type help example"):
		r.fail(t.at, "unknown statement %s%s", t.text, suggestion(t.text, slices.Values([]string{"ring", "qring", "ideal", "poly", "matrix"})))
	case t.kind == integerToken || t.is("+") || t.is("-") || is[variable](v) || t.kind == nameToken && v == nil && r.isShortMonomial(t.text):
		r.warn(t.at, "this polynomial is a statement of its own, and no part of any ideal")
	}
	r.skip(nil)
}

func (r *reader) isShortMonomial(name string) bool {
	for i := 0; i < len(name); i = digitsEnd(name, i+1) {
		if !is[variable](r.names[name[i:i+1]]) {
			return false
		}
	}
	return true
}

// singularProcedure passes over a definition, and binds its name to a string so that calls are seen.
func (r *reader) singularProcedure() {
	for r.tok.isWord("static") || r.tok.isWord("proc") {
		r.next()
	}
	name := r.expectName()
	r.names[name.text] = text(name.text)
	for depth := r.depth; !r.next().is("}") || r.depth > depth; {
		if r.tok.kind == endToken {
			r.fail(name.at, "this procedure is never closed")
		}
	}
}

// singularNames reads a name with its indices, as the names that it stands for.
func (r *reader) singularNames() []string {
	t := r.expectName()
	names := []string{t.text}
	for r.accept("(") {
		for opener := "("; ; opener = "," {
			first := r.intExpression()
			last := first
			if r.accept("..") {
				last = r.intExpression()
			}
			names = r.extended(t.at, names, opener, r.span(t.at, first, last), "")
			if !r.accept(",") {
				break
			}
		}
		r.expect(")")
		for i := range names {
			names[i] += ")"
		}
	}
	return names
}

func (r *reader) singularNameList() []string {
	names := r.singularNames()
	for r.accept(",") {
		names = append(names, r.singularNames()...)
		r.checkCount(r.previous.at, len(names))
	}
	return names
}

func (r *reader) singularDeclaration() {
	kind, at := r.next().text, r.tok.at
	names := r.singularNameList()
	var shape []int
	for r.accept("[") {
		shape = append(shape, r.intExpression())
		r.expect("]")
	}
	if among(kind, "number poly ideal matrix") {
		r.currentRing(at)
	}
	if !r.accept("=") {
		r.endStatement()
		for _, name := range names {
			r.singularDefine(at, name, kind, r.try(func() value { return r.singularValue(at, kind, shape, list{number{}}) }))
		}
		return
	}
	values := r.rest(func() value {
		if among(kind, singularOpaque) {
			return r.singularValue(at, kind, nil, nil)
		}
		members := r.flatten(at, r.expressions())
		if len(names) == 1 {
			return list{r.singularValue(at, kind, shape, members)}
		}
		if len(members) != len(names) {
			r.fail(at, "%d names are given %d values", len(names), len(members))
		}
		for i := range members {
			members[i] = r.singularValue(at, kind, shape, members[i:i+1])
		}
		return members
	})
	for i, name := range names {
		v := values
		if members, ok := values.(list); ok {
			v = members[i]
		}
		r.singularDefine(at, name, kind, v)
	}
}

// singularValue converts the right-hand side of an assignment to a type.
func (r *reader) singularValue(at int, kind string, shape []int, members list) value {
	switch {
	case among(kind, singularOpaque):
		panic(&fault{at: at, cause: "an ideal cannot be taken from a " + kind, deferrable: true, harmless: true})
	case kind == "ideal":
		return r.idealIn(at, r.currentRing(at), members)
	case kind == "matrix" && len(members) == 1 && is[*matrix](members[0]):
		if m := members[0].(*matrix); shape != nil && !slices.Equal(shape, []int{m.rows, m.columns}) {
			r.unsupported(at, "reshaping a matrix is not supported")
		}
		return members[0]
	case kind == "matrix" && len(shape) == 2:
		return r.newMatrix(at, r.currentRing(at), shape[0], shape[1], members)
	case kind == "matrix":
		return r.newMatrix(at, r.currentRing(at), 1, len(r.entries(at, members)), members)
	case len(members) != 1:
		r.fail(at, "a %s takes one value, and this has %d; is it meant to be an ideal?", kind, len(members))
	case kind == "int" || kind == "bigint":
		r.asInteger(at, as[number](r, at, members[0]))
	case kind != "def":
		return r.lift(at, r.currentRing(at), members[0])
	}
	return members[0]
}

func (r *reader) singularDefine(at int, name, kind string, v value) {
	if is[variable](r.names[name]) {
		r.fail(at, "%s is a variable of the ring, and cannot be defined again", name)
	}
	if kind == "ideal" || kind == "def" {
		r.building = kind == "ideal"
		r.define(token{text: name, at: at}, v)
	}
	r.names[name] = v
	if s := r.ring; s != nil && !is[number](v) && !is[*ring](v) {
		if s.objects == nil {
			s.objects = map[string]value{}
		}
		s.objects[name] = v
	}
}

// singularAssignment reads an assignment to a declared name or to one of its
// entries, and reports whether the statement was one.
func (r *reader) singularAssignment() bool {
	start, at := r.cursor, r.tok.at
	name := r.nextAfter(r.indexedNameEnd()).text
	old := r.names[name]
	index := r.try(func() value {
		var index list
		for r.tok.is("[") {
			index = append(index, r.bracketed("[", "]")...)
		}
		return index
	})
	if old == nil || !r.accept("=") {
		r.cursor = start
		return false
	}
	kind, shape := "def", []int(nil)
	switch old := old.(type) {
	case number:
		kind = "int"
	case element:
		kind = "poly"
	case *ideal:
		kind = "ideal"
	case *matrix:
		kind, shape = "matrix", []int{old.rows, old.columns}
	case unknown:
		if _, candidate := r.ideals[name]; candidate {
			kind = "ideal"
		} else {
			r.skip(nil)
			return true
		}
	}
	r.singularDefine(at, name, kind, r.rest(func() value {
		if position := as[list](r, at, index); len(position) > 0 {
			return r.withEntry(at, r.lookup(at, name), position, r.expression())
		}
		return r.singularValue(at, kind, shape, r.flatten(at, r.expressions()))
	}))
	return true
}

// indexedNameEnd returns the end of the current name, with its round indices.
func (r *reader) indexedNameEnd() int {
	end := r.tok.end
	for last := r.indicesEnd(end); end < last && r.text[end] != '['; {
		end++
	}
	return end
}

// withEntry returns a matrix or an ideal with one entry replaced; an ideal grows to have it.
func (r *reader) withEntry(at int, v value, index list, entry value) value {
	if m, ok := v.(*matrix); ok {
		r.spend(at, float64(len(m.entries))*objectCost)
		changed := *m
		changed.entries = slices.Clone(m.entries)
		changed.entries[r.cell(at, m, index, 1)] = r.lift(at, m.ring, entry)
		return &changed
	}
	id := as[*ideal](r, at, v)
	r.arity(at, index, 1)
	r.checkListed(at, id)
	i, f := r.asInt(at, index[0]), r.lift(at, id.ring, entry)
	if i < 1 {
		r.fail(at, "generators are counted from 1")
	}
	r.spend(at, float64(max(i, len(id.generators)))*objectCost)
	generators := slices.Clone(id.generators)
	for len(generators) < i {
		generators = append(generators, id.ring.Ring.Zero())
	}
	generators[i-1] = f.num
	return &ideal{ring: id.ring, generators: generators, at: at, listed: f.den.IsZero()}
}

func (r *reader) singularOperand() value {
	t := r.tok
	_, defined := r.names[t.text]
	switch {
	case t.kind == integerToken || t.kind == nameToken && !defined && !r.peek().is("(") && r.isShortMonomial(t.text):
		return r.shortMonomial()
	case t.isWord("basering"):
		return r.currentRing(r.next().at)
	case t.kind != nameToken || !r.peek().is("("):
		return r.commonOperand()
	case is[unknown](r.names[t.text]) || is[text](r.names[t.text]):
		r.unknownFunction(t)
	case !defined:
		if v := r.singularCall(); v != nil {
			return v
		}
		if !r.hasIndexed(t.text) {
			r.unknownFunction(t)
		}
	case !r.hasIndexed(t.text):
		return r.commonOperand()
	}
	return r.lookupAll(t.at, r.singularNames())
}

// hasIndexed reports whether any name is the given one with indices.
func (r *reader) hasIndexed(base string) bool {
	if _, ok := r.names[r.text[r.tok.at:r.indexedNameEnd()]]; ok && r.indexedNameEnd() > r.tok.end {
		return true
	}
	for name := range r.names {
		r.spend(r.tok.at, 4)
		if len(name) > len(base) && name[len(base)] == '(' && name[:len(base)] == base {
			return true
		}
	}
	return false
}

// shortMonomial reads what Singular takes for one token: 3, 1/2, x2y or 1/2x2y.
func (r *reader) shortMonomial() value {
	at, divisor := r.tok.at, r.previous.is("/")
	c, fraction := algebra.One, false
	r.scratch = r.scratch[:0]
	if r.tok.kind == integerToken {
		c, _ = r.coefficientLiteral()
		fraction = r.previous.at != at
	}
	if (r.tok.at == at || r.adjoins()) && !r.shortPowers() {
		if r.names[r.tok.text] != nil || r.peek().is("(") {
			r.fail(r.tok.at, "a * is needed between a number and %s", r.tok.text)
		}
		r.undefined(r.tok.at, r.tok.text)
	}
	written := clip(r.text[at:r.previous.end])
	if compound := fraction || len(r.scratch) > 0; compound && (r.tok.is("^") || r.tok.kind == superscriptToken) {
		r.warn(at, "as in Singular, the power applies to all of %s; write * between factors to raise only the last", written)
	} else if divisor && fraction {
		r.warn(at, "as in Singular, the divisor is all of %s", written)
	}
	var v value = number{c}
	for _, p := range r.scratch {
		v = r.multiply(at, v, r.raise(at, r.variable(at, p.ring, p.index), int(p.exponent)))
	}
	return v
}
