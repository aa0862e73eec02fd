package parse

import (
	"slices"
	"strings"
)

func plainSyntax() *syntax {
	return &syntax{
		lineComments:  []string{"#", "//"},
		blockComments: [][2]string{{"/*", "*/"}},
		transcript:    unquoted,
		nameMarks:     "_'@",
		starPower:     true,
		handwritten:   true,
		read:          (*reader).plain,
		operand:       (*reader).plainOperand,
	}
}

// unquoted blanks the marks with which a mail quotes every line.
func unquoted(text string) string {
	if !strings.HasPrefix(strings.TrimSpace(text), ">") {
		return text
	}
	return blankLines(text, func(line string) int { return len(line) - len(strings.TrimLeft(line, "> \t")) })
}

func (r *reader) refuseIdealOption() {
	if r.opts.Ideal != "" {
		r.fail(nowhere, "--ideal: the input is one list of polynomials, without names")
	}
}

func (r *reader) plain() *ideal {
	r.refuseIdealOption()
	if r.declaredRing(); r.ring == nil {
		names := r.inferVariables()
		r.use(r.polynomialRing(r.tok.at, r.rationals(), names))
		r.reportInferred(names)
	}
	return r.plainList()
}

func (r *reader) plainList() *ideal {
	at := r.tok.at
	r.lineDepth = r.layout()
	r.starred = strings.Count(r.text[at:], "*") > 2*strings.Count(r.text[at:], "**")
	members := r.plainMembers()
	if r.accept("."); r.tok.kind != endToken {
		r.unexpected("an operator or a comma")
	}
	return r.idealIn(at, r.ring, members)
}

// layout returns the depth of brackets up to which line breaks separate
// generators. They do so only in a list without commas.
func (r *reader) layout() int {
	if strings.IndexByte(strings.TrimSpace(r.text[r.tok.at:]), '\n') < 0 {
		return anyDepth
	}
	if !strings.ContainsAny(r.text[r.tok.at:], ",;.([{<⟨\u2329\u3008\\") {
		return 0
	}
	start := r.cursor
	defer func() { r.cursor = start }()
	if r.tok.kind == nameToken && r.peek().is("=") {
		r.next()
		r.next()
	}
	if r.tok.isWord("ideal") {
		r.next()
	}
	enclosed := opens(r.tok)
	for r.next(); r.tok.kind != endToken; r.next() {
		final := r.tok.is(";") || r.tok.is(".")
		if r.tok.is(",") || final && r.peek().kind != endToken {
			return anyDepth
		}
		enclosed = enclosed && (r.depth > 0 || final)
	}
	if enclosed {
		return 1
	}
	return 0
}

func opens(t token) bool { return t.is("(") || t.is("[") || t.is("{") || t.is("<") }

// plainMembers reads generators up to a closing bracket or the end.
func (r *reader) plainMembers() list {
	members, named := list{}, false
	for r.tok.kind != endToken && !r.tok.closes() && !r.tok.is(">") {
		t := r.tok
		v, labelled := r.plainMember()
		members = append(members, v)
		if named = named || labelled && is[*ideal](v); named && len(members) > 1 {
			r.fail(t.at, "a plain list holds one ideal; for definitions, declare a ring in the notation of a system")
		}
		if r.tok.is(",") && r.previous.kind == integerToken && isDigit(r.byteAt(r.tok.end)) && is[number](v) {
			r.warn(r.tok.at, "this comma separates generators; a decimal is written with a point")
		}
		if r.accept(",") || r.accept(";") {
			continue
		}
		if !r.lineEnds() {
			break
		}
		if r.tok.is("+") || r.tok.is("-") {
			r.signedLine()
		}
	}
	return members
}

// signedLine judges a line that opens with a sign, in a list without commas.
func (r *reader) signedLine() {
	t := r.tok
	indent := func(at int) int { return indentation(r.text[strings.LastIndexByte(r.text[:at], '\n')+1:]) }
	if t.is("+") || r.peek().at > t.end || indent(t.at) > indent(r.previous.at) {
		r.fail(t.at, "this line may be a new generator or continue the last; put commas between the generators")
	}
	r.warn(t.at, "this line is read as a new generator; to continue a line, end it with the sign")
}

func (r *reader) plainMember() (v value, labelled bool) {
	if t := r.tok; t.kind == nameToken && r.names[t.text] == nil && isLabel(t.text) && r.peek().is("=") && r.names[canonical(t.text)] == nil {
		r.next()
		r.next()
		if v, labelled = r.expression(), true; isScalar(v) {
			r.warn(t.at, "%s is read as a label, not as a variable", t.text)
		}
	} else {
		v = r.expression()
	}
	if t := r.tok; r.accept("=") || r.accept("==") {
		w := r.expression()
		if !isScalar(v) || !isScalar(w) {
			r.fail(t.at, "both sides of an equation must be polynomials")
		}
		return r.add(t.at, v, r.negate(t.at, w)), labelled
	}
	return v, labelled
}

