package parse

import "strings"

func macaulay2Syntax() *syntax {
	return &syntax{
		transcript:    macaulay2Transcript,
		lineComments:  []string{"--", "#!"},
		blockComments: [][2]string{{"-*", "*-"}, {"///", "///"}},
		quotes:        `"`,
		nameMarks:     "'",
		chains:        leftFirst,
		ringBrackets:  true,
		assign:        "=",
		read: func(r *reader) *ideal {
			r.declaredRing()
			return r.statements(r.macaulay2Statement)
		},
		operand:        (*reader).macaulay2Operand,
		suffix:         (*reader).macaulay2Subscript,
		decompositions: "primaryDecomposition associatedPrimes ass minimalPrimes minprimes decompose",
		argument:       (*reader).macaulay2Decomposed,
		harmless: "needsPackage loadPackage restart print netList toString dim codim degree numgens gb mingens res " +
			"resolution betti isPrime isPrimary isHomogeneous isSubset assert hilbertSeries hilbertPolynomial setRandomSeed describe true false",
		control: "for while if try load needs input value",
	}
}

func (r *reader) macaulay2Statement() {
	for r.tok.isWord("time") || r.tok.isWord("elapsedTime") {
		r.next()
	}
	start := r.cursor
	switch {
	case r.tok.isWord("use"):
		r.next()
		r.use(as[*ring](r, start.tok.at, r.expression()))
		r.endStatement()
		return
	case r.tok.kind == nameToken:
		name := r.nextAfter(r.indicesEnd(r.tok.end))
		if r.accept("=") || r.accept(":=") {
			r.macaulay2Assignment(name)
			return
		}
		r.cursor = start
	}
	v := r.expressionStatement()
	r.macaulay2Guard(start.tok.at, v)
	r.names["oo"] = v
}

func (r *reader) macaulay2Assignment(name token) {
	first := r.tok
	v := r.rest(r.expression)
	if u, failed := v.(unknown); failed && r.isBraced(first) {
		v, r.building = unknown{&fault{at: u.why.at, cause: u.why.cause, deferrable: true, harmless: true}}, false
		r.lastList = &candidate{name.text, name.at, v}
	}
	r.define(name, v)
	r.macaulay2Guard(first.at, v)
	r.names["oo"] = v
	if s, ok := v.(*ring); ok && !s.named {
		s.named = true
		r.use(s)
	}
}

// isBraced reports whether all that was passed over from a token on is one list.
func (r *reader) isBraced(first token) bool {
	if !first.is("{") {
		return false
	}
	ahead := r.lexer
	ahead.cursor = cursor{tok: first}
	for ahead.next(); ahead.depth > 0 && ahead.tok.kind != endToken; {
		ahead.next()
	}
	return ahead.tok.at == r.tok.at
}

// macaulay2Guard refuses a statement, just passed over, that may have made a
// ring: in Macaulay2 that silently changes what the variables mean.
func (r *reader) macaulay2Guard(from int, v value) {
	u, failed := v.(unknown)
	if !failed || u.why.harmless || r.building {
		return
	}
	for t := r.scan(from); t.at < r.tok.at; t = r.scan(t.end) {
		if t.is("[") || t.kind == nameToken && is[*ring](r.names[t.text]) {
			r.halt(u.why)
		}
	}
}

func (r *reader) macaulay2Operand() value {
	t := r.tok
	switch {
	case t.is("{"):
		return r.bracketed("{", "}")
	case t.kind != nameToken:
		return r.commonOperand()
	}
	meaning := r.names[t.text]
	if meaning == nil {
		if v := r.macaulay2Call(); v != nil {
			return v
		}
	}
	if after := r.peek(); meaning == nil && after.is("_") || is[variable](meaning) && after.is("..") {
		return r.lookupAll(t.at, r.macaulay2Range())
	} else if meaning == nil && (after.kind == nameToken || after.is("{")) && !after.newline {
		r.unknownFunction(t)
	}
	return r.commonOperand()
}

func (r *reader) macaulay2Subscript(v value) value {
	at := r.tok.at
	if !r.accept("_") {
		return nil
	}
	if r.accept("*") {
		return r.entries(at, as[*ideal](r, at, v))
	}
	r.enter()
	index := r.macaulay2Operand()
	r.nesting--
	if s, ok := index.(*ring); ok {
		return r.lift(at, s, v)
	}
	if s, ok := v.(*ring); ok {
		return r.variable(at, s, r.asInt(at, as[number](r, at, index)))
	}
	if pair, ok := index.(list); ok && is[*matrix](v) {
		return r.indexed(at, v, pair, 0)
	}
	return r.member(at, v, index, 0)
}

// macaulay2Arguments reads a function's name and what it is applied to. That
// takes in powers and subscripts, so ideal(x)^2 is ideal(x^2).
func (r *reader) macaulay2Arguments() list {
	r.next()
	if !r.tok.is("(") {
		return list{r.power()}
	}
	args := r.bracketed("(", ")")
	if len(args) == 1 {
		args[0] = r.suffixes(args[0])
	} else if r.follows("_") {
		r.unsupported(r.tok.at, "a subscript on the arguments of a function is not supported")
	}
	return args
}

