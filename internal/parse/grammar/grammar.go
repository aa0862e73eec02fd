// Package grammar has what the dialects' grammars share: sums and products,
// calls by table, and the way over a statement that is not understood. Each
// dialect is a package below it, which fills in a Dialect and adds its operands
// and statements.
package grammar

import (
	"strconv"
	"strings"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// A Node is a node of the tree.
type Node = tree.Node

// A Grouping says how a dialect reads x^2^3.
type Grouping int

const (
	Ambiguous Grouping = iota
	LeftFirst
	RightFirst
)

// A Piece is a variable with its exponent, within a name such as x2y.
type Piece struct {
	Name     string
	Exponent int32
}

// A Dialect is what sets one grammar apart. Lists of words have spaces between.
type Dialect struct {
	token.Lexis
	Words
	Rules  tree.Rules
	Chains Grouping
	// TightMinus says that a leading sign belongs to the first factor, which
	// matters to a remainder. LooseMinus says that a sign after an operator may
	// take in the whole product that follows.
	TightMinus, LooseMinus bool
	Indices                string // the characters that may open a literal index after a name

	// Operand reads the smallest unit of an expression.
	Operand func() *Node
	// The hooks below may be nil, and return nil where they do not apply.
	// Suffix applies one index, method or call.
	Suffix func(*Node) *Node
	// Factor continues a product by other means than an operator. numeric says
	// that it has no names so far, and divided that it ends in a divisor.
	Factor func(v *Node, numeric, divided bool) *Node
	// Loose applies an operator that binds less tightly than a sum.
	Loose func(*Node) *Node
	// Split cuts a name into the variables that it runs together. Short says that
	// they are Letters, and that an exponent after the name raises all of them.
	Split func(name token.Token, afterNumber bool) []Piece
	Short bool
}

// A Parser reads one text.
type Parser struct {
	token.Lexer
	Dialect *Dialect
	Source  *token.Source
	// Defined has the names that the text has given a meaning so far, and their
	// stems. They hide the dialect's own functions.
	Defined map[string]bool

	statements []*Node
	nesting    int
	sums
}

// Start makes p ready for a text in which the given names are known.
func (p *Parser) Start(src *token.Source, known []string, d *Dialect) {
	*p = Parser{Lexer: token.NewLexer(src, d.Lexis), Dialect: d, Source: src, Defined: map[string]bool{}}
	p.atoms = map[string]*atom{}
	for _, name := range known {
		p.Defined[name], p.Defined[token.Stem(name)] = true, true
	}
}

// New returns a node that starts at an offset and ends with the last token read.
func (p *Parser) New(op tree.Op, at int, args ...*Node) *Node {
	return &Node{Op: op, At: at, End: p.Previous.End, Args: args}
}

// Leaf is New for a node with a text.
func (p *Parser) Leaf(op tree.Op, at int, text string, args ...*Node) *Node {
	n := p.New(op, at, args...)
	n.Text = text
	return n
}

// Take moves past the current token, and makes it a node.
func (p *Parser) Take(op tree.Op) *Node {
	t := p.Next()
	return p.Leaf(op, t.At, t.Text)
}

// Int returns a node for a natural number.
func (p *Parser) Int(n int) *Node { return p.Leaf(tree.Literal, p.Previous.At, strconv.Itoa(n)) }

// Strings returns a node for a list of strings.
func (p *Parser) Strings(at int, texts ...string) *Node {
	list := p.New(tree.List, at)
	for _, text := range texts {
		list.Args = append(list.Args, p.Leaf(tree.String, at, text))
	}
	return list
}

// Emit adds a statement, which ends with the last token read.
func (p *Parser) Emit(n *Node) { p.statements = append(p.statements, n) }

// Assign emits an assignment of the given sort to one name, or to several from a list.
func (p *Parser) Assign(op tree.Op, at int, names []string, v *Node) {
	for i, name := range names {
		if p.Defined[name] = true; len(names) > 1 && v.Op == tree.List && len(v.Args) == len(names) {
			p.Emit(p.New(op, at, p.Strings(at, name), v.Args[i]))
		} else if i == len(names)-1 {
			p.Emit(p.New(op, at, p.Strings(at, names...), v))
		}
	}
}

// Program reads statements to the end. One that fails is passed over by Skip.
func (p *Parser) Program(statement func()) tree.Program {
	var broken *Node
	for broken == nil && p.Tok.Kind != token.End && !p.stops() {
		if p.Forget(); p.isTerminator() {
			p.Next()
			continue
		}
		count := len(p.statements)
		why := token.Catch(func() {
			if p.Tok.Kind == token.Name && token.Among(p.Tok.Text, p.Dialect.Control) {
				p.Emit(p.Skip(nil))
			} else if why := p.Try(func() { statement(); p.EndStatement() }); why != nil {
				p.statements = p.statements[:count]
				p.Emit(p.Skip(why))
			}
		})
		if why != nil {
			broken = p.Leaf(tree.Opaque, why.At, why.Cause)
		}
	}
	return tree.Program{Statements: p.statements, Rules: p.Dialect.Rules, Broken: broken}
}

// Whole returns the program of a text that is one ideal.
func (p *Parser) Whole(ideal *Node) tree.Program {
	return tree.Program{Statements: append(p.statements, p.New(tree.Decompose, ideal.At, ideal)), Rules: p.Dialect.Rules}
}

func (p *Parser) stops() bool {
	t := p.Tok
	return t.Kind == token.Name && !p.Defined[t.Text] && token.Among(t.Text, "quit exit end") && !strings.HasSuffix(p.Peek().Text, "=")
}

// Try calls read, and rewinds if that fails.
func (p *Parser) Try(read func()) *token.Fault {
	start, nesting, terms, powers := p.Cursor, p.nesting, len(p.terms), len(p.powers)
	why := token.Catch(read)
	if why != nil {
		p.Cursor, p.nesting, p.terms, p.powers = start, nesting, p.terms[:terms], p.powers[:powers]
	}
	return why
}

// Rest reads what is left of a statement, or passes over it if it cannot.
func (p *Parser) Rest(read func() *Node) (n *Node) {
	if why := p.Try(func() { n = read(); p.EndStatement() }); why != nil {
		return p.Skip(why)
	}
	return n
}

func (p *Parser) isTerminator() bool { return p.Tok.Is(";") || p.Tok.Is("$") && p.Peek().Text != "." }

// AtStatementEnd reports whether the current token is past a statement.
func (p *Parser) AtStatementEnd() bool {
	return p.Tok.Kind == token.End || p.isTerminator() || p.LineEnds() || p.Dialect.Braces && p.Previous.Is("}")
}

// EndStatement fails unless the statement ends here.
func (p *Parser) EndStatement() {
	if !p.AtStatementEnd() {
		p.Unexpected("';'")
	}
	if p.Tok.Kind != token.End || p.LineDepth != token.Never {
		return
	}
	// The last terminator may be left out, but one within a comment shows that none was meant.
	line, _, _ := strings.Cut(p.Text[p.Previous.End:], "\n")
	if line = strings.TrimSpace(line); strings.HasPrefix(line, "//") && strings.ContainsAny(line, ";$") {
		token.Fail(p.Previous.End, "// starts a comment here, which hides the end of the statement; write / for a division")
	}
}

// Nested calls read one level further in.
func (p *Parser) Nested(read func() *Node) *Node {
	if p.nesting++; p.nesting > tree.MaxNesting {
		token.Fail(p.Tok.At, "this is nested over the limit of %d levels", tree.MaxNesting)
	}
	n := read()
	p.nesting--
	return n
}

// Each calls read for the members of a list within brackets, the first of which is current.
func (p *Parser) Each(closer string, read func()) {
	open := p.Next()
	for more := true; more && !p.Tok.Is(closer); more = p.Accept(",") {
		read()
	}
	p.Close(open, closer)
}

// Close moves past the bracket that closes another.
func (p *Parser) Close(open token.Token, closer string) {
	if p.Tok.Kind == token.End || p.Tok.Is(";") {
		token.Fail(open.At, "this bracket is never closed")
	}
	p.Expect(closer)
}

// Bracketed reads expressions that commas separate, within brackets.
func (p *Parser) Bracketed(opener, closer string) (members []*Node) {
	if !p.Tok.Is(opener) {
		p.Unexpected("'" + opener + "'")
	}
	p.Each(closer, func() { members = append(members, p.Expression()) })
	return members
}

// Expressions reads one or more expressions that commas separate, as a list if there are more.
func (p *Parser) Expressions() *Node {
	at := p.Tok.At
	return p.Group(at, p.Members())
}

// Members reads one or more expressions that commas separate.
func (p *Parser) Members() []*Node {
	members := []*Node{p.Expression()}
	for p.Accept(",") {
		members = append(members, p.Expression())
	}
	return members
}

// Group returns one member as itself, and any other number as a list.
func (p *Parser) Group(at int, members []*Node) *Node {
	if len(members) == 1 {
		return members[0]
	}
	return p.New(tree.List, at, members...)
}

// Common reads the operands that look alike in all dialects.
func (p *Parser) Common() *Node {
	switch t := p.Tok; {
	case t.Kind == token.Integer || t.Kind == token.Decimal:
		return p.Take(tree.Literal)
	case t.Kind == token.String:
		return p.Take(tree.String)
	case t.Kind == token.Name:
		return p.Take(tree.Name)
	case t.Is("("):
		return p.Group(t.At, p.Bracketed("(", ")"))
	case t.Is("[") && !p.Dialect.Short:
		return p.New(tree.List, t.At, p.Bracketed("[", "]")...)
	}
	p.Unexpected("a polynomial")
	return nil
}

// Index reads [i] or [i,j] after v, if that follows; first is the index of the first entry.
func (p *Parser) Index(v *Node, first int) *Node {
	if at := p.Tok.At; p.Tok.Is("[") {
		return p.New(tree.Index, at, append([]*Node{v, p.Int(first)}, p.Bracketed("[", "]")...)...)
	}
	return nil
}