// isLabel reports whether a name is one that people give to a polynomial or an ideal.
func isLabel(name string) bool {
	return strings.IndexByte("fghBFGIJ", name[0]) >= 0 && strings.Trim(canonical(name)[1:], "_0123456789()[]") == ""
}

func startsFactor(t token) bool {
	return t.kind == nameToken && t.text != "meet" || opens(t) || t.is(`\frac`)
}

// checkJuxtaposed refuses a factor without a sign after v where it may be
// something else: part of a divisor, or the next generator.
func (r *reader) checkJuxtaposed(v value, divided bool) {
	t := r.tok
	switch gap := r.text[r.previous.end:t.at]; {
	case divided:
		r.fail(t.at, "this factor may or may not belong to the divisor; add brackets or a *")
	case t.newline:
		r.fail(t.at, "a comma or an operator is missing before this line")
	case strings.Contains(gap, "\t") || gap != "" && r.starred && !is[number](v):
		r.fail(t.at, "this space may stand for a product or separate generators; write * or a comma")
	}
}

// checkNumbering refuses the number of an equation, which would pass for a factor.
func (r *reader) checkNumbering() {
	open, n := r.tok, r.peek()
	if n.kind != integerToken {
		return
	}
	closer := r.scan(n.end)
	if !closer.closes() {
		return
	}
	after, before := r.scan(closer.end), r.previous
	leads := (open.newline || before.kind == endToken || before.is(",")) && after.at > closer.end && !after.newline &&
		(startsFactor(after) || after.is("-"))
	trails := open.at > before.end && !open.newline && before.kind != endToken && (before.kind != symbolToken || before.closes())
	if leads || trails {
		r.fail(open.at, "this may be a factor or the number of an equation; write * or remove it")
	}
}

func (r *reader) plainOperand() value {
	switch t := r.tok; {
	case opens(t):
		r.checkNumbering()
		members := r.plainGroup()
		if len(members) == 1 && !t.is("<") {
			return members[0]
		}
		return r.idealIn(t.at, r.ring, members)
	case r.accept(`\frac`):
		return r.divide(t.at, r.fractionPart(), r.fractionPart())
	case t.kind != nameToken:
		return r.commonOperand()
	case r.names[t.text] != nil:
		return r.lookup(t.at, r.next().text)
	case t.text == "ideal":
		r.next()
		return r.idealIn(t.at, r.ring, r.plainGroup())
	case t.text == "intersect":
		r.next()
		return r.intersection(t.at, r.plainGroup())
	}
	return r.runTogether()
}

func (r *reader) fractionPart() value {
	r.expect("{")
	v := r.expression()
	r.expect("}")
	return v
}

func (r *reader) plainGroup() list {
	open := r.tok
	if !opens(open) {
		r.unexpected("'('")
	}
	r.next()
	members := r.plainMembers()
	i := strings.Index("([{<", open.text)
	r.close(open, ")]}>"[i:i+1])
	return members
}

// runTogether reads a name that is not a variable as a product of variables; an
// exponent then belongs to the last of them.
func (r *reader) runTogether() value {
	afterDivision := r.previous.is("/") || r.previous.is("^")
	t := r.next()
	factors, seen := r.products[t.text]
	if !seen {
		factors = r.factorsOf(t)
		if r.products == nil {
			r.products = map[string][]variable{}
		}
		r.products[t.text] = factors
	}
	if len(factors) > 1 && afterDivision {
		r.fail(t.at, "it is not clear how much of %s the operator takes; add brackets", t.text)
	}
	var v value = integer(1)
	for i, f := range factors {
		var factor value = r.variable(t.at, f.ring, f.index)
		if i == len(factors)-1 {
			factor = r.suffixes(factor)
		}
		v = r.multiply(t.at, v, factor)
	}
	return v
}

func (r *reader) factorsOf(t token) []variable {
	name := canonical(t.text)
	if v, ok := r.names[name].(variable); ok {
		return []variable{v}
	}
	r.spend(t.at, float64(len(name)*len(name)+r.ring.Ring.N()*objectCost))
	if i := slices.IndexFunc(r.ring.Ring.Names, func(known string) bool { return canonical(known) == name }); i >= 0 {
		return []variable{{r.ring, i}}
	}
	factors, unique := r.split(name)
	switch {
	case factors == nil && r.isShortMonomial(name):
		r.fail(t.at, "unknown name %s; if its digits are exponents, write them after ^", name)
	case factors == nil:
		r.undefined(t.at, name)
	case !unique:
		r.fail(t.at, "%s splits into variables in more than one way; write * between them", name)
	}
	return factors
}
