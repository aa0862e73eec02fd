// Package magma is the grammar of Magma, and of the ideals that it prints.
package magma

import (
	"cmp"
	"strings"

	"primdec/internal/parse/grammar"
	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// Heading opens an ideal as Magma prints it.
const Heading = "Ideal of "

var words = grammar.Words{
	Forms: []grammar.Form{
		{Names: "Ideal", Op: tree.Generate, Args: "a"},
		{Names: "IdealQuotient ColonIdeal", Op: tree.Quotient, Args: "ab"},
		{Names: "Saturation", Op: tree.Saturate, Args: "ab"},
		{Names: "Radical", Op: tree.Radical, Args: "a"},
		{Names: "GroebnerBasis", Op: tree.Basis, Args: "a"},
		{Names: "Derivative", Op: tree.Diff, Args: "ab"},
		{Names: "Evaluate", Op: tree.Substitute, Args: "abc"},
		{Names: "JacobianMatrix", Op: tree.Jacobian, Args: "a"},
		{Names: "Matrix", Op: tree.Rows, Args: "*"},
		{Names: "Minors", Op: tree.Minors, Args: "ab"},
		{Names: "Determinant", Op: tree.Determinant, Args: "a"},
		{Names: "Transpose", Op: tree.Transpose, Args: "a"},
		{Names: "Rationals RationalField", Op: tree.Rationals},
		{Names: "Integers IntegerRing", Op: tree.Residues},
		{Names: "Integers IntegerRing", Op: tree.Residues, Args: "a"},
		{Names: "FieldOfFractions", Op: tree.Fractions, Args: "a"},
	},
	Decompositions: "PrimaryDecomposition RadicalDecomposition ProbableRadicalDecomposition",
	Questions:      "Radical IsPrime IsPrimary IsRadical EquidimensionalDecomposition",
	Factorings:     "Factorization Factorisation",
	Looks:          "print printf assert SetVerbose SetSeed SetColumns Dimension Degree Groebner Variety HilbertSeries Cputime",
	Wipes:          "load iload restore clear AssignNames",
	Noncommutative: "FreeAlgebra FreeAssociativeAlgebra ExteriorAlgebra CliffordAlgebra QuaternionAlgebra MatrixAlgebra MatrixRing GroupAlgebra TwistedPolynomials",
	Floats:         "RealField ComplexField",
	Comparisons:    "eq ne lt gt le ge in subset",
	Control:        "for while if repeat case try function procedure delete",
	Keywords:       "do then else elif when end until in to by return where is and or not",
	Gates:          "do then else when repeat function procedure func",
	Binders:        "for delete function procedure",
	Blocks:         "for while if repeat case try function procedure",
	Functions:      "function procedure func",
	Scalars:        "GF FiniteField GaloisField PolynomialRing PolynomialAlgebra",
	Sealed:         true,
}

type parser struct {
	grammar.Parser
	pending *tree.Node // the names on the left of P<x,y> :=, until a constructor takes them
	dollar  *tree.Node // the ring of the enclosing constructor
}

// Parse reads a script in which the given variables need no declaration.
func Parse(src *token.Source, known []string) tree.Program {
	p := new(parser)
	p.Start(src, known, &grammar.Dialect{
		Lexis: token.Lexis{Transcript: token.TerminatedTranscript(token.AngledPrompt), LineComments: []string{"//"},
			BlockComments: [][2]string{{"/*", "*/"}}, Quotes: `"`, NameMarks: "_", LineDepth: token.Never},
		Words: words, TightMinus: true, Indices: "[", Operand: p.operand, Suffix: p.suffix,
	})
	if strings.HasPrefix(p.Text[p.Tok.At:], Heading) {
		return p.printed()
	}
	return p.Program(p.statement)
}

func (p *parser) statement() {
	if p.pending, p.dollar = nil, nil; p.Tok.IsWord("time") {
		p.Next()
	}
	t, start := p.Tok, p.Cursor
	var names []string
	for more := true; more && p.Tok.Kind == token.Name; more = p.Accept(",") {
		names = append(names, p.Next().Text)
	}
	switch {
	case len(names) == 1 && p.Tok.Is("<") && !token.Among(t.Text, "ideal quo ext"):
		p.NamedRing(t, &p.pending, ":=")
	case names != nil && p.Accept(":="):
		p.Assign(tree.Assign, t.At, names[:1], p.Rest(p.Expression))
		p.Assign(tree.Assign, t.At, names[1:], p.Leaf(tree.Look, t.At, "a second result"))
	case token.Among(t.Text, "print printf assert"):
		p.Cursor = start
		p.Next()
		p.Emit(p.Leaf(tree.Look, t.At, t.Text, p.Members()...))
	default:
		p.Cursor = start
		p.Emit(p.Expressions())
	}
}

func (p *parser) operand() *tree.Node {
	t := p.Tok
	switch {
	case t.Is("["):
		return p.sequence("]")
	case t.Is("{"):
		return p.New(tree.Loose, t.At, p.sequence("}"))
	case p.Accept("$"):
		return cmp.Or(p.dollar, p.New(tree.Current, t.At))
	case t.Is("#"):
		p.Next()
		return p.Leaf(tree.Look, t.At, "#", p.Power())
	case t.Kind != token.Name:
		return p.Common()
	}
	switch p.Next(); {
	case p.Tok.Is("<") && token.Among(t.Text, "ideal quo ext"):
		return p.constructor(t)
	case p.Tok.Is("("):
		return p.call(t)
	case p.Tok.Is("[") && !p.Defined[t.Text]:
		return p.New(tree.Lookup, t.At, p.New(tree.Spell, t.At, p.Strings(t.At, t.Text+"["), p.Group(t.At, p.Bracketed("[", "]")), p.Strings(t.At, "]")))
	}
	return p.Leaf(tree.Name, t.At, t.Text)
}

// sequence reads [f, g] or [P | f, g].
func (p *parser) sequence(closer string) *tree.Node {
	list := p.New(tree.List, p.Tok.At)
	var universe *tree.Node
	p.Each(closer, func() {
		member := p.Expression()
		if len(list.Args) == 0 && p.Accept("|") {
			if universe = member; p.Tok.Is(closer) {
				return
			}
			member = p.Expression()
		}
		list.Args = append(list.Args, member)
	})
	if universe != nil {
		return p.New(tree.Transfer, list.At, list, universe)
	}
	return list
}

// constructor reads <ring | members> after ideal, quo or ext.
func (p *parser) constructor(name token.Token) *tree.Node {
	at, open, pending, outer := name.At, p.Next(), p.pending, p.dollar
	p.pending = nil
	ring, members := p.Expression(), p.New(tree.List, at)
	p.Expect("|")
	if p.dollar = p.New(tree.Seen, at, ring); !p.Tok.Is(">") {
		members = p.Expressions()
	}
	p.Close(open, ">")
	switch p.pending, p.dollar = pending, outer; name.Text {
	case "quo":
		return p.New(tree.Quotient, at, ring, members)
	case "ext":
		return p.New(tree.Extension, at, p.outermostNames(), members, ring)
	}
	return p.New(tree.Generate, at, ring, members)
}

// outermostNames takes the pending names, if the constructor just read ends the statement.
func (p *parser) outermostNames() (names *tree.Node) {
	if p.AtStatementEnd() {
		names, p.pending = p.pending, nil
	}
	return cmp.Or(names, p.Strings(p.Previous.At))
}

func (p *parser) call(name token.Token) *tree.Node {
	at, pending := name.At, p.pending
	p.pending = nil
	var args []*tree.Node
	p.Each(")", func() {
		// Parameters, after a colon, choose an algorithm or a representation.
		if args = append(args, p.Expression()); p.Accept(":") {
			for more := true; more; more = p.Accept(",") {
				p.ExpectName()
				p.Expect(":=")
				p.Expression()
			}
		}
	})
	if p.pending = pending; p.Defined[name.Text] || len(args) == 0 {
		return p.Apply(name, args)
	}
	switch name.Text {
	case "PolynomialRing", "PolynomialAlgebra":
		return p.New(tree.Offer, at, p.polynomialRing(at, args))
	case "FunctionField", "RationalFunctionField":
		return p.New(tree.Fractions, at, p.polynomialRing(at, args))
	case "GF", "FiniteField", "GaloisField":
		return p.New(tree.Galois, at, append([]*tree.Node{p.outermostNames()}, args...)...)
	case "NumberField":
		return p.New(tree.Extension, at, p.outermostNames(), p.Group(at, args))
	case "QuadraticField":
		return p.New(tree.SquareFree, at, p.outermostNames(), p.Group(at, args))
	case "JacobianIdeal":
		return p.New(tree.Generate, at, p.New(tree.Jacobian, at, p.Group(at, args)))
	case "LocalPolynomialRing":
		return p.Leaf(tree.Refused, at, "a local ring is not supported: the ring must be a polynomial ring")
	}
	return p.Call(name, args)
}

func (p *parser) polynomialRing(at int, args []*tree.Node) *tree.Node {
	names, rank := p.outermostNames(), p.New(tree.Count, at, append(args[1:len(args):len(args)], p.Int(1))[0])
	if indices := p.New(tree.Span, at, p.Int(1), rank); names.Op == tree.String {
		names = p.New(tree.Spell, at, p.Strings(at, names.Text+"["), indices, p.Strings(at, "]"))
	} else if len(names.Args) == 0 {
		names = p.New(tree.Spell, at, p.Strings(at, "$."), indices)
	}
	return p.New(tree.Reordered, at, p.New(tree.Polynomials, at, args[0], names, rank, p.Leaf(tree.String, at, "exactly")))
}

func (p *parser) suffix(v *tree.Node) *tree.Node {
	switch at := p.Tok.At; {
	case p.Accept("."):
		// Only a ring is indexed so: an ideal's generators change when a basis is computed.
		return p.New(tree.Index, at, p.New(tree.Reordered, at, v), p.Int(1), p.Nested(p.Common))
	case p.Accept("!"):
		return p.New(tree.Lift, at, v, p.Nested(p.operand))
	}
	return p.Index(v, 1)
}

// printed reads an ideal as Magma prints it: a heading, then a basis.
func (p *parser) printed() tree.Program {
	at := p.Tok.At
	skipTo := func(label string) {
		for p.Tok.Text != label {
			if t := p.Next(); t.Kind == token.End || t.IsWord("Localization") {
				token.Fail(at, "only an ideal of a polynomial ring, printed with its variables and a basis, is supported")
			}
		}
	}
	skipTo("over")
	p.Next()
	base := p.New(tree.Residues, at)
	switch t := p.Next(); {
	case t.IsWord("Rational") && p.Tok.IsWord("Field"):
		base.Op = tree.Rationals
	case t.IsWord("GF"):
		base = p.New(tree.PrimeField, t.At, p.Group(at, p.Bracketed("(", ")")))
	case !t.IsWord("Integer"):
		token.Fail(t.At, "a printed ideal is supported over Q, Z and prime fields only")
	}
	skipTo("Variables")
	p.Next()
	var names []string
	for more := p.Accept(":"); more; more = p.Accept(",") {
		end := p.IndicesEnd(p.Tok.End)
		if token.IsPlaceholder(p.Text[p.Tok.At:]) {
			end = token.DigitsEnd(p.Text, p.Tok.At+2)
		}
		names = append(names, p.NextAfter(end).Text)
	}
	p.Emit(p.New(tree.Use, at, p.New(tree.Polynomials, at, base, p.Strings(at, names...))))
	skipTo("[")
	ideal := p.New(tree.Generate, p.Tok.At, p.Bracketed("[", "]")...)
	if p.Tok.Kind != token.End {
		p.Unexpected("the end of the input")
	}
	return p.Whole(ideal)
}
