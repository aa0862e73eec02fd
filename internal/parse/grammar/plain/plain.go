// Package plain is the grammar of a bare list of polynomials in ordinary notation.
package plain

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// keywords are the names that are no variables.
const keywords = "ideal intersect meet"

type parser struct {
	grammar.Parser
	variables map[string]string          // by their names, and by the canonical spellings of those
	products  map[string][]grammar.Piece // the factors of the names that were met
	starred   bool                       // some product is written with *
	ideals    int                        // how many were written so far
}

// Parse reads a list in the given variables and parameters. Without variables it infers them.
func Parse(src *token.Source, variables, params []string) tree.Program {
	p := &parser{variables: map[string]string{}, products: map[string][]grammar.Piece{}}
	p.Start(src, nil, &grammar.Dialect{
		Lexis: token.Lexis{Transcript: unquoted, LineComments: []string{"#", "//"}, BlockComments: [][2]string{{"/*", "*/"}},
			NameMarks: "_'@", StarPower: true, Handwritten: true},
		Rules: tree.Rules{Handwritten: true, Assumed: true}, Operand: p.operand, Factor: p.juxtaposed, Split: p.split,
	})
	at := p.Tok.At
	p.starred = strings.Count(p.Text[at:], "*") > 2*strings.Count(p.Text[at:], "**")
	p.declare(slices.Concat(variables, params))
	p.checkComments()
	p.checkCalls(variables == nil)
	if variables == nil {
		variables = p.inferVariables(params)
		src.ReportInferred(variables)
		p.declare(variables)
		p.Emit(p.New(tree.Use, at, p.New(tree.Polynomials, at, p.New(tree.Rationals, at), p.Strings(at, variables...))))
	}
	p.LineDepth = p.layout()
	members := p.members()
	if p.Accept("."); p.Tok.Kind != token.End {
		p.Unexpected("an operator or a comma")
	}
	return p.Whole(p.ideal(at, members))
}

func (p *parser) declare(variables []string) {
	for _, name := range variables {
		if p.variables[name] = name; p.variables[token.Canonical(name)] == "" {
			p.variables[token.Canonical(name)] = name
		}
	}
}

func (p *parser) ideal(at int, members []*tree.Node) *tree.Node {
	p.ideals++
	return p.New(tree.Generate, at, append([]*tree.Node{p.New(tree.Current, at)}, members...)...)
}

// members reads generators up to a closing bracket or the end.
func (p *parser) members() (members []*tree.Node) {
	for named := false; p.Tok.Kind != token.End && !p.Tok.Closes() && !p.Tok.Is(">"); {
		t, names, ideals := p.Tok, p.Names, p.ideals
		label := t.Kind == token.Name && isLabel(t.Text) && p.variables[token.Canonical(t.Text)] == "" && p.Peek().Is("=")
		if label {
			p.Next()
			p.Next()
		}
		v := p.Expression()
		if label && p.ideals == ideals {
			p.Source.Warn(t.At, "%s is read as a label, not as a variable", t.Text)
		}
		if sign := p.Tok; p.Accept("=") || p.Accept("==") {
			v = p.New(tree.Equation, sign.At, v, p.Expression())
		}
		members = append(members, v)
		if named = named || label && p.ideals > ideals; named && len(members) > 1 {
			token.Fail(t.At, "a plain list holds one ideal; for definitions, declare a ring in the notation of a system")
		}
		if p.Tok.Is(",") && p.Previous.Kind == token.Integer && token.IsDigit(p.ByteAt(p.Tok.End)) && p.Names == names {
			p.Source.Warn(p.Tok.At, "this comma separates generators; a decimal is written with a point")
		}
		if p.Accept(",") || p.Accept(";") {
			continue
		}
		if !p.LineEnds() {
			break
		}
		if p.Tok.Is("+") || p.Tok.Is("-") {
			p.signedLine()
		}
	}
	return members
}

// juxtaposed reads a factor without a sign, unless it may be something else:
// part of a divisor, or the next generator.
func (p *parser) juxtaposed(v *tree.Node, numeric, divided bool) *tree.Node {
	t := p.Tok
	switch gap := p.Text[p.Previous.End:t.At]; {
	case !startsFactor(t):
		return nil
	case divided:
		token.Fail(t.At, "this factor may or may not belong to the divisor; add brackets or a *")
	case t.Newline:
		token.Fail(t.At, "a comma or an operator is missing before this line")
	case strings.Contains(gap, "\t") || gap != "" && p.starred && !numeric:
		token.Fail(t.At, "this space may stand for a product or separate generators; write * or a comma")
	}
	return p.New(tree.Multiply, t.At, v, p.Power())
}

func (p *parser) operand() *tree.Node {
	switch t := p.Tok; {
	case opens(t):
		p.checkNumbering()
		members := p.group()
		if len(members) == 1 && !t.Is("<") {
			return members[0]
		}
		return p.ideal(t.At, members)
	case p.Accept(`\frac`):
		return p.New(tree.Divide, t.At, p.Group(t.At, p.Bracketed("{", "}")), p.Group(t.At, p.Bracketed("{", "}")))
	case t.Kind != token.Name:
		return p.Common()
	case p.split(t, false) != nil:
		return p.runTogether()
	case p.Next().Text == "ideal":
		return p.ideal(t.At, p.group())
	}
	p.ideals++
	return p.New(tree.Intersect, p.Previous.At, p.group()...)
}