func (r *reader) macaulay2Decomposed() value {
	start := r.cursor
	if r.next(); r.accept("(") {
		v := r.expression()
		if r.tok.is(",") {
			return v
		}
		r.expect(")")
		return r.suffixes(v)
	}
	if r.atStatementEnd() || r.tok.kind == symbolToken {
		r.unsupported(start.tok.at, "%s must be applied to one ideal; choose it with --ideal NAME", start.tok.text)
	}
	return r.power()
}

// macaulay2Call evaluates a built-in name, and returns nil if the current name
// is none that it knows.
func (r *reader) macaulay2Call() value {
	t := r.tok
	at := t.at
	exactly := func(n int) list {
		args := r.macaulay2Arguments()
		r.arity(at, args, n)
		return args
	}
	switch t.text {
	case "QQ":
		r.next()
		return r.rationals()
	case "ZZ":
		r.next()
		return r.integers()
	case "RR", "CC":
		r.fail(at, "floating-point coefficients are not supported; use QQ")
	case "GF":
		return r.macaulay2GaloisField()
	case "toField":
		return r.asField(at, as[*ring](r, at, exactly(1)[0]))
	case "frac":
		return r.fractionField(at, as[*ring](r, at, exactly(1)[0]))
	case "ring":
		return r.homeOf(at, exactly(1)[0])
	case "ideal", "monomialIdeal":
		return r.macaulay2Ideal()
	case "trim":
		return r.unlisted(at, as[*ideal](r, at, exactly(1)[0]))
	case "intersect":
		r.building = true
		return r.intersection(at, r.flatten(at, r.macaulay2Arguments()))
	case "sub", "substitute", "promote":
		args := exactly(2)
		return r.transferred(at, args[0], as[*ring](r, at, args[1]))
	case "gens", "vars":
		s, ok := exactly(1)[0].(*ring)
		if !ok {
			panic(&fault{at: at, cause: t.text + " is supported for a ring only", deferrable: true, harmless: true})
		}
		if t.text == "vars" {
			return r.matrixOfRows(at, s, list{r.generators(at, s)})
		}
		return r.generators(at, s)
	case "matrix":
		rows := exactly(1)[0]
		return r.matrixOfRows(at, r.homeOf(at, rows), rows)
	case "genericMatrix":
		return r.genericMatrix(at, r.macaulay2Arguments())
	case "minors":
		r.building = true
		args := exactly(2)
		return r.minors(at, args[1], args[0])
	case "det", "determinant":
		return r.determinant(at, exactly(1)[0])
	case "transpose":
		return r.transpose(at, exactly(1)[0])
	}
	return nil
}

func (r *reader) macaulay2Ideal() *ideal {
	t := r.tok
	r.building = true
	args := r.macaulay2Arguments()
	if len(args) == 1 && is[text](args[0]) {
		args = r.classicList(t.end, args[0].(text))
	}
	id := r.idealOf(t.at, args)
	for _, f := range id.generators {
		if t.text == "monomialIdeal" && f.Len() > 1 {
			r.unsupported(t.at, "monomialIdeal is supported for monomials only")
		}
	}
	id.listed = id.listed && t.text == "ideal"
	return id
}

// genericMatrix fills its columns with consecutive variables.
func (r *reader) genericMatrix(at int, args list) *matrix {
	first := 0
	if len(args) == 4 {
		var ok bool
		if first, ok = as[element](r, at, args[1]).num.AsVar(); !ok || args[0] != value(args[1].(element).ring) {
			r.fail(at, "the second argument of genericMatrix must be a variable of the first")
		}
		args = list{args[0], args[2], args[3]}
	}
	r.arity(at, args, 3)
	s, rows, columns := as[*ring](r, at, args[0]), r.asInt(at, args[1]), r.asInt(at, args[2])
	variables := r.generators(at, s)
	if rows < 1 || columns < 1 || int64(first)+int64(rows)*int64(columns) > int64(len(variables)) {
		r.fail(at, "the ring has too few variables for this matrix")
	}
	return r.transpose(at, r.newMatrix(at, s, columns, rows, variables[first:first+rows*columns]))
}

// classicList reads the string of ideal"x2y-3z,(x+y)2", which stands after an offset.
func (r *reader) classicList(after int, s text) list {
	quote := r.scan(after)
	if quote.is("(") {
		quote = r.scan(quote.end)
	}
	if quote.kind != stringToken || !strings.HasPrefix(quote.text, string(s)) {
		r.unsupported(after, "the string must directly follow ideal")
	}
	c := classic{reader: r, at: quote.at + 1, end: quote.end - 1}
	members := list{c.sum()}
	for c.take(',') {
		members = append(members, c.sum())
	}
	if c.current() != 0 {
		r.fail(c.at, "unexpected character: in this notation x2y is x^2*y, and neither * nor ^ is written")
	}
	return members
}