func (p *parser) group() []*tree.Node {
	open := p.Tok
	if !opens(open) {
		p.Unexpected("'('")
	}
	p.Next()
	members := p.members()
	i := strings.Index("([{<", open.Text)
	p.Close(open, ")]}>"[i:i+1])
	return members
}

// runTogether reads a name as a product of variables; an exponent then belongs to the last of them.
func (p *parser) runTogether() (v *tree.Node) {
	afterDivision := p.Previous.Is("/") || p.Previous.Is("^")
	t := p.Next()
	factors := p.split(t, false)
	if len(factors) == 1 {
		return p.Leaf(tree.Name, t.At, factors[0].Name)
	} else if afterDivision {
		token.Fail(t.At, "it is not clear how much of %s the operator takes; add brackets", t.Text)
	}
	v = p.Suffixes(p.Leaf(tree.Name, t.At, factors[len(factors)-1].Name))
	for _, f := range factors[:len(factors)-1] {
		v = p.New(tree.Multiply, t.At, v, p.Leaf(tree.Name, t.At, f.Name))
	}
	return v
}

// split returns the variables that a name runs together, nil for a function,
// and for an unknown name that name itself.
func (p *parser) split(t token.Token, _ bool) []grammar.Piece {
	factors, seen := p.products[t.Text]
	if seen || p.variables[t.Text] == "" && (t.Text == "ideal" || t.Text == "intersect") {
		return factors
	}
	isVariable := func(name string) bool { return p.variables[name] != "" }
	name := token.Canonical(t.Text)
	names, unique := []string{cmp.Or(p.variables[t.Text], p.variables[name])}, true
	if names[0] == "" {
		names, unique = token.Split(name, isVariable)
	}
	if letters := strings.Map(withoutDigits, name); names == nil && letters != name && letters != "" &&
		!slices.ContainsFunc(strings.Split(letters, ""), func(letter string) bool { return !isVariable(letter) }) {
		token.Fail(t.At, "unknown name %s; if its digits are exponents, write them after ^", name)
	} else if names == nil {
		names = []string{name}
	} else if !unique {
		token.Fail(t.At, "%s splits into variables in more than one way; write * between them", name)
	}
	for _, name := range names {
		factors = append(factors, grammar.Piece{Name: cmp.Or(p.variables[name], name), Exponent: 1})
	}
	p.products[t.Text] = factors
	return factors
}

func withoutDigits(c rune) rune {
	if unicode.IsDigit(c) {
		return -1
	}
	return c
}

// unquoted blanks the marks with which a mail quotes every line.
func unquoted(text string) string {
	if !strings.HasPrefix(strings.TrimSpace(text), ">") {
		return text
	}
	return token.BlankLines(text, func(line string) int { return len(line) - len(strings.TrimLeft(line, "> \t")) })
}

// layout returns the depth of brackets up to which line breaks separate
// generators. They do so only in a list without commas.
func (p *parser) layout() int {
	if strings.IndexByte(strings.TrimSpace(p.Text[p.Tok.At:]), '\n') < 0 {
		return token.Never
	}
	if !strings.ContainsAny(p.Text[p.Tok.At:], ",;.([{<⟨\u2329\u3008\\") {
		return 0
	}
	start := p.Cursor
	defer func() { p.Cursor = start }()
	if p.Tok.Kind == token.Name && p.Peek().Is("=") {
		p.Next()
		p.Next()
	}
	if p.Tok.IsWord("ideal") {
		p.Next()
	}
	enclosed := opens(p.Tok)
	for p.Next(); p.Tok.Kind != token.End; p.Next() {
		final := p.Tok.Is(";") || p.Tok.Is(".")
		if p.Tok.Is(",") || final && p.Peek().Kind != token.End {
			return token.Never
		}
		enclosed = enclosed && (p.Depth > 0 || final)
	}
	if enclosed {
		return 1
	}
	return 0
}

func opens(t token.Token) bool { return t.Is("(") || t.Is("[") || t.Is("{") || t.Is("<") }

// signedLine judges a line that opens with a sign, in a list without commas.
func (p *parser) signedLine() {
	t := p.Tok
	if t.Is("+") || p.Peek().At > t.End || p.IndentAt(t.At) > p.IndentAt(p.Previous.At) {
		token.Fail(t.At, "this line may be a new generator or continue the last; put commas between the generators")
	}
	p.Source.Warn(t.At, "this line is read as a new generator; to continue a line, end it with the sign")
}

// isLabel reports whether a name is one that people give to a polynomial or an ideal.
func isLabel(name string) bool {
	return strings.IndexByte("fghBFGIJ", name[0]) >= 0 && strings.Trim(token.Canonical(name)[1:], "_0123456789()[]") == ""
}

func startsFactor(t token.Token) bool {
	return t.Kind == token.Name && t.Text != "meet" || opens(t) || t.Is(`\frac`)
}

// checkNumbering refuses the number of an equation, which would pass for a factor.
func (p *parser) checkNumbering() {
	open, n := p.Tok, p.Peek()
	if n.Kind != token.Integer {
		return
	}
	closer := p.Scan(n.End)
	if !closer.Closes() {
		return
	}
	after, before := p.Scan(closer.End), p.Previous
	leads := (open.Newline || before.Kind == token.End || before.Is(",")) && after.At > closer.End && !after.Newline &&
		(startsFactor(after) || after.Is("-"))
	trails := open.At > before.End && !open.Newline && before.Kind != token.End && (before.Kind != token.Symbol || before.Closes())
	if leads || trails {
		token.Fail(open.At, "this may be a factor or the number of an equation; write * or remove it")
	}
}
